package library

import (
	"slices"
	"time"

	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read/naming"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/csstext"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
	"github.com/shadowplot/shadowplot/internal/syntax/js"
)

// A webAnimation is one case of a call of animate() or KeyframeEffect.
type webAnimation struct {
	*Pass
	call, keyframes eval.Value
	isCertain       bool // else it may be another animate(), with a default and eases of its own
}

// read reads the options, which may be just a duration, and then the keyframes.
func (a webAnimation) read(timing eval.Value) {
	switch timing.Kind {
	case eval.Object:
		for _, o := range casesOf(timing, "easing", "duration", "timeline") {
			a.play(o)
		}
		for _, key := range []string{"ease", "timingFunction", "animationTimingFunction"} {
			for _, v := range timing.Get(key) {
				if v.IsWritten() && a.isCertain {
					a.Invalid(v, "the browser's animate() ignores %s; write easing", key)
				}
			}
		}
	case eval.Number, eval.Nothing:
		a.play(options{values: map[string]eval.Value{"duration": timing}})
	default:
		a.frames(0)
		if a.isCertain && !timing.IsKnown() && !looksLikeDuration(timing.Place().Node) {
			a.Unknown(timing, "this timing")
		}
	}
}

// looksLikeDuration is true of arithmetic and of a name such as duration, which hold no easing.
func looksLikeDuration(node *js.Node) bool {
	return isOneOf(node.Text, "*", "/", "+", "-") || naming.IsDuration(node.Text)
}

func (a webAnimation) play(o options) {
	duration := timeOf(o.get("duration"), time.Millisecond)
	a.easing(o.get("easing"), duration)
	hasPlainInterval := a.frames(duration)
	moves := duration > 0 || !o.get("duration").IsKnown() || o.has("timeline")
	if a.isCertain && moves && hasPlainInterval && !o.has("easing") {
		a.Default(a.call, "linear", duration)
	}
}

// frames reads the easings of the keyframes. It reports whether some interval from
// one to the next is known to have none.
func (a webAnimation) frames(duration time.Duration) (hasPlainInterval bool) {
	if a.keyframes.Kind != eval.Object {
		return a.frameList(a.keyframes.Items(), duration)
	}
	for _, v := range a.keyframes.Get("easing") {
		a.easing(v, 0)
		hasPlainInterval = hasPlainInterval || !v.IsSet()
	}
	return hasPlainInterval
}

// frameList is frames for [{ top: 0, easing }, { top: "9px" }].
func (a webAnimation) frameList(items [][]eval.Value, duration time.Duration) (hasPlainInterval bool) {
	mayBeEased := false // an earlier keyframe may have an easing
	for i, frames := range items {
		for _, frame := range frames {
			if frame.Kind != eval.Object {
				mayBeEased = true
				continue
			}
			for _, o := range casesOf(frame, "easing", "offset") {
				v := o.get("easing")
				isEnd := i == len(items)-1 && o.get("offset").IsKnown() && o.number("offset", 1) == 1
				isOnlyInterval := len(items) == 2 && i == 0 && !o.has("offset")
				switch {
				case isEnd && webIsRefused(v): // then nothing is played
					a.easing(v, 0)
					return false
				case isEnd:
					a.lastEasing(v, mayBeEased)
				case isOnlyInterval:
					a.easing(v, duration)
				default:
					a.easing(v, 0)
				}
				mayBeEased = mayBeEased || v.IsSet()
				hasPlainInterval = hasPlainInterval || len(items) == 1 || !isEnd && !v.IsSet()
			}
		}
	}
	return hasPlainInterval
}

// lastEasing reads that of the last keyframe, which is never played. It is a mistake
// only if no other keyframe has one.
func (a webAnimation) lastEasing(v eval.Value, othersMayBeEased bool) {
	if othersMayBeEased || !v.IsWritten() || v.Is("linear") {
		a.Ignore(v)
		return
	}
	a.Invalid(v, "a keyframe's easing leads to the next, so that of the last is ignored; move it up")
}

// easing reads the value of the key easing. Another animate() may take what the
// browser does not, so that is a mistake only if the call is certainly the browser's.
func (a webAnimation) easing(v eval.Value, duration time.Duration) {
	if !v.IsWritten() {
		return
	}
	switch {
	case v.Kind == eval.String:
		for _, found := range webEasings(v) {
			if a.isCertain || !webIsInvalid(found) {
				a.AddCSS(found, duration)
			}
		}
	case !v.IsKnown() && (a.isCertain || v.Kind == eval.Unknown):
		a.Unknown(v, "this easing")
	case !a.isCertain:
		return
	case v.Kind == eval.Array && hasKind(allItems(v), eval.Number):
		a.Invalid(v, "the browser's animate() takes no array of numbers; write them as a cubic-bezier()")
	case v.Kind == eval.Array: // one for each keyframe
		for _, each := range allItems(v) {
			a.easing(each, 0)
		}
	default:
		a.Invalid(v, `the browser's animate() takes only CSS as its easing; write a string, such as "linear(…)"`)
	}
}

// webEasingContext is that of a string which a library hands to the browser as an easing.
func webEasingContext() csstext.Context {
	return csstext.Context{Slot: naming.Ease, Grammar: csstext.WebAnimation}
}

func webEasings(text eval.Value) []csstext.Easing {
	return csstext.Read(text, webEasingContext()).Easings
}

func webIsInvalid(found csstext.Easing) bool {
	return found.Err != nil && found.Severity == finding.Invalid
}

// webIsRefused reports whether an easing makes animate() throw.
func webIsRefused(v eval.Value) bool {
	return v.Kind == eval.String && slices.ContainsFunc(webEasings(v), webIsInvalid)
}
