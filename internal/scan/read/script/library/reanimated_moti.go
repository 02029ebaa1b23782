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
	styles, complete := target.Keys()
	isKnown := complete && target.Kind == eval.Object && !slices.Contains(styles, "transform")
	if !isKnown && !transition.IsSet() {
		return
	}
	if !isKnown { // "" stands for any style that has no transition of its own
		keys, _ := transition.Keys()
		isObject := func(v eval.Value) bool { return v.Kind == eval.Object }
		isSetting := func(key string) bool { return !slices.ContainsFunc(transition.Get(key), isObject) }
		styles = append(slices.DeleteFunc(keys, isSetting), "")
	}
	keys := strings.Fields("type duration easing stiffness damping mass dampingRatio overshootClamping velocity")
	for _, style := range styles {
		for _, own := range transition.Get(style) {
			for _, shared := range casesOf(transition, keys...) {
				for _, o := range casesOf(own, keys...) {
					motiStyle(p, at, style, motiMerged(o, shared))
				}
			}
		}
	}
}

// motiMerged fills a style's own transition from the one that all styles share.
func motiMerged(own, shared options) options {
	for key, v := range own.values {
		if !v.IsSet() {
			own.values[key] = shared.get(key)
		}
	}
	if !own.object.IsSet() {
		own.object = shared.object
	}
	return own
}

func motiStyle(p *Pass, at eval.Value, style string, o options) {
	kind := o.get("type")
	fades := style == "opacity" || strings.HasSuffix(strings.ToLower(style), "color")
	switch {
	case kind.Is("timing"), !kind.IsSet() && fades:
		for _, key := range []string{"stiffness", "damping", "dampingRatio"} {
			delete(o.values, key) // they may be meant for another style
		}
		p.Ignore(o.object)
		reanimatedTiming(p, at, o)
	case kind.Is("spring"), !kind.IsSet() && style != "":
		reanimatedSpring(p, at, o)
	case kind.Is("no-animation"):
	case !kind.IsKnown():
		p.Unknown(kind, "this transition's type")
	case kind.IsSet():
		p.Unread(kind, "of moti's transitions, only the types timing and spring are read")
	case o.writes("duration", "easing", "stiffness", "damping", "mass", "dampingRatio"):
		p.Unread(at, "moti picks a timing or a spring by the style, which is not known; give the transition a type")
	}
}
