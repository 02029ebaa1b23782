package library

import (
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
	"github.com/shadowplot/shadowplot/internal/scan/read/naming"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/csstext"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
)

// play reports the value of an ease.
func (a animePass) play(v eval.Value, duration time.Duration) {
	switch {
	case v.Kind == eval.String && v.IsKnown():
		a.playText(v, duration)
	case v.Kind == eval.Array:
		a.Invalid(v, "anime.js takes no array as an ease; write the numbers in a cubicBezier()")
	case a.major == 3 && v.Kind == eval.External:
		a.Unread(v, "anime.js 3 calls this function with each target, and plays what it returns")
	case animeIsSpring(v):
		for _, settings := range v.Argument(0) {
			a.Ignore(settings)
		}
		fallthrough
	default:
		a.Function(v, duration)
	}
}

func (a animePass) playText(v eval.Value, duration time.Duration) {
	text := v.Text.String
	name, arguments := animeSplit(text)
	startsText := func(prefix string) bool { return strings.HasPrefix(text, prefix) }
	switch {
	case a.inBrowser && slices.ContainsFunc([]string{"linear", "cubic-", "steps", "ease"}, startsText):
		a.CSS(v, csstext.Context{Slot: naming.Ease, Grammar: csstext.WebAnimation}, duration)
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
	case slices.Contains([]string{"cubicBezier", "steps", "linear", "irregular"}, name):
		return a.minor < 2
	}
	return slices.Contains(a.names(), name) && animeTakesArguments(name)
}

// animeTakesArguments is true of version 4's eases that are made by a call.
func animeTakesArguments(name string) bool {
	isPower := slices.Contains([]string{"in", "out", "inOut", "outIn"}, name)
	return isPower || strings.HasSuffix(name, "Back") || strings.HasSuffix(name, "Elastic")
}

func (a animePass) fix(name string) string {
	switch isFunction := slices.Contains([]string{"cubicBezier", "steps", "linear", "irregular", "spring"}, name); {
	case a.major == 4 && isFunction:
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

// spell returns the spelling of an ease that this version knows.
func (a animePass) spell(name string, arguments []string) (string, error) {
	switch {
	case a.major == 3 && a.minor == 0 && name != "linear" && strings.HasPrefix(name, "ease"):
		return "", errors.New("the named eases of anime.js are read from version 3.1 on")
	case name == "irregular":
		return "", errors.New("anime.js draws an irregular ease at random")
	case name == "linear" && a.major == 4 && len(arguments) > 0:
		return animeStops(arguments), nil
	case a.major == 3 && len(arguments) == 1 && arguments[0] == "":
		arguments = nil
	}
	numbers := make([]float64, len(arguments))
	for i, argument := range arguments {
		var err error
		if argument = strings.TrimSpace(argument); argument != "" { // which counts as 0
			if numbers[i], err = strconv.ParseFloat(argument, 64); err != nil {
				return "", fmt.Errorf("%s is not a number", suggest.Quote(argument))
			}
		}
	}
	return a.spellNumbers(name, numbers), nil
}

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
		return animeSpelling("cubic-bezier", at(0, 0.5), at(1, 0), at(2, 0.5), at(3, 1))
	case name == "steps" && (a.major == 3 || at(1, 0) != 0):
		return "steps(" + eval.FormatNumber(at(0, 10)) + ", jump-start)"
	case name == "steps":
		return animeSpelling("steps", at(0, 10))
	case name == "spring":
		bounded := func(i int, otherwise float64) float64 { return max(0.1, min(at(i, otherwise), 100)) }
		return a.spellSpring(bounded(0, 1), bounded(1, 100), bounded(2, 10), bounded(3, 0))
	case strings.HasSuffix(name, "Elastic"):
		shortest := map[int]float64{3: 0.1, 4: 0}[a.major]
		bounded := []float64{max(1, min(at(0, 1), 10)), max(shortest, min(at(1, 0), 2))}
		numbers = bounded[:min(len(numbers), 2)]
	case a.major == 3 && a.hasSixthPower() && strings.HasSuffix(name, "Expo"): // it was the sixth power
		name, numbers = strings.TrimSuffix(strings.TrimPrefix(name, "ease"), "Expo"), []float64{6}
	case a.major == 3:
		numbers = nil
	default:
		numbers = numbers[:min(len(numbers), 1)]
	}
	return "anime(" + animeSpelling(name, numbers...) + ")"
}

func animeSpelling(name string, numbers ...float64) string {
	if len(numbers) == 0 {
		return name
	}
	texts := make([]string, len(numbers))
	for i, number := range numbers {
		texts[i] = eval.FormatNumber(number)
	}
	return name + "(" + strings.Join(texts, ", ") + ")"
}

