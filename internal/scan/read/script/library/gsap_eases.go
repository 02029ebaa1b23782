package library

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"sync"
	"time"

	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/internal/base/decimal"
	"github.com/shadowplot/shadowplot/internal/base/lazy"
	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
	"github.com/shadowplot/shadowplot/internal/syntax/js"
)

// gsapPlay reports an ease, and whether GSAP ignores it and plays its default.
func gsapPlay(p *Pass, ease eval.Value, duration time.Duration) (isIgnored bool) {
	switch {
	case !ease.IsWritten(), ease.IsFalsy():
		return false
	case ease.Kind == eval.Array:
		p.Invalid(ease, "GSAP takes no array as an ease; give its numbers to CustomEase.create() in a string")
		return p.Shared(gsapHasCustomEase) == nil // with that plugin it throws instead
	case isKnownString(ease):
		return gsapPlayText(p, ease, duration)
	}
	p.Function(ease, duration)
	return false
}

// gsapPlayText is gsapPlay for a string.
func gsapPlayText(p *Pass, ease eval.Value, duration time.Duration) (isIgnored bool) {
	text := ease.Text.String
	spelling, err := gsapSpellText(p, text)
	switch _, isMistake := errors.AsType[mistake](err); {
	case isMistake:
		p.Fail(ease, finding.Invalid, "gsap "+text, err)
		return !slices.Contains(strings.Fields(gsapFamilies), text) // at the bare name of a family it throws
	case err != nil:
		p.Fail(ease, finding.Unknown, "gsap "+text, err)
	default:
		p.Play(ease, spelling, duration)
		if p.Shared(gsapEaseNamed+text) != nil {
			p.lastReport().Via = text
			p.lastReport().Literal = false
		}
	}
	return false
}

// gsapSpellText spells the ease that a string stands for: one that the project has
// named, one of GSAP's own, or the data of a CustomEase.
func gsapSpellText(p *Pass, text string) (string, error) {
	quoted := suggest.Quote(text)
	if facts := p.Shared(gsapEaseNamed + text); facts != nil {
		spelling, isAgreed := agreedValue[string](facts, p.File)
		switch {
		case !isAgreed:
			return "", fmt.Errorf("the project gives the name %s to several eases", quoted)
		case spelling == "":
			return "", fmt.Errorf("the project makes the ease %s with code, and no code is run", quoted)
		}
		return spelling, nil
	}
	if spelling := gsapSpellBuiltIn(p, text); spelling != "" {
		return spelling, nil
	}
	name, _, _ := strings.Cut(text, "(")
	isData := gsapCustomEaseData().MatchString(text)
	fix := gsapFix(p, text)
	switch {
	case isData && p.Shared(gsapHasCustomEase) != nil:
		return gsapSpellCustom(text), nil
	case isData:
		return "", errors.New("GSAP plays this only with CustomEase, and no file that was read registers that plugin")
	case isOneOf(name, "slow", "rough", "expoScale"):
		return "", fmt.Errorf("%s is an ease of GSAP's EasePack, which is not read", suggest.Quote(name))
	case fix == "" || p.Shared(gsapHasUnknownNames) != nil:
		return "", fmt.Errorf("%s is none of GSAP's own eases, and no file that was read is seen to create it", quoted)
	}
	return "", mistake{fmt.Errorf("GSAP has no ease %s; %s", quoted, fix)}
}

// gsapEase spells Power2.easeOut, new CustomEase(…).ease, or a call that returns an ease.
func gsapEase(p *Pass, v eval.Value) (string, error) {
	name, receiver := gsapName(v), v.Export.Receiver
	configured, isConfig := strings.CutSuffix(name, ".config")
	switch {
	case receiver != nil && name == "ease" && gsapName(*receiver) == "CustomEase":
		return gsapCreate(p, *receiver)
	case receiver != nil:
		return "", nil
	case !v.Export.IsCall && strings.Contains(name, ".ease") && gsap2Names()[name] != "":
		return gsapSpellConfigured(p, name, v)
	case !v.Export.IsCall:
		return "", nil
	case isConfig && (configured == "SteppedEase" || gsap2Names()[configured] != ""):
		return gsapSpellConfigured(p, configured, v)
	case name == "CustomEase.create" && !isResultUnused(v): // else gsapDefine lists it under its name
		return gsapCreate(p, v)
	case name == "CustomBounce.create", name == "CustomWiggle.create":
		for _, id := range v.Argument(0) {
			gsapRegister(p, id, "")
		}
		return "", fmt.Errorf("the ease that %s() makes is not read", name)
	case name == "parseEase", name == "CustomEase.get":
		text, err := gsapString(v.Argument(0))
		if err != nil {
			return "", err
		}
		return gsapSpellText(p, text.Text.String)
	}
	return "", nil
}

