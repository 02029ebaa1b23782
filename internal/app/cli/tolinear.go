package cli

import (
	"errors"

	"github.com/shadowplot/shadowplot/internal/app/flags"
)

func toLinearCommand() command {
	return command{
		name: "to-linear", usage: "INPUT [--tolerance Y]", summary: "print the curve as a CSS linear() easing",
		examples: `
shadowplot to-linear ease-out-bounce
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
				linear, err := curve.ToLinear(tolerance)
				if err != nil {
					return err
				}
				return c.print(linear.String() + "\n")
			}
		},
	}
}
