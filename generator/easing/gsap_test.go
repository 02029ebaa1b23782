package easing_test

import (
	"math"
	"testing"

	"github.com/shadowplot/shadowplot/generator/easing"
)

func TestGSAPSpellings(t *testing.T) {
	for _, c := range []struct {
		text, want string
		x, y       float64
	}{
		{`gsap(expo.in, classic)`, `gsap(expo.in, classic)`, 0.5, 1.0 / 32},
		{`gsap(".2, 0, .8, 1")`, `cubic-bezier(0.2, 0, 0.8, 1)`, 0.5, 0.5},
		{`gsap("M10,200 L20,40 50,0")`, `gsap("M0 0 L0.25 0.8 L1 1")`, 0.125, 0.4},
		{`gsap("M0,80 L5,40 10,80")`, `gsap("M0 0 L0.5 1 L1 0")`, 0.75, 0.5},
		{`gsap("M0,0 L.5,.2 .4,.9 1,1")`, `gsap("M0 0 L0.5 0.2 L0.4 0.9 L1 1")`, 0.75, 0.6},
		{`reverse(gsap("M0,0 L.25,.8 1,1"))`, `gsap("M0 0 L0.75 0.2 L1 1")`, 0.375, 0.1},
	} {
		for _, text := range []string{c.text, c.want} {
			f, err := easing.Parse(text)
			if err != nil {
				t.Fatalf("%s: %v", text, err)
			}
			if f.String() != c.want || math.Abs(f.At(c.x)-c.y) > 1e-9 {
				t.Errorf("%s is %s, and %v at %v; want %s and %v", text, f, f.At(c.x), c.x, c.want, c.y)
			}
		}
	}
}

func TestBadCustomEases(t *testing.T) {
	for _, data := range []string{"0,0,1", "M0,0", "M0,0 L0,1", "M0,0 C1", "M0,0 L.5,1e9 1,1"} {
		if f, err := easing.Parse(`gsap("` + data + `")`); err == nil {
			t.Errorf("%s is read as %s", data, f)
		}
	}
}
