package library

import (
	"maps"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
	"github.com/shadowplot/shadowplot/internal/syntax/js"
)

// reanimatedBuilder reports what a layout animation plays, if a value is one, as FadeIn.springify() is.
func reanimatedBuilder(p *Pass, builder eval.Value) {
	if builder.Export.Module != reanimatedPackage {
		return
	}
	name, _, _ := strings.Cut(firstOf(builder).Export.Name, ".")
	entersOrExitsAs := func(families ...string) bool {
		return slices.ContainsFunc(families, func(family string) bool {
			return strings.HasPrefix(name, family+"In") || strings.HasPrefix(name, family+"Out")
		})
	}
	playsOneCurve := isOneOf(name, "LinearTransition", "Layout") ||
		entersOrExitsAs("Fade", "Slide", "Zoom", "Flip", "Stretch", "Rotate", "Roll", "Pinwheel", "LightSpeed")
	playsSeveralTimings := isOneOf(name, "FadingTransition", "SequencedTransition") || entersOrExitsAs("Bounce")
	cases, isSpring := reanimatedBuilderConfigs(p, builder)
	for _, o := range cases {
		switch {
		case playsOneCurve && isSpring:
			reanimatedSpring(p, builder, o)
		case playsOneCurve:
			reanimatedBuilderTiming(p, builder, o)
		case playsSeveralTimings:
			p.Ignore(o.get("easing"))
			p.Default(builder, reanimatedDefaultEase, 0)
		case isOneOf(name, "JumpingTransition", "CurvedTransition"):
			p.Unread(builder, "%s plays several curves of its own, which are not read", name)
		}
	}
}

func reanimatedBuilderTiming(p *Pass, builder eval.Value, o options) {
	isAttribute := builder.Origin.Node.Parent.Kind == js.Property // else other code may yet call springify()
	for _, key := range []string{"stiffness", "damping", "dampingRatio", "mass"} {
		if o.has(key) && isAttribute {
			p.Invalid(builder, "a layout animation ignores %s() unless it is a spring; add springify()", key)
		}
		o.remove(key)
	}
	reanimatedTiming(p, builder, o)
}

// reanimatedBuilderConfigs returns the configs that the calls of a builder make.
func reanimatedBuilderConfigs(p *Pass, builder eval.Value) (cases []options, isSpring bool) {
	arguments := map[string][]eval.Value{}
	for call := &builder; call != nil && call.Export.IsCall; call = call.Export.Receiver {
		key := call.Export.Name[strings.LastIndex(call.Export.Name, ".")+1:]
		if key == "springify" { // it sets the duration, even to nothing
			key = "duration"
			isSpring = true
		}
		if slices.Contains(reanimatedKeys, key) && arguments[key] == nil { // the last call counts
			arguments[key] = call.Argument(0)
		}
	}
	return combine(builder, slices.Sorted(maps.Keys(arguments)), func(key string) []eval.Value {
		keepsZero := key == "duration" && p.Version(reanimatedPackage).Major >= 4
		for i, v := range arguments[key] {
			arguments[key][i].Holder = nil // so that a spring is reported at the builder
			if v.IsFalsy() && !keepsZero {
				arguments[key][i].Kind = eval.Nothing
			}
		}
		return arguments[key]
	}), isSpring
}

// reanimatedKeyframes reads new Keyframe({ 0: {…}, 100: { easing } }). A frame's
// easing leads up to it.
func reanimatedKeyframes(p *Pass, call eval.Value) {
	for _, frames := range call.Argument(0) {
		offsets, hasAllKeys := frames.Keys()
		if !hasAllKeys {
			p.Unknown(frames, "the easing of these keyframes")
		}
		for _, offset := range offsets {
			for _, ease := range valuesUnder(frames.Get(offset), "easing") {
				switch {
				case offset == "0", offset == "from":
					p.Ignore(ease)
				case ease.IsSet():
					reanimatedEasing(p, ease, 0)
				default:
					p.Default(call, "linear", 0)
				}
			}
		}
	}
}
