package easing

import (
	"errors"
	"slices"

	"github.com/tdewolff/parse/v2/css"

	"github.com/shadowplot/shadowplot/generator/bezier"
	"github.com/shadowplot/shadowplot/internal/base/decimal"
	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// parseReverse reads reverse(EASING), where the easing may also be a name, or
// the four numbers of a cubic.
func parseReverse(args [][]csstoken.Token) (f Function, err error) {
	tokens := slices.Concat(args...)
	switch {
	case csstoken.Depth(tokens) > limit.Depth:
		err = limit.ErrNesting
	case len(tokens) == 4 && tokens[0].Type == css.NumberToken:
		f, err = parseCubicBezier(csstoken.Groups(tokens))
	case len(args) == 1:
		_, f, err = parseNamed(tokens)
	default:
		err = errors.New("reverse() takes one easing, as in reverse(ease-out-back)")
	}
	if err != nil {
		return nil, err
	}
	return validated(f.reverse())
}

// flip returns 1 − v, without the noise of binary arithmetic.
func flip(v float64) float64 { return decimal.Sum(1, -v) }

func (c CubicBezier) reverse() Function {
	return CubicBezier{X1: flip(c.X2), Y1: flip(c.Y2), X2: flip(c.X1), Y2: flip(c.Y1)}
}

func (s Steps) reverse() Function {
	return Steps{Count: s.Count, JumpAtStart: !s.NoJumpAtEnd, NoJumpAtEnd: !s.JumpAtStart}
}

// reverse keeps what lies between x = 0 and 1.
func (l Linear) reverse() Function {
	graph, err := l.Graph()
	if l.stops == nil || err != nil {
		return l
	}
	var points []bezier.Point
	for _, leg := range slices.Backward(graph) {
		for _, p := range slices.Backward(leg) {
			points = append(points, bezier.Point{X: decimal.Sum(100, -float64(100*p.X)), Y: flip(p.Y)})
		}
	}
	return polyline(slices.Compact(points))
}

func (s smooth) reverse() Function {
	if r, ok := s.equation.(backwards); ok {
		return smooth(r)
	}
	return smooth{backwards(s)}
}

// A backwards is an equation played from its end.
type backwards struct{ equation }

func (b backwards) eval(x float64) (y, slope float64) { return out.play(x, b.equation.eval) }

func (b backwards) String() string { return "reverse(" + b.equation.String() + ")" }

func (b backwards) Label() string { return "reverse(" + b.equation.Label() + ")" }
