// Package flags declares the flags that shape a plot and pick its curves. The
// command line, Markdown fences and the editor all take them from here.
package flags

import (
	"errors"
	"path"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/internal/scan"
	"github.com/shadowplot/shadowplot/internal/scan/discover"
)

// DefaultTolerance is that of a conversion to linear().
const DefaultTolerance = 0.002

const defaultDuration = 2 * time.Second

// ownDuration is the value of a bare --animate.
const ownDuration = "auto"

// Flags are the values of the plot flags.
type Flags struct {
	generator.Options
	name *string
}

// Declare adds the plot flags to a set.
func Declare(set *Set) *Flags {
	f := &Flags{}
	o := &f.Options

	set.Group("Frame")
	set.Func("name", "the left label, or the heading of several curves, as `TEXT`", func(text string) error {
		f.name = &text
		return nil
	})
	set.StringVar(&o.Selector, "selector", "",
		"the frame's `SELECTOR` (.grid; for a snippet, a class from its content)")
	set.StringVar(&o.Size, "size", "", "a CSS `LENGTH`, a number of px, or fluid (300px; on a reference page 120px)")
	set.StringVar(&o.Color, "color", "", "any CSS `COLOR` (#999)")
	set.BoolVar(&o.Overlay, "overlay", false, "all curves in one frame, with a legend")
	set.BoolVar(&o.Cards, "cards", false, "a snippet of cards, each with a plot, a name, a value and a duration")
	set.BoolVar(&o.Axes, "axes", false, "ticks, numbers and a light grid")
	set.BoolVar(&o.NoControlPoints, "no-control-points", false, "leave out the control points")
	set.BoolVar(&o.NoInformations, "no-labels", false, "leave out the labels")

	set.Group("Curve")
	set.StringVar(&o.Style, "style", "", "the `STYLE`: dots or line (dots for one Bézier alone)")
	set.Offer("style", "dots", "line")
	set.Func("detail", "the `NUMBER` of dots (30); implies --style dots", f.setDetail)
	set.StringVar(&o.Spacing, "spacing", "", "the `SPACING` of dots: param, even or time (param)")
	set.Offer("spacing", "param", "even", "time")
	set.StringVar(&o.DotSize, "dot-size", "", "the `LENGTH` across a dot (4px) or the line (2px)")
	set.BoolVar(&o.Velocity, "velocity", false, "plot an easing's speed, not its progress")
	const constructionHelp = "de Casteljau's lines and points at `T`, from 0 to 1; moved by --animate"
	set.Func("construction", constructionHelp, func(text string) error {
		t, err := Fraction(text, 0)
		o.Construction = &t
		return err
	})
	set.Func("animate", "a marker travels the curve in `DURATION` (the curve's own, or 2s)", f.setAnimate)
	set.Lookup("animate").NoOptDefVal = ownDuration
	set.Func("ease", "the `CURVE` that times the marker on a shape; implies --animate", f.setEase)

	set.Group("Text")
	set.Func("precision", "the `NUMBER` of decimals (2 for px, as fine for other units)", func(text string) error {
		decimals, err := wholeNumber(text)
		o.Precision = &decimals
		return err
	})
	set.BoolVar(&o.Minify, "minify", false, "no comments, line breaks or indentation")
	return f
}

// DeclareInput adds the flags that choose among the curves of the inputs.
func DeclareInput(set *Set) *scan.Options {
	o := &scan.Options{}
	set.Group("Input")
	set.Func("only", "keep the curves whose name matches `GLOB`; may be repeated", func(glob string) error {
		o.Only = append(o.Only, glob)
		if _, err := path.Match(glob, ""); err != nil {
			return errors.New("not a glob; use *, ? and [a-z]")
		}
		return nil
	})
	const excludeHelp = "leave files and folders that match `GLOB` out of a folder; may be repeated"
	set.Func("exclude", excludeHelp, func(glob string) error {
		o.Exclude = append(o.Exclude, glob)
		return discover.CheckExclude(glob)
	})
	set.StringArrayVarP(&o.LoadPaths, "load-path", "I", nil, "look for Sass and Less imports in `DIR` too; may be repeated")
	set.BoolVar(&o.Strict, "strict", false, "a curve or file that cannot be read is an error, not a warning")
	return o
}

// Apply returns the options for plotting the curves, and the curves as named.
func (f *Flags) Apply(curves []generator.Curve) (generator.Options, []generator.Curve) {
	options := f.Options
	if options.Ease != nil && options.Animate == 0 {
		options.Animate, options.OwnDuration = defaultDuration, true
	}
	switch {
	case f.name == nil:
	case len(curves) == 1 && !options.Overlay && options.Project == nil:
		curves = slices.Clone(curves)
		curves[0].Name = *f.name
	default:
		options.Title = *f.name
	}
	return options, curves
}

// Explain makes an error about an option name its flag.
func Explain(err error) error {
	if optionErr, ok := errors.AsType[*generator.OptionError](err); ok {
		return &UsageError{Flag: optionErr.Option, Message: "--" + optionErr.Error()}
	}
	return err
}

func (f *Flags) setDetail(text string) (err error) {
	f.Detail, err = wholeNumber(text)
	if err == nil && f.Detail < 1 {
		return errors.New("must be at least 1")
	}
	return err
}

func (f *Flags) setAnimate(text string) (err error) {
	f.OwnDuration = text == ownDuration
	if f.OwnDuration {
		f.Animate = defaultDuration
		return nil
	}
	f.Animate, err = time.ParseDuration(text)
	if err != nil || f.Animate <= 0 {
		return errors.New("not a duration; use one such as 2s or 800ms")
	}
	return nil
}

func (f *Flags) setEase(text string) error {
	c, err := generator.Parse(text)
	if err != nil {
		return errors.Unwrap(err) // less the value, which the flag's error repeats
	}
	if c.Duration > 0 {
		return errors.New("leave out the time, and give it with --animate")
	}
	f.Ease, err = AsEasing(c)
	return err
}

// AsEasing returns the curve's own easing, or a shape converted to linear().
func AsEasing(c generator.Curve) (easing.Function, error) {
	if c.Easing != nil {
		return c.Easing, nil
	}
	return c.ToLinear(DefaultTolerance)
}

// Fraction reads the value of a flag that is a number from least to 1.
func Fraction(text string, least float64) (float64, error) {
	v, err := strconv.ParseFloat(strings.TrimSpace(text), 64)
	if err != nil || !(least <= v && v <= 1) {
		return 0, errors.New("use a number from " + strconv.FormatFloat(least, 'f', -1, 64) + " to 1")
	}
	return v, nil
}

// wholeNumber leaves it to the limits to refuse a number too large for an int.
func wholeNumber(text string) (int, error) {
	n, err := strconv.Atoi(text)
	if err != nil && !errors.Is(err, strconv.ErrRange) {
		return 0, errors.New("not a whole number")
	}
	return n, nil
}
