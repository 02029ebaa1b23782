package cli

import (
	"errors"
	"math"
	"strings"

	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/generator/bezier"
	"github.com/shadowplot/shadowplot/internal/app/flags"
	"github.com/shadowplot/shadowplot/internal/base/decimal"
)

func evalCommand() command {
	return command{
		name: "eval", usage: "INPUT --at X[,X...]", summary: `print y at time X, or "x y" at t for a shape`,
		examples: `
shadowplot eval ease --at .25,.5,.75
shadowplot eval 'bezier(0 0, .4 .8, 1 1)' --at .4`,
		declare: func(c console, set *flags.Set) action {
			var times []float64
			set.Group("Values")
			set.Func("at", "the times `X[,X...]`, each from 0 to 1", func(list string) error {
				for text := range strings.SplitSeq(list, ",") {
					x, err := flags.Number(strings.TrimSpace(text))
					if err != nil || !(0 <= x && x <= 1) {
						return errors.New("use numbers from 0 to 1, with commas between them")
					}
					times = append(times, x)
				}
				return nil
			})
			options := flags.DeclareInput(set)
			return func(args []string) error {
				if times == nil {
					return flags.Usagef("eval needs --at, as in shadowplot eval ease --at .5")
				}
				curve, err := c.loadOne(args, options)
				if err != nil {
					return err
				}
				var lines strings.Builder
				for _, x := range times {
					lines.WriteString(evaluate(curve, x) + "\n")
				}
				return c.print(lines.String())
			}
		},
	}
}

func evaluate(c generator.Curve, at float64) string {
	text := func(v float64) string {
		if math.Abs(v) < 1e-15 { // what rounding leaves of a true zero
			return "0"
		}
		return decimal.Significant(v, 12)
	}
	if c.Easing != nil {
		return text(c.Easing.At(at))
	}
	path := c.Path
	if path == nil {
		path = bezier.Path{c.Bezier}
	}
	p := path.At(at)
	return text(p.X) + " " + text(p.Y)
}
