package generator

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"

	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/generator/internal/grid"
	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/base/printable"
	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/syntax/cssvalue"
)

// settle checks the options and gives them their defaults.
func (o Options) settle(curves []Curve) (*grid.Settings, error) {
	if len(curves) == 0 {
		return nil, errors.New("no curve to plot")
	}
	format, err := o.settleFormat()
	if err := cmp.Or(err, o.checkNumbers()); err != nil {
		return nil, err
	}
	if slices.ContainsFunc(curves, func(c Curve) bool { return c.Live != "" }) {
		if err := o.checkLive(format); err != nil {
			return nil, err
		}
	}
	several := len(curves) > 1 && !o.Overlay || o.isProjectPage() || o.Cards
	o.Cards = o.Cards || format.Page && several
	given := o // the defaults of a live plot are not those of its neighbours
	o.applyDefaults(curves, format)
	s := &grid.Settings{
		Output:       format,
		Template:     o.Template,
		Minify:       o.Minify,
		Columns:      o.Columns,
		Title:        printable.Line(o.Title),
		Several:      several,
		Line:         o.Style == "line",
		Detail:       o.Detail,
		Spacing:      o.Spacing,
		LiveDots:     cmp.Or(given.Detail, liveDots),
		Overlay:      o.Overlay,
		Cards:        o.Cards,
		Axes:         o.Axes,
		Velocity:     o.Velocity,
		Handles:      !o.NoControlPoints,
		Construction: o.Construction,
		ShapeView:    (*grid.View)(o.View),
		Animate:      o.Animate,
		OwnDuration:  o.OwnDuration,
		Ease:         o.Ease,
	}
	s.Informations = !o.NoInformations && !s.HasCards() // which say more
	if o.isProjectPage() {
		s.Implied = len(o.Project.Implied)
	}
	if o.Shared != nil {
		s.LiveDotsBefore = o.Shared.liveDots
	}
	if err := cmp.Or(
		oneOf("style", o.Style, "dots", "line"),
		oneOf("spacing", o.Spacing, "param", "even", "time"),
		o.settleColor(s),
		o.settleSizes(s),
	); err != nil {
		return nil, err
	}
	s.LiveDot, _ = cssvalue.ParseLength(cmp.Or(given.DotSize, usualDot)) // settleSizes has checked it
	return s, o.settleSelector(s, curves)
}

func (o Options) settleFormat() (grid.Format, error) {
	name := cmp.Or(o.Format, Formats()[0])
	if o.Cards {
		name = cmp.Or(o.Format, "snippet")
	}
	if err := oneOf("format", name, Formats()...); err != nil {
		return grid.Format{}, err
	}
	format := formats()[slices.Index(Formats(), name)]
	switch {
	case o.Cards && !format.Markup:
		return format, invalid("cards", "", fmt.Errorf("the format %s has no markup for them; use snippet or html", name))
	case o.Cards && o.Overlay:
		return format, invalid("cards", "", errors.New("each has one curve; leave out the overlay"))
	}
	return format, nil
}

const usualDot = "4px"

func (o *Options) applyDefaults(curves []Curve, format grid.Format) {
	isLoneBezier := len(curves) == 1 && !o.Overlay && !o.Cards && curves[0].grid().IsOneBezier()
	isTheArticlesPlot := isLoneBezier && !o.Velocity && !format.Coarse
	style, dotSize := "line", "2px"
	if o.Detail != 0 || o.Spacing != "" || isTheArticlesPlot {
		style = "dots"
	}
	o.Style = cmp.Or(o.Style, style)
	size := "300px"
	switch {
	case !o.Cards || o.Template != "":
	case format.Page:
		size = "120px"
	default:
		size, dotSize = "140px", "3px"
	}
	if o.Style == "dots" {
		dotSize = usualDot
	}
	o.DotSize = cmp.Or(o.DotSize, dotSize)
	o.Size = cmp.Or(o.Size, size)
	o.Detail = cmp.Or(o.Detail, 30)
	o.Spacing = cmp.Or(o.Spacing, "param")
}

func oneOf(option, value string, valid ...string) error {
	if err := suggest.CheckOneOf(value, valid); err != nil {
		return invalid(option, value, err)
	}
	return nil
}

func (o Options) checkNumbers() error {
	switch {
	case o.Detail < 0:
		return invalid("detail", strconv.Itoa(o.Detail), errors.New("must be at least 1"))
	case o.Detail > limit.PlotDots:
		return invalid("detail", strconv.Itoa(o.Detail), limit.ErrPlotDots)
	case o.Style == "line" && (o.Detail != 0 || o.Spacing != ""):
		err := errors.New("a line spaces its own shadows; leave out the detail and the spacing")
		return invalid("style", o.Style, err)
	case o.Precision != nil && (*o.Precision < 0 || *o.Precision > 15):
		return invalid("precision", strconv.Itoa(*o.Precision), errors.New("must be between 0 and 15"))
	case o.Construction != nil && !(0 <= *o.Construction && *o.Construction <= 1):
		return invalid("construction", fmt.Sprint(*o.Construction), errors.New("must be between 0 and 1"))
	case o.Animate < 0:
		return invalid("animate", o.Animate.String(), errors.New("must be more than zero"))
	case o.View != nil && !o.View.isValid():
		return invalid("view", fmt.Sprint(*o.View), errors.New("must be finite, with a width above zero and a height"))
	case o.Ease != nil:
		if _, err := easing.Parse(o.Ease.String()); err != nil {
			return invalid("ease", o.Ease.String(), err)
		}
	}
	return nil
}

func invalid(option, value string, err error) error {
	return &OptionError{Option: option, Value: value, Err: err}
}

func (v View) isValid() bool {
	for _, number := range []float64{v.Left, v.Top, v.Width, v.Height} {
		if !limit.InRange(number) {
			return false
		}
	}
	return v.Width > 0 && v.Height != 0
}

func (o Options) settleColor(s *grid.Settings) (err error) {
	if o.Color == "" {
		return nil
	}
	if s.Color, err = cssvalue.Color(o.Color); err != nil {
		return invalid("color", o.Color, err)
	}
	return nil
}

func (o Options) settleSizes(s *grid.Settings) (err error) {
	if s.Scale, err = grid.NewScale(o.Size, o.Precision, s.IsBoxed(), o.Axes); err != nil {
		return invalid("size", o.Size, err)
	}
	if s.Dot, err = cssvalue.ParseLength(o.DotSize); err != nil {
		return invalid("dot-size", o.DotSize, err)
	}
	if s.Line && s.LineStep() < s.FromPixels(s.Dot.Pixels())/100 {
		return invalid("precision", strconv.Itoa(s.Decimals), errors.New("too coarse for a line so thin; raise it"))
	}
	return nil
}
