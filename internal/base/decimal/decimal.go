// Package decimal rounds and prints numbers for people to read.
package decimal

import (
	"bytes"
	"math"
	"strconv"
	"time"
)

// Exact prints the shortest text that reads back as v, without an exponent.
func Exact(v float64) string { return string(AppendExact(make([]byte, 0, 32), v)) }

// AppendExact appends what Exact prints.
func AppendExact(dst []byte, v float64) []byte {
	if v == 0 {
		return append(dst, '0') // never -0
	}
	return strconv.AppendFloat(dst, v, 'f', -1, 64)
}

// Significant prints v with at most the given number of significant digits.
func Significant(v float64, digits int) string {
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(v, 'e', digits-1, 64), 64)
	return Exact(rounded)
}

// Format prints v with at most the given number of decimals.
func Format(v float64, decimals int) string {
	var buf [32]byte
	return string(Append(buf[:0], v, decimals))
}

// Append appends what Format prints. It rounds as Dart Sass does: the shortest
// decimal form of v is rounded half away from zero, so 1.005 gives 1.01.
func Append(dst []byte, v float64, decimals int) []byte {
	scaled := float64(math.Abs(v) * math.Pow10(decimals))
	units := math.Floor(scaled + 0.5)
	// Away from a tie, the error of scaling cannot change the last digit.
	if scaled < 1e11 && math.Abs(scaled-units) < 0.499 {
		if v < 0 && units > 0 {
			dst = append(dst, '-')
		}
		return appendUnits(dst, uint64(units), decimals)
	}
	return appendByDigits(dst, v, decimals)
}

// appendUnits appends units × 10^-decimals.
func appendUnits(dst []byte, units uint64, decimals int) []byte {
	if decimals == 2 && units < 1000_00 {
		return appendHundredths(dst, uint32(units))
	}
	for decimals > 0 && units%10 == 0 {
		units /= 10
		decimals--
	}
	var buf [40]byte
	i := len(buf)
	for place := -decimals; place <= 0 || units > 0; place++ {
		if place == 0 && decimals > 0 {
			i--
			buf[i] = '.'
		}
		i--
		buf[i] = '0' + byte(units%10)
		units /= 10
	}
	return append(dst, buf[i:]...)
}

// appendHundredths is the short way for a length in px below 1,000, which is
// nearly every number that is printed.
func appendHundredths(dst []byte, n uint32) []byte {
	digit := func(n uint32) byte { return '0' + byte(n%10) }
	switch whole := n / 100; {
	case whole >= 100:
		dst = append(dst, digit(whole/100), digit(whole/10), digit(whole))
	case whole >= 10:
		dst = append(dst, digit(whole/10), digit(whole))
	default:
		dst = append(dst, digit(whole))
	}
	switch {
	case n%10 != 0:
		return append(dst, '.', digit(n/10), digit(n))
	case n%100 != 0:
		return append(dst, '.', digit(n/10))
	}
	return dst
}

func appendByDigits(dst []byte, v float64, decimals int) []byte {
	var buf [32]byte
	text := strconv.AppendFloat(buf[:0], math.Abs(v), 'f', -1, 64)
	whole, fraction, _ := bytes.Cut(text, []byte("."))
	if len(fraction) <= decimals {
		return strconv.AppendFloat(dst, v, 'f', -1, 64)
	}
	// A float64 has at most 17 significant digits, so they fit.
	units, _ := strconv.ParseUint(string(whole)+string(fraction[:decimals]), 10, 64)
	if fraction[decimals] >= '5' {
		units++
	}
	if v < 0 && units > 0 {
		dst = append(dst, '-')
	}
	return appendUnits(dst, units, decimals)
}

// Round returns the number nearest to v that has the given decimals, 0 to 22.
func Round(v float64, decimals int) float64 {
	scale := math.Pow10(decimals)
	return math.Round(v*scale) / scale
}

// Tidy removes the noise of binary arithmetic from v, a result computed from
// numbers about as large as scale, by keeping 13 digits of that scale.
func Tidy(v, scale float64) float64 {
	for decimals := range 23 {
		if math.Abs(scale)*math.Pow10(decimals) >= 1e12 {
			return Round(v, decimals)
		}
	}
	return v
}

// Sum adds two numbers that were written as decimals: 0.1 and 0.2 make 0.3.
func Sum(a, b float64) float64 {
	return Tidy(a+b, max(math.Abs(a), math.Abs(b)))
}

// InMilliseconds returns a duration as a number of ms, to the microsecond.
func InMilliseconds(d time.Duration) float64 { return Round(float64(d)/1e6, 3) }

// Milliseconds prints a duration as people write it in CSS: 740ms.
func Milliseconds(d time.Duration) string { return Format(float64(d)/1e6, 3) + "ms" }
