package library

import (
	"cmp"
	"errors"
	"fmt"
	"path"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"
	"time"

	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/internal/base/decimal"
	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
	"github.com/shadowplot/shadowplot/internal/syntax/js"
)

// gsap is GSAP 2 and 3, with CustomEase and Flip.
func gsap() *Library {
	const globals = "gsap TweenMax TweenLite TimelineMax TimelineLite Flip " +
		"CustomEase CustomBounce CustomWiggle SteppedEase "
	return &Library{
		Name:    "GSAP",
		Modules: []string{"gsap", "gsap-trial"},
		Globals: strings.Fields(globals + gsapFamilies),
		Words:   []string{"gsap", "tweenmax", "tweenlite", "timelinemax", "timelinelite"},
		Call:    gsapCall,
		Method:  gsapMethod,
		Ease:    gsapEase,
		Guess:   gsapGuess,
	}
}

const gsapFamilies = "Power0 Power1 Power2 Power3 Power4 Linear Quad Cubic Quart Quint Strong " +
	"Sine Expo Circ Back Elastic Bounce"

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
	isDefaultExport := file != strings.ToLower(file) && (name == "" || name[0] >= 'a')
	if isDefaultExport && v.Export.Receiver == nil {
		return strings.TrimSuffix(file+"."+name, ".")
	}
	return name
}

func gsapCall(p *Pass, call eval.Value) {
	p.Share(gsapIsUsed, 0, nil)
	name := gsapName(call)
	if call.Export.Receiver != nil {
		gsapTweens(p, call, name, gsapDefaultsOf(firstOf(call)))
		return
	}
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
		gsapTweens(p, call, "to", []eval.Value{{}})
	default:
		method := strings.TrimPrefix(strings.TrimPrefix(name, "TweenMax."), "TweenLite.")
		gsapTweens(p, call, method, []eval.Value{{}})
	}
}

// gsapMethod reads this.timeline.to(…) and the like, in a project that uses GSAP.
func gsapMethod(p *Pass, name string, call eval.Value) {
	if name != "to" && name != "from" && name != "fromTo" {
		return
	}
	writesEase := func(vars eval.Value) bool {
		return vars.Kind == eval.Object && slices.ContainsFunc(vars.Get("ease"), eval.Value.IsWritten)
	}
	if slices.ContainsFunc(slices.Concat(call.Arguments()...), writesEase) && p.Shared(gsapIsUsed) != nil {
		gsapTweens(p, call, name, []eval.Value{{Kind: eval.Unknown}})
	}
}

// gsapDefaultsOf returns the defaults of the timeline that a call makes.
func gsapDefaultsOf(timeline eval.Value) (defaults []eval.Value) {
	if name := gsapName(timeline); name != "timeline" && !strings.HasPrefix(name, "Timeline") {
		return []eval.Value{{Kind: eval.Unknown}}
	}
	for _, vars := range timeline.Argument(0) {
		defaults = append(defaults, vars.Get("defaults")...)
	}
	return defaults
}

func gsapTimeline(p *Pass, call eval.Value) {
	for _, vars := range call.Argument(0) {
		for _, ease := range vars.Get("ease") {
			if ease.IsSet() && vars.Kind == eval.Object && ease.Kind != eval.Unknown {
				p.Invalid(ease, "GSAP ignores an ease on a timeline; write defaults: { ease: … }")
			}
		}
	}
	for _, defaults := range gsapDefaultsOf(call) {
		if defaults.Kind == eval.Object {
			for _, o := range casesOf(defaults, "ease", "duration") {
				gsapPlay(p, o.get("ease"), timeOf(o.get("duration"), time.Second))
			}
		}
	}
}

// A gsapSetting is what gsap.defaults() is given as the ease: a name, which may be
// another file's, or a function's spelling. It has neither if it is not known.
type gsapSetting struct{ name, spelling string }

func gsapSetDefaults(p *Pass, call eval.Value) {
	for _, vars := range call.Argument(0) {
		for _, o := range casesOf(vars, "ease", "duration") {
			ease, duration := o.get("ease"), timeOf(o.get("duration"), time.Second)
			if o.has("ease") {
				p.Share(gsapDefaultEase, call.Origin.At, gsapSettingOf(p, ease))
			}
			if o.has("duration") {
				p.Share(gsapDefaultDuration, call.Origin.At, duration)
			}
			gsapPlay(p, ease, duration)
		}
	}
}

