package easing

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"time"

	"github.com/tdewolff/parse/v2/css"

	"github.com/shadowplot/shadowplot/internal/base/decimal"
	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// A gsapEase is an ease of GSAP 3, such as elastic.out(1, 0.3).
type gsapEase struct {
	family    string
	direction direction
	arguments []float64 // as given
	isClassic bool      // it is the expo of GSAP 3.12.5 and earlier
}

// gsapFamilies maps each name that GSAP has for a family to its usual one.
func gsapFamilies() map[string]string {
	return map[string]string{
		"none": "none", "power0": "none", "linear": "none",
		"power1": "power1", "quad": "power1",
		"power2": "power2", "cubic": "power2",
		"power3": "power3", "quart": "power3",
		"power4": "power4", "quint": "power4", "strong": "power4",
		"sine": "sine", "expo": "expo", "circ": "circ", "back": "back", "elastic": "elastic", "bounce": "bounce",
		"steps": "steps", "steppedease": "steps",
	}
}

func (e gsapEase) easeIn(x float64) (y, slope float64) {
	switch e.family {
	case "sine":
		return sineIn(x)
	case "expo":
		if e.isClassic {
			return plainExponentialIn(x)
		}
		return exponentialIn(x)
	case "circ":
		return circleIn(x)
	case "back":
		return backIn(x, e.argument(0, 1.70158))
	case "elastic":
		return elasticIn(x, e.argument(0, 1), e.period())
	case "bounce":
		return bounceIn(x)
	}
	return powerIn(x, int(e.family[len("power")]-'0')+1)
}

func (e gsapEase) argument(i int, otherwise float64) float64 {
	if i < len(e.arguments) {
		return e.arguments[i]
	}
	return otherwise
}

func (e gsapEase) period() float64 {
	if e.direction == inOut {
		return e.argument(1, 0.45)
	}
	return e.argument(1, 0.3)
}

func (e gsapEase) eval(x float64) (y, slope float64) { return e.direction.play(x, e.easeIn) }

func (e gsapEase) swings() (count, height float64) {
	if e.family == "elastic" {
		count = 2 / e.period()
	}
	return count, 1 + math.Abs(e.argument(0, 0))
}

func (gsapEase) Duration() time.Duration { return 0 }

func (e gsapEase) Label() string { return e.String() }

func (e gsapEase) String() string {
	name := e.family + "." + string(e.direction)
	if e.arguments != nil {
		texts := make([]string, len(e.arguments))
		for i, v := range e.arguments {
			texts[i] = decimal.Exact(v)
		}
		name += "(" + strings.Join(texts, ", ") + ")"
	}
	if e.isClassic {
		name += ", classic"
	}
	return "gsap(" + name + ")"
}

// gsapNames lists the usual names, for suggestions.
func gsapNames() []string {
	names := []string{"none"}
	families := []string{"power1", "power2", "power3", "power4", "sine", "expo", "circ", "back", "elastic", "bounce"}
	for _, family := range families {
		names = append(names, family+".in", family+".out", family+".inOut")
	}
	return names
}

// findGSAP reads a name such as power2, power2.in or Back.easeOut.config.
func findGSAP(name string) (gsapEase, bool) {
	first, rest, dotted := strings.Cut(strings.TrimSuffix(strings.ToLower(name), ".config"), ".")
	family, ok := gsapFamilies()[first]
	way := strings.TrimPrefix(rest, "ease")
	for _, d := range []direction{in, out, inOut} {
		if strings.EqualFold(way, string(d)) {
			return gsapEase{family: family, direction: d}, ok && family != "steps"
		}
	}
	return gsapEase{family: family, direction: out}, ok && (!dotted || family == "none" && way == "none")
}

