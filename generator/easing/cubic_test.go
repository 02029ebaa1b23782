package easing_test

import (
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/internal/tools/testkit"
)

// In capitals, a cubic-bezier() takes the long way through the parser.
func TestPlainNumbersReadAsTheyDoInTokens(t *testing.T) {
	number := rapid.SampledFrom([]string{"0", "1", ".5", "0.25", "-0", "+.3", "-2", "1e-1", "1.", "0x1", "1_0", "inf", "NaN", "1e99", "", " .2 ", ".1 .2", "5%"})
	testkit.Check(t, func(t *rapid.T) {
		valid := rapid.SampledFrom([]string{"0", " .5", "1 "})
		numbers := rapid.SliceOfN(valid, 3, 5).Draw(t, "numbers")
		numbers[rapid.IntRange(0, 2).Draw(t, "which")] = number.Draw(t, "number")
		rest := strings.Join(numbers, ",") + rapid.SampledFrom([]string{")", ")", ")", "", "))", ") x"}).Draw(t, "end")
		got, err := easing.Parse("cubic-bezier(" + rest)
		if want, wantErr := easing.Parse("CUBIC-BEZIER(" + rest); got != want || (err == nil) != (wantErr == nil) {
			t.Fatalf("got %v, %v; want %v, %v", got, err, want, wantErr)
		}
	})
}
