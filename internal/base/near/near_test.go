package near_test

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/internal/base/near"
)

func parse(t testing.TB, texts ...string) []near.Easing {
	t.Helper()
	var easings []near.Easing
	for _, text := range texts {
		f, err := easing.Parse(text)
		if err != nil {
			t.Fatal(err)
		}
		easings = append(easings, f)
	}
	return easings
}

func TestDistances(t *testing.T) {
	const none = -1
	for pair, want := range map[[2]string]float64{
		// With x = t, the difference is 3t(1-t)²·Δy1, whose peak is 4/9 of Δy1.
		{"cubic-bezier(calc(1/3), 0, calc(2/3), 1)", "cubic-bezier(calc(1/3), .018, calc(2/3), 1)"}: 0.008,
		{"cubic-bezier(calc(1/3), 0, calc(2/3), 1)", "cubic-bezier(calc(1/3), .023, calc(2/3), 1)"}: none,
		{"linear", "cubic-bezier(.2, .2, .7, .7)"}:                                                  0,
		{"linear", "linear(0, .505, 1)"}:                                                            0.005,
		{"cubic-bezier(0, 1, 0, 1)", "cubic-bezier(.002, 1, 0, 1)"}:                                 none, // only where it is steep
		{"linear", "steps(500)"}:                                                                    none,
		{"spring(duration .5s, bounce .3)", "spring(duration 1s, bounce .3)"}:                       none, // one shape, at two speeds
	} {
		twin := near.Twins(parse(t, pair[0], pair[1]), 0.01, false)[1]
		if (twin.Index < 0) != (want == none) || twin.Index == 0 && math.Abs(twin.Distance-want) > 1e-5 {
			t.Errorf("%v: got %v, want %v", pair, twin, want)
		}
	}
	if twin := near.Twins(parse(t, "spring(stiffness 300, damping 20)", "spring(stiffness 301, damping 20)"), 0.01, false)[0]; twin.Index != 1 {
		t.Error("two like springs are not twins")
	}
}

func TestTheTreeFindsWhatComparingEveryPairDoes(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	around := func(v float64) float64 { return v + random.Float64()/8 }
	easings := make([]near.Easing, 150)
	for i := range easings {
		easings[i] = easing.CubicBezier{X1: around(0.3), Y1: around(0), X2: around(0.2), Y2: around(0.9)}
	}
	found := 0
	for i, twin := range near.Twins(easings, 0.01, false) {
		want := -1
		for j := 0; j < len(easings) && want < 0; j++ {
			if j != i && near.Twins([]near.Easing{easings[i], easings[j]}, 0.01, false)[0].Index == 1 {
				want, found = j, found+1
			}
		}
		if twin.Index != want {
			t.Errorf("%v: the twin is %d, want %d", easings[i], twin.Index, want)
		}
	}
	if found < 20 || found == len(easings) {
		t.Errorf("%d have a twin, which tests little", found)
	}
}

func TestFormatRoundsUp(t *testing.T) {
	for distance, want := range map[float64]string{0.0041: "0.005", 0.005: "0.005", 0.00012: "0.0002", 0.0333: "0.034"} {
		if got := near.Format(distance); got != want {
			t.Errorf("%v prints as %s, want %s", distance, got, want)
		}
	}
}
