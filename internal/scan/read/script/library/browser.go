package library

import (
	"strings"
	"time"

	"github.com/shadowplot/shadowplot/internal/scan/read/script/csstext"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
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
	case "KeyframeEffect":
		webAnimation(p, call.Argument(1), call.Argument(2))
	case "animate":
		for _, timing := range call.Argument(0) {
			angularTiming(p, timing)
		}
	}
}

func browserMethod(p *Pass, name string, call eval.Value) {
	if name == "animate" && mayBeElement(call.Origin.Node.First().First()) {
		webAnimation(p, call.Argument(0), call.Argument(1))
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

// webAnimation reads the arguments of element.animate(keyframes, options).
func webAnimation(p *Pass, keyframes, timings []eval.Value) {
	for _, timing := range timings {
		if timing.Kind != eval.Object {
			continue // a duration, or else it may well be another animate()
		}
		for _, o := range casesOf(timing, "easing", "duration") {
			webEasing(p, o.get("easing"), timeOf(o.get("duration"), time.Millisecond))
		}
	}
	for _, frames := range keyframes {
		holders := []eval.Value{frames}
		for _, item := range frames.Items() {
			holders = append(holders, item...)
		}
		for _, holder := range holders {
			if holder.Kind != eval.Object {
				continue
			}
			for _, v := range holder.Get("easing") {
				webEasing(p, v, 0)
			}
		}
	}
}

func webEasing(p *Pass, v eval.Value, duration time.Duration) {
	switch {
	case !v.IsWritten():
	case v.Kind == eval.String:
		p.CSS(v, csstext.Context{Slot: spot.Ease, Grammar: csstext.WebAnimation}, duration)
	case v.Kind == eval.Array: // one for each keyframe
		for _, item := range v.Items() {
			for _, each := range item {
				if each.Kind == eval.Number {
					p.Invalid(v, "the browser's animate() takes no array of numbers; write them as a cubic-bezier()")
					return
				}
				webEasing(p, each, 0)
			}
		}
	case v.Kind == eval.Function:
		p.Invalid(v, "the browser's animate() takes no function as its easing; write one of CSS, such as linear(…)")
	default:
		p.Unknown(v, "this easing")
	}
}

// angularTiming reads "duration delay easing", any of which may be a {{ parameter }}.
func angularTiming(p *Pass, timing eval.Value) {
	switch timing.Kind {
	case eval.Number, eval.Nothing:
	case eval.String:
		for _, filled := range withParameters(timing) {
			p.CSS(filled, csstext.Context{Slot: spot.Shorthand, Grammar: csstext.Angular}, 0)
		}
	default:
		p.Unknown(timing, "this timing")
	}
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
				if parameters.Kind == eval.Object {
					return parameters.Get(name)
				}
			}
		}
	}
	return []eval.Value{timing.Opaque("no default is given for the parameter " + name)}
}
