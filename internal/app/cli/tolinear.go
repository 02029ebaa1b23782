package cli

import (
	"cmp"
	"errors"
	"fmt"

	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/internal/app/flags"
	"github.com/shadowplot/shadowplot/internal/app/output"
	"github.com/shadowplot/shadowplot/internal/app/variables"
	"github.com/shadowplot/shadowplot/internal/base/decimal"
	"github.com/shadowplot/shadowplot/internal/base/stamp"
	"github.com/shadowplot/shadowplot/internal/scan"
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

// A linearJob is the command to-linear, with its flags.
type linearJob struct {
	console
	to        *target
	format    string
	tolerance float64
	input     *scan.Options
}

func declareToLinear(c console, set *flags.Set) action {
	to := declareTarget(c, set)
	job := &linearJob{console: c, to: to, tolerance: flags.DefaultTolerance}
	to.declareRebuilding(set)
	format := declareFormat(set, "by -o's extension, else text", "text", "css", "scss")
	set.Group("Accuracy")
	set.Func("tolerance", "the greatest error in `Y`, after rounding (0.002)", job.setTolerance)
	job.input = flags.DeclareInput(set)
	return func(args []string) error {
		if len(args) == 0 {
			return errNoInput()
		}
		job.format = cmp.Or(*format, generator.FormatOf(to.path))
		job.input.Output = to.path
		return to.build(args, func(p *product) error { return job.prepare(p, args) })
	}
}

func (job *linearJob) setTolerance(text string) (err error) {
	job.tolerance, err = flags.Number(text)
	if err != nil || !(1e-6 <= job.tolerance && job.tolerance <= 1) {
		return errors.New("use a number from 0.000001 to 1")
	}
	return nil
}

func (job *linearJob) prepare(p *product, args []string) error {
	loaded, err := job.scan(args, *job.input)
	p.dependOn(loaded)
	p.warnings = loaded.Warnings
	if err != nil {
		return err
	}
	if job.format != "css" && job.format != "scss" {
		text, err := job.linearText(loaded.Curves)
		if !job.to.isStdout() { // there it is a bare value, for $(…)
			text = stamp.Fill(text + " /* " + stamp.Blank + " */")
		}
		p.content = output.Bytes([]byte(text + "\n"))
		return err
	}
	sheet, warnings, err := variables.New(loaded.PickRows(job.input.Only), variables.Options{
		Format:    job.format,
		Tolerance: job.tolerance,
		Uses:      job.input.Only != nil,
		Strict:    job.input.Strict,
	})
	p.content = sheet.Write
	p.warnings = append(p.warnings, warnings...)
	return err
}

// linearText puts a spring's duration first, as a transition takes it.
func (job *linearJob) linearText(curves []generator.Curve) (string, error) {
	c, err := onlyCurve(curves)
	if err != nil {
		return "", fmt.Errorf("%w; -f css prints all that have names", err)
	}
	linear, err := c.ToLinear(job.tolerance)
	if c.Easing != nil && c.Easing.Duration() > 0 {
		return decimal.Milliseconds(c.Easing.Duration()) + " " + linear.String(), err
	}
	return linear.String(), err
}
