package easing

import (
	"strings"

	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// commonFamilies returns the families on which the libraries agree, and then a library's own.
func commonFamilies(own ...family) []family {
	power := func(name string, exponent int) family {
		return fixedFamily(name, func(x float64) (y, slope float64) { return powerIn(x, exponent) })
	}
	return append([]family{
		power("Quad", 2), power("Cubic", 3), power("Quart", 4), power("Quint", 5),
		fixedFamily("Sine", sineIn), fixedFamily("Circ", circleIn), fixedFamily("Expo", plainExponentialIn),
	}, own...)
}

// pennerBack overshoots by a tenth in every direction.
func pennerBack(d direction, _ []float64) shape {
	if d == inOut {
		return backShape(1.70158 * 1.525)
	}
	return backShape(1.70158)
}

func (d direction) capitalized() string { return strings.ToUpper(string(d[:1])) + string(d[1:]) }

// pennerName returns a name such as easeInOutQuad.
func pennerName(family string, d direction) string { return "ease" + d.capitalized() + family }

// parseSvelte reads a function of svelte/easing.
func parseSvelte(args [][]csstoken.Token) (Function, error) {
	elastic := func(direction, []float64) shape { return elasticShape(1, 4.0/13) }
	names := naming{
		name:       func(family string, d direction) string { return strings.ToLower(family) + d.capitalized() },
		directions: []direction{in, out, inOut},
		families: commonFamilies(
			family{name: "Back", shape: pennerBack},
			family{name: "Elastic", shape: elastic},
			fixedFamily("Bounce", svelteBounceIn),
		),
	}
	return vocabulary{
		function: "svelte", library: "Svelte", example: "quintOut",
		linear: []string{"linear"}, namings: []naming{names},
	}.parse(args)
}

// parseReactSpring reads a member of react-spring's easings.
func parseReactSpring(args [][]csstoken.Token) (Function, error) {
	elastic := func(d direction, _ []float64) shape {
		if d == inOut {
			return elasticShape(1, 0.45)
		}
		return elasticShape(1, 0.3)
	}
	names := naming{
		name:       pennerName,
		directions: []direction{in, out, inOut},
		families: commonFamilies(
			family{name: "Back", shape: pennerBack},
			family{name: "Elastic", shape: elastic},
			fixedFamily("Bounce", bounceIn),
		),
	}
	return vocabulary{
		function: "react-spring", library: "react-spring", example: "easeOutBack",
		linear: []string{"linear"}, namings: []naming{names},
	}.parse(args)
}

// parseAnime reads an ease of anime.js. The name tells the version.
func parseAnime(args [][]csstoken.Token) (Function, error) {
	return vocabulary{
		function: "anime", library: "anime.js", example: "easeOutQuad, outQuad or out(3)",
		linear: []string{"linear", "none"}, namings: []naming{anime3Names(), anime4Names()},
	}.parse(args)
}

func anime3Names() naming {
	back := family{name: "Back", shape: func(direction, []float64) shape { return backShape(2) }}
	elastic := family{
		name: "Elastic",
		parameters: []parameter{
			{name: "amplitude", usual: 1, least: 1, most: 10},
			{name: "period", usual: 0.5, least: 0.1, most: 2},
		},
		shape: func(_ direction, values []float64) shape { return elasticShape(values[0], -values[1]) },
	}
	return naming{
		name:       pennerName,
		directions: []direction{in, out, inOut, outIn},
		families:   commonFamilies(back, elastic, fixedFamily("Bounce", bounceIn)),
	}
}

func anime4Names() naming {
	power := family{ // it has no name: out(3)
		parameters: []parameter{{name: "power", usual: 1.68, least: 0.3, most: 100}}, // others are too steep to draw
		shape: func(_ direction, values []float64) shape {
			return shape{easeIn: func(x float64) (y, slope float64) { return realPowerIn(x, values[0]) }, height: 1}
		},
	}
	back := family{
		name:       "Back",
		parameters: []parameter{{name: "overshoot", usual: 1.7, least: -1000, most: 1000}},
		shape:      func(_ direction, values []float64) shape { return backShape(values[0]) },
	}
	elastic := family{
		name: "Elastic",
		parameters: []parameter{
			{name: "amplitude", usual: 1, least: 1, most: 10},
			{name: "period", usual: 0.3, least: 0.01, most: 2},
		},
		shape: func(_ direction, values []float64) shape { return elasticShape(values[0], values[1]) },
	}
	return naming{
		name:       func(family string, d direction) string { return string(d) + family },
		directions: []direction{in, out, inOut, outIn},
		families:   commonFamilies(power, back, elastic, fixedFamily("Bounce", bounceIn)),
	}
}
