package cssvalue

import (
	"errors"
	"strings"

	"github.com/tdewolff/parse/v2"

	"github.com/shadowplot/shadowplot/internal/base/decimal"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// A Length is a positive number with a unit.
type Length struct {
	Value float64
	Unit  string

	// UnitPixels is the size of the unit. Unless the unit is Absolute, it is an
	// estimate: fonts of 16px, and a viewport or container of 1200px.
	UnitPixels float64
	Absolute   bool
}

// Pixels returns the length in px, which may be an estimate.
func (l Length) Pixels() float64 { return float64(l.Value * l.UnitPixels) }

func (l Length) String() string { return decimal.Exact(l.Value) + l.Unit }

// ParseLength reads a length. A bare number is in px.
func ParseLength(text string) (Length, error) {
	text = strings.TrimSpace(text)
	digits := parse.Number([]byte(text))
	value, err := csstoken.ParseNumber(text[:digits])
	l := Length{Value: value, Unit: strings.ToLower(text[digits:])}
	if l.Unit == "" {
		l.Unit = "px"
	}
	l.UnitPixels, l.Absolute = unitPixels(l.Unit)
	switch {
	case err != nil || l.UnitPixels == 0:
		return Length{}, errors.New("not a length; use a number with a unit such as px or em")
	case value <= 0:
		return Length{}, errors.New("must be more than zero")
	case l.Pixels() < 0.01 || l.Pixels() > 1e6:
		return Length{}, errors.New("must be within the limits of 0.01px and 1,000,000px")
	}
	return l, nil
}

// CalculatedLength returns text ready to print, if it is a length that only the
// browser can work out, such as min(100%, 20em) or var(--size).
func CalculatedLength(text string) (string, bool) {
	tokens := csstoken.All(text, csstoken.CSS)
	return csstoken.Join(tokens), isPlainCall(tokens, mathFunctions)
}

func unitPixels(unit string) (pixels float64, absolute bool) {
	switch unit {
	case "px":
		return 1, true
	case "in":
		return 96, true
	case "cm":
		return 96 / 2.54, true
	case "mm":
		return 96 / 25.4, true
	case "q":
		return 96 / 101.6, true
	case "pt":
		return 96.0 / 72, true
	case "pc":
		return 16, true
	case "em", "rem", "ic", "ric":
		return 16, false
	case "ex", "rex", "ch", "rch", "cap", "rcap":
		return 10, false
	case "lh", "rlh":
		return 24, false
	}
	for _, prefix := range []string{"v", "sv", "lv", "dv", "cq"} {
		if axis, ok := strings.CutPrefix(unit, prefix); ok && listed("w h i b min max", axis) {
			return 12, false
		}
	}
	return 0, false
}
