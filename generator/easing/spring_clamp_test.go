package easing_test

import (
	"fmt"
	"math"
	"testing"

	"pgregory.net/rapid"

	"github.com/shadowplot/shadowplot/generator/easing"
)

func TestClampSpellings(t *testing.T) {
	for text, want := range map[string]string{
		"spring(tension 200, friction 9, clamp)":     "spring(tension 200, friction 9, clamp) 141ms",
		"spring(clamp, stiffness 200, damping 9)":    "spring(stiffness 200, damping 9, clamp) 141ms",
		"{ tension: 200, friction: 9, clamp: true }": "spring(tension 200, friction 9, clamp) 141ms",
		"spring(wobbly, clamp)":                      "spring(tension 180, friction 12, clamp) 170ms",
		"spring(stiffness 100, damping 0, clamp)":    "spring(stiffness 100, damping 0, clamp) 157ms", // π/2ω
		"spring(tension 100, friction 30, clamp)":    "spring(tension 100, friction 30) 1.85s",
		"spring(damping 20, velocity 20, clamp)":     "spring(stiffness 100, damping 20, velocity 20, clamp) 100ms",
	} {
		_, f, err := easing.Named(text)
		if err != nil {
			t.Fatalf("%s: %v", text, err)
		}
		if got := fmt.Sprint(f, " ", f.Duration()); got != want {
			t.Errorf("%s: got %s, want %s", text, got, want)
		}
	}
}

func TestClampedSpringIsTheFreeOneUntilItArrives(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		keys := fmt.Sprintf("stiffness %d, damping %d, velocity %d",
			rapid.IntRange(20, 900).Draw(t, "stiffness"),
			rapid.IntRange(2, 60).Draw(t, "damping"),
			rapid.IntRange(-20, 40).Draw(t, "velocity"))
		free, freeErr := easing.Parse("spring(" + keys + ")")
		clamped, err := easing.Parse("spring(" + keys + ", clamp)")
		if freeErr != nil || err != nil {
			t.Fatal(freeErr, err)
		}
		const tolerance = 0.025 // half a millisecond at the greatest speed
		share := clamped.Duration().Seconds() / free.Duration().Seconds()
		for i := range 101 {
			x := float64(i) / 100
			if y := clamped.At(x); y > 1.001 || math.Abs(y-free.At(x*share)) > tolerance {
				t.Fatalf("at %v it is %v, and the free spring %v", x, y, free.At(x*share))
			}
		}
	})
}
