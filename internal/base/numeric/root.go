// Package numeric has the root finder and the elementary functions, computed
// so that every processor gives the same bits.
//
// Go may fuse x*y + z into one instruction that rounds once instead of twice,
// and does so on arm64 and with GOAMD64=v3. An explicit conversion forbids it,
// which is why products are written float64(x*y) throughout this module. The
// trigonometry of package math is open to fusing, so it is replaced here.
package numeric

import "math"

// Root returns where the non-decreasing function f crosses zero between lo and
// hi, starting from the guess t. f returns its value and its slope.
//
// This is Newton's method inside a shrinking bracket. A step that would leave
// the bracket, as at a zero slope, is replaced by bisection, and so is every
// step once Newton has proved slow. The last step is below 1e-13.
func Root(lo, hi, t float64, f func(t float64) (value, slope float64)) float64 {
	const newtonSteps, allSteps, closeEnough = 16, 80, 1e-13
	for i := range allSteps {
		value, slope := f(t)
		switch {
		case value == 0:
			return t
		case value < 0:
			lo = t
		default:
			hi = t
		}
		next := t - value/slope
		if inside := lo <= next && next <= hi; !inside || i >= newtonSteps {
			next = float64((lo + hi) / 2)
		}
		if math.Abs(next-t) < closeEnough {
			return next
		}
		t = next
	}
	return t
}
