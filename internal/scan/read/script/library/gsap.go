package library

import (
	"path"
	"slices"
	"strings"
	"time"

	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
	"github.com/shadowplot/shadowplot/internal/syntax/js"
)

// gsap is GSAP 2 and 3, with CustomEase and Flip.
//
// A tween such as gsap.to(targets, vars) takes its ease from its vars, else from its
// timeline's defaults, else from gsap.defaults(). Any file may set those, or give a
// name to an ease, so the files of a run share facts (see Facts).
//
// This file reads tweens, timelines and what they inherit. gsap_eases.go reads the value of
// an ease: one of GSAP's own, in each version, or one that the project makes.
func gsap() *Library {
	const globals = "gsap TweenMax TweenLite TimelineMax TimelineLite Flip " +
		"CustomEase CustomBounce CustomWiggle SteppedEase "
	return &Library{
		Name:    "GSAP",
		Modules: []string{"gsap", "gsap-trial"},
		Globals: strings.Fields(globals + gsapFamilies),
		Newest:  map[string]int{"gsap": 3},
		Words:   []string{"gsap", "tweenmax", "tweenlite", "timelinemax", "timelinelite"},
		Call:    gsapCall,
		Method:  gsapMethod,
		Assign:  gsapAssign,
		Ease:    gsapEase,
		Guess:   gsapGuess,
	}
}

// The keys of the facts that files share.
const (
	gsapIsUsed          = "gsap is used"
	gsapHasCustomEase   = "gsap has CustomEase"
	gsapHasUnknownNames = "gsap has eases under names that are not known"
	gsapEaseNamed       = "gsap ease " // and the name; a spelling, or "" if that is not known
	gsapDefaultEase     = "gsap default ease"
	gsapDefaultDuration = "gsap default duration"
)

// gsapName returns the name of an export however it is imported: "to", "CustomEase.create".
func gsapName(v eval.Value) string {
	name := strings.TrimPrefix(strings.TrimPrefix(v.Export.Name, "window."), "gsap.")
	file, _, _ := strings.Cut(path.Base(v.Export.Module), ".")
	isPluginFile := file != strings.ToLower(file)     // as in import CustomEase from "gsap/CustomEase"
	isOfDefaultExport := name == "" || name[0] >= 'a' // a named export starts with a capital
	if isPluginFile && isOfDefaultExport && v.Export.Receiver == nil {
		return strings.TrimSuffix(file+"."+name, ".")
	}
	return name
}

func gsapCall(p *Pass, call eval.Value) {
	p.Share(gsapIsUsed, 0, nil)
	name := gsapName(call)
	if call.Export.Receiver != nil {
		gsapTweens(p, call, name, gsapTimelineDefaults(firstOf(call)))
		return
	}
	noTimeline := []eval.Value{{Kind: eval.Nothing}}
	switch name {
	case "timeline", "TimelineMax", "TimelineLite":
		gsapTimeline(p, call)
	case "defaults":
		gsapSetDefaults(p, call)
	case "registerPlugin":
		for _, plugin := range slices.Concat(call.Arguments()...) {
			if gsapName(plugin) == "CustomEase" {
				p.Share(gsapHasCustomEase, 0, nil)
			}
		}
	case "registerEase":
		for _, pair := range eval.Combine(call.Argument(0), call.Argument(1)) {
			spelling, _ := p.Ease(pair[1]) // without one, each use gets a warning
			gsapRegister(p, pair[0], spelling)
		}
	case "CustomEase.create", "CustomEase":
		gsapDefine(p, call)
	case "CustomBounce.create", "CustomWiggle.create":
		p.Function(call, 0)
	case "Flip.from", "Flip.to":
		gsapTweens(p, call, "to", noTimeline)
	default:
		method := strings.TrimPrefix(strings.TrimPrefix(name, "TweenMax."), "TweenLite.")
		gsapTweens(p, call, method, noTimeline)
	}
}

// gsapMethod reads this.timeline.to(…) and the like, in a project that uses GSAP.
func gsapMethod(p *Pass, name string, call eval.Value) {
	if !isOneOf(name, "to", "from", "fromTo") {
		return
	}
	writesEase := func(vars eval.Value) bool {
		return vars.Kind == eval.Object && anyWritten(vars.Get("ease"))
	}
	if slices.ContainsFunc(slices.Concat(call.Arguments()...), writesEase) && p.Shared(gsapIsUsed) != nil {
		gsapTweens(p, call, name, []eval.Value{{Kind: eval.Unknown}})
	}
}

// gsapTimeline reads the vars of gsap.timeline(vars).
func gsapTimeline(p *Pass, call eval.Value) {
	for _, ease := range valuesUnder(call.Argument(0), "ease") {
		if ease.IsSet() && ease.Kind != eval.Unknown {
			p.Invalid(ease, "GSAP ignores an ease on a timeline; write defaults: { ease: … }")
		}
	}
	for _, o := range casesOfEach(ofKind(gsapTimelineDefaults(call), eval.Object), "ease", "duration") {
		gsapPlay(p, o.get("ease"), o.duration(time.Second, 0))
	}
}

// gsapTimelineDefaults returns the defaults of the timeline that a call makes.
func gsapTimelineDefaults(timeline eval.Value) []eval.Value {
	if name := gsapName(timeline); name != "timeline" && !strings.HasPrefix(name, "Timeline") {
		return []eval.Value{{Kind: eval.Unknown}}
	}
	return valuesUnder(timeline.Argument(0), "defaults")
}

