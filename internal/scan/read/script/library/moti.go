package library

import (
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
)

// motiElement reads <MotiView animate transition exit exitTransition>. Moti calls
// withTiming or withSpring for each style.
func motiElement(p *Pass, attributes eval.Value) {
	for _, o := range casesOf(attributes, "animate", "transition") {
		motiTransition(p, o.get("animate"), o.get("transition"))
	}
	for _, o := range casesOf(attributes, "exit", "exitTransition", "transition") {
		if o.writes("exitTransition") {
			motiTransition(p, o.get("exit"), o.get("exitTransition"))
		} else if o.writes("exit") {
			motiTransition(p, o.get("exit"), o.get("transition"))
		}
	}
}

// motiAnyStyle stands for the styles of a target that is not known.
const motiAnyStyle = ""

// motiTransition reads a transition for each style of a target. A style's own, as
// in { scale: { type: "spring" } }, goes on top of the keys that all share.
func motiTransition(p *Pass, target, transition eval.Value) {
	if transition.IsSet() && transition.Kind != eval.Object {
		if transition.IsWritten() {
			p.Unknown(transition, "this transition")
		}
		return
	}
	at := transition
	if !transition.IsSet() {
		at = target
	}
	keys := strings.Fields("type duration easing stiffness damping mass dampingRatio overshootClamping velocity")
	for _, style := range motiStyles(target, transition) {
		for _, own := range casesOfEach(transition.Get(style), keys...) {
			for _, shared := range casesOf(transition, keys...) {
				motiStyle(p, at, style, own.orAt(transition).over(shared))
			}
		}
	}
}

// motiStyles returns those of a target. If they are not known, it returns those
// that have a transition of their own, and motiAnyStyle.
func motiStyles(target, transition eval.Value) []string {
	styles, hasAllKeys := target.Keys()
	if hasAllKeys && target.Kind == eval.Object && !slices.Contains(styles, "transform") {
		return styles
	}
	if !transition.IsSet() {
		return nil
	}
	keys, _ := transition.Keys()
	isShared := func(key string) bool { return !hasKind(transition.Get(key), eval.Object) }
	return append(slices.DeleteFunc(keys, isShared), motiAnyStyle)
}

// motiStyle plays one style. Without a type, opacity and colours get a timing, and the rest a spring.
func motiStyle(p *Pass, at eval.Value, style string, o options) {
	kind := o.get("type")
	fades := style == "opacity" || strings.HasSuffix(strings.ToLower(style), "color")
	switch {
	case kind.Is("timing"), !kind.IsSet() && fades:
		o.remove("stiffness", "damping", "dampingRatio") // they may be meant for another style
		p.Ignore(o.object)
		reanimatedTiming(p, at, o)
	case kind.Is("spring"), !kind.IsSet() && style != motiAnyStyle:
		reanimatedSpring(p, at, o)
	case kind.Is("no-animation"):
		return
	case !kind.IsKnown():
		p.Unknown(kind, "this transition's type")
	case kind.IsSet():
		p.Unread(kind, "of moti's transitions, only the types timing and spring are read")
	case o.writes("duration", "easing", "stiffness", "damping", "mass", "dampingRatio"):
		p.Unread(at, "moti picks a timing or a spring by the style, which is not known; give the transition a type")
	}
}
