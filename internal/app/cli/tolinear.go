package cli

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/internal/app/flags"
	"github.com/shadowplot/shadowplot/internal/app/output"
	"github.com/shadowplot/shadowplot/internal/app/variables"
	"github.com/shadowplot/shadowplot/internal/base/stamp"
)

func toLinearCommand() command {
	return command{
		name: "to-linear", usage: "INPUT... [-f css]",
		summary: "print a curve as a CSS linear(), or many as a stylesheet",
		examples: `
shadowplot to-linear 'spring(stiffness 300, damping 20)'
shadowplot to-linear 'path("M0 0 Q2 12 10 10")' --tolerance .01
shadowplot to-linear src -o src/easings.css`,
		declare: declareToLinear,
	}
}

func declareToLinear(c console, set *flags.Set) action {
	to := declareTarget(c, set)
	to.declareRebuilding(set)
	format := declareFormat(set, "by -o's extension, else text", "text", "css", "scss")
	set.Group("Accuracy")
	options := variables.Options{Tolerance: flags.DefaultTolerance}
	set.Func("tolerance", "the greatest error in `Y`, after rounding (0.002)", func(text string) (err error) {
		options.Tolerance, err = flags.Fraction(text, 1e-6)
		return err
	})
	input := flags.DeclareInput(set)
	return func(args []string) error {
		options.Format = cmp.Or(*format, generator.FormatOf(to.path))
		options.Uses, options.Strict = input.Only != nil, input.Strict
		return to.build(args, func(p *product) error {
			loaded, err := to.read(p, args, *input)
			if err != nil {
				return err
			}
			if options.Format == "css" || options.Format == "scss" {
				sheet, warnings, err := variables.New(loaded.PickRows(input.Only), options)
				p.content, p.warnings = sheet.Write, append(p.warnings, warnings...)
				return err
			}
			text, err := linearText(loaded.Curves, options.Tolerance)
			if !to.isStdout() { // there it is a bare value, for $(…)
				text = stamp.Fill(text + " /* " + stamp.Blank + " */")
			}
			p.content = output.Bytes([]byte(text + "\n"))
			return err
		})
	}
}

// linearText puts a spring's duration first, as a transition takes it.
func linearText(curves []generator.Curve, tolerance float64) (string, error) {
	c, err := onlyCurve(curves)
	if err != nil {
		return "", fmt.Errorf("%w; -f css prints all that have names", err)
	}
	value, duration, err := variables.Linear(c, tolerance)
	return strings.TrimSpace(duration + " " + value), err
}
