package library

import (
	"path/filepath"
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
func motionValues(target eval.Value) (values []motionValue) {
	for name, v := range target.Entries {
		isValue := target.Kind == eval.Object && name != "transition" && name != "transitionEnd"
		if to := beforeSpread(v); isValue && to.IsSet() {
			values = append(values, motionValue{name: name, to: to, holder: target})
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
		case len(values) == 0:
			if len(variantValues) > 0 && !hasReported {
				m.Unknown(variantValues[0].holder.Opaque("other code chooses what is animated"), "the transition")
			}
		case transition.IsSet(): // by {...props}
			m.Unknown(values[0].holder.Opaque("what is spread into the element may set it"), "the transition")
		case m.Shared(motionHasConfig) != nil:
			file := filepath.Base(m.Shared(motionHasConfig)[0].File)
			m.Lacks(values[0].holder, "the transition is not known: the <MotionConfig> in "+file+" may set it")
		default:
			m.transition(transition, values)
		}
	}
}

// attributeTargets reads the targets in an element's attributes. It returns the values
// that have no transition yet: those that the element is seen to animate, and those of
// all its variants, any of which a parent may choose.
func (m motionPass) attributeTargets(attributes eval.Value) (values, variantValues []motionValue) {
	names, _ := attributes.Keys()
	for _, name := range names {
		isTarget := name == "animate" || name == "exit" || strings.HasPrefix(name, "while")
		if !isTarget && !isOneOf(name, "variants", "layout", "layoutId") {
			continue // to evaluate it might cost the parse of an import
		}
		for _, attribute := range attributes.Get(name) {
			switch v := beforeSpread(attribute); {
			case isTarget && v.Kind == eval.Unknown, name == "variants" && v.IsWritten() && !v.IsKnown():
				variantValues = append(variantValues, motionValue{holder: v}) // it stands for whatever it animates
			case isTarget && v.Kind == eval.String: // the label of a variant
				for _, variants := range attributes.Get("variants") {
					values = append(values, m.targets(beforeSpread(variants).Get(v.Text.String)...)...)
				}
			case isTarget:
				values = append(values, m.targets(v)...)
			case name == "variants":
				for _, variant := range v.Entries {
					variantValues = append(variantValues, m.targets(variant)...)
				}
			case !v.IsFalsy():
				values = append(values, motionValue{name: "layout", to: v, holder: v})
			}
		}
	}
	return values, variantValues
}

// targets reads the transitions inside some targets, or inside what functions return.
// It returns the values of the targets that have none.
func (m motionPass) targets(targets ...eval.Value) (withoutTransition []motionValue) {
	for _, v := range targets {
		for _, o := range casesOfEach(ofKind(beforeSpread(v).OrResults(), eval.Object), "transition") {
			transition, values := o.get("transition"), motionValues(o.object)
			switch {
			case transition.IsFalsy():
				withoutTransition = append(withoutTransition, values...)
			case transition.IsWritten():
				m.transition(beforeSpread(transition), values)
			case len(values) > 0: // a spread may bring one
				m.Unknown(transition, "the transition")
			}
		}
	}
	return withoutTransition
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
		m.targets(call.Argument(0)...) // a target without a transition gets its element's, which is read there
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
		isOptions := hasKey(target, "defaultTransition", "duration") || hasKey(target, motionOrchestration...)
		isUnknownSequence := mayBeSequence && !subject.IsKnown() && isOptions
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

// sequence reads an array of labels and of segments, each [subject, target, transition].
func (m motionPass) sequence(sequence, settings eval.Value) {
	for _, segment := range ofKind(allItems(sequence), eval.Array) {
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
		for _, defaults := range motionCases(defaultTransition) {
			switch {
			case !defaultTransition.IsKnown():
				m.Unknown(defaultTransition, "this transition")
			case defaults.has("type") && m.version.Before(12, 43): // the rule changed several times
				m.Unread(defaultTransition,
					"the type of a sequence's defaultTransition is not read; give it to each segment")
			default:
				m.play(o.orAt(segment).over(defaults), withDefaultEase)
			}
		}
	}
}

// springCall reads the options of useSpring() and the like, whose duration is in ms.
func (m motionPass) springCall(call eval.Value, settings []eval.Value) {
	callee := call.Beside(call.Origin.Node.First())[0] // to report at, since a call may be taken for the definition of a name
	for _, o := range motionCases(settings...) {
		looksLikeTween := o.has("duration", "ease") || !o.has("stiffness", "damping", "mass")
		switch {
		case o.object.Kind == eval.Number: // spring(visualDuration, bounce)
			for _, bounce := range call.Argument(1) {
				if !bounce.IsSet() {
					bounce = numberValue(0.3)
				}
				values := map[string]eval.Value{"visualDuration": o.object, "bounce": bounce}
				m.spring(options{object: call, values: values}, time.Second)
			}
		case !o.object.IsKnown():
			m.Unknown(o.object, "this spring")
		case m.version.Before(7, 9) && looksLikeTween && !o.get("type").Is("spring"):
			m.Unread(o.orAt(callee).object, `this version's useSpring() may play a tween; give it type: "spring"`)
		default:
			m.Ignore(o.get("ease"))
			m.spring(o.orAt(callee), time.Millisecond)
		}
	}
}
