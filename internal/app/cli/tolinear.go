package cli

import (
	"errors"

	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/internal/app/flags"
	"github.com/shadowplot/shadowplot/internal/base/decimal"
)

func toLinearCommand() command {
	return command{
		name: "to-linear", usage: "INPUT [--tolerance Y]", summary: "print the curve as a CSS linear() easing",
		examples: `
shadowplot to-linear ease-out-bounce
shadowplot to-linear 'spring(stiffness 300, damping 20)'
shadowplot to-linear 'path("M0 0 Q2 12 10 10")' --tolerance .01`,
		declare: func(c console, set *flags.Set) action {
			tolerance := flags.DefaultTolerance
			set.Group("Accuracy")
			set.Func("tolerance", "the greatest error in `Y`, after rounding (0.002)", func(text string) (err error) {
				if tolerance, err = flags.Number(text); err != nil || !(1e-6 <= tolerance && tolerance <= 1) {
					return errors.New("use a number from 0.000001 to 1")
				}
				return nil
			})
			options := flags.DeclareInput(set)
			return func(args []string) error {
				curve, err := c.loadOne(args, options)
				if err != nil {
					return err
				}
				text, err := linearText(curve, tolerance)
				if err != nil {
					return err
				}
				return c.print(text + "\n")
			}
		},
	}
}

// linearText puts a spring's duration first, as a transition takes it.
func linearText(c generator.Curve, tolerance float64) (string, error) {
	linear, err := c.ToLinear(tolerance)
	if c.Easing != nil && c.Easing.Duration() > 0 {
		return decimal.Milliseconds(c.Easing.Duration()) + " " + linear.String(), err
	}
	return linear.String(), err
}
