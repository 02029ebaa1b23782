package library

import (
	"path/filepath"
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
)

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
