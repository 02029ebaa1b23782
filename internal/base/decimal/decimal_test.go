package decimal

import (
	"math"
	"math/rand/v2"
	"testing"
)

func TestFormat(t *testing.T) {
	for _, c := range []struct {
		v        float64
		decimals int
		want     string
	}{
		{0, 2, "0"},
		{math.Copysign(0, -1), 2, "0"},
		{-0.004, 2, "0"},
		{-0.004999, 2, "0"},
		{-0.005, 2, "-0.01"},
		{1.005, 2, "1.01"},
		{99.995, 2, "100"},
		{0.05, 2, "0.05"},
		{2.5, 0, "3"},
		{300, 10, "300"},
		{199.42626953125, 10, "199.4262695313"},
		{3e14, 2, "300000000000000"},
	} {
		if got := Format(c.v, c.decimals); got != c.want {
			t.Errorf("Format(%v, %d) = %s, want %s", c.v, c.decimals, got, c.want)
		}
	}
}

func TestTheFastPathRoundsAsTheDigitsDo(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 50_000 {
		v := Round(random.NormFloat64()*300, random.IntN(13))
		decimals := random.IntN(11)
		if got, want := Format(v, decimals), string(appendByDigits(nil, v, decimals)); v != 0 && got != want {
			t.Fatalf("Format(%v, %d) = %s, want %s", v, decimals, got, want)
		}
	}
}

func TestSum(t *testing.T) {
	for _, c := range [][3]float64{{0.1, 0.2, 0.3}, {100.1, -100, 0.1}, {1e-9, 2e-9, 3e-9}, {0, 0, 0}} {
		if got := Sum(c[0], c[1]); got != c[2] {
			t.Errorf("Sum(%v, %v) = %v, want %v", c[0], c[1], got, c[2])
		}
	}
}

func TestSignificant(t *testing.T) {
	if got, want := Significant(-0.000123456789012345, 12), "-0.000123456789012"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}
