package library

import (
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
	"github.com/shadowplot/shadowplot/internal/syntax/js"
)

// reanimatedBuilderCall reads the last call of a chain such as FadeIn.springify().damping(9).
func reanimatedBuilderCall(p *Pass, call eval.Value) {
	if parent := call.Origin.Node.Parent; parent.Kind != js.Member {
		reanimatedBuilder(p, call)
	}
}

// reanimatedBareBuilders reads entering={FadeIn} and the like, in which nothing is called.
func reanimatedBareBuilders(p *Pass, attributes eval.Value) {
	for _, key := range []string{"entering", "exiting", "layout", "itemLayoutAnimation"} {
		for _, builder := range attributes.Get(key) {
			if !builder.Export.IsCall {
				reanimatedBuilder(p, builder)
			}
		}
	}
}

// reanimatedBuilder reports what a layout animation plays, if a value is one.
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
	switch {
	case playsOneCurve:
		for _, o := range cases {
			if isSpring {
				reanimatedSpring(p, builder, o)
			} else {
				reanimatedBuilderTiming(p, builder, o)
			}
		}
	case playsSeveralTimings:
		for _, o := range cases {
			p.Ignore(o.get("easing"))
		}
		p.Default(builder, reanimatedDefaultEase, 0)
	case isOneOf(name, "JumpingTransition", "CurvedTransition"):
		p.Unread(builder, "%s plays several curves of its own, which are not read", name)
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
	var keys []string
	var lists [][]eval.Value
	for call := &builder; call != nil && call.Export.IsCall; call = call.Export.Receiver {
		key := call.Export.Name[strings.LastIndex(call.Export.Name, ".")+1:]
		if key == "springify" { // it sets the duration, even to nothing
			key = "duration"
			isSpring = true
		}
		if slices.Contains(reanimatedKeys(), key) && !slices.Contains(keys, key) { // the last call counts
			keys = append(keys, key)
			lists = append(lists, call.Argument(0))
		}
	}
	for _, values := range eval.Combine(lists...) {
		o := options{object: builder, values: map[string]eval.Value{}}
		for i, v := range values {
			keepsZero := keys[i] == "duration" && p.Version(reanimatedPackage).Major >= 4
			if keepsZero || !v.IsFalsy() {
				v.Holder = nil // so that a spring is reported at the builder
				o.values[keys[i]] = v
			}
		}
		cases = append(cases, o)
	}
	return cases, isSpring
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
