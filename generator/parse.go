package generator

import (
	"errors"
	"fmt"
	"net/url"
	"slices"
	"strings"
	"time"

	"github.com/tdewolff/parse/v2/css"

	"github.com/shadowplot/shadowplot/generator/bezier"
	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
	"github.com/shadowplot/shadowplot/internal/syntax/svgpath"
)

// Parse reads a curve in any of these spellings:
//
//	.32 1 .53 .8                         the numbers of a cubic-bezier(), commas or not
//	https://cubic-bezier.com/#.2,0,0,1   a link to them
//	ease-in, steps(4), linear(0, .8, 1)  any CSS easing
//	ease-in-out-back, easeInOutBack      a preset
//	spring(stiffness 300, damping 20)    a spring, also as { type: "spring", … }
//	gsap(power2.out), motion(backOut)    a library's ease, also bare
//	svelte(quintOut), anime(out(3))      also react-spring(…) and reanimated(…)
//	reverse(ease-in)                     an easing played backwards
//	bezier(0 0, .4 .8, 1 1)              a Bézier of any degree
//	path("M0 0 Q4 8 10 10")              SVG path data
//	var(--ease-brand)                    a live curve
//	200ms ease-out                       an easing with its Duration
//	arc: bezier(0 0, .5 1, 1 0)          any of these with a Name
//
// A keyword, a preset or a library's ease gives the curve its Name.
func Parse(text string) (Curve, error) { return parseWith(parseNamed, text) }

// ParseValue is Parse for a value alone, as a project's file may hold it. It reads
// none of the last three spellings.
func ParseValue(text string) (Curve, error) { return parseWith(parseValue, text) }

func parseWith(parse func(string) (Curve, error), text string) (Curve, error) {
	if len(text) > limit.ValueBytes {
		return Curve{}, fmt.Errorf("%s: %w", suggest.Quote(text), limit.ErrValueBytes)
	}
	c, err := parse(strings.TrimSuffix(strings.TrimSpace(text), ";"))
	if err != nil {
		return Curve{}, fmt.Errorf("%s: %w", suggest.Quote(text), err)
	}
	return c, nil
}

// parseNamed reads a curve that may follow a name and a colon. A colon within
// brackets, or that of a link, ends no name.
func parseNamed(text string) (Curve, error) {
	name, value, found := strings.Cut(text, ":")
	isOpen := strings.Count(name, "(") > strings.Count(name, ")") || strings.Contains(name, "{")
	if !found || isOpen || strings.HasPrefix(value, "//") {
		return parseTimed(text)
	}
	c, err := parseTimed(strings.TrimSpace(value))
	c.Name = strings.TrimSpace(name)
	return c, err
}

// parseTimed reads a curve that may have a time before or after it.
func parseTimed(text string) (Curve, error) {
	tokens := csstoken.All(text, csstoken.CSS)
	var duration time.Duration
	if last := len(tokens) - 1; last > 0 && tokens[0].Type == css.DimensionToken {
		duration, text, tokens = parseTime(tokens[0]), text[tokens[1].Offset:], tokens[1:]
	} else if last > 0 && tokens[last].Type == css.DimensionToken {
		duration, text, tokens = parseTime(tokens[last]), text[:tokens[last].Offset], tokens[:last]
	}
	if duration < 0 {
		return Curve{}, errors.New("a duration is a time above zero, as in 200ms ease-out")
	}
	if len(tokens) > 0 && tokens[0].Function() == "var" {
		live, err := parseLive(tokens)
		return Curve{Live: live, Duration: duration}, err
	}
	c, err := parseValue(strings.TrimSpace(text))
	switch {
	case err != nil || duration == 0:
	case c.Easing == nil:
		err = errors.New("only an easing has a duration; for a shape, use --animate")
	case c.Easing.Duration() > 0:
		err = errors.New("a spring has its own duration")
	}
	c.Duration = duration
	return c, err
}

