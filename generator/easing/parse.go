package easing

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/tdewolff/parse/v2/css"

	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// Parse reads one <easing-function> of CSS, in any letter case. Numbers may be
// written with calc(), min(), max() and clamp(). Presets are not CSS: see Preset.
func Parse(text string) (Function, error) {
	if len(text) > limit.ValueBytes {
		return nil, limit.ErrValueBytes
	}
	tokens := csstoken.All(text, csstoken.CSS)
	if len(tokens) == 1 && tokens[0].Type == css.IdentToken {
		return parseKeyword(tokens[0].Text)
	}
	if len(tokens) == 0 || tokens[0].Type != css.FunctionToken {
		return nil, errors.New("expected one easing, such as ease-in or cubic-bezier(0.2, 0, 0, 1)")
	}
	call := csstoken.Group(tokens)
	if len(call) < len(tokens) {
		return nil, fmt.Errorf("unexpected %s after the easing", suggest.Quote(tokens[len(call)].Text))
	}
	inside, ok := csstoken.Inside(call)
	if !ok || call[len(call)-1].Type != css.RightParenthesisToken {
		return nil, errors.New(`the closing ")" is missing`)
	}
	name := tokens[0].Function()
	for _, f := range functions() {
		if f.name == name {
			return f.parse(csstoken.Split(inside))
		}
	}
	var names []string
	for _, f := range functions() {
		names = append(names, f.name+"()")
	}
	return nil, fmt.Errorf("not an easing function; %s", suggest.Fix(name+"()", names, suggest.OneOf(names)))
}

// A function is one way to spell an easing, as name(arguments).
type function struct {
	name  string
	isCSS bool
	parse func(args [][]csstoken.Token) (Function, error)
}

// functions has a line for each kind of easing.
func functions() [3]function {
	return [...]function{
		{"cubic-bezier", true, parseCubicBezier},
		{"steps", true, parseSteps},
		{"linear", true, parseLinear},
	}
}

// FunctionNames lists the easing functions that CSS has, such as cubic-bezier.
func FunctionNames() []string {
	var names []string
	for _, f := range functions() {
		if f.isCSS {
			names = append(names, f.name)
		}
	}
	return names
}

func validated(f Function) (Function, error) {
	if err := f.validate(); err != nil {
		return nil, err
	}
	return f, nil
}

func parseCubicBezier(args [][]csstoken.Token) (Function, error) {
	if len(args) != 4 {
		return nil, fmt.Errorf("cubic-bezier() takes 4 numbers with commas between them, not %d", len(args))
	}
	var n [4]float64
	for i, arg := range args {
		v, err := parseNumber(arg)
		if err != nil {
			return nil, err
		}
		if isX := i%2 == 0; isX && isCalculated(arg) {
			v = max(0, min(v, 1))
		}
		n[i] = v
	}
	return validated(CubicBezier{n[0], n[1], n[2], n[3]})
}

func parseSteps(args [][]csstoken.Token) (Function, error) {
	if len(args) < 1 || len(args) > 2 {
		return nil, errors.New("steps() takes a count and at most one jump term, as in steps(4, jump-start)")
	}
	var s Steps
	if len(args) == 2 {
		switch term := csstoken.Join(args[1]); strings.ToLower(term) {
		case "jump-end", "end":
		case "jump-start", "start":
			s.JumpAtStart, s.NoJumpAtEnd = true, true
		case "jump-both":
			s.JumpAtStart = true
		case "jump-none":
			s.NoJumpAtEnd = true
		default:
			terms := []string{"jump-start", "jump-end", "jump-both", "jump-none", "start", "end"}
			return nil, fmt.Errorf("%s is not a jump term; %s", suggest.Quote(term), suggest.OneOf(terms))
		}
	}
	count, err := parseNumber(args[0])
	if err != nil {
		return nil, err
	}
	if isCalculated(args[0]) {
		count = max(math.Floor(count+0.5), float64(s.leastCount()))
	} else if strings.ContainsAny(args[0][0].Text, ".eE") {
		return nil, fmt.Errorf("the count of steps must be a whole number, not %s", suggest.Quote(args[0][0].Text))
	}
	s.Count = int(count)
	return validated(s)
}

func parseLinear(args [][]csstoken.Token) (Function, error) {
	if len(args) < 2 {
		return nil, errors.New("linear() needs at least 2 stops, as in linear(0, 1)")
	}
	stops := make([]stop, len(args))
	for i, arg := range args {
		var err error
		if stops[i], err = parseStop(arg); err != nil {
			return nil, fmt.Errorf("stop %d: %w", i+1, err)
		}
	}
	return validated(newLinear(stops))
}

// parseStop reads <number> && <percentage>{0,2}.
func parseStop(tokens []csstoken.Token) (stop, error) {
	var s stop
	grammar := ""
	for _, group := range csstoken.Groups(tokens) {
		q, err := parseQuantity(group)
		if err != nil {
			return stop{}, err
		}
		if q.percent {
			s.percents, grammar = append(s.percents, q.value), grammar+"%"
		} else {
			s.output, grammar = q.value, grammar+"n"
		}
		if len(grammar) > 3 {
			break
		}
	}
	if !slices.Contains([]string{"n", "n%", "n%%", "%n", "%%n"}, grammar) {
		return stop{}, fmt.Errorf(`%s is not a number with up to two percentages, as in "0.5 25%% 75%%"`,
			suggest.Quote(csstoken.Join(tokens)))
	}
	return s, nil
}
