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
	{Title: "Springs and easings from libraries", Examples: springsAndLibraries},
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

var springsAndLibraries = []example{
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
	{
		File:  "reverse",
		Title: "A GSAP easing and its reverse",
		About: "The second curve is the first one played backward.",
		Args:  []string{"gsap(expo.out)", "reverse(gsap(expo.out))", "--overlay"},
	},
}

var shapes = []example{
	{
		File:  "construction",
		Title: "A Bézier curve of any degree",
		About: "The straight lines show how de Casteljau's algorithm finds the point at t = 0.4.",
		Args:  []string{"bezier(0 0, .1 .9, .5 1, .6 .1, 1 .8)", "--construction", ".4", "--style", "line"},
	},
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
		File:  "even",
		Title: "Evenly spaced dots",
		About: "The dots are at equal distances along the curve.",
		Args:  []string{".9", "0", ".1", "1", "--spacing", "even", "--detail", "40"},
	},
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
