package cli

import (
	"fmt"
	"slices"

	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/internal/app/flags"
	"github.com/shadowplot/shadowplot/internal/scan"
)

// scan is scan.Load with the console's input, and its progress on a terminal.
func (c console) scan(args []string, options scan.Options) (scan.Result, error) {
	options.Stdin = c.stdin
	if !slices.Contains(args, "-") { // which may be waiting for what the user types
		defer c.showProgress(&options)()
	}
	return scan.Load(args, options)
}

// load reads the curves of the inputs, and prints the warnings.
func (c console) load(args []string, options *scan.Options) ([]generator.Curve, error) {
	loaded, err := c.scan(args, *options)
	c.warn(loaded.Warnings)
	return loaded.Curves, err
}

// loadOne reads inputs that must hold just one curve.
func (c console) loadOne(args []string, options *scan.Options) (generator.Curve, error) {
	if len(args) == 0 {
		return generator.Curve{}, errNoInput()
	}
	curves, err := c.load(args, options)
	if err != nil {
		return generator.Curve{}, err
	}
	return onlyCurve(curves)
}

func errNoInput() error { return flags.Usagef("no input; give a curve such as ease-in") }

func onlyCurve(curves []generator.Curve) (generator.Curve, error) {
	if len(curves) > 1 {
		const fix = "give one, or pick it with --only NAME"
		return generator.Curve{}, fmt.Errorf("the input has %d curves; %s", len(curves), fix)
	}
	return curves[0], nil
}
