package library

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/shadowplot/shadowplot/internal/base/decimal"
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
		a.Ignore(v.Argument(0)...)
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
		a.CSS(webEasings(v), duration)
	case a.knows(text), a.inBrowser && name == "cubicBezier":
		if spelling, err := a.spell(name, arguments); err != nil {
			a.Fail(v, finding.Unknown, "anime", err)
		} else {
			a.Play(v, spelling, duration)
		}
	default:
		a.Invalid(v, "anime.js %d has no ease %s; %s", a.major, suggest.Quote(text), a.fix(name))
		throws := a.major == 3 || strings.Contains(name, "Back") || strings.Contains(name, "Elastic")
		if !throws && !slices.Contains(a.names(), name) {
			a.Default(a.call, "linear", duration)
		}
	}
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

// spell returns the spelling of an ease that this version knows.
func (a animePass) spell(name string, arguments []string) (string, error) {
	switch {
	case a.major == 3 && a.minor == 0 && strings.HasPrefix(name, "ease"):
		return "", errors.New("the named eases of anime.js are read from version 3.1 on")
	case (strings.HasSuffix(name, "Expo") || strings.HasSuffix(name, "Elastic")) && a.isVersion5():
		return "", fmt.Errorf("anime.js 5 has its own %s, which is not read; plot anime(%[1]s) for that of version 4", name)
	case name == "irregular":
		return "", errors.New("anime.js draws an irregular ease at random")
	case name == "linear" && a.major == 4 && len(arguments) > 0:
		return animeSpellLinear(arguments), nil
	case a.major == 3 && slices.Equal(arguments, []string{""}): // as in "spring()"
		arguments = nil
	}
	var numbers []float64
	for _, argument := range arguments {
		text := strings.TrimSpace(argument)
		number, err := strconv.ParseFloat(cmp.Or(map[string]string{"": "0", "false": "0", "true": "1"}[text], text), 64)
		if err != nil {
			return "", fmt.Errorf("%s is not a number", suggest.Quote(text))
		}
		numbers = append(numbers, number)
	}
	return a.spellNumbers(name, numbers), nil
}

// spellNumbers spells an ease with only the arguments that it heeds, each within its bounds.
func (a animePass) spellNumbers(name string, numbers []float64) string {
	at := func(i int, otherwise float64) float64 {
		if i < len(numbers) {
			return numbers[i]
		}
		return otherwise
	}
	switch {
	case name == "linear", name == "none":
		return "linear"
	case name == "cubicBezier":
		return spellCall("cubic-bezier", at(0, 0.5), at(1, 0), at(2, 0.5), at(3, 1))
	case name == "steps" && (a.major == 3 || at(1, 0) != 0):
		return spellCall("steps", eval.FormatNumber(at(0, 10)), "jump-start")
	case name == "steps":
		return spellCall("steps", eval.FormatNumber(at(0, 10)))
	case name == "spring":
		bounded := func(i int, otherwise float64) float64 { return max(0.1, min(at(i, otherwise), 100)) }
		return a.spellSpring(bounded(0, 1), bounded(1, 100), bounded(2, 10), bounded(3, 0))
	case strings.HasSuffix(name, "Elastic"):
		shortestPeriod := map[int]float64{3: 0.1, 4: 0}[a.major]
		amplitudeAndPeriod := []float64{max(1, min(at(0, 0), 10)), max(shortestPeriod, min(at(1, 0), 2))}
		name = spellCall(name, amplitudeAndPeriod[:min(len(numbers), 2)]...)
	case a.major == 4:
		name = spellCall(name, numbers[:min(len(numbers), 1)]...)
	case strings.HasSuffix(name, "Expo") && a.Version("animejs").BeforePatch(3, 2, 2): // it is a sixth power
		name = strings.TrimSuffix(strings.TrimPrefix(name, "ease"), "Expo") + "(6)"
	}
	return "anime(" + name + ")"
}