// animeStops spells version 4's linear(). Unlike in CSS, a stop without a position
// keeps its even place, whatever its neighbours say, and the ends cannot be moved.
func animeStops(arguments []string) string {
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
	return "linear(" + strings.Join(stops, ", ") + ")"
}

// spellSpring minds that before version 4.2 a spring is damped critically at most.
func (a animePass) spellSpring(mass, stiffness, damping, velocity float64) string {
	if critical := 2 * math.Sqrt(stiffness*mass); damping > critical && (a.major == 3 || a.minor < 2) {
		damping = decimal.Round(critical, 3)
	}
	return fmt.Sprintf("spring(stiffness %v, damping %v, mass %v, velocity %v)", stiffness, damping, mass, velocity)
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

// animeEase reads version 4's functions, such as eases.outQuad, steps(5) and spring().
func animeEase(p *Pass, export eval.Value) (string, error) {
	name, isNamed := strings.CutPrefix(strings.TrimPrefix(animeName(export), "easings."), "eases.")
	isMaker := slices.Contains([]string{"cubicBezier", "steps", "linear", "irregular"}, name)
	if export.Export.Receiver != nil || !isNamed && !isMaker && !animeIsSpring(export) {
		return "", nil
	}
	a := animeReader(p, 4, export)
	switch {
	case animeIsSpring(export):
		return a.spring(export)
	case !export.Export.IsCall && isNamed && a.knows(name) && !animeTakesArguments(name):
		return a.spell(name, nil)
	case !export.Export.IsCall, !isMaker && !a.knows(name+"()"):
		return "", nil
	}
	var arguments []string
	for _, values := range export.Arguments() {
		switch {
		case len(values) != 1:
			return "", errAnimeVaries
		case values[0].Kind == eval.Number, values[0].Kind == eval.Boolean:
			arguments = append(arguments, eval.FormatNumber(values[0].Number))
		case values[0].Kind == eval.String && values[0].IsKnown():
			arguments = append(arguments, values[0].Text.String)
		default:
			return "", notKnown("an argument of this ease", values[0])
		}
	}
	return a.spell(name, arguments)
}

var errAnimeVaries = errors.New("the arguments of this ease have several values; write one call for each")

// spring reads version 4's spring({ … }).
func (a animePass) spring(call eval.Value) (string, error) {
	keys := []string{"mass", "stiffness", "damping", "velocity"}
	if a.minor >= 2 {
		keys = append(keys, "bounce", "duration")
	}
	cases := layeredCases([][]eval.Value{call.Argument(0)}, keys...)
	if len(cases) != 1 {
		return "", errAnimeVaries
	}
	o := cases[0]
	if err := o.checkNumbers(keys...); err != nil {
		return "", err
	}
	most, leastMass := 10000.0, 1.0
	if a.minor < 1 {
		most = 1000
	}
	if a.minor < 2 {
		leastMass = 0
	}
	bounded := func(key string, otherwise, least float64) float64 {
		return max(least, min(o.number(key, otherwise), most))
	}
	if o.has("bounce", "duration") {
		return a.spellResponse(bounded("duration", 628, 10), min(bounded("bounce", 0.5, -1), 1)), nil
	}
	mass, velocity := bounded("mass", 1, leastMass), bounded("velocity", 0, -most)
	return a.spellSpring(mass, bounded("stiffness", 100, 0), bounded("damping", 10, 0), velocity), nil
}

// spellResponse spells a spring by its period, unless that gives more stiffness or damping than anime.js allows.
func (a animePass) spellResponse(milliseconds, bounce float64) string {
	const mostStiffness, mostDamping = 10000, 300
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

// animeGuess reads a text that nothing is seen to play. Version 3's are under easing.
func animeGuess(p *Pass, v eval.Value, where Context) Fit {
	if v.Kind != eval.String {
		return NoFit
	}
	major := 4
	if strings.HasPrefix(v.Text.String, "ease") || p.Version("animejs").Before(4, 0) || where.Key() == "easing" {
		major = 3
	}
	a := animeReader(p, major, v)
	name, arguments := animeSplit(v.Text.String)
	isAmbiguous := arguments == nil && slices.Contains([]string{"linear", "none", "spring", "steps", "in", "out"}, name)
	if isAmbiguous || name == "linear" || !a.knows(v.Text.String) {
		return NoFit
	}
	a.playText(v, 0)
	if name == "cubicBezier" {
		return Typical
	}
	return Possible
}

// hasSixthPower reports whether the project's anime.js is one whose Expo is that.
func (a animePass) hasSixthPower() bool {
	version := a.Version("animejs")
	return version.Before(3, 2) || version.Before(3, 3) && version.Patch < 2
}
