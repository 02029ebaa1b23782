package library

import (
	"fmt"
	"slices"
	"time"

	"github.com/shadowplot/shadowplot/internal/base/numeric"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
)

const (
	reanimatedPackage     = "react-native-reanimated"
	reanimatedDefaultEase = "reanimated(inOut(quad))"
)

// reanimated is Reanimated 2, 3 and 4, with what is built on it (reanimated_layout.go
// and reanimated_moti.go), and React Native's own Animated (reanimated_native.go).
// They share one Easing (reanimated_easing.go).
func reanimated() *Library {
	return &Library{
		Name:    "Reanimated and React Native",
		Modules: []string{reanimatedPackage, "react-native", "react-native-web", "moti"},
		Globals: []string{"Easing"},
		Words:   []string{"motiview", "motitext", "motiimage"},
		Call:    reanimatedCall,
		Element: reanimatedElement,
		Ease:    reanimatedEase,
		Guess:   reanimatedGuess,
	}
}

func reanimatedCall(p *Pass, call eval.Value) {
	switch call.Export.Name {
	case "withTiming":
		reanimatedConfigs(p, call, reanimatedTiming)
	case "withSpring":
		reanimatedConfigs(p, call, reanimatedSpring)
	case "Animated.timing":
		reanimatedConfigs(p, call, nativeTiming)
	case "Animated.spring":
		reanimatedConfigs(p, call, nativeSpring)
	case "Keyframe":
		reanimatedKeyframes(p, call)
	case "LayoutAnimation.configureNext", "LayoutAnimation.easeInEaseOut", "LayoutAnimation.spring":
		p.Unread(call, "LayoutAnimation plays the curves of each platform, which are not read")
	case "steps", "linear":
		reanimatedCSSEasing(p, call)
	default:
		reanimatedBuilderCall(p, call)
	}
}

func reanimatedElement(p *Pass, tag, attributes eval.Value) {
	reanimatedBareBuilders(p, attributes)
	if tag.Export.Module == "moti" {
		motiElement(p, attributes)
	}
}

// reanimatedKeys are the keys that decide a motion, and those that people mistake for them.
func reanimatedKeys() []string {
	return []string{
		"duration", "easing", "ease", "stiffness", "damping", "mass", "dampingRatio", "energyThreshold",
		"overshootClamping", "velocity", "clamp", "tension", "friction", "speed", "bounciness", "bounce",
	}
}

// reanimatedConfigs plays each config that a call may be given as its second argument.
func reanimatedConfigs(p *Pass, call eval.Value, play func(p *Pass, call eval.Value, o options)) {
	for _, config := range call.Argument(1) {
		if !config.IsKnown() && reanimatedPreset(config) == nil {
			p.Unknown(config, "this animation's config")
			continue
		}
		for _, o := range reanimatedCases(config) {
			play(p, call, o)
		}
	}
}

// reanimatedCases is casesOf, with the numbers of Reanimated's presets put in.
func reanimatedCases(config eval.Value) []options {
	cases := casesOf(config, reanimatedKeys()...)
	for _, o := range cases {
		for key, v := range o.values {
			if reanimatedPreset(config) != nil {
				v.Spread = &eval.Spread{Source: config}
			}
			o.values[key] = reanimatedFromPreset(key, v)
		}
	}
	return cases
}

// reanimatedFromPreset returns what a key is, where a preset is spread over it.
func reanimatedFromPreset(key string, v eval.Value) eval.Value {
	if v.Spread == nil || reanimatedPreset(v.Spread.Source) == nil {
		return v
	}
	if number, ok := reanimatedPreset(v.Spread.Source)[key]; ok {
		return eval.Value{Kind: eval.Number, Number: number, Origin: v.Origin, Reference: v.Reference}
	}
	return reanimatedFromPreset(key, v.Spread.Before)
}

// reanimatedPreset returns the keys of a spring that Reanimated 4 exports, or nil.
func reanimatedPreset(v eval.Value) map[string]float64 {
	if v.Export.Module != reanimatedPackage {
		return nil
	}
	return map[string]map[string]float64{
		"Reanimated3DefaultSpringConfig":             {"stiffness": 100, "damping": 10, "mass": 1},
		"Reanimated3DefaultSpringConfigWithDuration": {"duration": 1333, "dampingRatio": 0.5},
		"WigglySpringConfig":                         {"stiffness": 900, "damping": 90, "mass": 4},
		"WigglySpringConfigWithDuration":             {"duration": 550, "dampingRatio": 0.75},
		"GentleSpringConfig":                         {"stiffness": 900, "damping": 120, "mass": 4},
		"GentleSpringConfigWithDuration":             {"duration": 550, "dampingRatio": 1},

		"SnappySpringConfig":             {"stiffness": 900, "damping": 110, "mass": 4, "overshootClamping": 1},
		"SnappySpringConfigWithDuration": {"duration": 550, "dampingRatio": 0.92, "overshootClamping": 1},
	}[v.Export.Name]
}

func reanimatedTiming(p *Pass, call eval.Value, o options) {
	reanimatedTween(p, call, o, reanimatedDefaultEase, 300*time.Millisecond)
}

