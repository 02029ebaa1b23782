package grid

import (
	"cmp"
	"errors"
	"math"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/decimal"
	"github.com/shadowplot/shadowplot/internal/syntax/cssvalue"
)

// A Scale measures a plot: it knows the side of the frame, and prints lengths
// in the unit of that side.
type Scale struct {
	Size  string          // the frame's width, as CSS; "" if it is fluid
	Given cssvalue.Length // the same, or zero if only the browser can work it out

	Side float64
	Unit string
	// Contained means that the frame is a query container, and its side is 100cqw.
	Contained bool

	UnitPixels  float64 // the size of the unit that curves are sampled for
	ShownPixels float64 // the side that the frame is likely to be seen at
	Decimals    int
	IsPrecise   bool // the user has chosen the decimals
}

// NewScale reads the size of a frame, which may have to shrink. A nil precision is the default.
// Axes have a smaller font than their frame, so they cannot be measured in its em.
func NewScale(size string, precision *int, shrinks, hasAxes bool) (Scale, error) {
	const largestPixels, usualPixels = 600, 300 // of a frame whose size is not known
	s := Scale{Side: 100, Unit: "cqw", Contained: true, UnitPixels: largestPixels / 100, ShownPixels: usualPixels}
	switch width, calculated := cssvalue.CalculatedLength(size); {
	case calculated:
		s.Size = width
	case strings.EqualFold(size, "fluid"):
	case strings.HasSuffix(size, "%"):
		return Scale{}, errors.New("a shadow cannot be placed in percent; use fluid to follow the container")
	default:
		given, err := cssvalue.ParseLength(size)
		if err != nil {
			return Scale{}, err
		}
		s.Size, s.Given, s.ShownPixels, s.UnitPixels = given.String(), given, given.Pixels(), given.Pixels()/100
		if !shrinks && (!hasAxes || !followsFont(given.Unit)) {
			s.Side, s.Unit, s.Contained, s.UnitPixels = given.Value, given.Unit, false, given.UnitPixels
		}
	}
	// The last decimal stands for at most so many px. Markup is paid for by each
	// visitor of a page, so there it is no finer than can be seen.
	finest := 0.01
	if shrinks {
		finest = 0.2
	}
	for s.Decimals = 1; math.Pow10(-s.Decimals)*s.UnitPixels > finest; {
		s.Decimals++
	}
	if precision != nil {
		s.Decimals, s.IsPrecise = *precision, true
	}
	return s, nil
}

func followsFont(unit string) bool {
	return slices.Contains([]string{"em", "ex", "ch", "cap", "ic", "lh"}, unit)
}

// FromPixels converts px to the frame's unit.
func (s *Scale) FromPixels(pixels float64) float64 { return pixels / s.UnitPixels }

// fromShown converts px to the frame's unit, at the size that it is likely to have.
func (s *Scale) fromShown(pixels float64) float64 { return float64(pixels / s.ShownPixels * s.Side) }

// IsKnown reports whether the size of the frame is known, beside that of its text.
func (s *Scale) IsKnown() bool {
	return s.Given.Absolute || s.Given.Unit == "em" || s.Given.Unit == "rem"
}

// Fills reports whether the frame's width depends on that of its container.
func (s *Scale) Fills() bool { return s.Size == "" || strings.Contains(s.Size, "%") }

// Width is Size in a form that every Sass leaves to the browser.
func (s *Scale) Width() string {
	if s.Size == "" || s.Given.Unit != "" {
		return s.Size
	}
	return "calc(" + s.Size + ")"
}

// Number prints v to the precision of the run.
func (s *Scale) Number(v float64) string { return decimal.Format(v, s.Decimals) }

// Length prints v in the frame's unit.
func (s *Scale) Length(v float64) string { return s.Number(v) + s.Unit }

// lengthPlus prints v, in the frame's unit, plus some px.
func (s *Scale) lengthPlus(v, pixels float64) string {
	switch {
	case s.Unit == "px":
		return s.Length(v + pixels)
	case s.Number(v) == "0":
		return sum("", pixels, "px")
	}
	return sum(s.Length(v), pixels, "px")
}

// When it prints, Firefox lays a page out as if 100cqw were the width of the paper.
// So a length that places or sizes an element comes from one of these two.

// offset is lengthPlus, in percent of a width or a height if the unit is cqw.
func (s *Scale) offset(v, whole, pixels float64) string {
	if !s.Contained || s.Number(v) == "0" {
		return cmp.Or(s.lengthPlus(v, pixels), "0px")
	}
	return sum(s.Number(v/whole*100)+"%", pixels, "px")
}

// Capped is Length for an axis, but no longer than in a frame that has not shrunk.
func (s *Scale) Capped(v float64) string {
	if !s.Contained || s.Given.Unit == "" || followsFont(s.Given.Unit) || s.Number(v) == "0" {
		return s.Length(v)
	}
	lengths := s.Length(v) + ", " + decimal.Significant(v/100*s.Given.Value, 5) + s.Given.Unit
	if v < 0 {
		return "calc(max(" + lengths + "))"
	}
	return "calc(min(" + lengths + "))"
}

// percent prints v, in the frame's unit, as a share of the side. It is "" for zero.
func (s *Scale) percent(v float64) string {
	if text := decimal.Format(v/s.Side*100, 2); text != "0" {
		return text + "%"
	}
	return ""
}

// plus adds lengths, of which any may be "".
func plus(lengths ...string) string {
	lengths = slices.DeleteFunc(lengths, func(l string) bool { return l == "" })
	if len(lengths) < 2 {
		return strings.Join(lengths, "")
	}
	for i, length := range lengths {
		if terms, isCalc := strings.CutPrefix(length, "calc("); isCalc {
			lengths[i] = strings.TrimSuffix(terms, ")")
		}
	}
	return "calc(" + strings.Join(lengths, " + ") + ")"
}

// sum adds an amount of some unit to a length, which may be "".
func sum(length string, amount float64, unit string) string {
	switch {
	case amount == 0:
		return length
	case length != "" && amount < 0:
		return "calc(" + length + " - " + decimal.Format(-amount, 2) + unit + ")"
	}
	return plus(length, decimal.Format(amount, 2)+unit)
}