// parseTime returns -1 for a token that is not a time above zero.
func parseTime(token csstoken.Token) time.Duration {
	text := strings.ToLower(token.Text)
	duration, err := time.ParseDuration(text)
	if err != nil || duration <= 0 || !strings.HasSuffix(text, "s") {
		return -1
	}
	return duration
}

func parseValue(text string) (Curve, error) {
	if strings.HasPrefix(text, "cubic-bezier(") { // the commonest by far, so it is cut into tokens only once
		f, err := easing.Parse(text)
		return Curve{Easing: f}, err
	}
	site, fragment, hasFragment := strings.Cut(text, "#")
	if hasFragment && strings.Contains(strings.ToLower(site), "cubic-bezier.com") {
		if unescaped, err := url.PathUnescape(fragment); err == nil {
			fragment = unescaped
		}
		return parseNumbers(csstoken.All(fragment, csstoken.CSS))
	}
	tokens := csstoken.All(text, csstoken.CSS)
	inside, closed := csstoken.Inside(tokens)
	switch {
	case len(tokens) == 0:
		return Curve{}, errors.New("no curve; give one such as ease-in or .32 1 .53 .8")
	case hasBareNumber(tokens):
		return parseNumbers(tokens)
	case closed && tokens[0].Type == css.LeftBracketToken: // as a design token has them
		return parseNumbers(inside)
	case tokens[0].Function() == "bezier" && closed:
		return parseBezier(inside)
	case tokens[0].Function() == "bezier":
		return Curve{}, errors.New("write it as bezier(0 0, .4 .8, 1 1)")
	case tokens[0].Function() == "path":
		return parsePath(text[tokens[0].End():])
	}
	name, f, err := easing.Named(text)
	return Curve{Name: name, Easing: f}, err
}

// hasBareNumber reports whether a number stands outside any function or object.
func hasBareNumber(tokens []csstoken.Token) bool {
	if tokens[0].Type == css.FunctionToken || tokens[0].Type == css.LeftBraceToken {
		return false
	}
	isNumber := func(group []csstoken.Token) bool { return group[0].Type == css.NumberToken }
	return slices.ContainsFunc(csstoken.Groups(tokens), isNumber)
}

// parseNumbers reads the four numbers of a cubic-bezier().
func parseNumbers(tokens []csstoken.Token) (Curve, error) {
	var numbers []string
	for _, t := range tokens {
		if t.Type == css.CommaToken {
			continue
		}
		if _, err := t.Number(); err != nil {
			return Curve{}, err
		}
		numbers = append(numbers, t.Text)
	}
	if len(numbers) != 4 {
		return Curve{}, fmt.Errorf("a cubic-bezier takes 4 numbers, x1 y1 x2 y2, not %d", len(numbers))
	}
	f, err := easing.Parse("cubic-bezier(" + strings.Join(numbers, ",") + ")")
	return Curve{Easing: f}, err
}

func parseBezier(tokens []csstoken.Token) (Curve, error) {
	c := Curve{Bezier: bezier.Curve{}}
	for i, pair := range csstoken.Split(tokens) {
		if len(pair) != 2 {
			return Curve{}, fmt.Errorf("point %d needs an x and a y, as in bezier(0 0, .4 .8, 1 1)", i+1)
		}
		var xy [2]float64
		for j, t := range pair {
			var err error
			if xy[j], err = t.Number(); err != nil {
				return Curve{}, fmt.Errorf("point %d: %w", i+1, err)
			}
		}
		c.Bezier = append(c.Bezier, bezier.Point{X: xy[0], Y: xy[1]})
	}
	_, err := c.geometry()
	return c, err
}

// parsePath reads what follows "path(". The data may span lines, and may lack
// its quotes, which a shell readily takes away.
func parsePath(text string) (Curve, error) {
	data, closed := strings.CutSuffix(strings.TrimSpace(text), ")")
	if !closed {
		return Curve{}, errors.New(`write it as path("M0 0 L1 1")`)
	}
	path, err := svgpath.Parse[bezier.Path](strings.Trim(strings.TrimSpace(data), `"'`))
	return Curve{Path: path}, err
}
