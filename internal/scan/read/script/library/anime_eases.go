package library

import (
	"slices"
	"strings"
	"time"

	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
)

// play reports the value of an ease.
func (a animePass) play(v eval.Value, duration time.Duration) {
	switch {
	case isKnownString(v):
		a.playText(v, duration)
	case v.Kind == eval.Array:
		a.Invalid(v, "anime.js takes no array as an ease; write the numbers in a cubicBezier()")
	case a.major == 3 && v.Kind == eval.External:
		a.Unread(v, "anime.js 3 calls this function with each target, and plays what it returns")
	case animeIsSpring(v):
		for _, settings := range v.Argument(0) {
			a.Ignore(settings)
		}
		a.Function(v, duration)
	default:
		a.Function(v, duration)
	}
}

func (a animePass) playText(v eval.Value, duration time.Duration) {
	text := v.Text.String
	name, arguments := animeSplit(text)
	startsText := func(prefix string) bool { return strings.HasPrefix(text, prefix) }
	looksLikeCSS := slices.ContainsFunc([]string{"linear", "cubic-", "steps", "ease"}, startsText)
	switch {
	case a.inBrowser && looksLikeCSS:
		a.CSS(v, webEasingContext(), duration)
	case a.knows(text), a.inBrowser && name == "cubicBezier":
		if spelling, err := a.spell(name, arguments); err != nil {
			a.Fail(v, finding.Unknown, "anime", err)
		} else {
			a.Play(v, spelling, duration)
		}
	default:
		a.Invalid(v, "anime.js %d has no ease %s; %s", a.major, suggest.Quote(text), a.fix(name))
		if a.fallsBackOnLinear(name) {
			a.Default(a.call, "linear", duration)
		}
	}
}

// fallsBackOnLinear reports whether a wrong text with some name plays linear, and does not throw.
func (a animePass) fallsBackOnLinear(name string) bool {
	throws := a.major == 3 || strings.Contains(name, "Back") || strings.Contains(name, "Elastic")
	return !throws && !slices.Contains(a.names(), name)
}

// animeSplit returns the name and the arguments of a text such as "steps(5)".
func animeSplit(text string) (name string, arguments []string) {
	name, rest, isCall := strings.Cut(text, "(")
	if isCall {
		arguments = strings.Split(strings.TrimSuffix(strings.TrimSpace(rest), ")"), ",")
	}
	return name, arguments
}

// names lists the named eases.
func (a animePass) names() []string {
	names, prefixes := []string{"linear"}, []string{"easeIn", "easeOut", "easeInOut", "easeOutIn"}
	if a.major == 4 {
		prefixes = []string{"in", "out", "inOut", "outIn"}
		names = slices.Concat(names, prefixes, []string{"none"})
	}
	for _, prefix := range prefixes {
		for family := range strings.FieldsSeq("Quad Cubic Quart Quint Sine Circ Expo Bounce Back Elastic") {
			names = append(names, prefix+family)
		}
	}
	return names
}

// knows reports whether this version plays a text.
func (a animePass) knows(text string) bool {
	name, arguments := animeSplit(text)
	switch {
	case a.major == 3:
		return slices.Contains(append(a.names(), "spring", "cubicBezier", "steps"), name)
	case arguments == nil:
		return slices.Contains(a.names(), name)
	case animeIsMaker(name):
		return a.minor < 2 // later it must be imported
	}
	return slices.Contains(a.names(), name) && animeTakesArguments(name)
}

// animeIsMaker is true of version 4's functions that make an ease, and are not among its named eases.
func animeIsMaker(name string) bool {
	return isOneOf(name, "cubicBezier", "steps", "linear", "irregular")
}

// animeTakesArguments is true of version 4's named eases that are made by a call, such as out(3).
func animeTakesArguments(name string) bool {
	isPower := isOneOf(name, "in", "out", "inOut", "outIn")
	return isPower || strings.HasSuffix(name, "Back") || strings.HasSuffix(name, "Elastic")
}

// fix says how to mend a text that this version does not know.
func (a animePass) fix(name string) string {
	switch {
	case a.major == 4 && (animeIsMaker(name) || name == "spring"):
		return "import the function of that name, and call it without quotes"
	case name == "cubic-bezier":
		return "its own is named cubicBezier"
	case slices.Contains(a.names(), name):
		return "leave out the brackets"
	case a.major == 3:
		return suggest.Fix("ease"+strings.TrimPrefix(name, "ease"), a.names(), "use one such as easeOutQuad")
	}
	return suggest.Fix(strings.TrimPrefix(name, "ease"), a.names(), "use one such as outQuad")
}

// animeEase spells version 4's exports, such as eases.outQuad, steps(5) and spring().
func animeEase(p *Pass, export eval.Value) (string, error) {
	name, isNamed := strings.CutPrefix(strings.TrimPrefix(animeName(export), "easings."), "eases.")
	mayBeEase := isNamed || animeIsMaker(name) || animeIsSpring(export)
	if !mayBeEase || export.Export.Receiver != nil {
		return "", nil
	}
	a := newAnimePass(p, 4, export)
	isCall := export.Export.IsCall
	switch {
	case animeIsSpring(export):
		return a.spring(export)
	case !isCall && isNamed && a.knows(name) && !animeTakesArguments(name):
		return a.spell(name, nil)
	case isCall && (animeIsMaker(name) || a.knows(name+"()")):
		arguments, err := spellArguments(export)
		if err != nil {
			return "", err
		}
		return a.spell(name, arguments)
	}
	return "", nil
}
