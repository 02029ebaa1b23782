package library

import (
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
	"github.com/shadowplot/shadowplot/internal/syntax/js"
)

// reactSpringEase spells a preset such as config.gentle, or a member of easings.
func reactSpringEase(_ *Pass, export eval.Value) (string, error) {
	preset, isPreset := reactSpringPreset(export)
	if isPreset && export.Origin.Node.Parent.Kind != js.Spread { // in a spread it is only a part of a config
		return "spring(" + preset + ")", nil
	}
	name, isEasing := strings.CutPrefix(export.Export.Name, "easings.")
	switch {
	case isEasing && export.Export.IsCall && name == "steps":
		return reactSpringSteps(export)
	case !isEasing, export.Export.IsCall:
		return "", nil
	case name == "linear":
		return name, nil
	case slices.Contains(reactSpringEasings(), name):
		return "react-spring(" + name + ")", nil
	}
	return "", nil
}

func reactSpringEasings() (names []string) {
	for shape := range strings.FieldsSeq("Quad Cubic Quart Quint Sine Expo Circ Back Elastic Bounce") {
		names = append(names, "easeIn"+shape, "easeOut"+shape, "easeInOut"+shape)
	}
	return names
}

func reactSpringSteps(call eval.Value) (string, error) {
	cases := eval.Combine(call.Argument(0), call.Argument(1))
	if len(cases) != 1 {
		return "", notKnown("the number of steps", call.Opaque("it has several values"))
	}
	count, direction := cases[0][0], cases[0][1]
	switch {
	case count.Kind != eval.Number:
		return "", notKnown("the number of steps", count)
	case !direction.IsKnown():
		return "", notKnown("the direction of the steps", direction)
	}
	return spellSteps(count, direction), nil
}

func reactSpringPresets() []string {
	return []string{"default", "gentle", "wobbly", "stiff", "slow", "molasses"}
}

// reactSpringPreset returns the name in config.gentle.
func reactSpringPreset(v eval.Value) (string, bool) {
	name, ok := strings.CutPrefix(v.Export.Name, "config.")
	return name, ok && isReactSpringExport(v) && slices.Contains(reactSpringPresets(), name)
}

// reactSpringPresetForces returns the tension and the friction of a preset.
func reactSpringPresetForces(preset string) map[string]eval.Value {
	spring, _ := easing.Parse("spring(" + preset + ")") // a preset is always valid
	forces := map[string]eval.Value{}
	for _, force := range easing.SpringParameters(spring)[:2] {
		forces[force.Key] = numberValue(force.Value)
	}
	return forces
}

// isReactSpringExport is true of what react-spring exports, and not of what a call returns.
func isReactSpringExport(v eval.Value) bool {
	return Of(v) == OfModule("react-spring") && v.Export.Receiver == nil && !v.Export.IsCall
}
