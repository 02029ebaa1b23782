package library

import (
	"slices"
	"time"

	"github.com/shadowplot/shadowplot/internal/scan/read/naming"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/csstext"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
)

// motionOneCall reads Motion One, another library that had the package name motion
// up to version 10. Its key is easing, and its words are those of CSS.
func motionOneCall(m motionPass, name string, call eval.Value) {
	switch name {
	case "animate":
		for _, settings := range call.Argument(max(1, len(call.Arguments())-1)) {
			if len(call.Arguments()) > 2 || slices.ContainsFunc(call.Argument(0), motionIsFunction) {
				motionOneOptions(m.Pass, settings)
			}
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

func motionIsFunction(v eval.Value) bool { return v.Kind == eval.Function }

func motionOneOptions(p *Pass, settings eval.Value) {
	for _, o := range casesOf(settings, "easing", "ease", "duration") {
		duration := 300 * time.Millisecond
		if o.has("duration") {
			duration = timeOf(o.get("duration"), time.Second)
		}
		if settings.Kind == eval.Object && o.writes("ease") {
			p.Invalid(o.get("ease"), "Motion One ignores the key ease; write easing")
		}
		switch {
		case o.writes("easing"):
			motionOneEasing(p, o.get("easing"), duration)
		case settings.Kind == eval.Object && !o.has("easing") && o.number("duration", 1) != 0:
			p.Default(settings, "ease", duration)
		}
	}
}

func motionOneEasing(p *Pass, v eval.Value, duration time.Duration) {
	items := slices.Concat(v.Items()...)
	switch {
	case v.Kind == eval.String:
		p.CSS(v, csstext.Context{Slot: naming.Ease, Grammar: csstext.WebAnimation}, duration)
	case v.Kind == eval.External && v.Export.Name == "spring": // it is read where it is called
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
