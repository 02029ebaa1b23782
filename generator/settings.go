package generator

import (
	"cmp"
	"errors"
	"fmt"
	"strconv"

	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/generator/internal/emit"
	"github.com/shadowplot/shadowplot/generator/internal/grid"
	"github.com/shadowplot/shadowplot/generator/internal/scene"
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
	given := o
	o.applyDefaults(curves)
	s := &grid.Settings{
		Format:      emit.FormatNamed(o.Format).Format,
		Template:    o.Template,
		Minify:      o.Minify,
		Columns:     o.Columns,
		Title:       printable.Line(o.Title),
		Labels:      !o.NoInformations,
		Several:     len(curves) > 1 && !o.Overlay,
		Animate:     o.Animate,
		OwnDuration: o.OwnDuration,
		Ease:        o.Ease,
	}
	if o.isProjectPage() {
		s.Several = true
		s.Implied = len(o.Project.Implied)
	}
	if err := cmp.Or(
		oneOf("format", o.Format, Formats()...),
		oneOf("style", o.Style, "dots", "line"),
		oneOf("spacing", o.Spacing, "param", "even", "time"),
		given.checkNumbers(),
		o.settleColor(s),
	); err != nil {
		return nil, err
	}
	if s.HasCards() {
		o.Size = cmp.Or(given.Size, "120px")
		s.Labels = false
	}
	if err := o.settleScene(s); err != nil {
		return nil, err
	}
	return s, o.settleSelector(s, curves)
}

func (o *Options) applyDefaults(curves []Curve) {
	isLoneBezier := len(curves) == 1 && !o.Overlay && !o.isProjectPage() && curves[0].scene().IsOneBezier()
	isTheArticlesPlot := isLoneBezier && !o.Velocity && !emit.FormatNamed(o.Format).Coarse
	style, dotSize := "line", "2px"
	if o.Detail != 0 || o.Spacing != "" || isTheArticlesPlot {
		style = "dots"
	}
	o.Style = cmp.Or(o.Style, style)
	if o.Style == "dots" {
		dotSize = "4px"
	}
	o.DotSize = cmp.Or(o.DotSize, dotSize)
	o.Format = cmp.Or(o.Format, Formats()[0])
	o.Size = cmp.Or(o.Size, "300px")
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

func (o Options) settleScene(s *grid.Settings) (err error) {
	if s.Scale, err = grid.NewScale(o.Size, o.Precision); err != nil {
		return invalid("size", o.Size, err)
	}
	if s.Dot, err = cssvalue.ParseLength(o.DotSize); err != nil {
		return invalid("dot-size", o.DotSize, err)
	}
	s.Scene = s.Measures()
	in := &s.Scene
	in.DotPixels = s.Dot.Pixels()
	in.Line = o.Style == "line"
	in.Detail = o.Detail
	in.Spacing = o.Spacing
	in.Overlay = o.Overlay
	in.Velocity = o.Velocity
	in.Handles = !o.NoControlPoints
	in.CropHandles = s.IsReference()
	in.Uniform = s.HasCards()
	in.Construction = o.Construction
	in.View = (*scene.View)(o.View)
	if in.Line && in.LineStep() < in.FromPixels(in.DotPixels)/100 {
		return invalid("precision", strconv.Itoa(in.Decimals), errors.New("too coarse for a line so thin; raise it"))
	}
	return nil
}
