package library

import (
	"regexp"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read/naming"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/csstext"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
	"github.com/shadowplot/shadowplot/internal/syntax/js"
)

// browser is the Web Animations API, and Angular's animations, which end there.
// CSS in styles and templates is found wherever it stands, by package csstext.
func browser() *Library {
	return &Library{
		Name:    "the browser",
		Modules: []string{"@angular/animations"},
		Globals: []string{"KeyframeEffect"},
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
		a, timing := webAnimation{Pass: p, call: call, keyframes: pair[0]}, pair[1]
		isList := a.keyframes.Kind == eval.Array && webHasKind(slices.Concat(a.keyframes.Items()...), eval.Object)
		if isList || mayBeElement(receiver) {
			easesFrames := !a.keyframes.IsKnown() && timing.Kind == eval.Object && slices.ContainsFunc(timing.Get("easing"), eval.Value.IsWritten)
			hasOwnArguments := isList || easesFrames || a.listsValues() || webHasOwnOption(timing)
			a.isCertain = hasOwnArguments || webIsFromDocument(call.Beside(receiver))
			a.read(timing)
		}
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

// webIsFromDocument is true of document.body and document.querySelector(…).
func webIsFromDocument(receivers []eval.Value) bool {
	return slices.ContainsFunc(receivers, func(v eval.Value) bool {
		return v.Export.Module == "" && strings.HasPrefix(v.Export.Name, "document.")
	})
}

// webHasOwnOption reports whether some options have a key that only the browser knows.
func webHasOwnOption(timing eval.Value) bool {
	keys, _ := timing.Keys()
	own := []string{"fill", "iterations", "pseudoElement", "composite", "endDelay"}
	return slices.ContainsFunc(keys, func(key string) bool { return slices.Contains(own, key) })
}

func webHasKind(values []eval.Value, kind eval.Kind) bool {
	return slices.ContainsFunc(values, func(v eval.Value) bool { return v.Kind == kind })
}

// A webAnimation is one case of a call of animate() or KeyframeEffect.
type webAnimation struct {
	*Pass
	call, keyframes eval.Value
	isCertain       bool // else it may be another animate(), with a default and eases of its own
}

// listsValues is true of keyframes such as { opacity: [0, 1] }.
func (a webAnimation) listsValues() bool {
	keys, _ := a.keyframes.Keys()
	isList := func(key string) bool { return webHasKind(a.keyframes.Get(key), eval.Array) }
	return a.keyframes.Kind == eval.Object && slices.ContainsFunc(keys, isList)
}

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
		if a.isCertain && !timing.IsKnown() && !webIsNamedAsTime(timing.Place().Node) {
			a.Unknown(timing, "this timing")
		}
	}
}

// webIsNamedAsTime is true of a duration, or of arithmetic, which can hold no easing.
func webIsNamedAsTime(node *js.Node) bool {
	isArithmetic := slices.Contains([]string{"*", "/", "+", "-"}, node.Text)
	return isArithmetic || strings.Contains(strings.ToLower(node.Text), "duration")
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

// frames reads the easings of the keyframes, and reports whether it is known that
// some way from one to the next has none.
func (a webAnimation) frames(duration time.Duration) (hasPlainInterval bool) {
	if a.keyframes.Kind == eval.Object {
		for _, v := range a.keyframes.Get("easing") {
			a.easing(v, 0)
			hasPlainInterval = hasPlainInterval || !v.IsSet()
		}
		return hasPlainInterval
	}
	items := a.keyframes.Items()
	isEased := false
	for i, frames := range items {
		for _, frame := range frames {
			if frame.Kind != eval.Object {
				isEased = true // for all that is known
				continue
			}
			for _, o := range casesOf(frame, "easing", "offset") {
				v := o.get("easing")
				isEnd := i == len(items)-1 && o.get("offset").IsKnown() && o.number("offset", 1) == 1
				switch {
				case isEnd && webIsRefused(v):
					a.easing(v, 0)
					return false
				case isEnd && !isEased && v.IsWritten() && !v.Is("linear"):
					a.Invalid(v, "a keyframe's easing leads to the next, so that of the last is ignored; move it up")
				case isEnd:
					a.Ignore(v)
				case len(items) == 2 && i == 0 && !o.has("offset"):
					a.easing(v, duration)
				default:
					a.easing(v, 0)
				}
				isEased = isEased || v.IsSet()
				hasPlainInterval = hasPlainInterval || len(items) == 1 || !isEnd && !v.IsSet()
			}
		}
	}
	return hasPlainInterval
}

func (a webAnimation) easing(v eval.Value, duration time.Duration) {
	switch {
	case !v.IsWritten():
	case v.Kind == eval.String:
		for _, found := range webEasings(v) {
			if a.isCertain || !webIsInvalid(found) {
				a.AddCSS(found, duration)
			}
		}
	case !v.IsKnown() && (a.isCertain || v.Kind == eval.Unknown):
		a.Unknown(v, "this easing")
	case !a.isCertain:
	case v.Kind == eval.Array && webHasKind(slices.Concat(v.Items()...), eval.Number):
		a.Invalid(v, "the browser's animate() takes no array of numbers; write them as a cubic-bezier()")
	case v.Kind == eval.Array: // one for each keyframe
		for _, each := range slices.Concat(v.Items()...) {
			a.easing(each, 0)
		}
	default:
		a.Invalid(v, "the browser's animate() takes only CSS as its easing; write a string, such as \"linear(…)\"")
	}
}

func webEasings(text eval.Value) []csstext.Easing {
	return csstext.Read(text, csstext.Context{Slot: naming.Ease, Grammar: csstext.WebAnimation}).Easings
}

func webIsInvalid(found csstext.Easing) bool {
	return found.Err != nil && found.Severity == finding.Invalid
}

// webIsRefused reports whether an easing makes animate() throw.
func webIsRefused(v eval.Value) bool {
	return v.Kind == eval.String && slices.ContainsFunc(webEasings(v), webIsInvalid)
}

// angularGrammar matches a timing. Its groups are the duration and the easing.
var angularGrammar = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`(?i)^([.\d]+m?s)(?:\s+[.\d]+m?s)?(?:\s+([-a-z]+(?:\(.+\))?))?$`)
})

