package cli

import (
	"fmt"

	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/internal/app/flags"
	"github.com/shadowplot/shadowplot/internal/scan"
)

// load reads the curves of the inputs, and prints the warnings.
func (c console) load(args []string, options *scan.Options) ([]generator.Curve, error) {
	options.Stdin = c.stdin
	loaded, err := scan.Load(args, *options)
	c.warn(loaded.Warnings)
	return loaded.Curves, err
}

// loadOne reads inputs that must hold just one curve.
func (c console) loadOne(args []string, options *scan.Options) (generator.Curve, error) {
	if len(args) == 0 {
		return generator.Curve{}, flags.Usagef("no input; give a curve such as ease-in")
	}
	curves, err := c.load(args, options)
	if err != nil {
		return generator.Curve{}, err
	}
	if len(curves) > 1 {
		return generator.Curve{}, fmt.Errorf("the input has %d curves; give one, or pick it with --only NAME", len(curves))
	}
	return curves[0], nil
}
