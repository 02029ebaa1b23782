package easing

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"time"

	"github.com/shadowplot/shadowplot/internal/base/decimal"
	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// A family is one of Penner's curves, such as Back, as one library has it.
type family struct {
	name       string
	parameters []parameter
	// shape returns the curve for a direction, given a value for each parameter.
	shape func(d direction, values []float64) shape
}

// A parameter is a number that may follow the name of an ease.
type parameter struct {
	name        string
	usual       float64
	least, most float64
}

// A shape is a curve that eases in, with what equation.swings says of it.
type shape struct {
	easeIn         func(x float64) (y, slope float64)
	swings, height float64
}

// fixedFamily returns a family that has one shape, which does not swing.
func fixedFamily(name string, easeIn func(x float64) (y, slope float64)) family {
	return family{name: name, shape: func(direction, []float64) shape { return shape{easeIn: easeIn, height: 1} }}
}

func backShape(overshoot float64) shape {
	return shape{
		easeIn: func(x float64) (y, slope float64) { return backIn(x, overshoot) },
		height: 1 + math.Abs(overshoot),
	}
}

func elasticShape(amplitude, period float64) shape {
	return shape{
		easeIn: func(x float64) (y, slope float64) { return elasticIn(x, amplitude, period) },
		swings: 2 / math.Abs(period),
		height: 1 + amplitude,
	}
}

// A naming is the way in which a library names each direction of its families.
type naming struct {
	families   []family
	directions []direction
	name       func(family string, d direction) string
}

// A vocabulary is the eases of a library whose names are a family and a direction.
type vocabulary struct {
	function string // as in svelte(quintOut)
	library  string // for messages
	example  string
	linear   []string // the names of the straight line
	namings  []naming
}

// A familyEase is one ease of a vocabulary.
type familyEase struct {
	function, name string
	family         family
	direction      direction
	arguments      []float64 // as given
	shape          shape
}

func (v vocabulary) eases() []familyEase {
	var eases []familyEase
	for _, n := range v.namings {
		for _, f := range n.families {
			for _, d := range n.directions {
				ease := familyEase{function: v.function, name: n.name(f.name, d), family: f, direction: d}
				eases = append(eases, ease)
			}
		}
	}
	return eases
}

func (v vocabulary) parse(args [][]csstoken.Token) (Function, error) {
	name, call := easeName(args)
	inside, closed := csstoken.Inside(call)
	if call != nil && !closed {
		return nil, fmt.Errorf(`%s must end with its closing ")"`, suggest.Quote(name))
	}
	if slices.Contains(v.linear, strings.ToLower(name)) {
		if len(inside) > 0 {
			return nil, fmt.Errorf("%s takes no arguments here; for stops, write the linear() of CSS", name)
		}
		return Linear{}, nil
	}
	names := slices.Clone(v.linear)
	for _, e := range v.eases() {
		if strings.EqualFold(e.name, name) {
			return e.with(csstoken.Split(inside))
		}
		names = append(names, e.name)
	}
	fix := suggest.Fix(name, names, "use one such as "+v.example)
	return nil, fmt.Errorf("%s has no ease %s; %s", v.library, suggest.Quote(name), fix)
}

// with returns the ease's function, given its arguments.
func (e familyEase) with(args [][]csstoken.Token) (Function, error) {
	parameters := e.family.parameters
	if len(args) > len(parameters) {
		return nil, e.tooManyArguments()
	}
	values := make([]float64, len(parameters))
	for i, p := range parameters {
		values[i] = p.usual
		if i >= len(args) {
			continue
		}
		value, err := parseNumber(args[i])
		if err != nil {
			return nil, err
		}
		if value < p.least || value > p.most {
			return nil, fmt.Errorf("the %s of %s must be from %v to %v, not %v", p.name, e.name, p.least, p.most, value)
		}
		values[i] = value
	}
	e.arguments, e.shape = values[:len(args)], e.family.shape(e.direction, values)
	return validated(smooth{e})
}

func (e familyEase) tooManyArguments() error {
	if len(e.family.parameters) == 0 {
		return fmt.Errorf("%s takes no arguments; write %s", e.name, e)
	}
	var names []string
	for _, p := range e.family.parameters {
		names = append(names, p.name)
		e.arguments = append(e.arguments, p.usual)
	}
	return fmt.Errorf("%s takes only its %s, as in %s", e.name, strings.Join(names, " and "), e)
}

func (e familyEase) eval(x float64) (y, slope float64) { return e.direction.play(x, e.shape.easeIn) }

func (e familyEase) swings() (count, height float64) { return e.shape.swings, e.shape.height }

func (familyEase) Duration() time.Duration { return 0 }

func (e familyEase) Label() string { return e.String() }

func (e familyEase) String() string {
	if len(e.arguments) == 0 {
		return e.function + "(" + e.name + ")"
	}
	texts := make([]string, len(e.arguments))
	for i, v := range e.arguments {
		texts[i] = decimal.Exact(v)
	}
	return e.function + "(" + e.name + "(" + strings.Join(texts, ", ") + "))"
}