func gsapSettingOf(p *Pass, ease eval.Value) gsapSetting {
	if ease.Kind == eval.String && ease.IsKnown() {
		return gsapSetting{name: ease.Text.String}
	}
	spelling, _ := p.Ease(ease)
	return gsapSetting{spelling: spelling}
}

// gsapGlobal returns what gsap.defaults() has set for a tween, or else GSAP's own
// value. The tween's file counts before others. It fails if the calls disagree.
func gsapGlobal[T comparable](p *Pass, key string, tween eval.Place, value T) (T, bool) {
	facts := slices.DeleteFunc(slices.Clone(p.Shared(key)), func(f Fact) bool {
		return f.File == p.File && f.At > tween.At && gsapRunsAtOnce(tween.Node)
	})
	isElsewhere := func(f Fact) bool { return f.File != p.File }
	if own := slices.DeleteFunc(slices.Clone(facts), isElsewhere); len(own) > 0 {
		facts = own
	}
	if len(facts) > 0 {
		value, _ = facts[0].Value.(T)
	}
	return value, !slices.ContainsFunc(facts, func(f Fact) bool { return f.Value != value })
}

// gsapRunsAtOnce reports whether code stands outside any function.
func gsapRunsAtOnce(node *js.Node) bool {
	for node != nil && node.Kind != js.Function {
		node = node.Parent
	}
	return node == nil
}

// gsapTweens reads a call such as to(targets, vars), given its timeline's defaults.
func gsapTweens(p *Pass, call eval.Value, method string, defaults []eval.Value) {
	index, ok := map[string]int{
		"to": 1, "from": 1, "fromTo": 2, "quickTo": 2, "set": 1,
		"staggerTo": 1, "staggerFrom": 1, "staggerFromTo": 2, "TweenMax": 1, "TweenLite": 1,
	}[method]
	if !ok {
		return
	}
	// GSAP 2 has the duration second, and GSAP 3 still takes that.
	durations := []eval.Value{{}}
	isNumber := func(v eval.Value) bool { return v.Kind == eval.Number }
	isObject := func(v eval.Value) bool { return v.Kind == eval.Object }
	if slices.ContainsFunc(call.Argument(1), isNumber) || slices.ContainsFunc(call.Argument(index+1), isObject) {
		durations, index = call.Argument(1), index+1
	}
	for _, c := range eval.Combine(call.Argument(index), durations, defaults) {
		vars, duration, inherited := c[0], c[1], c[2]
		if method == "set" {
			duration = eval.Value{Kind: eval.Number}
		}
		for _, o := range casesOf(vars, "ease", "duration", "keyframes", "inherit") {
			gsapTween(p, o, duration, inherited)
		}
	}
}

// gsapTween reads the vars of one tween.
func gsapTween(p *Pass, vars options, duration, defaults eval.Value) {
	if vars.get("inherit").Kind == eval.Boolean && vars.get("inherit").IsFalsy() {
		defaults = eval.Value{}
	}
	if !duration.IsSet() {
		duration = vars.get("duration")
	}
	ease := vars.get("ease")
	if vars.object.Kind == eval.Object && vars.writes("keyframes") {
		gsapPlay(p, ease, timeOf(duration, time.Second))
		gsapKeyframes(p, vars.get("keyframes"))
		return
	}
	for _, c := range eval.Combine([]eval.Value{duration}, defaults.Get("duration"), defaults.Get("ease")) {
		length, plays := gsapLength(p, vars.object, c[0], c[1])
		if !plays {
			if vars.object.Kind == eval.Object {
				p.Ignore(ease)
			}
			continue
		}
		isIgnored := gsapPlay(p, ease, length)
		isAbsent := !ease.IsSet() && ease.Holder == nil // even ease: undefined hides the timeline's
		switch inherited := c[2]; {
		case vars.object.Kind != eval.Object:
			continue
		case isAbsent && inherited.IsSet():
			gsapDefault(p, vars.object, gsapSettingOf(p, inherited), length)
		case ease.IsFalsy() || isIgnored:
			gsapGlobalDefault(p, vars.object, length)
		}
		gsapSecondEases(p, vars.object, length)
	}
}

