package library

import (
	"slices"
	"strings"
	"time"

	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
	"github.com/shadowplot/shadowplot/internal/syntax/js"
)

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

// gsapPlayGlobalDefault reports the ease of a tween that neither has nor inherits one.
func gsapPlayGlobalDefault(p *Pass, vars eval.Value, duration time.Duration) {
	builtIn := gsapSetting{spelling: "gsap(power1.out)"}
	setting, isKnown := gsapGlobal(p, gsapDefaultEase, vars.Place(), builtIn)
	if !isKnown {
		p.Unread(vars, "the default ease is not known: gsap.defaults() is given several; write this tween's ease")
		return
	}
	gsapPlayDefault(p, vars, setting, duration)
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
