package library

import (
	"maps"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
)

// reactSpringCases returns what a config may hold under the keys that shape the curve.
func reactSpringCases(config eval.Value) []options {
	return casesWithPresets(config, reactSpringPresetForces,
		"tension", "friction", "mass", "velocity", "clamp", "frequency", "damping", "bounce", "decay",
		"duration", "easing", "progress")
}

// config reads one that goes on top of any of some inherited ones.
func (p reactSpringPass) config(config eval.Value, inherited []eval.Value) {
	_, isPreset := reactSpringPreset(config)
	if !isPreset && config.Kind != eval.Object {
		p.unreadableConfig(config)
		return
	}
	bases := []options{{}}
	if len(inherited) > 0 && !p.isVersion8 {
		bases = nil
		for _, v := range inherited {
			bases = append(bases, reactSpringCases(v)...)
		}
	}
	var cases []options
	for _, top := range reactSpringCases(config) {
		for _, base := range bases {
			cases = append(cases, p.merge(base, top))
		}
	}
	if !isPreset {
		p.checkConfig(config, cases)
	}
	for _, o := range cases {
		p.play(o)
	}
}

// unreadableConfig reports a config that is neither an object nor a preset, unless it is missing.
func (p reactSpringPass) unreadableConfig(config eval.Value) {
	if config.IsFalsy() || !config.IsWritten() {
		return
	}
	name, isUnderConfig := strings.CutPrefix(config.Export.Name, "config.")
	if config.Kind == eval.String {
		name = config.Text.String
	} else if !isUnderConfig || !isReactSpringExport(config) {
		p.Unknown(config, "this spring")
		return
	}
	fix := "write an object, or a preset such as config.gentle"
	if nearest, ok := suggest.Nearest(name, reactSpringPresets()); ok {
		fix = "write config." + nearest
	}
	p.Invalid(config, "react-spring has no config %s; %s", suggest.Quote(name), fix)
}

// merge puts a config on top of a base, which loses the keys that would override it.
func (p reactSpringPass) merge(base, top options) options {
	merged := options{object: top.object, values: map[string]eval.Value{}}
	maps.Copy(merged.values, base.values)
	switch {
	case top.has("decay"):
		merged.remove("duration")
	case top.has("tension", "friction"):
		merged.remove("duration", "decay")
		reactSpringReplaceFrequency(merged)
	case top.has("frequency", "damping", "mass"):
		merged.remove("duration", "decay")
	}
	merged.remove("velocity") // each start has its own
	for key, v := range top.values {
		if v.IsSet() || v.Holder != nil { // a key that is written as undefined counts too
			merged.values[key] = v
		}
	}
	if p.isVersion8 {
		merged.remove("frequency", "damping", "bounce", "progress")
	}
	return merged
}

// reactSpringReplaceFrequency replaces a config's frequency by the tension and friction that it gives.
func reactSpringReplaceFrequency(o options) {
	if !o.has("frequency") || o.checkNumbers("frequency", "damping", "mass") != nil {
		return
	}
	tension, friction := reactSpringForces(o)
	o.remove("frequency")
	if !o.has("tension") {
		o.values["tension"] = numberValue(tension)
	}
	if !o.has("friction") {
		o.values["friction"] = numberValue(friction)
	}
}

// checkConfig reports what is ignored in all the cases of a config.
func (p reactSpringPass) checkConfig(config eval.Value, cases []options) {
	hasNestedObject := false
	keys, _ := config.Keys()
	for _, key := range keys {
		for _, v := range config.Get(key) {
			hasNestedObject = hasNestedObject || v.Kind == eval.Object
			if v.Kind == eval.Object || key == "ease" {
				p.Ignore(v)
			}
		}
	}
	mayHave := func(key string) bool { return slices.ContainsFunc(cases, func(o options) bool { return o.has(key) }) }
	mayBeSpring := slices.ContainsFunc(cases, func(o options) bool { return o.get("duration").Kind != eval.Number })
	switch {
	case hasNestedObject:
		p.Invalid(config, "react-spring ignores an object within config; for each key, write config: key => …")
	case hasKey(config, "type"):
		p.Invalid(config, "react-spring ignores type; write tension and friction for a spring, or else a duration")
	case hasKey(config, "frequency") && p.isVersion8:
		p.Invalid(config, "react-spring 8 ignores frequency; write tension and friction")
	case hasKey(config, "stiffness"), hasKey(config, "damping") && !mayHave("frequency"):
		p.Invalid(config, "react-spring ignores stiffness, and damping without frequency; write tension and friction")
	case hasKey(config, "ease"):
		p.Invalid(config, "react-spring ignores ease; write easing, with a function such as easings.easeOutCubic")
	case hasKey(config, "easing") && mayHave("easing") && !mayHave("duration"):
		p.Invalid(config, "react-spring ignores an easing without a duration; add one, or remove the easing")
	case hasKey(config, "tension", "friction") && !mayBeSpring:
		p.Invalid(config, "react-spring ignores tension and friction beside a duration; remove one or the other")
	}
}