// gsapLength returns the first duration that is set, and whether it may be above 0.
func gsapLength(p *Pass, vars eval.Value, durations ...eval.Value) (length time.Duration, plays bool) {
	if i := slices.IndexFunc(durations, eval.Value.IsSet); i >= 0 {
		return timeOf(durations[i], time.Second), !durations[i].IsFalsy()
	}
	if length, ok := gsapGlobal(p, gsapDefaultDuration, vars.Place(), 500*time.Millisecond); ok {
		return length, true
	}
	return 0, true
}

func gsapGlobalDefault(p *Pass, vars eval.Value, duration time.Duration) {
	if setting, ok := gsapGlobal(p, gsapDefaultEase, vars.Place(), gsapOwnDefault()); ok {
		gsapDefault(p, vars, setting, duration)
	} else {
		p.Unread(vars, "the default ease is not known: gsap.defaults() is given several; write this tween's ease")
	}
}

func gsapOwnDefault() gsapSetting { return gsapSetting{spelling: "gsap(power1.out)"} }

// gsapDefault reports an inherited ease. One that is not known has its warning
// where it is written.
func gsapDefault(p *Pass, vars eval.Value, setting gsapSetting, duration time.Duration) {
	if setting.name != "" {
		setting.spelling, _ = gsapNamed(p, setting.name)
	}
	if _, err := easing.Parse(setting.spelling); err == nil {
		p.Default(vars, setting.spelling, duration)
	}
}

