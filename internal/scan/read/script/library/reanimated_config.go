package library

import (
	"slices"
	"time"

	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
)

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

func reanimatedCases(config eval.Value) []options {
	return casesWithPresets(config, reanimatedPreset, reanimatedKeys()...)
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
