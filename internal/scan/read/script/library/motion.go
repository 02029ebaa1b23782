package library

import (
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/shadowplot/shadowplot/internal/scan/read/packages"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
)

// motion is Motion, which was framer-motion. The two share their version numbers.
//
// Motion moves values, such as x, to a target. A transition says how: as a spring,
// or as a tween with an ease. The files follow that order:
//
//	motion.go             finds targets and transitions in <motion.div …>, animate() and the like
//	motion_transition.go  tells what a transition plays, and what a value plays without one
//	motion_eases.go       spells an ease, and reads a value that nothing is seen to play
//	motion_one.go         reads Motion One, which had the same package name
func motion() *Library {
	return &Library{
		Name:    "Motion",
		Modules: []string{"motion", "framer-motion", "motion-v", "motion-dom", "motion-utils"},
		Newest:  map[string]int{"motion": 15, "framer-motion": 15},
		Words:   []string{"motion"},
		Call: func(p *Pass, call eval.Value) {
			newMotionPass(p, call).call(call)
		},
		Element: func(p *Pass, tag, attributes eval.Value) {
			newMotionPass(p, tag).element(tag, attributes)
		},
		Ease: func(p *Pass, export eval.Value) (string, error) {
			return newMotionPass(p, export).spellExport(export)
		},
		Guess: motionGuess,
	}
}

// A motionPass is a Pass that knows the version of Motion.
type motionPass struct {
	*Pass
	version     packages.Version
	isMotionOne bool
}

// newMotionPass takes the version of the package that an export comes from.
func newMotionPass(p *Pass, export eval.Value) motionPass {
	module := packages.Module(export.Export.Module)
	name := packages.Name(module)
	if name == "motion-v" { // Motion for Vue numbers its versions differently
		return motionPass{Pass: p, version: packages.Latest}
	}
	version := p.Version(name, "motion")
	return motionPass{Pass: p, version: version, isMotionOne: module == "motion" && version.Before(11, 0)}
}

// A motionValue is one thing that is animated: the x of the target { x: 100 }.
type motionValue struct {
	name   string
	to     eval.Value // where it goes, or an array of keyframes
	holder eval.Value // the target, at which a default is reported if there is no transition
}

// motionValues returns those of a target.
func motionValues(target eval.Value) []motionValue {
	if target.Kind != eval.Object {
		return nil
	}
	var values []motionValue
	names, _ := target.Keys()
	for _, name := range names {
		if name == "transition" || name == "transitionEnd" {
			continue
		}
		for _, v := range target.Get(name) {
			if to := beforeSpread(v); to.IsSet() {
				values = append(values, motionValue{name: name, to: to, holder: target})
			}
		}
	}
	return values
}

// motionHasConfig is the key of the fact that some element gives its descendants a transition.
const motionHasConfig = "motion has a config"

// element reads <motion.div animate exit whileHover variants layout transition>.
// A target may have a transition inside it. The values of the others get the element's.
func (m motionPass) element(tag, attributes eval.Value) {
	if tag.Export.Name == "MotionConfig" && anySet(attributes.Get("transition")) {
		m.Share(motionHasConfig, 0, nil)
	}
	reportsBefore := len(m.Reports)
	values, variantValues := m.attributeTargets(attributes)
	for _, transition := range attributes.Get("transition") {
		hasReported := len(m.Reports) > reportsBefore
		switch {
		case transition.IsWritten():
			m.transition(beforeSpread(transition), values)
		case len(values) > 0:
			m.withoutTransition(transition, values)
		case len(variantValues) > 0 && !hasReported:
			m.unknownTransition(variantValues[0], "other code chooses what is animated")
		}
	}
}

// attributeTargets reads the targets in an element's attributes. It returns the values
// that have no transition yet: those that the element is seen to animate, and those of
// all its variants, any of which a parent may choose.
func (m motionPass) attributeTargets(attributes eval.Value) (values, variantValues []motionValue) {
	names, _ := attributes.Keys()
	for _, name := range names {
		for _, attribute := range attributes.Get(name) {
			v := beforeSpread(attribute)
			switch {
			case name == "animate", name == "exit", strings.HasPrefix(name, "while"):
				values = append(values, m.targetOrLabel(v, attributes)...)
				if v.Kind == eval.Unknown {
					variantValues = append(variantValues, motionValue{holder: v}) // it stands for whatever it animates
				}
			case name == "variants":
				variantValues = append(variantValues, m.variants(v)...)
			case isOneOf(name, "layout", "layoutId") && !v.IsFalsy():
				values = append(values, motionValue{name: "layout", to: v, holder: v})
			}
		}
	}
	return values, variantValues
}

// targetOrLabel reads animate={{ x: 1 }}, or animate="open" which names a variant.
func (m motionPass) targetOrLabel(v, attributes eval.Value) []motionValue {
	if v.Kind != eval.String {
		return m.targets([]eval.Value{v})
	}
	var values []motionValue
	for _, variants := range attributes.Get("variants") {
		values = append(values, m.targets(beforeSpread(variants).Get(v.Text.String))...)
	}
	return values
}

// variants reads every target of { open: {…}, closed: {…} }.
func (m motionPass) variants(variants eval.Value) []motionValue {
	var values []motionValue
	labels, _ := variants.Keys()
	for _, label := range labels {
		values = append(values, m.targets(variants.Get(label))...)
	}
	if variants.IsWritten() && !variants.IsKnown() {
		values = append(values, motionValue{holder: variants}) // it stands for whatever they animate
	}
	return values
}

// targets reads the transitions inside some targets, or inside what functions return.
// It returns the values of the targets that have none.
func (m motionPass) targets(targets []eval.Value) []motionValue {
	var values []motionValue
	for _, v := range targets {
		target := beforeSpread(v)
		if target.Kind != eval.Function {
			values = append(values, m.target(target)...)
			continue
		}
		for _, result := range target.Results() {
			values = append(values, m.target(result)...)
		}
	}
	return values
}

func (m motionPass) target(target eval.Value) (withoutTransition []motionValue) {
	if target.Kind != eval.Object {
		return nil
	}
	for _, transition := range target.Get("transition") {
		values := motionValues(target)
		switch {
		case transition.IsFalsy():
			withoutTransition = append(withoutTransition, values...)
		case transition.IsWritten():
			m.transition(beforeSpread(transition), values)
		case len(values) > 0: // a spread may bring one
			m.Unknown(transition, "the transition")
		}
	}
	return withoutTransition
}

// withoutTransition reports the defaults of an element that writes no transition,
// unless it may get one from elsewhere.
func (m motionPass) withoutTransition(transition eval.Value, values []motionValue) {
	switch configs := m.Shared(motionHasConfig); {
	case transition.IsSet(): // by {...props}
		m.unknownTransition(values[0], "what is spread into the element may set it")
	case configs != nil:
		m.Lacks(values[0].holder, "the transition is not known: the <MotionConfig> in "+filepath.Base(configs[0].File)+" may set it")
	default:
		m.transition(transition, values)
	}
}

// unknownTransition warns at the place where a value's default would be reported.
func (m motionPass) unknownTransition(value motionValue, why string) {
	at := value.holder
	at.Why = why
	m.Unknown(at, "the transition")
}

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

// hasValueDefaults reports whether a kind of animate() plays those of valueDefault.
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