// gsapSpellConfigured spells Back.easeOut, or a call of its config().
func gsapSpellConfigured(p *Pass, name string, call eval.Value) (string, error) {
	name = cmp.Or(gsap2Names()[name], "steps")
	isOldElasticIn := strings.HasPrefix(name, "elastic.in") && p.Version("gsap").Before(3, 0)
	arguments, err := spellArguments(call)
	if err != nil {
		return "", err
	}
	if isOldElasticIn && call.Argument(0)[0].Number > 1 {
		return "", errors.New("with an amplitude above 1, this ease of GSAP 2 is not read")
	}
	return gsapSpellForVersion(p, spellCall(name, arguments...)), nil
}

// gsapString returns the one value of an argument that must be a string.
func gsapString(values []eval.Value) (eval.Value, error) {
	if len(values) != 1 || !isKnownString(values[0]) {
		return eval.Value{}, notKnown("this ease", values[0])
	}
	return values[0], nil
}

// gsapFamilies are those of the eases, as GSAP exports them.
const gsapFamilies = "Power0 Power1 Power2 Power3 Power4 Linear Quad Cubic Quart Quint Strong " +
	"Sine Expo Circ Back Elastic Bounce"

// gsap3Names maps the strings of GSAP 3 to their usual form, such as "power2.out".
var gsap3Names = sync.OnceValue(func() map[string]string {
	names := map[string]string{"none": "none", "steps": "steps", "SteppedEase": "steps"}
	for family := range strings.FieldsSeq(gsapFamilies) {
		lower := strings.ToLower(family)
		names[lower] = lower + ".out"
		for old, direction := range map[string]string{".easeIn": ".in", ".easeOut": ".out", ".easeInOut": ".inOut"} {
			names[lower+direction] = lower + direction
			names[family+old] = lower + direction
		}
	}
	return names
})

// gsap2Names does the same for GSAP 2, which has Quad.easeIn and easeInQuad.
var gsap2Names = sync.OnceValue(func() map[string]string {
	names := map[string]string{
		"linear":          "none",
		"Linear.easeNone": "none",
		"Power0.easeNone": "none",
		"swing":           "power1.inOut",
	}
	for name, usual := range gsap3Names() {
		if family, direction, ok := strings.Cut(name, ".ease"); ok {
			names[name] = usual
			names["ease"+direction+family] = usual
		}
	}
	return names
})

// gsapSpellBuiltIn spells one of GSAP's own eases, or returns "". Letter case counts.
func gsapSpellBuiltIn(p *Pass, text string) string {
	name, arguments, hasArguments := strings.Cut(text, "(")
	usual := gsap3Names()[name]
	if p.Version("gsap").Before(3, 0) {
		usual = gsap2Names()[text]
	}
	switch {
	case usual == "":
		return ""
	case hasArguments && arguments != ")":
		usual += "(" + arguments
	case hasArguments && strings.HasPrefix(usual, "back"):
		usual += "(0)" // GSAP takes the empty argument of back() as 0
	}
	return gsapSpellForVersion(p, usual)
}

// gsapSpellForVersion spells an ease in its usual form as the project's version plays it.
func gsapSpellForVersion(p *Pass, ease string) string {
	version := p.Version("gsap")
	name, arguments, _ := strings.Cut(strings.TrimSuffix(ease, ")"), "(")
	switch {
	case strings.HasPrefix(name, "expo") && version.BeforePatch(3, 12, 6):
		ease += ", classic"
	case name == "back.inOut" && version.Before(3, 0): // it overshoots more, as Penner's does
		overshoot, _ := strconv.ParseFloat(cmp.Or(arguments, "1.70158"), 64)
		ease = name + "(" + decimal.Exact(decimal.Round(1.525*overshoot, 6)) + ")"
	}
	return "gsap(" + ease + ")"
}

