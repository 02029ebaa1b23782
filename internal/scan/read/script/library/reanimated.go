package library

import (
	"slices"
	"time"

	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
	"github.com/shadowplot/shadowplot/internal/syntax/js"
)

const (
	reanimatedPackage     = "react-native-reanimated"
	reanimatedDefaultEase = "reanimated(inOut(quad))"
)

// reanimated is Reanimated 2, 3 and 4, with moti, and React Native's own Animated.
//
// Each plays a config either as a timing, which has a duration and an easing, or as a spring.
//
//	reanimated.go          reads a config, and plays it as a timing
//	reanimated_springs.go  plays it as a spring, of Reanimated or of Animated
//	reanimated_easing.go   spells the members of Easing, which the two share
//	reanimated_layout.go   reads FadeIn.duration(200) and other layout animations
//	moti.go                reads <MotiView>
func reanimated() *Library {
	return &Library{
		Name:    "Reanimated",
		Modules: []string{reanimatedPackage, "react-native", "react-native-web", "moti"},
		Globals: []string{"Easing"},
		Newest:  map[string]int{reanimatedPackage: 4},
		Words:   []string{"motiview", "motitext", "motiimage", "entering", "exiting", "layout=", "layoutanimation", "keyframe("},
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
		p.Player = "React Native"
		reanimatedConfigs(p, call, nativeTiming)
	case "Animated.spring":
		p.Player = "React Native"
		reanimatedConfigs(p, call, nativeSpring)
	case "Keyframe":
		reanimatedKeyframes(p, call)
	case "LayoutAnimation.configureNext", "LayoutAnimation.easeInEaseOut", "LayoutAnimation.spring":
		p.Lacks(call, "LayoutAnimation plays the curves of each platform, which are not read")
	case "steps", "linear":
		reanimatedCSSEasing(p, call)
	default:
		if isLastOfChain := call.Origin.Node.Parent.Kind != js.Member; isLastOfChain {
			reanimatedBuilder(p, call)
		}
	}
}

func reanimatedElement(p *Pass, tag, attributes eval.Value) {
	for _, key := range []string{"entering", "exiting", "layout", "itemLayoutAnimation"} {
		for _, builder := range attributes.Get(key) {
			if !builder.Export.IsCall { // else reanimatedCall reads it
				reanimatedBuilder(p, builder)
			}
		}
	}
	if tag.Export.Module == "moti" {
		motiElement(p, attributes)
	}
}

// reanimatedKeys are the keys that decide a motion, and those that people mistake for them.
var reanimatedKeys = []string{
	"duration", "easing", "ease", "stiffness", "damping", "mass", "dampingRatio", "energyThreshold",
	"overshootClamping", "velocity", "clamp", "tension", "friction", "speed", "bounciness", "bounce",
}

// reanimatedConfigs plays each config that a call may be given as its second argument.
func reanimatedConfigs(p *Pass, call eval.Value, play func(p *Pass, call eval.Value, o options)) {
	for _, config := range call.Argument(1) {
		if !config.IsKnown() && reanimatedPreset(config) == nil {
			p.Unknown(config, "this animation's config")
			continue
		}
		for _, o := range casesWithPresets(config, reanimatedPreset, reanimatedKeys...) {
			play(p, call, o)
		}
	}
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

// reanimatedTiming reads the config of withTiming.
func reanimatedTiming(p *Pass, call eval.Value, o options) {
	reanimatedTween(p, call, o, reanimatedDefaultEase, 300*time.Millisecond)
}

// reanimatedTween reads { duration, easing }, given what a library plays without them.
func reanimatedTween(p *Pass, call eval.Value, o options, defaultEase string, defaultDuration time.Duration) {
	reanimatedCheckIgnored(p, o, "write easing, with a function of Easing", "ease")
	reanimatedCheckIgnored(p, o, "play a spring instead", "stiffness", "damping", "dampingRatio", "tension", "friction")
	duration := o.duration(time.Millisecond, defaultDuration)
	switch {
	case o.has("easing"):
		reanimatedEasing(p, o.get("easing"), duration)
	case o.number("duration", 1) > 0:
		p.Default(call, defaultEase, duration)
	}
}

// reanimatedCheckIgnored reports the first of some keys that is written, though it has no effect.
func reanimatedCheckIgnored(p *Pass, o options, fix string, keys ...string) {
	isWritten := func(key string) bool { return o.writes(key) && o.get(key).Holder != nil }
	if i := slices.IndexFunc(keys, isWritten); i >= 0 {
		p.Invalid(o.get(keys[i]), "this animation ignores %s; %s", keys[i], fix)
		p.Ignore(o.object)
	}
}

// reanimatedGuess reads a spring's config that nothing is seen to play.
func reanimatedGuess(p *Pass, config eval.Value, _ Context) Fit {
	if config.Kind != eval.Object {
		return NoFit
	}
	isListed := p.Packages.Has(p.File, reanimatedPackage)
	hasReanimated := isListed || slices.Contains(config.Origin.Program.Modules, reanimatedPackage)
	hasReactSpring := p.Packages.Has(p.File, "@react-spring/native")
	isForAnimated := anyWritten(config.Get("useNativeDriver")) // only Animated has that key
	fit := NoFit
	for _, o := range casesWithPresets(config, reanimatedPreset, reanimatedKeys...) {
		hasForces := o.writes("stiffness", "damping")
		hasTension := o.writes("tension", "friction")
		// A chart's line has a tension, a swipe has friction, and react-spring has both.
		isSurelyTension := o.writes("tension") && o.writes("friction") && !hasReactSpring && !o.writes("mass")
		suitsReanimated := !isForAnimated && !hasTension && (hasForces || o.writes("dampingRatio"))
		switch {
		case o.number("stiffness", 100) <= svelteMaxStiffness, hasForces && hasTension:
			continue
		case hasReanimated && suitsReanimated:
			reanimatedSpring(p, config, o)
		case hasForces, hasTension && (isForAnimated || isSurelyTension):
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
