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
		return spellSteps(export)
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

func reactSpringPresets() []string {
	return []string{"default", "gentle", "wobbly", "stiff", "slow", "molasses"}
}

// reactSpringPreset returns the name in config.gentle.
func reactSpringPreset(v eval.Value) (string, bool) {
	name, ok := strings.CutPrefix(v.Export.Name, "config.")
	return name, ok && isReactSpringExport(v) && slices.Contains(reactSpringPresets(), name)
}

// reactSpringPresetForces returns the tension and the friction of a preset, and nil for any other value.
func reactSpringPresetForces(v eval.Value) map[string]float64 {
	name, isPreset := reactSpringPreset(v)
	if !isPreset {
		return nil
	}
	spring, _ := easing.Parse("spring(" + name + ")") // a preset is always valid
	forces := easing.SpringParameters(spring)
	return map[string]float64{forces[0].Key: forces[0].Value, forces[1].Key: forces[1].Value}
}

// isReactSpringExport is true of what react-spring exports, and not of what a call returns.
func isReactSpringExport(v eval.Value) bool {
	return Of(v) == OfModule("react-spring") && v.Export.Receiver == nil && !v.Export.IsCall
}