// gsapFix says how to mend a string that is GSAP's in another spelling, or another
// library's. It returns "" for what may well be a name that the project gives.
func gsapFix(p *Pass, text string) string {
	isVersion2 := p.Version("gsap").Before(3, 0)
	mayBeVersion2 := !p.Packages.Has(p.File, "gsap") && gsap2Names()[text] != "" // a page may load it in a <script>
	if isVersion2 || mayBeVersion2 {
		return "" // the fixes are those of GSAP 3
	}
	if ease, err := easing.Parse("gsap(" + text + ")"); err == nil {
		usual := strings.TrimSuffix(strings.TrimPrefix(ease.String(), "gsap("), ")")
		return "write " + strconv.Quote(usual)
	}
	_, _, err := easing.Named(text)
	isOtherLibrarys := err == nil
	family, _, hasDirection := strings.Cut(strings.ToLower(text), ".")
	if isOtherLibrarys || hasDirection && gsap3Names()[family] != "" {
		return `write one such as "power2.out", or make it with CustomEase.create()`
	}
	return ""
}

// gsapDefine reports a call of CustomEase.create(name, data). If no variable takes
// its result, the curve is listed under the name.
func gsapDefine(p *Pass, call eval.Value) {
	spelling, err := gsapCreate(p, call)
	name, _ := gsapString(call.Argument(0))
	switch data := call.Argument(1)[0]; {
	case err != nil:
		p.Fail(call, finding.Unknown, "CustomEase", err)
	case name.IsFalsy(), !isResultUnused(call):
		p.Play(call, spelling, 0)
	default:
		if data.Reference.IsZero() { // it is written in the call, and is listed there
			call = data
		}
		p.Play(call, spelling, 0)
		p.lastReport().Defines = &name
	}
}

// isResultUnused reports whether nothing takes the result of a call.
func isResultUnused(call eval.Value) bool {
	parent := call.Origin.Node.Parent
	isBesideComma := parent.Kind == js.Binary && parent.Text == ","
	return parent.Kind == js.Block || parent.Kind == js.Function || isBesideComma
}

// gsapCreate spells CustomEase.create(name, data), and tells the other files of the name.
func gsapCreate(p *Pass, call eval.Value) (spelling string, err error) {
	p.Share(gsapHasCustomEase, 0, nil)
	data, err := gsapString(call.Argument(1))
	config := call.Argument(2)
	isScaled := anySet(valuesUnder(config, "height")) || anySet(valuesUnder(config, "originY"))
	if err == nil && isScaled {
		err = errors.New("a CustomEase with a height or an originY is not read")
	} else if err == nil {
		spelling = gsapSpellCustom(data.Text.String)
	}
	for _, name := range call.Argument(0) {
		gsapRegister(p, name, spelling)
	}
	return spelling, err
}

// gsapCustomEaseData matches the strings that GSAP hands to CustomEase.
var gsapCustomEaseData = lazy.Regexp(`^[\d.\-M][\d.\-,\s]`)

// gsapSpellCustom spells the data of a CustomEase: four numbers, or an SVG path.
func gsapSpellCustom(data string) string {
	return "gsap(" + strconv.Quote(strings.Join(strings.Fields(data), " ")) + ")"
}

// gsapRegister tells the other files the name of an ease. Its spelling is "" if it is not known.
func gsapRegister(p *Pass, name eval.Value, spelling string) {
	if !name.IsKnown() {
		p.Share(gsapHasUnknownNames, 0, nil)
	} else if name.Text.String != "" {
		p.Share(gsapEaseNamed+name.Text.String, 0, spelling)
	}
}

// gsapGuess reads a string that no tween is seen to play.
func gsapGuess(p *Pass, v eval.Value, where Context) Fit {
	text := v.Text.String
	name, _, _ := strings.Cut(text, "(")
	family, _, hasDirection := strings.Cut(strings.ToLower(name), ".")
	isEaseKey := isOneOf(where.Key, "ease", "yoyoEase", "easeEach", "easeReverse")
	fit := Possible
	switch {
	case v.Kind != eval.String:
		return NoFit
	case gsap3Names()[family] != "" && (hasDirection || strings.HasPrefix(family, "power")):
		fit = Typical
	case gsapSpellBuiltIn(p, text) == "" && (!isEaseKey || p.Shared(gsapEaseNamed+text) == nil):
		return NoFit
	case !isEaseKey && isOneOf(name, "none", "linear", "steps"): // those are words of CSS too
		return NoFit
	}
	var duration time.Duration
	if durations := where.Holder.Get("duration"); isEaseKey && len(durations) == 1 {
		duration = timeOf(durations[0], time.Second)
	}
	isIgnored := gsapPlayText(p, v, duration)
	if isIgnored { // it is no sure mistake, since the project may look the string up in a table
		p.lastReport().Severity = finding.Unknown
	}
	return fit
}
