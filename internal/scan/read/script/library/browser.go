package library

import (
	"slices"
	"strings"
	"time"

	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read/naming"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/csstext"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
	"github.com/shadowplot/shadowplot/internal/syntax/js"
)

// browser is the Web Animations API, and Angular's animations, which end there.
// CSS in styles and templates is found wherever it stands, by package csstext.
// The timing of Angular's animate() is read in angular.go.
func browser() *Library {
	return &Library{
		Name:    "Web Animations",
		Modules: []string{"@angular/animations"},
		Globals: []string{"KeyframeEffect"},
		Words:   []string{"keyframeeffect"},
		Call:    browserCall,
		Method:  browserMethod,
	}
}

func browserCall(p *Pass, call eval.Value) {
	switch call.Export.Name {
	case "KeyframeEffect", "window.KeyframeEffect":
		for _, pair := range eval.Combine(call.Argument(1), call.Argument(2)) {
			webAnimation{Pass: p, call: call, keyframes: pair[0], isCertain: true}.read(pair[1])
		}
	case "animate":
		p.Player = "Angular"
		for _, timing := range call.Argument(0) {
			angularTiming(p, call, timing)
		}
	}
}

// browserMethod reads element.animate(keyframes, options). jQuery, Fabric, Raphaël and
// others have an animate() too, but they take one value for each property.
func browserMethod(p *Pass, name string, call eval.Value) {
	if name != "animate" {
		return
	}
	receiver := call.Origin.Node.First().First()
	for _, pair := range eval.Combine(call.Argument(0), call.Argument(1)) {
		keyframes, timing := pair[0], pair[1]
		isList := keyframes.Kind == eval.Array && hasKind(allItems(keyframes), eval.Object)
		if !isList && !mayBeElement(receiver) {
			continue
		}
		isCertain := isList || suitOnlyBrowser(keyframes, timing) || slices.ContainsFunc(call.Beside(receiver), isFromDocument)
		webAnimation{Pass: p, call: call, keyframes: keyframes, isCertain: isCertain}.read(timing)
	}
}

// mayBeElement rules out what has an animate() of its own: an import, and jQuery's
// $(…) and $box. Vue's $el and $refs hold elements.
func mayBeElement(receiver *js.Node) bool {
	last := receiver
	for receiver.Kind == js.Call || receiver.Kind == js.Member || receiver.Kind == js.Index {
		receiver = receiver.First()
	}
	if receiver.Kind == js.Name && receiver.Binding.Module() != "" {
		return false
	}
	isJQuery := func(n *js.Node) bool {
		return n.Text == "jQuery" || strings.HasPrefix(n.Text, "$") && n.Text != "$el" && n.Text != "$refs"
	}
	return !isJQuery(receiver) && !isJQuery(last)
}

// isFromDocument is true of document.body and document.querySelector(…).
func isFromDocument(v eval.Value) bool {
	return v.Export.Module == "" && strings.HasPrefix(v.Export.Name, "document.")
}

// suitOnlyBrowser reports whether no other animate() would be given these arguments.
func suitOnlyBrowser(keyframes, timing eval.Value) bool {
	if hasKey(timing, "fill", "iterations", "pseudoElement", "composite", "endDelay") {
		return true
	}
	if !keyframes.IsKnown() {
		return timing.Kind == eval.Object && anyWritten(timing.Get("easing"))
	}
	keys, _ := keyframes.Keys()
	hasList := func(key string) bool { return hasKind(keyframes.Get(key), eval.Array) }
	return keyframes.Kind == eval.Object && slices.ContainsFunc(keys, hasList) // as in { opacity: [0, 1] }
}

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
		code := timing.Place().Node.Text
		looksLikeDuration := isOneOf(code, "*", "/", "+", "-") || naming.IsDuration(code) // and so holds no easing
		if a.isCertain && !timing.IsKnown() && !looksLikeDuration {
			a.Unknown(timing, "this timing")
		}
	}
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
				case isEnd && v.Kind == eval.String && slices.ContainsFunc(webEasings(v), webIsInvalid):
					a.easing(v, 0) // animate() throws, and nothing is played
					return false
				case isEnd && !mayBeEased && v.IsWritten() && !v.Is("linear"):
					a.Invalid(v, "a keyframe's easing leads to the next, so that of the last is ignored; move it up")
				case isEnd: // it is never played, but is no mistake where other keyframes have one
					a.Ignore(v)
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

// easing reads the value of the key easing. Another animate() may take what the
// browser does not, so that is a mistake only if the call is certainly the browser's.
func (a webAnimation) easing(v eval.Value, duration time.Duration) {
	switch {
	case !v.IsWritten():
		return
	case v.Kind == eval.String && a.isCertain:
		a.CSS(webEasings(v), duration)
	case v.Kind == eval.String:
		a.CSS(slices.DeleteFunc(webEasings(v), webIsInvalid), duration)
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

// webEasings reads a String that a library hands to the browser as an easing.
func webEasings(text eval.Value) []csstext.Easing {
	return csstext.Read(text, csstext.Context{Slot: naming.Ease, Grammar: csstext.WebAnimation}).Easings
}

func webIsInvalid(found csstext.Easing) bool {
	return found.Err != nil && found.Severity == finding.Invalid
}
