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
		for _, o := range casesOfEach(call.Argument(max(1, count-1)), "easing", "ease", "duration") {
			m.motionOneOptions(o)
		}
	case "spring":
		for _, o := range casesOfEach(call.Argument(0), "stiffness", "damping", "mass", "velocity") {
			m.spring(o.orAt(call), time.Second)
		}
	}
}

func (m motionPass) motionOneOptions(o options) {
	isObject := o.object.Kind == eval.Object
	duration := o.duration(time.Second, motionTweenDuration)
	if isObject && o.writes("ease") {
		m.Invalid(o.get("ease"), "Motion One ignores the key ease; write easing")
	}
	switch {
	case o.writes("easing"):
		m.ease(o.get("easing"), duration)
	case isObject && !o.has("easing") && !isZero(o.get("duration")):
		m.Default(o.object, "ease", duration)
	}
}
