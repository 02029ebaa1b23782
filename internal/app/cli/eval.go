package cli

import (
	"errors"
	"fmt"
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
		declare: declareEval,
	}
}

func declareEval(c console, set *flags.Set) action {
	var times []float64
	set.Group("Values")
	set.Func("at", "the times `X[,X...]`, each from 0 to 1", func(list string) error {
		for text := range strings.SplitSeq(list, ",") {
			x, err := flags.Fraction(text, 0)
			if err != nil {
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
		loaded, err := c.scan(args, *options)
		if c.warn(loaded.Warnings); err != nil {
			return err
		}
		curve, err := onlyCurve(loaded.Curves)
		for i := 0; err == nil && i < len(times); i++ {
			err = c.print(evaluate(curve, times[i]) + "\n")
		}
		return err
	}
}

func onlyCurve(curves []generator.Curve) (generator.Curve, error) {
	if len(curves) > 1 {
		return curves[0], fmt.Errorf("the input has %d curves; give one, or pick it with --only NAME", len(curves))
	}
	return curves[0], nil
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
