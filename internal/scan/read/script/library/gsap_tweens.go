package library

import (
	"slices"
	"strings"
	"time"

	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
)

// gsapTimeline reads the vars of gsap.timeline(vars).
func gsapTimeline(p *Pass, call eval.Value) {
	for _, vars := range call.Argument(0) {
		for _, ease := range vars.Get("ease") {
			if vars.Kind == eval.Object && ease.IsSet() && ease.Kind != eval.Unknown {
				p.Invalid(ease, "GSAP ignores an ease on a timeline; write defaults: { ease: … }")
			}
		}
	}
	for _, defaults := range gsapTimelineDefaults(call) {
		if defaults.Kind == eval.Object {
			for _, o := range casesOf(defaults, "ease", "duration") {
				gsapPlay(p, o.get("ease"), timeOf(o.get("duration"), time.Second))
			}
		}
	}
}

// gsapTimelineDefaults returns the defaults of the timeline that a call makes.
func gsapTimelineDefaults(timeline eval.Value) (defaults []eval.Value) {
	if name := gsapName(timeline); name != "timeline" && !strings.HasPrefix(name, "Timeline") {
		return []eval.Value{{Kind: eval.Unknown}}
	}
	for _, vars := range timeline.Argument(0) {
		defaults = append(defaults, vars.Get("defaults")...)
	}
	return defaults
}

// gsapVarsIndex returns which argument of a method holds the vars, if it makes a tween.
func gsapVarsIndex(method string) (index int, isTween bool) {
	switch method {
	case "to", "from", "set", "staggerTo", "staggerFrom", "TweenMax", "TweenLite":
		return 1, true
	case "fromTo", "quickTo", "staggerFromTo":
		return 2, true
	}
	return 0, false
}

// gsapTweens reads a call such as to(targets, vars), given its timeline's defaults.
func gsapTweens(p *Pass, call eval.Value, method string, defaults []eval.Value) {
	index, isTween := gsapVarsIndex(method)
	if !isTween {
		return
	}
	// GSAP 2 has to(targets, duration, vars), and GSAP 3 still takes that.
	durations := []eval.Value{{Kind: eval.Nothing}}
	if hasKind(call.Argument(1), eval.Number) || hasKind(call.Argument(index+1), eval.Object) {
		durations = call.Argument(1)
		index++
	}
	for _, combination := range eval.Combine(call.Argument(index), durations, defaults) {
		vars, duration, inherited := combination[0], combination[1], combination[2]
		if method == "set" {
			duration = numberValue(0)
		}
		for _, o := range casesOf(vars, "ease", "duration", "keyframes", "inherit") {
			gsapTween(p, o, duration, inherited)
		}
	}
}

// gsapTween reads one case of a tween. The duration is that of its argument, if it has one.
func gsapTween(p *Pass, vars options, duration, defaults eval.Value) {
	if isFalse(vars.get("inherit")) {
		defaults = eval.Value{}
	}
	if !duration.IsSet() {
		duration = vars.get("duration")
	}
	ease := vars.get("ease")
	isObject := vars.object.Kind == eval.Object
	if isObject && vars.writes("keyframes") {
		gsapPlay(p, ease, timeOf(duration, time.Second))
		gsapKeyframes(p, vars.get("keyframes"))
		return
	}
	for _, combination := range eval.Combine([]eval.Value{duration}, defaults.Get("duration"), defaults.Get("ease")) {
		durations, inheritedEase := combination[:2], combination[2]
		length, isInstant := gsapLength(p, vars.object, durations)
		switch {
		case isInstant && isObject:
			p.Ignore(ease)
		case isObject:
			gsapPlayOrInherit(p, vars, inheritedEase, length)
			gsapOtherEases(p, vars.object, length)
		case !isInstant:
			gsapPlay(p, ease, length)
		}
	}
}

// gsapLength returns the first of some durations that is set, or else the global one.
// It is zero if it is not known.
func gsapLength(p *Pass, vars eval.Value, durations []eval.Value) (length time.Duration, isInstant bool) {
	for _, duration := range durations {
		if duration.IsSet() {
			return timeOf(duration, time.Second), duration.IsFalsy()
		}
	}
	length, isKnown := gsapGlobal(p, gsapDefaultDuration, vars.Place(), 500*time.Millisecond)
	if !isKnown {
		return 0, false
	}
	return length, false
}

// gsapPlayOrInherit reports a tween's ease, or else its timeline's, or else the global one.
func gsapPlayOrInherit(p *Pass, vars options, inherited eval.Value, duration time.Duration) {
	ease := vars.get("ease")
	isIgnored := gsapPlay(p, ease, duration)
	isAbsent := !ease.IsSet() && ease.Holder == nil // even ease: undefined hides the timeline's
	switch {
	case isAbsent && inherited.IsSet():
		gsapPlayDefault(p, vars.object, gsapSettingOf(p, inherited), duration)
	case ease.IsFalsy(), isIgnored:
		gsapPlayGlobalDefault(p, vars.object, duration)
	}
}

// gsapOtherEases reads the ease of the way back, and the one that spaces a stagger.
func gsapOtherEases(p *Pass, vars eval.Value, duration time.Duration) {
	for _, ease := range slices.Concat(vars.Get("yoyoEase"), vars.Get("easeReverse")) {
		if ease.Kind != eval.Boolean {
			gsapPlay(p, ease, duration)
		}
	}
	for _, stagger := range vars.Get("stagger") {
		if stagger.Kind == eval.Object {
			for _, ease := range stagger.Get("ease") {
				gsapPlay(p, ease, 0)
			}
		}
	}
}

// gsapKeyframes reads the value of the key keyframes.
func gsapKeyframes(p *Pass, keyframes eval.Value) {
	if keyframes.Kind == eval.Object {
		gsapKeyframesObject(p, keyframes)
		return
	}
	for _, frame := range allItems(keyframes) { // each is the vars of a tween
		for _, o := range casesOf(frame, "ease", "duration") {
			duration := timeOf(o.get("duration"), time.Second)
			gsapPlay(p, o.get("ease"), duration)
			if !o.has("ease") && duration > 0 {
				p.Default(frame, "linear", duration)
			}
		}
	}
}

// gsapKeyframesObject reads { "50%": { x: 1, ease } } and { x: [0, 1, 0], easeEach }.
func gsapKeyframesObject(p *Pass, keyframes eval.Value) {
	eases := slices.Concat(keyframes.Get("ease"), keyframes.Get("easeEach"))
	lacksEase := false
	keys, _ := keyframes.Keys()
	for _, key := range keys {
		isStart := key == "0%" || key == "0" // nothing leads up to it
		for _, frame := range keyframes.Get(key) {
			switch {
			case frame.Kind == eval.Array:
				lacksEase = true
			case frame.Kind == eval.Object && !isStart:
				eases = append(eases, frame.Get("ease")...)
				lacksEase = lacksEase || !anySet(frame.Get("ease"))
			}
		}
	}
	for _, ease := range eases {
		gsapPlay(p, ease, 0)
	}
	if lacksEase && !anySet(keyframes.Get("easeEach")) {
		p.Default(keyframes, "gsap(power1.inOut)", 0)
	}
}
