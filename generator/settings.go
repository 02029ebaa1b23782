package generator

import (
	"cmp"
	"errors"
	"fmt"
	"hash/fnv"
	"slices"
	"strconv"
	"strings"

	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/syntax/cssvalue"
)

// settings are Options that have been checked, and given their defaults.
type settings struct {
	Options
	scale
	selector cssvalue.Selector
	dot      cssvalue.Length
	several  bool // more than one frame
}

func (o Options) settle(curves []Curve) (*settings, error) {
	if len(curves) == 0 {
		return nil, errors.New("no curve to plot")
	}
	s := &settings{Options: o, several: len(curves) > 1 && !o.Overlay}
	s.applyDefaults(curves)
	if err := cmp.Or(
		oneOf("format", s.Format, "css", "scss", "html", "snippet", "json"),
		oneOf("style", s.Style, "dots", "line"),
		oneOf("spacing", s.Spacing, "param", "even", "time"),
		o.checkNumbers(),
		s.settleColor(),
		s.settleSizes(),
	); err != nil {
		return nil, err
	}
	return s, s.settleSelector(curves)
}

func (s *settings) applyDefaults(curves []Curve) {
	style, dotSize := "line", "2px"
	if s.Detail != 0 || s.Spacing != "" || len(curves) == 1 && curves[0].isOneBezier() && !s.Overlay {
		style = "dots"
	}
	if s.Style = cmp.Or(s.Style, style); s.Style == "dots" {
		dotSize = "4px"
	}
	s.DotSize = cmp.Or(s.DotSize, dotSize)
	s.Format = cmp.Or(s.Format, "css")
	s.Size = cmp.Or(s.Size, "300px")
	s.Detail = cmp.Or(s.Detail, 30)
	s.Spacing = cmp.Or(s.Spacing, "param")
}

func oneOf(option, value string, valid ...string) error {
	if slices.Contains(valid, value) {
		return nil
	}
	return &OptionError{option, value, errors.New(suggest.OneOf(valid))}
}

func (o Options) checkNumbers() error {
	switch {
	case o.Detail < 0:
		return &OptionError{"detail", strconv.Itoa(o.Detail), errors.New("must be at least 1")}
	case o.Detail > limit.PlotDots:
		return &OptionError{"detail", strconv.Itoa(o.Detail), limit.ErrPlotDots}
	case o.Style == "line" && (o.Detail != 0 || o.Spacing != ""):
		return &OptionError{"style", o.Style, errors.New("a line spaces its own shadows; leave out the detail and the spacing")}
	case o.Precision != nil && (*o.Precision < 0 || *o.Precision > 15):
		return &OptionError{"precision", strconv.Itoa(*o.Precision), errors.New("must be between 0 and 15")}
	case o.Construction != nil && !(0 <= *o.Construction && *o.Construction <= 1):
		return &OptionError{"construction", fmt.Sprint(*o.Construction), errors.New("must be between 0 and 1")}
	case o.Animate < 0:
		return &OptionError{"animate", o.Animate.String(), errors.New("must be more than zero")}
	case o.Ease != nil:
		if _, err := easing.Parse(o.Ease.String()); err != nil {
			return &OptionError{"ease", o.Ease.String(), err}
		}
	}
	return nil
}

func (s *settings) settleColor() error {
	if s.Color == "" {
		return nil
	}
	color, err := cssvalue.Color(s.Color)
	if err != nil {
		return &OptionError{"color", s.Color, err}
	}
	s.Color = color
	return nil
}

func (s *settings) settleSizes() (err error) {
	if s.scale, err = newScale(s.Size, s.Precision); err != nil {
		return &OptionError{"size", s.Size, err}
	}
	if s.dot, err = cssvalue.ParseLength(s.DotSize); err != nil {
		return &OptionError{"dot-size", s.DotSize, err}
	}
	if s.Style == "line" && s.lineStep() < s.fromPixels(s.dot.Pixels())/100 {
		return &OptionError{"precision", strconv.Itoa(s.decimals), errors.New("too coarse for a line so thin; raise it")}
	}
	return nil
}

func (s *settings) settleSelector(curves []Curve) (err error) {
	text := cmp.Or(s.Selector, ".grid")
	if s.Selector == "" && s.Format == "snippet" {
		text = ".shadowplot-" + s.fingerprint(curves)
	}
	if s.selector, err = cssvalue.ParseSelector(text); err != nil {
		return &OptionError{"selector", text, err}
	}
	hasID := slices.ContainsFunc(s.selector.Elements, func(e cssvalue.Element) bool { return e.ID != "" })
	switch {
	case !s.hasMarkup():
	case s.selector.Elements == nil:
		return &OptionError{"selector", text, errors.New("cannot write markup for it; use classes and ids, such as .docs .plot")}
	case s.several && hasID:
		return &OptionError{"selector", text, errors.New("several plots cannot share an id; use classes")}
	}
	return nil
}

func (s *settings) hasMarkup() bool { return s.Format == "html" || s.Format == "snippet" }

func (s *settings) isReference() bool { return s.Format == "html" && s.several }

// fingerprint digests all that shapes the rules, so that two snippets share a
// class only if they look the same. Users' pages hold these classes: to keep
// them, add a new option to the digest only where it is set.
func (s *settings) fingerprint(curves []Curve) string {
	parts := []string{fmt.Sprintln(s.Title, s.Size, s.Color, s.Overlay, s.NoControlPoints, s.NoInformations,
		s.Style, s.Detail, s.Spacing, s.DotSize, s.decimals, s.Animate, s.Ease), s.Template}
	if s.Construction != nil {
		parts = append(parts, fmt.Sprint(*s.Construction))
	}
	for _, c := range curves {
		parts = append(parts, c.Name, c.String())
	}
	digest := fnv.New32a()
	digest.Write([]byte(strings.Join(parts, "\x00")))
	return fmt.Sprintf("%08x", digest.Sum32())
}
