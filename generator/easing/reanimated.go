package easing

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"time"

	"github.com/tdewolff/parse/v2/css"

	"github.com/shadowplot/shadowplot/internal/base/decimal"
	"github.com/shadowplot/shadowplot/internal/base/numeric"
	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// A reanimatedEase is a function of the Easing that Reanimated and React Native
// share, such as sin, back(2) or inOut(bezier(0.4, 0, 1, 1)).
type reanimatedEase struct {
	name     string
	argument float64  // of poly, back and elastic
	inner    Function // of out and inOut
}

func reanimatedNames() []string {
	return []string{
		"linear", "ease", "quad", "cubic", "poly", "sin", "circle", "exp", "elastic", "back", "bounce",
		"bezier", "steps", "step0", "step1", "in", "out", "inOut",
	}
}

// reanimatedDefaults has the argument of each ease that need not be given one.
func reanimatedDefaults() map[string]float64 {
	return map[string]float64{"back": 1.70158, "elastic": 1}
}

func parseReanimated(args [][]csstoken.Token) (Function, error) {
	const deepest = 6
	if csstoken.Depth(slices.Concat(args...)) > deepest {
		return nil, errors.New("too many eases stand within each other; write one such as reanimated(inOut(quad))")
	}
	typed, call := easeName(args)
	names := reanimatedNames()
	i := slices.IndexFunc(names, func(name string) bool { return strings.EqualFold(name, typed) })
	if i < 0 {
		fix := suggest.Fix(typed, names, "use one such as quad, inOut(sin) or out(back(2))")
		return nil, fmt.Errorf("%s is not an ease of Reanimated; %s", suggest.Quote(typed), fix)
	}
	inside, closed := csstoken.Inside(call)
	if call != nil && (!closed || call[len(call)-1].Type != css.RightParenthesisToken) {
		return nil, errors.New(`an ease must end with its closing ")"`)
	}
	name, values := names[i], csstoken.Split(inside)
	switch name {
	case "in", "out", "inOut":
		return parseReanimatedDirection(direction(name), values)
	case "poly", "back", "elastic":
		return parseReanimatedFamily(name, values)
	case "bezier":
		return parseCubicBezier(values)
	case "steps":
		return parseReanimatedSteps(values)
	}
	if call != nil {
		return nil, fmt.Errorf("%s takes no arguments; write reanimated(%[1]s)", name)
	}
	switch name {
	case "linear":
		return Linear{}, nil
	case "ease":
		return parseKeyword("ease-in")
	case "step0":
		return parseKeyword("step-start")
	case "step1":
		return parseKeyword("step-end")
	}
	return smooth{reanimatedEase{name: name}}, nil
}

func parseReanimatedDirection(d direction, args [][]csstoken.Token) (Function, error) {
	if len(args) != 1 {
		return nil, fmt.Errorf("%s() takes one ease, as in reanimated(%[1]s(quad))", d)
	}
	inner, err := parseReanimated(args)
	if err != nil {
		return nil, err
	}
	_, isLinear := inner.(Linear)
	_, isSteps := inner.(Steps)
	_, isEquation := inner.(smooth)
	switch {
	case d == in, isLinear:
		return inner, nil
	case d == out && !isEquation:
		return validated(inner.reverse())
	case isSteps:
		return nil, errors.New("inOut() of steps is not drawn; plot the steps alone to see each half")
	}
	return validated(smooth{reanimatedEase{name: string(d), inner: inner}})
}

func parseReanimatedFamily(name string, args [][]csstoken.Token) (Function, error) {
	argument, hasDefault := reanimatedDefaults()[name]
	if len(args) > 1 || len(args) == 0 && !hasDefault {
		return nil, fmt.Errorf("%s() takes one number, as in reanimated(%[1]s(2))", name)
	}
	if len(args) == 1 {
		var err error
		if argument, err = parseNumber(args[0]); err != nil {
			return nil, err
		}
	}
	switch {
	case name == "poly" && argument == 1:
		return Linear{}, nil
	case name == "poly" && (argument < 0.4 || argument > 100):
		return nil, fmt.Errorf("poly(%v) is too steep to be drawn; use a power from 0.4 to 100", argument)
	}
	return validated(smooth{reanimatedEase{name: name, argument: argument}})
}

// parseReanimatedSteps reads steps(n), which jumps at the start, and steps(n, false).
func parseReanimatedSteps(args [][]csstoken.Token) (Function, error) {
	count, roundsUp := "10", "true"
	if len(args) > 0 {
		count = csstoken.Join(args[0])
	}
	if len(args) > 1 {
		roundsUp = csstoken.Join(args[1])
	}
	position, ok := map[string]string{"true": "jump-start", "false": "jump-end"}[roundsUp]
	if !ok || len(args) > 2 {
		return nil, errors.New("the steps of Reanimated are written steps(4), or steps(4, false) to jump at the end")
	}
	return Parse("steps(" + count + ", " + position + ")")
}

func (e reanimatedEase) eval(x float64) (y, slope float64) {
	switch e.name {
	case "quad":
		return powerIn(x, 2)
	case "cubic":
		return powerIn(x, 3)
	case "poly":
		return realPowerIn(x, e.argument)
	case "sin":
		return sineIn(x)
	case "circle":
		return circleIn(x)
	case "exp":
		return plainExponentialIn(x)
	case "elastic":
		return cosineElasticOut(x, e.argument)
	case "back":
		return backIn(x, e.argument)
	case "bounce":
		return bounceOut(x)
	}
	return direction(e.name).play(x, func(x float64) (y, slope float64) { return e.inner.At(x), e.inner.Slope(x) })
}

// cosineElasticOut is 1 − cos³(πx/2)·cos(πx·bounciness).
func cosineElasticOut(x, bounciness float64) (y, slope float64) {
	frequency := float64(bounciness * math.Pi)
	sin, cos := numeric.Sincos(float64(x * (math.Pi / 2)))
	waveSin, waveCos := numeric.Sincos(float64(x * frequency))
	size, sizeSlope := powerIn(cos, 3)
	return 1 - float64(size*waveCos), float64(sizeSlope*sin*(math.Pi/2)*waveCos) + float64(size*frequency*waveSin)
}

func (e reanimatedEase) swings() (count, height float64) {
	switch inner := e.inner.(type) {
	case smooth:
		count, height = inner.swings()
		return 2 * count, height
	case CubicBezier:
		return 0, 1 + math.Abs(inner.Y1) + math.Abs(inner.Y2)
	}
	switch e.name {
	case "elastic":
		return math.Abs(e.argument) / 2, 2
	case "back":
		return 0, 1 + math.Abs(e.argument)
	}
	return 0, 1
}

func (reanimatedEase) Duration() time.Duration { return 0 }

func (e reanimatedEase) Label() string { return e.String() }

func (e reanimatedEase) String() string { return "reanimated(" + e.words() + ")" }

// words returns the ease as it stands within reanimated(…).
func (e reanimatedEase) words() string {
	switch inner := e.inner.(type) {
	case smooth:
		ease, _ := inner.equation.(reanimatedEase)
		return e.name + "(" + ease.words() + ")"
	case CubicBezier:
		if inner == (CubicBezier{X1: 0.42, X2: 1, Y2: 1}) {
			return e.name + "(ease)"
		}
		return e.name + "(" + strings.TrimPrefix(inner.String(), "cubic-") + ")"
	}
	if e.argument == reanimatedDefaults()[e.name] {
		return e.name
	}
	return e.name + "(" + decimal.Exact(e.argument) + ")"
}