// gsapSecondEases reads the ease of the way back, and the one that spaces a stagger.
func gsapSecondEases(p *Pass, vars eval.Value, duration time.Duration) {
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

// gsapKeyframes reads an array of tweens, or an object by percentages or properties.
func gsapKeyframes(p *Pass, keyframes eval.Value) {
	for _, frame := range slices.Concat(keyframes.Items()...) {
		for _, o := range casesOf(frame, "ease", "duration") {
			duration := timeOf(o.get("duration"), time.Second)
			gsapPlay(p, o.get("ease"), duration)
			if !o.has("ease") && duration > 0 {
				p.Default(frame, "linear", duration)
			}
		}
	}
	if keyframes.Kind != eval.Object {
		return
	}
	eases := slices.Concat(keyframes.Get("ease"), keyframes.Get("easeEach"))
	lacksEase := false
	keys, _ := keyframes.Keys()
	for _, key := range keys {
		for _, frame := range keyframes.Get(key) {
			lacksEase = lacksEase || frame.Kind == eval.Array
			if isStart := key == "0%" || key == "0"; frame.Kind == eval.Object && !isStart {
				eases = append(eases, frame.Get("ease")...)
				lacksEase = lacksEase || !slices.ContainsFunc(frame.Get("ease"), eval.Value.IsSet)
			}
		}
	}
	for _, ease := range eases {
		gsapPlay(p, ease, 0)
	}
	if lacksEase && !slices.ContainsFunc(keyframes.Get("easeEach"), eval.Value.IsSet) {
		p.Default(keyframes, "gsap(power1.inOut)", 0)
	}
}

// gsapPlay reports an ease, and whether GSAP ignores it and plays its default.
func gsapPlay(p *Pass, ease eval.Value, duration time.Duration) (isIgnored bool) {
	switch {
	case !ease.IsWritten(), ease.IsFalsy():
	case ease.Kind == eval.Array:
		p.Invalid(ease, "GSAP takes no array as an ease; give its numbers to CustomEase.create() in a string")
		return p.Shared(gsapHasCustomEase) == nil // with that it throws
	case ease.Kind == eval.String && ease.IsKnown():
		return gsapPlayName(p, ease, duration)
	default:
		p.Function(ease, duration)
	}
	return false
}

// A gsapMistake is a name that GSAP ignores or refuses.
type gsapMistake struct{ error }

func gsapPlayName(p *Pass, name eval.Value, duration time.Duration) (isIgnored bool) {
	spelling, err := gsapNamed(p, name.Text.String)
	if _, ok := errors.AsType[gsapMistake](err); ok {
		p.Fail(name, finding.Invalid, "gsap "+name.Text.String, err)
		return !slices.Contains(strings.Fields(gsapFamilies), name.Text.String) // for those it throws
	}
	if err != nil {
		p.Fail(name, finding.Unknown, "gsap "+name.Text.String, err)
		return false
	}
	p.Play(name, spelling, duration)
	if last := &p.Reports[len(p.Reports)-1]; p.Shared(gsapEaseNamed+name.Text.String) != nil {
		last.Via, last.Literal = name.Text.String, false
	}
	return false
}

// gsapData matches the strings that GSAP hands to CustomEase.
var gsapData = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^[\d.\-M][\d.\-,\s]`) })

// gsapNamed spells the ease that a string stands for.
func gsapNamed(p *Pass, text string) (string, error) {
	quoted := suggest.Quote(text)
	if facts := p.Shared(gsapEaseNamed + text); facts != nil {
		return gsapRegistered(p, quoted, facts)
	}
	if spelling := gsapBuiltIn(p, text); spelling != "" {
		return spelling, nil
	}
	name, _, _ := strings.Cut(text, "(")
	fix := gsapFix(p, text)
	switch {
	case gsapData().MatchString(text) && p.Shared(gsapHasCustomEase) != nil:
		return gsapCustom(text), nil
	case gsapData().MatchString(text):
		return "", errors.New("GSAP plays this only with CustomEase, and no file that was read registers that plugin")
	case slices.Contains([]string{"slow", "rough", "expoScale"}, name):
		return "", fmt.Errorf("%s is an ease of GSAP's EasePack, which is not read", suggest.Quote(name))
	case fix == "" || p.Shared(gsapHasUnknownNames) != nil:
		return "", fmt.Errorf("%s is none of GSAP's own eases, and no file that was read is seen to create it", quoted)
	}
	return "", gsapMistake{fmt.Errorf("GSAP has no ease %s; %s", quoted, fix)}
}

// gsapRegistered spells an ease that the project names, preferably in the same file.
func gsapRegistered(p *Pass, name string, facts []Fact) (string, error) {
	if own := slices.DeleteFunc(slices.Clone(facts), func(f Fact) bool { return f.File != p.File }); len(own) > 0 {
		facts = own
	}
	spelling, _ := facts[0].Value.(string)
	switch {
	case slices.ContainsFunc(facts, func(f Fact) bool { return f.Value != spelling }):
		return "", fmt.Errorf("the project gives the name %s to several eases", name)
	case spelling == "":
		return "", fmt.Errorf("the project makes the ease %s with code, and no code is run", name)
	}
	return spelling, nil
}

// gsapBuiltIn spells one of GSAP's own eases, whose letter case counts, or returns "".
func gsapBuiltIn(p *Pass, text string) string {
	name, arguments, hasArguments := strings.Cut(text, "(")
	usual := gsapNames()[name]
	version, isListed := p.Packages.Version(p.File, "gsap")
	if isListed && version.Before(3, 0) {
		usual = gsapOldNames()[text]
	}
	switch {
	case usual == "":
		return ""
	case hasArguments && arguments != ")":
		usual += "(" + arguments
	case hasArguments && strings.HasPrefix(usual, "back"):
		usual += "(0)" // what GSAP makes of an empty text
	}
	return gsapSpell(p, usual)
}

// gsapSpell spells an ease in its usual form as the project's version plays it.
func gsapSpell(p *Pass, ease string) string {
	version := p.Version("gsap")
	hasClassicExpo := version.Before(3, 12) || version.Before(3, 13) && version.Patch < 6
	name, arguments, _ := strings.Cut(strings.TrimSuffix(ease, ")"), "(")
	switch {
	case strings.HasPrefix(name, "expo") && hasClassicExpo:
		ease += ", classic"
	case name == "back.inOut" && version.Before(3, 0): // it overshoots more, as Penner's does
		overshoot, _ := strconv.ParseFloat(cmp.Or(arguments, "1.70158"), 64)
		ease = name + "(" + decimal.Exact(decimal.Round(1.525*overshoot, 6)) + ")"
	}
	return "gsap(" + ease + ")"
}

// gsapNames maps the strings of GSAP 3 to their usual form.
var gsapNames = sync.OnceValue(func() map[string]string {
	names := map[string]string{"none": "none", "steps": "steps", "SteppedEase": "steps"}
	for family := range strings.FieldsSeq(gsapFamilies) {
		lower := strings.ToLower(family)
		names[lower] = lower + ".out"
		for old, way := range map[string]string{".easeIn": ".in", ".easeOut": ".out", ".easeInOut": ".inOut"} {
			names[lower+way], names[family+old] = lower+way, lower+way
		}
	}
	return names
})

// gsapOldNames does the same for GSAP 2, which has Quad.easeIn and easeInQuad.
var gsapOldNames = sync.OnceValue(func() map[string]string {
	names := map[string]string{"linear": "none", "swing": "power1.inOut"}
	names["Linear.easeNone"], names["Power0.easeNone"] = "none", "none"
	for name, usual := range gsapNames() {
		if family, way, ok := strings.Cut(name, ".ease"); ok {
			names[name], names["ease"+way+family] = usual, usual
		}
	}
	return names
})

// gsapFix says how to mend a string that is GSAP's in another spelling, or another
// library's. It returns "" for what may well be a name of the project's own.
func gsapFix(p *Pass, text string) string {
	version, isListed := p.Packages.Version(p.File, "gsap")
	if isListed && version.Before(3, 0) || !isListed && gsapOldNames()[text] != "" {
		return "" // the fixes are those of GSAP 3, and a page may load GSAP 2
	}
	if ease, err := easing.Parse("gsap(" + text + ")"); err == nil {
		usual := strings.TrimSuffix(strings.TrimPrefix(ease.String(), "gsap("), ")")
		return "write " + strconv.Quote(usual)
	}
	family, _, hasWay := strings.Cut(strings.ToLower(text), ".")
	if _, _, err := easing.Named(text); err == nil || hasWay && gsapNames()[family] != "" {
		return `write one such as "power2.out", or make it with CustomEase.create()`
	}
	return ""
}

// gsapEase also notes GSAP 2's TweenLite.defaultEase = Power2.easeIn.
func gsapEase(p *Pass, v eval.Value) (string, error) {
	spelling, err := gsapFunction(p, v)
	parent := v.Place().Node.Parent
	if spelling == "" || parent == nil || parent.Kind != js.Assignment || parent.First().Text != "defaultEase" {
		return spelling, err
	}
	if version, isListed := p.Packages.Version(p.File, "gsap"); !isListed || version.Before(3, 0) {
		p.Share(gsapDefaultEase, parent.At, gsapSetting{spelling: spelling})
	}
	return spelling, err
}

// gsapFunction spells Power2.easeOut, Back.easeOut.config(2), and what CustomEase and parseEase return.
func gsapFunction(p *Pass, v eval.Value) (string, error) {
	name := gsapName(v)
	if v.Export.Receiver != nil {
		if name == "ease" && gsapName(*v.Export.Receiver) == "CustomEase" {
			return gsapCreate(p, *v.Export.Receiver)
		}
		return "", nil
	}
	if !v.Export.IsCall {
		if strings.Contains(name, ".ease") && gsapOldNames()[name] != "" {
			return gsapConfigured(p, name, v)
		}
		return "", nil
	}
	switch configured, isConfig := strings.CutSuffix(name, ".config"); {
	case name == "CustomEase.create" && !gsapIsStatement(v):
		return gsapCreate(p, v)
	case name == "CustomBounce.create", name == "CustomWiggle.create":
		for _, id := range v.Argument(0) {
			gsapRegister(p, id, "")
		}
		return "", fmt.Errorf("the ease that %s() makes is not read", name)
	case name == "parseEase", name == "CustomEase.get":
		text, err := gsapOnly(v.Argument(0), eval.String)
		if err != nil {
			return "", err
		}
		return gsapNamed(p, text.Text.String)
	case isConfig && (configured == "SteppedEase" || gsapOldNames()[configured] != ""):
		return gsapConfigured(p, configured, v)
	}
	return "", nil
}

// gsapIsStatement reports whether nothing takes the result of a call.
func gsapIsStatement(call eval.Value) bool {
	parent := call.Origin.Node.Parent
	return parent.Kind == js.Block || parent.Kind == js.Function || parent.Kind == js.Binary && parent.Text == ","
}

// gsapOnly returns the one value of an argument.
func gsapOnly(values []eval.Value, kind eval.Kind) (eval.Value, error) {
	if len(values) != 1 {
		return eval.Value{}, errors.New("this ease is not known: its arguments have several values")
	}
	if v := values[0]; v.Kind != kind || !v.IsKnown() {
		return v, notKnown("this ease", v)
	}
	return values[0], nil
}

// gsapConfigured spells Back.easeOut, or a call of its config().
func gsapConfigured(p *Pass, name string, call eval.Value) (string, error) {
	name = cmp.Or(gsapOldNames()[name], "steps")
	isOldElasticIn := strings.HasPrefix(name, "elastic.in") && p.Version("gsap").Before(3, 0)
	var arguments []string
	for i, values := range call.Arguments() {
		if flag, err := gsapOnly(values, eval.Boolean); err == nil {
			arguments = append(arguments, strconv.FormatBool(flag.IsTruthy()))
			continue
		}
		number, err := gsapOnly(values, eval.Number)
		if err != nil {
			return "", err
		}
		if isOldElasticIn && i == 0 && number.Number > 1 {
			return "", errors.New("with an amplitude above 1, this ease of GSAP 2 is not read")
		}
		arguments = append(arguments, eval.FormatNumber(number.Number))
	}
	if arguments != nil {
		name += "(" + strings.Join(arguments, ", ") + ")"
	}
	return gsapSpell(p, name), nil
}

// gsapCreate spells CustomEase.create(name, data), and tells the run of the name.
func gsapCreate(p *Pass, call eval.Value) (spelling string, err error) {
	p.Share(gsapHasCustomEase, 0, nil)
	data, err := gsapOnly(call.Argument(1), eval.String)
	for _, config := range call.Argument(2) {
		if slices.ContainsFunc(slices.Concat(config.Get("height"), config.Get("originY")), eval.Value.IsSet) {
			err = cmp.Or(err, errors.New("a CustomEase with a height or an originY is not read"))
		}
	}
	if err == nil {
		spelling = gsapCustom(data.Text.String)
	}
	for _, name := range call.Argument(0) {
		gsapRegister(p, name, spelling)
	}
	return spelling, err
}

func gsapCustom(data string) string {
	return "gsap(" + strconv.Quote(strings.Join(strings.Fields(data), " ")) + ")"
}

func gsapRegister(p *Pass, name eval.Value, spelling string) {
	if !name.IsKnown() {
		p.Share(gsapHasUnknownNames, 0, nil)
	} else if name.Text.String != "" {
		p.Share(gsapEaseNamed+name.Text.String, 0, spelling)
	}
}

// gsapDefine reports a CustomEase, under its own name if no constant takes it.
func gsapDefine(p *Pass, call eval.Value) {
	spelling, err := gsapCreate(p, call)
	if err != nil {
		p.Fail(call, finding.Unknown, "CustomEase", err)
		return
	}
	name, err := gsapOnly(call.Argument(0), eval.String)
	if err != nil || name.IsFalsy() || !gsapIsStatement(call) {
		p.Play(call, spelling, 0)
		return
	}
	written := call
	if data := call.Argument(1)[0]; data.Reference.IsZero() {
		written = data
	}
	p.Play(written, spelling, 0)
	p.Reports[len(p.Reports)-1].Defines = &name
}

// gsapGuess reads a string that no tween is seen to play.
func gsapGuess(p *Pass, v eval.Value, where Context) Fit {
	if v.Kind != eval.String {
		return NoFit
	}
	text := v.Text.String
	name, _, _ := strings.Cut(text, "(")
	family, _, hasWay := strings.Cut(strings.ToLower(name), ".")
	isOwnKey := slices.Contains([]string{"ease", "yoyoEase", "easeEach", "easeReverse"}, where.Key())
	fit := Possible
	switch {
	case gsapNames()[family] != "" && (hasWay || strings.HasPrefix(family, "power")):
		fit = Typical
	case isOwnKey && (gsapBuiltIn(p, text) != "" || p.Shared(gsapEaseNamed+text) != nil):
	case gsapBuiltIn(p, text) == "", name == "none", name == "linear", name == "steps":
		return NoFit
	}
	var duration time.Duration
	if durations := where.Holder.Get("duration"); isOwnKey && len(durations) == 1 {
		duration = timeOf(durations[0], time.Second)
	}
	if gsapPlayName(p, v, duration) {
		p.Reports[len(p.Reports)-1].Severity = finding.Unknown // the project may have a table of its own
	}
	return fit
}