// gsapTweens reads a call such as to(targets, vars), given its timeline's defaults.
func gsapTweens(p *Pass, call eval.Value, method string, defaults []eval.Value) {
	index := 1 // of the vars
	if isOneOf(method, "fromTo", "quickTo", "staggerFromTo") {
		index = 2
	} else if !isOneOf(method, "to", "from", "set", "staggerTo", "staggerFrom", "TweenMax", "TweenLite") {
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
		length, isInstant := gsapLength(p, vars.object, combination[:2])
		switch {
		case isInstant && isObject:
			p.Ignore(ease)
		case isObject:
			gsapPlayOrInherit(p, vars, combination[2], length)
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
	length, _ = gsapGlobal(p, gsapDefaultDuration, vars.Place(), 500*time.Millisecond)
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
		setting, isKnown := gsapGlobal(p, gsapDefaultEase, vars.object.Place(), gsapSetting{spelling: "gsap(power1.out)"})
		if !isKnown {
			p.Unread(vars.object, "the default ease is not known: gsap.defaults() is given several; write this tween's ease")
		}
		gsapPlayDefault(p, vars.object, setting, duration)
	}
}

// gsapOtherEases reads the ease of the way back, and the one that spaces a stagger.
func gsapOtherEases(p *Pass, vars eval.Value, duration time.Duration) {
	for _, ease := range slices.Concat(vars.Get("yoyoEase"), vars.Get("easeReverse")) {
		if ease.Kind != eval.Boolean {
			gsapPlay(p, ease, duration)
		}
	}
	for _, ease := range valuesUnder(ofKind(vars.Get("stagger"), eval.Object), "ease") {
		gsapPlay(p, ease, 0)
	}
}

// gsapKeyframes reads the value of the key keyframes.
func gsapKeyframes(p *Pass, keyframes eval.Value) {
	if keyframes.Kind == eval.Object {
		gsapKeyframesObject(p, keyframes)
		return
	}
	for _, o := range casesOfEach(allItems(keyframes), "ease", "duration") { // each is the vars of a tween
		duration := o.duration(time.Second, 0)
		gsapPlay(p, o.get("ease"), duration)
		if !o.has("ease") && duration > 0 {
			p.Default(o.object, "linear", duration)
		}
	}
}

// gsapKeyframesObject reads { "50%": { x: 1, ease } } and { x: [0, 1, 0], easeEach }.
func gsapKeyframesObject(p *Pass, keyframes eval.Value) {
	eases := slices.Concat(keyframes.Get("ease"), keyframes.Get("easeEach"))
	lacksEase := false
	for key, frame := range keyframes.Entries {
		isStart := key == "0%" || key == "0" // nothing leads up to it
		switch {
		case frame.Kind == eval.Array:
			lacksEase = true
		case frame.Kind == eval.Object && !isStart:
			eases = append(eases, frame.Get("ease")...)
			lacksEase = lacksEase || !anySet(frame.Get("ease"))
		}
	}
	for _, ease := range eases {
		gsapPlay(p, ease, 0)
	}
	if lacksEase && !anySet(keyframes.Get("easeEach")) {
		p.Default(keyframes, "gsap(power1.inOut)", 0)
	}
}

// A gsapSetting is what gsap.defaults() is given as the ease: a name, which may be
// another file's, or a function's spelling. It has neither if it is not known.
type gsapSetting struct{ name, spelling string }

func gsapSettingOf(p *Pass, ease eval.Value) gsapSetting {
	if isKnownString(ease) {
		return gsapSetting{name: ease.Text.String}
	}
	spelling, _ := p.Ease(ease)
	return gsapSetting{spelling: spelling}
}

// gsapSetDefaults reads gsap.defaults(vars), and tells the other files.
func gsapSetDefaults(p *Pass, call eval.Value) {
	for _, o := range casesOfEach(call.Argument(0), "ease", "duration") {
		ease, duration := o.get("ease"), o.duration(time.Second, 0)
		if o.has("ease") {
			p.Share(gsapDefaultEase, call.Origin.At, gsapSettingOf(p, ease))
		}
		if o.has("duration") {
			p.Share(gsapDefaultDuration, call.Origin.At, duration)
		}
		gsapPlay(p, ease, duration)
	}
}

// gsapAssign tells the other files of GSAP 2's TweenLite.defaultEase = Power2.easeIn.
func gsapAssign(p *Pass, target, ease eval.Value) {
	mayBeVersion2 := !p.Packages.Has(p.File, "gsap") || p.Version("gsap").Before(3, 0)
	if strings.HasSuffix(target.Export.Name, ".defaultEase") && mayBeVersion2 {
		p.Share(gsapDefaultEase, target.Place().At, gsapSettingOf(p, ease))
	}
}

// gsapGlobal returns what gsap.defaults() has set for a tween, or else GSAP's built-in
// value. The tween's file counts before others. It is not known if the calls disagree.
func gsapGlobal[T comparable](p *Pass, key string, tween eval.Place, builtIn T) (value T, isKnown bool) {
	comesTooLate := func(f Fact) bool { return f.File == p.File && f.At > tween.At && isTopLevel(tween.Node) }
	facts := slices.DeleteFunc(slices.Clone(p.Shared(key)), comesTooLate)
	if len(facts) == 0 {
		return builtIn, true
	}
	return agreedValue[T](facts, p.File)
}

// isTopLevel reports whether code stands outside any function.
func isTopLevel(node *js.Node) bool {
	for node != nil && node.Kind != js.Function {
		node = node.Parent
	}
	return node == nil
}

// gsapPlayDefault reports an inherited ease. One that is not known has its warning
// where it is written.
func gsapPlayDefault(p *Pass, vars eval.Value, setting gsapSetting, duration time.Duration) {
	if setting.name != "" {
		setting.spelling, _ = gsapSpellText(p, setting.name)
	}
	if _, err := easing.Parse(setting.spelling); err == nil {
		p.Default(vars, setting.spelling, duration)
	}
}
