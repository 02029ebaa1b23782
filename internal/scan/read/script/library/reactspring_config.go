package library

import (
	"cmp"
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"
	"time"

	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/internal/base/decimal"
	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read/naming"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
	"github.com/shadowplot/shadowplot/internal/syntax/js"
)

// reactSpringCases returns what a config may hold under the keys that shape the curve.
func reactSpringCases(config eval.Value) []options {
	return casesWithPresets(config, reactSpringPresetForces,
		"tension", "friction", "mass", "velocity", "clamp", "frequency", "damping", "bounce", "decay",
		"duration", "easing", "progress")
}

// config reads one that goes on top of any of some inherited ones.
func (p reactSpringPass) config(config eval.Value, inherited []eval.Value) {
	name, isPreset := reactSpringPreset(config)
	if !isPreset && config.Kind != eval.Object {
		p.unreadableConfig(config, cmp.Or(config.Text.String, name))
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
// The name is that of the preset which it tries to be, or "".
func (p reactSpringPass) unreadableConfig(config eval.Value, name string) {
	switch nearest, isNear := suggest.Nearest(name, reactSpringPresets); {
	case config.IsFalsy(), !config.IsWritten():
		return
	case name == "":
		p.Unknown(config, "this spring")
	case isNear:
		p.Invalid(config, "react-spring has no config %s; write config.%s", suggest.Quote(name), nearest)
	default:
		const fix = "write an object, or a preset such as config.gentle"
		p.Invalid(config, "react-spring has no config %s; "+fix, suggest.Quote(name))
	}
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
		if merged.has("frequency") && merged.checkNumbers("frequency", "damping", "mass") == nil {
			tension, friction := reactSpringForces(merged) // these stay, though the frequency goes
			merged.remove("frequency")
			forces := map[string]eval.Value{"tension": numberValue(tension), "friction": numberValue(friction)}
			merged = merged.over(options{values: forces})
		}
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

// checkConfig reports what is ignored in all the cases of a config.
func (p reactSpringPass) checkConfig(config eval.Value, cases []options) {
	hasNestedObject := false
	for key, v := range config.Entries {
		hasNestedObject = hasNestedObject || v.Kind == eval.Object
		if v.Kind == eval.Object || key == "ease" {
			p.Ignore(v)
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

const reactSpringDefault = "spring(default)"

// play reports the curve of one case of a config.
func (p reactSpringPass) play(o options) {
	duration := o.get("duration")
	isMeantAsTween := o.has("easing") || !o.has("tension", "friction", "mass")
	hasUnknownDuration := duration.IsSet() && duration.Spread == nil && duration.Kind != eval.Number
	bouncesOffEnd := o.has("bounce") && !isZero(o.get("bounce")) && !o.get("clamp").IsTruthy()
	switch {
	case duration.Kind == eval.Number, hasUnknownDuration && isMeantAsTween:
		p.tween(o)
	case duration.IsSet():
		p.Unknown(o.object.Opaque(duration.Reason()), "this spring")
	case !o.get("decay").IsFalsy():
		p.Unread(o.object, "react-spring's decay has no end to arrive at, and is not read")
	case bouncesOffEnd:
		p.Unread(o.object, "react-spring's bounce is not read; plot spring(tension …, friction …) to see it without")
	default:
		p.Ignore(o.get("easing"))
		p.spring(o)
	}
}

func (p reactSpringPass) tween(o options) {
	ease := o.get("easing")
	duration := timeOf(o.get("duration"), time.Millisecond)
	name, isUnderEasings := strings.CutPrefix(ease.Export.Name, "easings.")
	exists := isOneOf(name, "linear", "steps") || slices.Contains(reactSpringEasings(), name)
	switch {
	case duration == 0 && o.get("duration").Kind == eval.Number:
		p.Ignore(o.object, ease)
	case !o.get("progress").IsFalsy():
		p.Unread(o.object, "react-spring's progress skips a part of the curve, and is not read")
		p.Ignore(ease)
	case !ease.IsSet():
		p.Ignore(o.object)
		p.Default(o.object, "linear", duration)
	case isUnderEasings && isReactSpringExport(ease) && !exists:
		fix := suggest.Fix(name, reactSpringEasings(), "write one such as easings.easeOutCubic")
		p.Invalid(ease, "react-spring has no easing %s; %s", suggest.Quote(name), fix)
	case ease.Kind == eval.String, ease.Kind == eval.Array:
		p.Invalid(ease, "react-spring's easing must be a function; write one such as easings.easeOutCubic")
	default:
		p.Ignore(o.object)
		p.Function(ease, duration)
	}
}

func (p reactSpringPass) spring(o options) {
	keys := []string{"tension", "friction", "mass", "velocity"}
	if o.has("frequency") {
		keys = []string{"frequency", "damping", "mass", "velocity"}
	}
	err := o.checkNumbers(keys...)
	if clamp := o.get("clamp"); err == nil && !clamp.IsKnown() {
		err = notKnown("this spring's clamp", clamp)
	}
	preset, isPreset := reactSpringPreset(o.object)
	switch {
	case err != nil:
		p.Fail(o.object, finding.Unknown, "spring", err)
		return
	case !o.has(keys...):
		p.Ignore(o.object)
		p.Default(o.object, p.spellSpring(o), 0)
	case isPreset && !o.has("mass", "clamp", "bounce"):
		p.Play(o.object, "spring("+preset+")", 0)
	default:
		p.Play(o.object, p.spellSpring(o), 0)
	}
	if o.number("velocity", 0) != 0 {
		p.Unread(o.object, "react-spring's velocity is in the value's units; it is listed for a distance of 1")
	}
}

// reactSpringForces returns the forces of a config. Its frequency is really a period, in seconds.
func reactSpringForces(o options) (tension, friction float64) {
	if !o.has("frequency") {
		return o.number("tension", 170), o.number("friction", 26) // those of config.default
	}
	angular := 2 * math.Pi / max(o.number("frequency", 0), 0.01)
	mass, ratio := o.number("mass", 1), max(o.number("damping", 1), 0)
	return decimal.Round(angular*angular*mass, 3), decimal.Round(2*angular*ratio*mass, 3)
}

func (p reactSpringPass) spellSpring(o options) string {
	tension, friction := reactSpringForces(o)
	mass, velocity := o.number("mass", 1), o.number("velocity", 0)
	if !p.isVersion8 { // its velocity is per millisecond
		velocity = decimal.Tidy(1000*velocity, 1000*velocity)
	}
	spelling := fmt.Sprintf("spring(tension %v, friction %v, mass %v, velocity %v", tension, friction, mass, velocity)
	if o.get("clamp").IsTruthy() || o.has("bounce") { // a bounce of 0 stops it too
		spelling += ", clamp"
	}
	return spelling + ")"
}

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

var reactSpringPresets = []string{"default", "gentle", "wobbly", "stiff", "slow", "molasses"}

// reactSpringPreset returns the name in config.gentle, and whether that preset exists.
func reactSpringPreset(v eval.Value) (string, bool) {
	if name, ok := strings.CutPrefix(v.Export.Name, "config."); ok && isReactSpringExport(v) {
		return name, slices.Contains(reactSpringPresets, name)
	}
	return "", false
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

// reactSpringGuess takes tension with friction, or one of them under a name such as config.
// Alone they say little: React Native has both, and a chart's line has a tension.
func reactSpringGuess(p *Pass, v eval.Value, where Context) Fit {
	if v.Kind != eval.Object {
		return NoFit
	}
	o := reactSpringCases(v)[0]
	isWholeSpring := o.writes("tension") && o.writes("friction") || o.writes("frequency") && o.writes("damping")
	isPartialConfig := naming.IsConfig(where.Key) && o.writes("tension", "friction", "mass")
	isOtherLibrarys := hasKey(v, "stiffness", "toValue", "useNativeDriver")
	if isOtherLibrarys || !isWholeSpring && !isPartialConfig {
		return NoFit
	}
	newReactSpringPass(p).config(v, nil)
	isGivenToHook := isOneOf(where.Callee, "useSpring", "useSprings", "useTrail", "useTransition")
	if isGivenToHook && where.Key == "config" {
		return Typical
	}
	return Possible
}
