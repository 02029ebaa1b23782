package main

// An example is the arguments of a plot. File names its image.
type example struct {
	File, Title, About string
	Args               []string
}

type topic struct {
	Title    string
	Examples []example
}

func topics() []topic {
	show := func(file, title, about string, args ...string) example { return example{file, title, about, args} }
	return []topic{
		{"Easings", []example{
			show("cubic", "A cubic-bezier", "Thirty dots, both control points, and the values.", ".32", "1", ".53", ".8"),
			show("line", "A line", "Dots so close that they join, in any CSS colour.", "ease-in-out", "--style", "line", "--color", "seagreen"),
			show("steps", "Steps", "A dot marks the end that a step includes, a ring the other.", "steps(4, jump-start)"),
			show("motion", "Motion", "The marker runs in real time. The bar on the right has the easing itself.", "ease-out-bounce", "--animate"),
			show("overlay", "An overlay", "Several curves in one frame.", "ease", "ease-in-cubic", "ease-out-back", "--overlay"),
			show("velocity", "Velocity", "The speed in place of the progress. Below the thin line it moves backward.", "ease-in-out-back", "--velocity"),
		}},
		{"Springs and library eases", []example{
			show("spring", "A spring", "It moves in its own duration, which the right label gives.", "spring(stiffness 300, damping 14)", "--animate"),
			show("springs", "Springs compared", "They share one time axis.", "spring(stiff)", "spring(wobbly)", "spring(slow)", "--overlay", "--animate"),
			show("reverse", "An ease of GSAP, and its reverse", "The second plays the first backward.", "gsap(expo.out)", "reverse(gsap(expo.out))", "--overlay"),
		}},
		{"Shapes", []example{
			show("construction", "Any degree", "With de Casteljau's construction at t = 0.4.", "bezier(0 0, .1 .9, .5 1, .6 .1, 1 .8)", "--construction", ".4", "--style", "line"),
			show("path", "A path", "SVG path data, with its vertices and tangents.", `path("M1 3 A2 2 0 0 1 5 3 A2 2 0 0 1 9 3 Q9 6 5 9 Q1 6 1 3 Z")`, "--name", "heart"),
			show("travel", "A bounce along a curve", "On a shape the marker goes by arc length, timed by another curve.",
				`path("M0 0 C9 0 10 4 5 5 S1 10 10 10")`, "--ease", "ease-out-bounce", "--animate=3s", "--no-control-points"),
		}},
		{"Dots and sizes", []example{
			show("even", "Even dots", "Equal steps of arc length.", ".9", "0", ".1", "1", "--spacing", "even", "--detail", "40"),
			show("time", "Dots by time", "Equal steps of x: the wider a gap, the faster the motion.", ".9", "0", ".1", "1", "--spacing", "time", "--detail", "40"),
			show("overshoot", "Overshoot", "The plot takes the room that it needs.", "ease-in-out-back", "--size", "11em"),
			show("fluid", "A fluid size", "The frame follows its container.", "linear(0, .7 20% 45%, .3 70%, 1)", "--size", "fluid"),
			show("several", "Several curves", "Each gets a frame.", "ease-in", "ease-out", "--size", "140", "--no-informations", "--no-control-points"),
		}},
	}
}
