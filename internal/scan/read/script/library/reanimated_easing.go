package library

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
)

// reanimatedCurves are the members of Easing that are easings.
var reanimatedCurves = []string{"linear", "ease", "quad", "cubic", "sin", "circle", "exp", "bounce", "step0", "step1"}

// reanimatedMakers are the members of Easing that return one.
var reanimatedMakers = []string{"in", "out", "inOut", "bezier", "bezierFn", "poly", "back", "elastic", "steps"}

// reanimatedEasing reports the value of an easing key.
func reanimatedEasing(p *Pass, v eval.Value, duration time.Duration) {
	var err error
	if _, ok := reanimatedMember(v); ok && v.Export.Module != "" { // a global Easing may be anyone's
		_, err = reanimatedSpell(p, v)
	}
	_, isMisuse := errors.AsType[mistake](err)
	switch {
	case isMisuse:
		p.Fail(v, finding.Invalid, "Easing", err)
	case v.Kind == eval.String, v.Kind == eval.Array, v.Kind == eval.Number:
		p.Invalid(v, "this easing must be a function; write one such as Easing.out(Easing.quad) or Easing.bezier(…)")
	default:
		p.Function(v, duration)
	}
}

// reanimatedMember returns the member of Easing that a value is, or is a call of.
func reanimatedMember(v eval.Value) (name string, ok bool) {
	if l := Of(v); l == nil || !slices.Contains(l.Modules, reanimatedPackage) {
		return "", false
	}
	if v.Export.Name == "factory" && v.Export.IsCall && v.Export.Receiver != nil {
		return reanimatedMember(*v.Export.Receiver)
	}
	name, ok = strings.CutPrefix(v.Export.Name, "Easing.")
	return name, ok && v.Export.Receiver == nil
}

// reanimatedIsFactory is true of Reanimated's Easing.bezier(…), which is an object
// with a factory() and no function.
func reanimatedIsFactory(p *Pass, v eval.Value) bool {
	isBezier := v.Export.Module == reanimatedPackage && v.Export.Name == "Easing.bezier" && v.Export.IsCall
	return isBezier && !p.Version(reanimatedPackage).Before(2, 17)
}

// reanimatedEase spells a member of Easing, or a call of one.
func reanimatedEase(p *Pass, v eval.Value) (string, error) {
	name, ok := reanimatedMember(v)
	isCurve := slices.Contains(reanimatedCurves, name) && !v.Export.IsCall
	isMade := slices.Contains(reanimatedMakers, name) && v.Export.IsCall
	if !ok || !isCurve && !isMade {
		return "", nil
	}
	words, err := reanimatedSpell(p, v)
	if err != nil {
		return "", err
	}
	spelling := "reanimated(" + words + ")"
	if curve, err := easing.Parse(spelling); err == nil && strings.Contains(words, "bezier") {
		return curve.String(), nil // its numbers are written out, and it has no name
	}
	return spelling, nil
}

// reanimatedSpell spells Easing.out(Easing.back(2)) as out(back(2)).
func reanimatedSpell(p *Pass, v eval.Value) (string, error) {
	name, ok := reanimatedMember(v)
	isCurve := slices.Contains(reanimatedCurves, name)
	isMaker := slices.Contains(reanimatedMakers, name)
	switch {
	case v.Kind == eval.Function:
		return "", errors.New("this easing is made of a function of your own, and no code is run")
	case !ok:
		return "", notKnown("this easing", v)
	case v.Export.Receiver != nil: // .factory()
		return reanimatedSpell(p, *v.Export.Receiver)
	case isCurve && v.Export.IsCall:
		return "", mistake{fmt.Errorf("do not call Easing.%s, which is an easing already", name)}
	case isCurve:
		return name, nil
	case !isMaker:
		fix := suggest.Fix(name, reanimatedCurves, "use one such as Easing.inOut(Easing.quad)")
		return "", mistake{fmt.Errorf("there is no Easing.%s; %s", name, fix)}
	case !v.Export.IsCall:
		return "", mistake{fmt.Errorf("write Easing.%s(…): only its call is an easing", name)}
	}
	values, err := soleArguments(v)
	var arguments []string
	callsArgument := name == "out" || name == "inOut"
	for _, argument := range values {
		words, isConstant := spellConstant(argument)
		switch {
		case isConstant && argument.Kind != eval.String: // it stands as it is
		case callsArgument && reanimatedIsFactory(p, argument):
			err = mistake{fmt.Errorf("within Easing.%s(), bezier() throws; write bezierFn()", name)}
		case callsArgument, name == "in":
			words, err = reanimatedSpell(p, argument)
		default:
			err = notKnown("an argument of Easing."+name, argument)
		}
		if err != nil {
			break
		}
		arguments = append(arguments, words)
	}
	return strings.TrimSuffix(name, "Fn") + "(" + strings.Join(arguments, ", ") + ")", err
}

// reanimatedCSSEasing reads the steps() and linear() of Reanimated 4's CSS animations,
// which take the arguments that CSS does.
func reanimatedCSSEasing(p *Pass, call eval.Value) {
	if call.Export.Module != reanimatedPackage || call.Export.Receiver != nil {
		return
	}
	if words, err := spellArguments(call); err != nil {
		p.Unread(call, "%s() is read only with plain numbers and words", call.Export.Name)
	} else {
		p.Play(call, call.Export.Name+"("+strings.Join(words, ", ")+")", 0)
	}
}
