package shorthand

import (
	"fmt"
	"strings"

	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
)

// A slot is a longhand, which a layer may set once.
type slot int

const (
	durationSlot slot = iota
	easingSlot
	delaySlot
	countSlot
	directionSlot
	fillSlot
	stateSlot
	behaviorSlot
	nameSlot // of a property, or of keyframes
	slotCount
)

// slots returns those of a property. A part takes the first that is free and
// that it fits, so the second "ease" of a layer is a name.
func (p Property) slots() []slot {
	switch p {
	case Transition:
		return []slot{durationSlot, easingSlot, delaySlot, behaviorSlot, nameSlot}
	case Animation:
		return []slot{durationSlot, easingSlot, delaySlot, countSlot, directionSlot, fillSlot, stateSlot, nameSlot}
	case TimingFunction:
		return []slot{easingSlot}
	}
	return []slot{durationSlot}
}

// A layerReader gives each part of a layer its slot.
type layerReader struct {
	property Property
	inList   bool // there are other layers

	filled [slotCount]string // the text in each slot
	layer  Layer
	fault  *Error
}

func (r *layerReader) read(parts []part) {
	if len(parts) == 0 {
		r.fail(part{}, "an item of the list is empty; remove a comma")
	}
	for _, p := range parts {
		r.layer.HasUnknown = r.layer.HasUnknown || p.hasUnknown
		switch {
		case p.kind == unknown:
			r.layer.HasTime = r.layer.HasTime || p.isArithmetic
			r.layer.MayHideEasing = r.layer.MayHideEasing || !p.isArithmetic
			r.layer.DurationUnknown = r.layer.DurationUnknown || r.filled[durationSlot] == ""
		case !IsWideKeyword(p.text):
			r.place(p)
		case len(parts) > 1 || r.inList:
			r.fail(p, "%s must be the whole value; remove it", suggest.Quote(p.text))
		default: // the value comes from elsewhere
			r.layer = Layer{HasUnknown: true, DurationUnknown: true, MayHideEasing: true}
		}
	}
}

// place puts a part in the first free slot that it fits, or says why there is none.
func (r *layerReader) place(p part) {
	taken := slotCount // the last slot that it fits, but that is not free
	for _, s := range r.property.slots() {
		if !r.fits(p, s) {
			continue
		}
		if r.filled[s] == "" {
			r.fill(s, p)
			return
		}
		// A keyword is at fault as what it looks like, and not as a name.
		if s != nameSlot || taken == slotCount {
			taken = s
		}
	}
	switch {
	case strings.HasPrefix(p.text, "--"):
		r.fail(p, "%s is only the name of a custom property; write var(%s)", suggest.Quote(p.text), p.text)
	case taken == slotCount:
		r.fail(p, "%s %s", suggest.Quote(p.text), r.misfit(p))
	default:
		r.fail(p, "%s and %s are %s", suggest.Quote(r.filled[taken]), suggest.Quote(p.text), r.clash(taken))
	}
}

func (r *layerReader) fits(p part, s slot) bool {
	isAnimation := r.property == Animation || r.property == AnimationDuration
	switch s {
	case durationSlot:
		// Chromium takes a negative time for the delay, even if it comes first.
		duration, _ := ParseTime(p.text)
		return p.isTime() && duration >= 0 || isAnimation && p.is("auto")
	case easingSlot:
		return p.kind == easingCall || spot.IsEasingKeyword(p.tokens[0])
	case delaySlot:
		return p.isTime()
	case countSlot:
		count, _ := p.tokens[0].Number()
		return p.kind == number && count >= 0 || s.hasKeyword(p.text)
	case nameSlot:
		return p.kind == word && !p.is("default") || isAnimation && p.kind == quoted
	}
	return s.hasKeyword(p.text)
}

// fill puts a part in a free slot, and notes what that says of the layer.
func (r *layerReader) fill(s slot, p part) {
	r.filled[s] = p.text
	switch {
	case s == durationSlot:
		r.layer.HasTime = r.layer.HasTime || p.isTime()
		r.layer.DurationUnknown = r.layer.DurationUnknown || p.kind != plainTime
		if !r.layer.DurationUnknown {
			r.layer.Duration, _ = ParseTime(p.text)
		}
	case s == easingSlot:
		r.layer.Easing = p.text
		r.layer.Offset = p.offset
		if _, err := easing.Parse(p.text); err != nil && !limit.Exceeded(err) {
			r.fail(p, "%s: %v", suggest.Quote(p.text), err)
		}
	case s == nameSlot && r.property == Transition && r.inList && p.is("none"):
		r.fail(p, `"none" cannot stand in a list; remove that item`)
	case s == nameSlot:
		r.layer.Name = p.text
	}
}

// misfit says what is wrong with a part that fits no slot.
func (r *layerReader) misfit(p part) string {
	switch {
	case r.property == TimingFunction:
		return "is not an easing; remove it"
	case p.kind == number && r.property != Animation:
		return "has no unit; add s or ms"
	case p.kind == number, p.kind == plainTime:
		return "is negative; remove its sign"
	case p.kind == quoted:
		return "is a string; remove its quotes"
	case p.kind == otherUnit, r.property == TransitionDuration, r.property == AnimationDuration:
		return "is not a time; write one in s or ms"
	}
	return "is a reserved word; use another name"
}

// clash says what two parts are that want the same slot.
func (r *layerReader) clash(s slot) string {
	switch {
	case s == delaySlot && r.filled[durationSlot] == "":
		return "both negative, which a duration cannot be; remove a sign"
	case s == delaySlot:
		return "two delays, since the first time is the duration; remove one"
	case s == nameSlot && r.property == Transition:
		return "two properties in one transition; remove one, or add a comma"
	}
	plurals := [slotCount]string{
		durationSlot: "durations", easingSlot: "easings", countSlot: "iteration counts", directionSlot: "directions",
		fillSlot: "fill modes", stateSlot: "play states", behaviorSlot: "behaviors", nameSlot: "names of keyframes",
	}
	return "two " + plurals[s] + "; remove one, or add a comma"
}

func (r *layerReader) fail(p part, format string, args ...any) {
	if r.fault == nil {
		r.fault = &Error{Part: p.text, Offset: p.offset, Message: fmt.Sprintf(format, args...)}
	}
}
