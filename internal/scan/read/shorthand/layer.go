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

// options has the keywords of the slots that take neither an easing nor a time.
var options = [slotCount][]string{
	countSlot:     {"infinite"},
	directionSlot: {"normal", "reverse", "alternate", "alternate-reverse"},
	fillSlot:      {"none", "forwards", "backwards", "both"},
	stateSlot:     {"running", "paused"},
	behaviorSlot:  {"normal", "allow-discrete"},
}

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

func (r *layerReader) read(parts []Part) {
	if len(parts) == 0 {
		r.fail(Part{}, "an item of the list is empty; remove a comma")
	}
	r.layer.Parts = parts
	for _, p := range parts {
		r.layer.HasUnknown = r.layer.HasUnknown || p.hasUnknown
		switch {
		case p.kind == unknown:
			r.layer.DurationUnknown = r.layer.DurationUnknown || r.filled[durationSlot] == ""
			r.layer.HasTime = r.layer.HasTime || p.isArithmetic
			if !p.isArithmetic {
				r.layer.Hidden = append(r.layer.Hidden, p)
			}
		case !IsWideKeyword(p.Text):
			r.place(p)
		case len(parts) > 1 || r.inList:
			r.fail(p, "%s must be the whole value; remove it", suggest.Quote(p.Text))
		default: // the value comes from elsewhere
			r.layer = Layer{Parts: parts, Hidden: parts, HasUnknown: true, DurationUnknown: true}
		}
	}
	lacksKeyframes := r.property == Animation && r.layer.Name == "" && r.layer.Hidden == nil
	r.layer.IsStill = lacksKeyframes || strings.EqualFold(r.layer.Name, "none")
}

// place puts a part in the first free slot that it fits, or says why there is none.
func (r *layerReader) place(p Part) {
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
	case strings.HasPrefix(p.Text, "--"):
		r.fail(p, "%s is only the name of a custom property; write var(%s)", suggest.Quote(p.Text), p.Text)
	case taken == slotCount:
		r.fail(p, "%s %s", suggest.Quote(p.Text), r.misfit(p))
	default:
		r.fail(p, "%s and %s are %s", suggest.Quote(r.filled[taken]), suggest.Quote(p.Text), r.clash(taken))
	}
}

func (r *layerReader) fits(p Part, s slot) bool {
	isAnimation := r.property == Animation || r.property == AnimationDuration
	switch s {
	case durationSlot:
		// Chromium takes a negative time for the delay, even if it comes first.
		duration, _ := ParseTime(p.Text)
		return p.isTime() && duration >= 0 || isAnimation && p.is("auto")
	case easingSlot:
		return p.kind == easingCall || spot.IsEasingKeyword(p.Tokens[0])
	case delaySlot:
		return p.isTime()
	case countSlot:
		count, _ := p.Tokens[0].Number()
		return p.kind == number && count >= 0 || IsAnyOf(p.Text, options[s]...)
	case nameSlot:
		return p.kind == word && !p.is("default") || isAnimation && p.kind == quoted
	}
	return IsAnyOf(p.Text, options[s]...)
}

// fill puts a part in a free slot, and notes what that says of the layer.
func (r *layerReader) fill(s slot, p Part) {
	r.filled[s] = p.Text
	switch {
	case s == durationSlot:
		r.layer.HasTime = r.layer.HasTime || p.isTime()
		r.layer.DurationUnknown = r.layer.DurationUnknown || p.kind != plainTime
		if !r.layer.DurationUnknown {
			r.layer.Duration, _ = ParseTime(p.Text)
		}
	case s == easingSlot:
		r.layer.Easing = p.Text
		r.layer.Offset = p.Offset
		if _, err := easing.Parse(p.Text); err != nil && !limit.Exceeded(err) {
			r.fail(p, "%s: %v", suggest.Quote(p.Text), err)
		}
	case s == nameSlot && r.property == Transition && r.inList && p.is("none"):
		r.fail(p, `"none" cannot stand in a list; remove that item`)
	case s == nameSlot:
		r.layer.Name = p.Text
	}
}

// misfit says what is wrong with a part that fits no slot.
func (r *layerReader) misfit(p Part) string {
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

func (r *layerReader) fail(p Part, format string, args ...any) {
	if r.fault == nil {
		r.fault = &Error{Part: p.Text, Offset: p.Offset, Message: fmt.Sprintf(format, args...)}
	}
}