// reanimatedTween reads { duration, easing }, given what a library plays without them.
func reanimatedTween(p *Pass, call eval.Value, o options, defaultEase string, duration time.Duration) {
	reanimatedIgnored(p, o, "write easing, with a function of Easing", "ease")
	reanimatedIgnored(p, o, "play a spring instead", "stiffness", "damping", "dampingRatio", "tension", "friction")
	if o.has("duration") {
		duration = timeOf(o.get("duration"), time.Millisecond)
	}
	switch easing := o.get("easing"); {
	case easing.IsSet():
		reanimatedEasing(p, easing, duration)
	case o.number("duration", 1) > 0:
		p.Default(call, defaultEase, duration)
	}
}

// reanimatedIgnored reports the first of some keys that is written, though it has no effect.
func reanimatedIgnored(p *Pass, o options, fix string, keys ...string) {
	isWritten := func(key string) bool { return o.writes(key) && o.get(key).Holder != nil }
	if i := slices.IndexFunc(keys, isWritten); i >= 0 {
		p.Invalid(o.get(keys[i]), "this animation ignores %s; %s", keys[i], fix)
		p.Ignore(o.object)
	}
}

func reanimatedSpring(p *Pass, call eval.Value, o options) {
	reanimatedIgnored(p, o, "write stiffness and damping", "tension", "friction", "speed", "bounciness", "bounce")
	p.Ignore(o.get("easing"))
	major := p.Version(reanimatedPackage).Major
	keys := []string{"stiffness", "damping", "mass", "overshootClamping"}
	if major >= 3 {
		keys = append(keys, "duration", "dampingRatio")
	}
	if major >= 3 && o.number("duration", 1) == 0 { // it jumps to the end
		p.Ignore(o.object)
		return
	}
	spring, err := reanimatedForces(o, major)
	spring.report(p, call, o, keys, err)
}

// reanimatedForces returns the spring that a major version makes of a config.
func reanimatedForces(o options, major int) (nativeForces, error) {
	spring := nativeForces{stiffness: 900, damping: 120, mass: 4}
	if major < 4 {
		spring = nativeForces{stiffness: 100, damping: 10, mass: 1}
	}
	spring = spring.with(o)
	const byDistance = "this spring's curve depends on how far it moves, since %s; %s"
	switch err := o.checkNumbers("stiffness", "damping", "mass"); {
	case err != nil:
		return spring, err
	case major >= 3 && o.writes("clamp") && o.get("clamp").Kind != eval.Boolean:
		return spring, fmt.Errorf(byDistance, "it has a clamp", "plot it without")
	case major < 3 || !o.writes("duration", "dampingRatio"):
		return spring, nil
	case major == 3:
		return spring, fmt.Errorf(byDistance, "Reanimated 3 fits it to a duration", "one with a damping does not")
	}
	seconds, ratio := o.number("duration", 550)/1000, o.number("dampingRatio", 1)
	frequency := reanimatedDecay(ratio, o.number("energyThreshold", 6e-9)) / (1.5 * seconds * ratio)
	const stiffest = 8000
	spring.stiffness = min(spring.mass*frequency*frequency, stiffest)
	spring.damping = ratio * spring.criticalDamping()
	return spring.rounded(), o.checkNumbers("duration", "dampingRatio", "energyThreshold")
}

// reanimatedDecay returns the u = ζωt at which Reanimated 4 reckons that only a share
// of a spring's energy is left: ((1 + u)² + (ζu)²)·e^−2u.
func reanimatedDecay(ratio, share float64) float64 {
	u := 10.0
	for range 20 { // each step gains a digit
		u = numeric.Log((float64((1+u)*(1+u))+float64(ratio*u*ratio*u))/share) / 2
	}
	return u
}

// reanimatedGuess reads a spring's config that nothing is seen to play.
func reanimatedGuess(p *Pass, config eval.Value, _ Context) Fit {
	if config.Kind != eval.Object {
		return NoFit
	}
	_, isListed := p.Packages.Version(p.File, reanimatedPackage)
	hasReanimated := isListed || slices.Contains(config.Origin.Program.Modules, reanimatedPackage)
	_, hasReactSpring := p.Packages.Version(p.File, "@react-spring/native")
	isForAnimated := slices.ContainsFunc(config.Get("useNativeDriver"), eval.Value.IsWritten)
	fit := NoFit
	for _, o := range reanimatedCases(config) {
		hasForces, hasTension := o.writes("stiffness", "damping"), o.writes("tension", "friction")
		switch {
		case hasTension && !isForAnimated && (!o.writes("tension") || !o.writes("friction")):
			continue // a chart's line has a tension, and a swipe has friction
		case o.number("stiffness", 100) <= 1: // it is Svelte's
			continue
		case hasReanimated && !isForAnimated && !hasTension && (hasForces || o.writes("dampingRatio")):
			reanimatedSpring(p, config, o)
		case hasForces != hasTension && (hasForces || isForAnimated || !hasReactSpring && !o.writes("mass")):
			nativeSpring(p, config, o)
		default:
			continue
		}
		fit = Possible
	}
	if fit == Possible && isForAnimated {
		return Typical
	}
	return fit
}