func parseGSAP(args [][]csstoken.Token) (Function, error) {
	if data, ok := customEaseData(args); ok {
		return parseCustomEase(data)
	}
	name, call := easeName(args)
	e, ok := findGSAP(name)
	e.isClassic = isClassic(args) && e.family == "expo"
	if !ok {
		fix := suggest.Fix(name, gsapNames(), "use one such as power2.out, back.in(1.7) or elastic.out(1, .3)")
		return nil, fmt.Errorf("GSAP has no ease %s; %s", suggest.Quote(name), fix)
	}
	inside, closed := csstoken.Inside(call)
	if call != nil && !closed {
		return nil, errors.New(`an ease must end with its closing ")"`)
	}
	values := csstoken.Split(inside)
	most := map[string]int{"back": 1, "elastic": 2}[e.family]
	switch {
	case e.family == "none":
		return Linear{}, nil
	case e.family == "steps":
		return parseGSAPSteps(values)
	case most == 0 || call == nil: // GSAP ignores the arguments of the other families
		return smooth{e}, nil
	case len(values) == 0 || len(values) > most:
		return nil, errors.New("back takes an overshoot, as in back.out(1.7), " +
			"and elastic an amplitude and a period, as in elastic.out(1, .3)")
	}
	for _, value := range values {
		v, err := parseNumber(value)
		if err != nil {
			return nil, err
		}
		e.arguments = append(e.arguments, v)
	}
	if e.family == "elastic" && slices.Min(e.arguments) <= 0 {
		return nil, errors.New("the amplitude and the period must be above 0, as in elastic.out(1, .3)")
	}
	return validated(smooth{e})
}

// isClassic is true of gsap(expo.out, classic).
func isClassic(args [][]csstoken.Token) bool {
	return len(args) == 2 && csstoken.Join(args[1]) == "classic"
}

// customEaseData returns the text in gsap("M0,0 C…").
func customEaseData(args [][]csstoken.Token) (string, bool) {
	if len(args) != 1 || len(args[0]) != 1 || args[0][0].Type != css.StringToken {
		return "", false
	}
	data := args[0][0].Unquoted()
	return data, isCustomEase(data)
}

// parseGSAPSteps reads steps(n), which has n + 1 levels, and steps(n, true).
func parseGSAPSteps(args [][]csstoken.Token) (Function, error) {
	jumpsAtOnce := len(args) == 2 && csstoken.Join(args[1]) == "true"
	if len(args) != 1 && !jumpsAtOnce && (len(args) != 2 || csstoken.Join(args[1]) != "false") {
		return nil, errors.New("GSAP's steps are written steps(4), or steps(4, true) to jump at the start")
	}
	count, err := parseNumber(args[0])
	switch {
	case err != nil:
		return nil, err
	case count < 1 || count != math.Floor(count) || count > math.MaxInt32:
		return nil, fmt.Errorf("the count of steps must be a whole number from 1 to %d, not %v", math.MaxInt32, count)
	case jumpsAtOnce:
		return Steps{Count: int(count), JumpAtStart: true, NoJumpAtEnd: true}, nil
	}
	return Steps{Count: int(count) + 1, NoJumpAtEnd: true}, nil
}

// easeName splits the argument of gsap() or motion(), in quotes or not, into a
// name and the call that ends it, if any.
func easeName(args [][]csstoken.Token) (name string, call []csstoken.Token) {
	if _, ok := customEaseData(args); ok {
		return "", nil
	}
	if isClassic(args) {
		args = args[:1]
	}
	if len(args) != 1 {
		return csstoken.Join(slices.Concat(args...)), nil
	}
	tokens := args[0]
	if len(tokens) == 1 && tokens[0].Type == css.StringToken {
		tokens = csstoken.All(tokens[0].Unquoted(), csstoken.CSS)
	}
	i := slices.IndexFunc(tokens, func(t csstoken.Token) bool { return t.Type == css.FunctionToken })
	if i < 0 {
		return csstoken.Join(tokens), nil
	}
	return strings.TrimSuffix(csstoken.Join(tokens[:i+1]), "("), tokens[i:]
}
