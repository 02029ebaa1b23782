package easing

import (
	"errors"
	"slices"
	"strings"
	"sync"

	"github.com/tdewolff/parse/v2/css"

	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// A namedCurve is a keyword of CSS or a preset.
type namedCurve struct {
	name  string
	curve func() Function
}

// keywordCount says how many of namedCurves are keywords. They come first.
const keywordCount = 7

// namedCurves has the keywords, the cubics of postcss-easings 4.0.0, and Robert
// Penner's elastic and bounce equations, which no cubic can follow.
var namedCurves = sync.OnceValue(func() []namedCurve {
	is := func(f Function) func() Function { return func() Function { return f } }
	return []namedCurve{
		{"linear", is(Linear{})},
		{"ease", is(CubicBezier{0.25, 0.1, 0.25, 1})},
		{"ease-in", is(CubicBezier{0.42, 0, 1, 1})},
		{"ease-out", is(CubicBezier{0, 0, 0.58, 1})},
		{"ease-in-out", is(CubicBezier{0.42, 0, 0.58, 1})},
		{"step-start", is(Steps{Count: 1, JumpAtStart: true, NoJumpAtEnd: true})},
		{"step-end", is(Steps{Count: 1})},

		{"ease-in-sine", is(CubicBezier{0.12, 0, 0.39, 0})},
		{"ease-out-sine", is(CubicBezier{0.61, 1, 0.88, 1})},
		{"ease-in-out-sine", is(CubicBezier{0.37, 0, 0.63, 1})},
		{"ease-in-quad", is(CubicBezier{0.11, 0, 0.5, 0})},
		{"ease-out-quad", is(CubicBezier{0.5, 1, 0.89, 1})},
		{"ease-in-out-quad", is(CubicBezier{0.45, 0, 0.55, 1})},
		{"ease-in-cubic", is(CubicBezier{0.32, 0, 0.67, 0})},
		{"ease-out-cubic", is(CubicBezier{0.33, 1, 0.68, 1})},
		{"ease-in-out-cubic", is(CubicBezier{0.65, 0, 0.35, 1})},
		{"ease-in-quart", is(CubicBezier{0.5, 0, 0.75, 0})},
		{"ease-out-quart", is(CubicBezier{0.25, 1, 0.5, 1})},
		{"ease-in-out-quart", is(CubicBezier{0.76, 0, 0.24, 1})},
		{"ease-in-quint", is(CubicBezier{0.64, 0, 0.78, 0})},
		{"ease-out-quint", is(CubicBezier{0.22, 1, 0.36, 1})},
		{"ease-in-out-quint", is(CubicBezier{0.83, 0, 0.17, 1})},
		{"ease-in-expo", is(CubicBezier{0.7, 0, 0.84, 0})},
		{"ease-out-expo", is(CubicBezier{0.16, 1, 0.3, 1})},
		{"ease-in-out-expo", is(CubicBezier{0.87, 0, 0.13, 1})},
		{"ease-in-circ", is(CubicBezier{0.55, 0, 1, 0.45})},
		{"ease-out-circ", is(CubicBezier{0, 0.55, 0.45, 1})},
		{"ease-in-out-circ", is(CubicBezier{0.85, 0, 0.15, 1})},
		{"ease-in-back", is(CubicBezier{0.36, 0, 0.66, -0.56})},
		{"ease-out-back", is(CubicBezier{0.34, 1.56, 0.64, 1})},
		{"ease-in-out-back", is(CubicBezier{0.68, -0.6, 0.32, 1.6})},
		{"ease-in-elastic", fitted(reversed(elastic(0.3)))},
		{"ease-out-elastic", fitted(elastic(0.3))},
		{"ease-in-out-elastic", fitted(bothWays(elastic(0.45)))},
		{"ease-in-bounce", fitted(reversed(bounce))},
		{"ease-out-bounce", fitted(bounce)},
		{"ease-in-out-bounce", fitted(bothWays(bounce))},
	}
})

func namesOf(curves []namedCurve) []string {
	names := make([]string, len(curves))
	for i, c := range curves {
		names[i] = c.name
	}
	return names
}

// KeywordNames lists the easing keywords of CSS, such as ease-in.
func KeywordNames() []string { return namesOf(namedCurves()[:keywordCount]) }

// PresetNames lists the named curves, such as ease-in-out-back.
func PresetNames() []string { return namesOf(namedCurves()[keywordCount:]) }

// Preset returns the curve with one of the PresetNames. The elastic and bounce
// curves are a Linear within 0.002 of Penner's equations; the others are a
// CubicBezier.
func Preset(name string) (Function, bool) {
	for _, c := range namedCurves()[keywordCount:] {
		if c.name == name {
			return c.curve(), true
		}
	}
	return nil, false
}

var errNotAKeyword = errors.New("not an easing keyword of CSS, such as ease-in")

func parseKeyword(keyword string) (Function, error) {
	keyword = strings.ToLower(keyword)
	for _, c := range namedCurves()[:keywordCount] {
		if c.name == keyword {
			return c.curve(), nil
		}
	}
	return nil, errNotAKeyword
}

// bare returns a name without what does not count in it: easeIn is ease-in.
func bare(name string) string {
	return strings.ToLower(strings.ReplaceAll(strings.ReplaceAll(name, "-", ""), "_", ""))
}

func findNamed(typed string) (namedCurve, bool) {
	wanted := bare(typed)
	for _, c := range namedCurves() {
		if bare(c.name) == wanted {
			return c, true
		}
	}
	return namedCurve{}, false
}

// isName reports whether tokens are a word, or start as a bare ease of GSAP does:
// power2.out, back(2). But steps(4) and linear(0, 1) are those of CSS.
func isName(tokens []csstoken.Token) bool {
	if len(tokens) == 0 {
		return false
	}
	if tokens[0].Type == css.IdentToken {
		return len(tokens) == 1 || tokens[1].Text == "."
	}
	return tokens[0].Function() == "back" || tokens[0].Function() == "elastic"
}

// parseName reads a keyword or a preset, or else a bare ease of a library.
func parseName(tokens []csstoken.Token) (name string, f Function, err error) {
	args := [][]csstoken.Token{tokens}
	name, _ = easeName(args)
	if c, ok := findNamed(name); ok {
		return c.name, c.curve(), nil
	}
	if f, ok := findMotion(name); ok {
		return name, f, nil
	}
	if e, ok := findGSAP(name); ok && e.family != "steps" || len(tokens) > 1 {
		f, err = parseGSAP(args)
		return name, f, err
	}
	known := slices.Concat(namesOf(namedCurves()), motionNames(), gsapNames())
	fix := suggest.Fix(name, known, "`shadowplot list` shows the presets")
	if strings.EqualFold(name, "spring") {
		fix = "write spring(), or give its keys, as in spring(stiffness 300, damping 20)"
	}
	return "", nil, errors.New("not a keyword or a preset; " + fix)
}