// animeSpellLinear spells version 4's linear(). Unlike in CSS, a stop without a position
// keeps its even place, whatever its neighbours say, and the ends cannot be moved.
func animeSpellLinear(arguments []string) string {
	hasPositions := strings.Contains(strings.Join(arguments, ""), "%")
	last := len(arguments) - 1
	stops := make([]string, len(arguments))
	for i, argument := range arguments {
		value, position, _ := strings.Cut(strings.TrimSpace(argument), " ")
		switch {
		case i == 0, i == last, !hasPositions:
			position = ""
		case position == "":
			position = eval.FormatNumber(decimal.Round(float64(100*i)/float64(last), 4)) + "%"
		}
		position, _, _ = strings.Cut(position, " ")
		stops[i] = value + " " + position
	}
	return spellCall("linear", stops...)
}

// animeIsSpring is true of version 3's text and of version 4's call.
func animeIsSpring(v eval.Value) bool {
	if v.Kind == eval.String {
		return strings.HasPrefix(v.Text.String, "spring")
	}
	names := []string{"spring", "createSpring", "Spring"}
	isAnimes := Of(v) != nil && Of(v).Name == "anime.js"
	return isAnimes && v.Export.IsCall && slices.Contains(names, strings.TrimPrefix(animeName(v), "easings."))
}

// spring spells version 4's spring({ … }).
func (a animePass) spring(call eval.Value) (string, error) {
	keys := []string{"mass", "stiffness", "damping", "velocity"}
	if a.minor >= 2 {
		keys = append(keys, "bounce", "duration")
	}
	cases := layeredCases([][]eval.Value{call.Argument(0)}, keys...)
	if len(cases) != 1 {
		return "", notKnown("this spring", call.Opaque("its keys have several values"))
	}
	o := cases[0]
	if err := o.checkNumbers(keys...); err != nil {
		return "", err
	}
	most, leastMass := 10000.0, 1.0
	switch {
	case a.minor == 0:
		most, leastMass = 1000, 0
	case a.minor == 1:
		leastMass = 0
	case a.isVersion5():
		most = 1e6
	}
	bounded := func(key string, otherwise, least float64) float64 {
		return max(least, min(o.number(key, otherwise), most))
	}
	if o.has("duration") && a.unit() == time.Second {
		if !a.isVersion5() {
			return "", errors.New("with engine.timeUnit in seconds, a spring's duration is read only in anime.js 5")
		}
		o.values["duration"] = numberValue(1000 * o.get("duration").Number)
	}
	if o.has("bounce", "duration") {
		return a.spellResponse(bounded("duration", 628, 10), min(bounded("bounce", 0.5, -1), 1), most), nil
	}
	mass, velocity := bounded("mass", 1, leastMass), bounded("velocity", 0, -most)
	return a.spellSpring(mass, bounded("stiffness", 100, 0), bounded("damping", 10, 0), velocity), nil
}

// spellResponse spells a spring by its period, unless that gives more stiffness or damping than anime.js allows.
func (a animePass) spellResponse(milliseconds, bounce, mostStiffness float64) string {
	const mostDamping = 300
	frequency := 2000 * math.Pi / milliseconds
	stiffness, damping := frequency*frequency, 2*frequency*(1-bounce)
	if bounce < 0 {
		damping = 2 * frequency / (1 + bounce)
	}
	if stiffness <= mostStiffness && damping <= mostDamping {
		return fmt.Sprintf("spring(response %vms, bounce %v)", milliseconds, bounce)
	}
	stiffness, damping = min(stiffness, mostStiffness), min(damping, mostDamping)
	return a.spellSpring(1, decimal.Round(stiffness, 3), decimal.Round(damping, 3), 0)
}

// spellSpring minds that before version 4.2 a spring is damped critically at most.
func (a animePass) spellSpring(mass, stiffness, damping, velocity float64) string {
	if critical := 2 * math.Sqrt(stiffness*mass); damping > critical && (a.major == 3 || a.minor < 2) {
		damping = decimal.Round(critical, 3)
	}
	return fmt.Sprintf("spring(stiffness %v, damping %v, mass %v, velocity %v)", stiffness, damping, mass, velocity)
}