// angularTiming reads "duration delay easing", any of which may be a {{ parameter }}.
func angularTiming(p *Pass, call, timing eval.Value) {
	switch timing.Kind {
	case eval.Nothing:
	case eval.Number:
		if timing.Number > 0 {
			angularDefault(p, call, timeOf(timing, time.Millisecond))
		}
	case eval.String:
		for _, filled := range withParameters(timing) {
			angularText(p, call, filled)
		}
	default:
		p.Unknown(timing, "this timing")
	}
}

func angularText(p *Pass, call, timing eval.Value) {
	parts := angularGrammar().FindStringSubmatch(strings.ReplaceAll(timing.Text.String, eval.Hole, "1"))
	switch {
	case parts == nil && timing.IsKnown():
		const fix = "write a duration with its unit, then any delay, then any easing"
		p.Invalid(timing, "Angular refuses the timing %s; %s", suggest.Quote(timing.Text.String), fix)
		for _, found := range csstext.Read(timing, csstext.Context{Slot: naming.Shorthand}).Easings {
			p.Ignore(found.Value)
		}
	case parts == nil || parts[2] != "":
		p.CSS(timing, csstext.Context{Slot: naming.Shorthand, Grammar: csstext.Angular}, 0)
	case !strings.HasPrefix(timing.Text.String, parts[1]): // the duration has a hole
		angularDefault(p, call, 0)
	case csstext.ParseTime(parts[1]) > 0:
		angularDefault(p, call, csstext.ParseTime(parts[1]))
	}
}

// angularDefault reports a step whose timing has no easing. Its styles may have one,
// and without any styles it still moves, to the next state.
func angularDefault(p *Pass, call eval.Value, duration time.Duration) {
	for _, styles := range call.Argument(1) {
		for node := range styles.Origin.Node.All() {
			if styles.IsSet() && node.Kind == js.Property && node.Text == "easing" {
				return
			}
		}
	}
	p.Default(call, "linear", duration)
}

// withParameters puts in the defaults that the enclosing animation() or transition()
// gives as { params }. A parameter that has none stays as it is.
func withParameters(timing eval.Value) []eval.Value {
	start := strings.Index(timing.Text.String, "{{")
	length := strings.Index(timing.Text.String[start+1:], "}}") + 1
	if start < 0 || length == 0 {
		return []eval.Value{timing}
	}
	end := start + length + len("}}")
	name := strings.Trim(timing.Text.String[start:end], "{ }")
	var timings []eval.Value
	for _, rest := range withParameters(timing.Slice(end, len(timing.Text.String))) {
		for _, parameter := range angularParameter(timing, name) {
			timings = append(timings, timing.Join(timing.Slice(0, start), parameter, rest))
		}
		if len(timings) > 16 {
			break
		}
	}
	return timings
}

func angularParameter(timing eval.Value, name string) []eval.Value {
	for node := timing.Place().Node; node != nil; node = node.Parent {
		last := len(node.Children) - 1
		if node.Kind != js.Call || last < 2 {
			continue
		}
		for _, settings := range timing.Beside(node.Children[last]) {
			for _, parameters := range settings.Get("params") {
				if parameters.Kind == eval.Object && slices.ContainsFunc(parameters.Get(name), eval.Value.IsSet) {
					return parameters.Get(name)
				}
			}
		}
	}
	return []eval.Value{timing.Opaque("no default is given for the parameter " + name)}
}
