package library

import (
	"slices"
	"strings"
	"time"

	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
)

// call reads a call of one of Motion's functions.
func (m motionPass) call(call eval.Value) {
	name := call.Export.Name
	if receiver := call.Export.Receiver; receiver != nil {
		name = receiver.Export.Name + "()." + name
	}
	if m.isMotionOne {
		m.motionOneCall(name, call)
		return
	}
	switch name {
	// "useAnimate().1" is the animate of const [scope, animate] = useAnimate().
	case "animate", "useAnimate().1", "animateMini", "useAnimateMini().1":
		m.animate(name, call)
	case "useAnimation().start", "useAnimationControls().start", "animationControls().start":
		m.targets(call.Argument(0)) // a target without a transition gets its element's, which is read there
		for _, transition := range call.Argument(1) {
			m.transition(transition, nil)
		}
	case "useSpring", "springValue":
		m.springCall(call, call.Argument(1))
	case "attachSpring":
		m.springCall(call, call.Argument(2))
	case "spring":
		m.springCall(call, call.Argument(0))
	}
}

// animate reads animate(subject, target, transition) and animate(sequence, options).
func (m motionPass) animate(name string, call eval.Value) {
	mayBeSequence := len(call.Arguments()) < 3
	for _, arguments := range eval.Combine(call.Argument(0), call.Argument(1), call.Argument(2)) {
		subject, target, transition := arguments[0], arguments[1], arguments[2]
		isUnknownSequence := mayBeSequence && !subject.IsKnown() && motionIsSequenceOptions(target)
		switch {
		case mayBeSequence && hasKind(allItems(subject), eval.Array):
			m.sequence(subject, target)
		case isUnknownSequence, !m.hasValueDefaults(name, call):
			m.transition(transition, nil)
		case target.Kind == eval.Number, target.Kind == eval.String, target.Kind == eval.Array: // of a single value
			m.transition(transition, []motionValue{{to: target, holder: call}})
		default:
			m.transition(transition, motionValues(target))
		}
	}
}

// hasValueDefaults reports whether a kind of animate() plays those of motion_defaults.go.
func (m motionPass) hasValueDefaults(name string, call eval.Value) bool {
	if strings.HasSuffix(call.Export.Module, "mini") {
		return false
	}
	if name == "useAnimate().1" {
		return m.version.Before(12, 0) // from some release of 12 on, it adds keys that make any transition a tween
	}
	return name == "animate"
}

// motionIsSequenceOptions tells the options of a sequence from a target.
func motionIsSequenceOptions(v eval.Value) bool {
	keys, _ := v.Keys()
	return slices.ContainsFunc(keys, func(key string) bool {
		return key == "defaultTransition" || key == "duration" || motionIsOrchestration(key)
	})
}

// sequence reads an array of labels and of segments, each [subject, target, transition].
func (m motionPass) sequence(sequence, settings eval.Value) {
	for _, segment := range allItems(sequence) {
		if segment.Kind != eval.Array {
			continue // a label
		}
		for _, pair := range eval.Combine(segment.Get("2"), settings.Get("defaultTransition")) {
			m.segment(segment, pair[0], pair[1])
		}
	}
}

// segment reads one segment of a sequence. Its default is always a tween.
func (m motionPass) segment(segment, transition, defaultTransition eval.Value) {
	if !transition.IsKnown() {
		m.Unknown(transition, "this transition")
		return
	}
	m.nestedTransitions(transition, nil)
	for _, o := range motionCases(transition) {
		if !transition.IsSet() {
			o.object = segment
		}
		for _, defaults := range motionCases(defaultTransition) {
			switch {
			case !defaultTransition.IsKnown():
				m.Unknown(defaultTransition, "this transition")
			case defaults.has("type") && m.version.Before(12, 43): // the rule changed several times
				m.Unread(defaultTransition,
					"the type of a sequence's defaultTransition is not read; give it to each segment")
			default:
				m.play(o.over(defaults), withDefaultEase)
			}
		}
	}
}

// springCall reads the options of useSpring() and the like, whose duration is in ms.
func (m motionPass) springCall(call eval.Value, settings []eval.Value) {
	for _, v := range settings {
		switch {
		case v.Kind == eval.Number:
			m.visualSpring(call, v)
		case !v.IsKnown():
			m.Unknown(v, "this spring")
		default:
			for _, o := range motionCases(v) {
				if !v.IsSet() { // report at the callee, since a call may be taken for the definition of a name
					o.object = call.Beside(call.Origin.Node.First())[0]
				}
				m.springCallOptions(o)
			}
		}
	}
}

func (m motionPass) springCallOptions(o options) {
	looksLikeTween := o.has("duration", "ease") || !o.has("stiffness", "damping", "mass")
	if m.version.Before(7, 9) && looksLikeTween && !o.get("type").Is("spring") {
		m.Unread(o.object, `this version's useSpring() may play a tween; give it type: "spring"`)
		return
	}
	m.Ignore(o.get("ease"))
	m.spring(o, time.Millisecond)
}

// visualSpring reads spring(visualDuration, bounce).
func (m motionPass) visualSpring(call, duration eval.Value) {
	for _, bounce := range call.Argument(1) {
		if !bounce.IsSet() {
			bounce = numberValue(0.3)
		}
		values := map[string]eval.Value{"visualDuration": duration, "bounce": bounce}
		m.spring(options{object: call, values: values}, time.Second)
	}
}
