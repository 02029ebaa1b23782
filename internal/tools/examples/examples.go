package main

// An example is one plot, with the text that goes with it.
type example struct {
	File  string // its image is docs/images/File.svg
	Title string
	About string
	Args  []string // the command's arguments, without -f or -o
}

type topic struct {
	Title    string
	Examples []example
}

var topics = []topic{
	{Title: "Easings", Examples: easings},
	{Title: "Springs", Examples: springs},
	{Title: "Figures that teach", Examples: figures},
	{Title: "Shapes", Examples: shapes},
	{Title: "Dots and sizes", Examples: dotsAndSizes},
}

var easings = []example{
	{
		File:  "cubic",
		Title: "A cubic-bezier",
		About: "By default, you get 30 dots, both control points and the curve's numbers.",
		Args:  []string{".32", "1", ".53", ".8"},
	},
	{
		File:  "line",
		Title: "A line",
		About: "You can draw the curve as a line instead, and in any CSS colour.",
		Args:  []string{"ease-in-out", "--style", "line", "--color", "seagreen"},
	},
	{
		File:  "steps",
		Title: "Steps",
		About: "A dot marks the value at the moment of a jump. A ring marks the jump's other end.",
		Args:  []string{"steps(4, jump-start)"},
	},
	{
		File:  "motion",
		Title: "Animation",
		About: "A marker travels along the curve, while the bar on the right moves with the easing.",
		Args:  []string{"ease-out-bounce", "--animate"},
	},
	{
		File:  "axes",
		Title: "Transitions on one time axis",
		About: "Each curve has a name and a duration, and plays in that time.",
		Args: []string{
			"exit: 120ms ease-in", "enter: 240ms ease-out", "pop: 400ms ease-out-back", "--overlay", "--axes", "--animate",
		},
	},
	{
		File:  "overlay",
		Title: "An overlay",
		About: "To compare several curves, draw them in one frame.",
		Args:  []string{"ease", "ease-in-cubic", "ease-out-back", "--overlay"},
	},
	{
		File:  "velocity",
		Title: "Velocity",
		About: "This plots speed instead of progress. Below the thin line, the easing moves backward.",
		Args:  []string{"ease-in-out-back", "--velocity"},
	},
}

var springs = []example{
	{
		File:  "spring",
		Title: "A spring",
		About: "A spring has its own duration, which is shown in the right label.",
		Args:  []string{"spring(stiffness 300, damping 14)", "--animate"},
	},
	{
		File:  "springs",
		Title: "Springs compared",
		About: "The springs share one time axis, so you can see which settles first.",
		Args:  []string{"spring(stiff)", "spring(wobbly)", "spring(slow)", "--overlay", "--animate"},
	},
}

var figures = []example{
	{
		File:  "construction",
		Title: "De Casteljau's construction",
		About: "Each point is a share t of the way along its line. As t runs from 0 to 1, the last one draws the curve.",
		Args:  []string{"bezier(0 0, .15 .9, .7 1, 1 .15)", "--construction", ".4", "--animate", "--style", "line"},
	},
	{
		File:  "bernstein",
		Title: "The Bernstein basis",
		About: "These are the weights of a cubic's four control points, with t along the bottom. They add up to 1.",
		Args: []string{
			"B₀ = (1 − t)³: bezier(0 1, .3333 0, .6667 0, 1 0)",
			"B₁ = 3t(1 − t)²: bezier(0 0, .3333 1, .6667 0, 1 0)",
			"B₂ = 3t²(1 − t): bezier(0 0, .3333 0, .6667 1, 1 0)",
			"B₃ = t³: bezier(0 0, .3333 0, .6667 0, 1 1)",
			"--overlay", "--axes",
		},
	},
	{
		File:  "lookup",
		Title: "From x to t to y",
		About: "After 44% of the time, x, a browser looks for the point above that. It is at t = 0.3, and its y is 0.29.",
		Args:  []string{".8", ".2", ".3", ".9", "--construction", ".3", "--axes", "--style", "line"},
	},
}

var shapes = []example{
	{
		File:  "path",
		Title: "An SVG path",
		About: "A path is drawn with its vertices and control points.",
		Args:  []string{`path("M1 3 A2 2 0 0 1 5 3 A2 2 0 0 1 9 3 Q9 6 5 9 Q1 6 1 3 Z")`, "--name", "heart"},
	},
	{
		File:  "travel",
		Title: "A bounce along a path",
		About: "The marker follows the path, and an easing sets how far it has travelled at each moment.",
		Args: []string{
			`path("M0 0 C9 0 10 4 5 5 S1 10 10 10")`,
			"--ease", "ease-out-bounce", "--animate=3s", "--no-control-points",
		},
	},
}

var dotsAndSizes = []example{
	{
		File:  "time",
		Title: "Dots spaced by time",
		About: "The dots are at equal intervals of time, so a wider gap means faster motion.",
		Args:  []string{".9", "0", ".1", "1", "--spacing", "time", "--detail", "40"},
	},
	{
		File:  "overshoot",
		Title: "Overshoot",
		About: "The plot makes room for a curve that leaves the frame. Its size can be any CSS length.",
		Args:  []string{"ease-in-out-back", "--size", "11em"},
	},
	{
		File:  "fluid",
		Title: "A fluid size",
		About: "The frame follows the width of its container.",
		Args:  []string{"linear(0, .7 20% 45%, .3 70%, 1)", "--size", "fluid"},
	},
	{
		File:  "several",
		Title: "Several curves",
		About: "Each curve gets its own frame. These have no labels or control points.",
		Args:  []string{"ease-in", "ease-out", "--size", "140", "--no-labels", "--no-control-points"},
	},
}
