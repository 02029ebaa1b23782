package library

import (
	"time"

	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
)

// motionOneCall reads Motion One, another library that had the package name motion
// up to version 10. Its key is easing, and its easings are those of CSS.
func (m motionPass) motionOneCall(name string, call eval.Value) {
	switch name {
	case "animate": // (element, keyframes, options) or (onProgress, options)
		count := len(call.Arguments())
		if count <= 2 && !hasKind(call.Argument(0), eval.Function) {
			return
		}
		for _, settings := range call.Argument(max(1, count-1)) {
			motionOneOptions(m.Pass, settings)
		}
	case "spring":
		for _, settings := range call.Argument(0) {
			for _, o := range casesOf(settings, "stiffness", "damping", "mass", "velocity") {
				if !settings.IsSet() {
					o.object = call
				}
				m.spring(o, time.Second)
			}
		}
	}
}

func motionOneOptions(p *Pass, settings eval.Value) {
	isObject := settings.Kind == eval.Object
	for _, o := range casesOf(settings, "easing", "ease", "duration") {
		duration := o.duration(time.Second, 300*time.Millisecond)
		if isObject && o.writes("ease") {
			p.Invalid(o.get("ease"), "Motion One ignores the key ease; write easing")
		}
		switch {
		case o.writes("easing"):
			motionOneEasing(p, o.get("easing"), duration)
		case isObject && !o.has("easing") && !isZero(o.get("duration")):
			p.Default(settings, "ease", duration)
		}
	}
}

func motionOneEasing(p *Pass, v eval.Value, duration time.Duration) {
	if v.Kind == eval.External && v.Export.Name == "spring" {
		return // motionOneCall reads it
	}
	items := allItems(v)
	switch {
	case v.Kind == eval.String:
		p.CSS(v, webEasingContext(), duration)
	case len(items) > 0 && items[0].Kind == eval.Number:
		p.Points(v, duration)
	case v.Kind == eval.Array: // one for each pair of keyframes
		for _, item := range items {
			if item.Kind == eval.Array {
				p.Points(item, 0)
			} else {
				motionOneEasing(p, item, 0)
			}
		}
	default:
		p.Function(v, duration)
	}
}
