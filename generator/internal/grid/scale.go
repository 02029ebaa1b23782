package grid

import (
	"errors"
	"math"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/generator/internal/scene"
	"github.com/shadowplot/shadowplot/internal/base/decimal"
	"github.com/shadowplot/shadowplot/internal/syntax/cssvalue"
)

// A Scale measures a plot: it knows the side of the frame, and prints lengths
// in the unit of that side.
type Scale struct {
	side     cssvalue.Length
	width    string // the frame's, as CSS; "" if it is fluid
	decimals int
	precise  bool

	// contained means that only the browser knows the size. The frame is then a
	// query container, and its side is 100cqw.
	contained bool
}

// containedPixels is the size that such a frame is sampled for.
const containedPixels = 600

// NewScale reads the size of a frame. A nil precision is the default.
func NewScale(size string, precision *int) (Scale, error) {
	container := cssvalue.Length{Value: 100, Unit: "cqw", UnitPixels: containedPixels / 100}
	s := Scale{side: container, contained: true}
	switch width, calculated := cssvalue.CalculatedLength(size); {
	case calculated:
		s.width = width
	case strings.EqualFold(size, "fluid"):
	case strings.HasSuffix(size, "%"):
		return Scale{}, errors.New("a shadow cannot be placed in percent; use fluid to follow the container")
	default:
		side, err := cssvalue.ParseLength(size)
		if err != nil {
			return Scale{}, err
		}
		s = Scale{side: side, width: side.String()}
	}
	s.decimals = 2 // for px, and as fine for a larger unit
	for math.Pow10(s.decimals-2) < s.side.UnitPixels {
		s.decimals++
	}
	if precision != nil {
		s.decimals, s.precise = *precision, true
	}
	return s, nil
}

// Measures returns the settings of a scene that follow from the scale.
func (s *Scale) Measures() scene.Settings {
	m := scene.Settings{
		Side:        s.side.Value,
		UnitPixels:  s.side.UnitPixels,
		ShownPixels: s.side.Pixels(),
		Decimals:    s.decimals,
	}
	if s.contained {
		m.ShownPixels = 300
	}
	return m
}

// IsKnown reports whether the size of the frame is known, beside that of its text.
func (s *Scale) IsKnown() bool { return s.side.Absolute || s.side.Unit == "em" || s.side.Unit == "rem" }

// IsAbsolute reports whether the size of the frame is a known number of px.
func (s *Scale) IsAbsolute() bool { return s.side.Absolute }

// IsPrecise reports whether the user has chosen the number of decimals.
func (s *Scale) IsPrecise() bool { return s.precise }

// Number prints v to the precision of the run.
func (s *Scale) Number(v float64) string { return decimal.Format(v, s.decimals) }

// Length prints v in the frame's unit.
func (s *Scale) Length(v float64) string { return s.Number(v) + s.side.Unit }

// lengthPlus prints v, in the frame's unit, plus some px.
func (s *Scale) lengthPlus(v, pixels float64) string {
	switch {
	case s.side.Unit == "px":
		return s.Length(v + pixels)
	case s.Number(v) == "0":
		return sum("", pixels, "px")
	}
	return sum(s.Length(v), pixels, "px")
}

// outerLength prints v, in the frame's unit, for a rule of the frame itself,
// where cqw would measure some other container. It is "" for zero.
func (s *Scale) outerLength(v float64) string {
	switch {
	case s.Number(v) == "0":
		return ""
	case !s.contained:
		return s.Length(v)
	case s.width == "":
		return s.Number(v) + "%"
	}
	return "calc(" + s.width + " * " + decimal.Format(v/100, 4) + ")"
}

// percent prints v, in the frame's unit, as a share of the side. It is "" for zero.
func (s *Scale) percent(v float64) string {
	if text := decimal.Format(v/s.side.Value*100, 2); text != "0" {
		return text + "%"
	}
	return ""
}

// plus adds lengths, of which any may be "".
func plus(lengths ...string) string {
	lengths = slices.DeleteFunc(lengths, func(l string) bool { return l == "" })
	if len(lengths) > 1 {
		return "calc(" + strings.Join(lengths, " + ") + ")"
	}
	return strings.Join(lengths, "")
}

// sum adds an amount of some unit to a length, which may be "".
func sum(length string, amount float64, unit string) string {
	switch {
	case amount == 0:
		return length
	case length == "":
		return decimal.Format(amount, 2) + unit
	case amount < 0:
		return "calc(" + length + " - " + decimal.Format(-amount, 2) + unit + ")"
	}
	return "calc(" + length + " + " + decimal.Format(amount, 2) + unit + ")"
}
