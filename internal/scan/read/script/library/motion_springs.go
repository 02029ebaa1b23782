package library

import (
	"slices"
	"strings"
	"time"

	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
)

func motionSpringKeys() []string {
	return []string{"stiffness", "damping", "mass", "bounce", "visualDuration"}
}

// motionIsSpring reports whether a transition's type is "spring", or the imported function spring.
func motionIsSpring(kind eval.Value) bool {
	isFunction := kind.Kind == eval.External && kind.Export.Name == "spring" && !kind.Export.IsCall
	return isFunction || kind.Is("spring")
}

// spring reports a spring whose duration is in some unit.
func (m motionPass) spring(o options, unit time.Duration) {
	keys := []string{"stiffness", "damping", "mass"}
	if !o.writes(keys...) { // any of those overrides all of these
		keys = []string{"duration", "bounce", "visualDuration"}
	}
	hasSpread := slices.ContainsFunc(keys, func(key string) bool { return o.get(key).Spread != nil })
	at := o.source(append(keys, "type")...)
	m.ignoreSpreadParts(o, at)

	entries, err := m.springEntries(o, keys, unit)
	switch {
	case err != nil:
		m.Fail(at, finding.Unknown, "spring", err)
	case hasSpread && len(entries) < 2:
		m.Unknown(at.Opaque("something that is spread into its object may set its keys"), "this spring")
	case o.number("velocity", 0) != 0: // one that is not known comes from a gesture, and is taken as 0
		m.Unread(at, "Motion's velocity is in units per second, so this spring's curve depends on how far it goes")
	default:
		m.Play(at, `{type: "spring", `+strings.Join(entries, ", ")+"}", 0)
		m.checkSpread(o, keys...)
	}
	if o.writes("tension", "friction") {
		m.Invalid(o.object, "Motion ignores tension and friction; write stiffness and damping")
	}
}

// springEntries spells the keys that are set, each as "bounce: 0.2", so that the
// latest Motion would play what the project's version does.
func (m motionPass) springEntries(o options, keys []string, unit time.Duration) ([]string, error) {
	var entries []string
	hasDuration := false
	for _, key := range keys {
		v := beforeSpread(o.get(key))
		isTooNew := key == "visualDuration" && m.version.Before(11, 12)
		if !v.IsSet() || isTooNew {
			continue
		}
		if v.Kind != eval.Number {
			return nil, notKnown("this spring's "+key, v)
		}
		switch {
		case key == "duration":
			hasDuration = true
			v.Number /= float64(time.Second / unit)
		case key == "bounce" && m.version.Before(13, 5):
			v.Number = max(v.Number, 0)
		}
		entries = append(entries, key+": "+eval.FormatNumber(v.Number))
	}
	if hasDuration && !o.has("bounce") && m.version.Before(11, 12) {
		entries = append(entries, "bounce: 0.25") // later it is 0.3
	}
	return entries, nil
}

// ignoreSpring keeps a transition that plays no spring from being guessed to be one.
func (m motionPass) ignoreSpring(o options) {
	if o.writes(motionSpringKeys()...) || o.get("type").Is("spring") {
		m.Ignore(o.object)
	}
}

// ignoreSpreadParts does the same for the inner object of { ...(slow && { stiffness: 50 }) }.
func (m motionPass) ignoreSpreadParts(o options, whole eval.Value) {
	for _, key := range append(motionSpringKeys(), "type") {
		part := o.get(key).Holder
		if part != nil && part.Origin != whole.Origin && part.Origin.Node.IsWithin(o.object.Origin.Node) {
			m.Ignore(*part)
		}
	}
}
