package library

import (
	"cmp"
	"strconv"
	"strings"
	"sync"

	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/internal/base/decimal"
)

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
