package easing

import (
	"fmt"
	"math"
	"strings"
	"time"

	"github.com/shadowplot/shadowplot/internal/base/numeric"
	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// A motionEase is the name of an ease of Motion that CSS has no equal of.
type motionEase string

// motionNames lists all the eases of Motion.
func motionNames() []string {
	return []string{
		"linear", "easeIn", "easeOut", "easeInOut", "circIn", "circOut", "circInOut",
		"backIn", "backOut", "backInOut", "anticipate",
	}
}

func motionBackIn() CubicBezier { return CubicBezier{0.31, 0.01, 0.67, -0.53} }

func findMotion(typed string) (Function, bool) {
	for _, name := range motionNames() {
		if !strings.EqualFold(name, typed) {
			continue
		}
		switch name {
		case "linear", "easeIn", "easeOut", "easeInOut":
			keyword, ok := findNamed(name)
			return keyword.curve(), ok
		case "backIn":
			return motionBackIn(), true
		case "backOut":
			return motionBackIn().reverse(), true
		}
		return smooth{motionEase(name)}, true
	}
	return nil, false
}

func parseMotion(args [][]csstoken.Token) (Function, error) {
	name, call := easeName(args)
	f, ok := findMotion(name)
	switch {
	case !ok:
		fix := suggest.Fix(name, motionNames(), suggest.OneOf(motionNames()))
		return nil, fmt.Errorf("%s is not an ease of Motion; %s", suggest.Quote(name), fix)
	case call != nil:
		return nil, fmt.Errorf("%s takes no arguments; write motion(%[1]s)", name)
	}
	return f, nil
}

func (e motionEase) eval(x float64) (y, slope float64) {
	back := func(x float64) (y, slope float64) { return motionBackIn().At(x), motionBackIn().Slope(x) }
	switch {
	case e == "circIn":
		return in.play(x, circleIn)
	case e == "circOut":
		return out.play(x, circleIn)
	case e == "circInOut":
		return inOut.play(x, circleIn)
	case e == "backInOut", x < 0.5: // anticipate starts as backInOut does
		return inOut.play(x, back)
	}
	left := numeric.Exp2(9 - float64(20*x))
	return 1 - left, float64(20 * math.Ln2 * left)
}

func (motionEase) swings() (count, height float64) { return 0, 1 }

func (motionEase) Duration() time.Duration { return 0 }

func (e motionEase) String() string { return "motion(" + string(e) + ")" }

func (e motionEase) Label() string { return e.String() }
