package easing_test

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"testing"
	"time"

	"pgregory.net/rapid"

	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/internal/tools/testkit"
)

func number(t *testing.T, text string) float64 {
	t.Helper()
	v, err := strconv.ParseFloat(text, 64)
	if err != nil {
		t.Fatal(err)
	}
	return v
}

func atSecond(f easing.Function, second float64) float64 {
	return f.At(second / f.Duration().Seconds())
}

// sharedSpring reads a row's parameters as the object that the library was given.
func sharedSpring(t *testing.T, row []string) easing.Function {
	t.Helper()
	if preset, ok := strings.CutPrefix(row[1], "config "); ok {
		return mustParse(t, "spring("+preset+")")
	}
	entries := strings.ReplaceAll(strings.ReplaceAll(row[1], ", ", ","), " ", ":")
	return mustParse(t, `spring({ type: "spring", `+entries+" })")
}

func TestSharedSpringValues(t *testing.T) {
	tolerances := map[string]float64{"motion": 0.006, "react-spring": 0.01}
	for _, row := range testkit.Table(t, "cases/spring-values.tsv") {
		if got := atSecond(sharedSpring(t, row), number(t, row[2])/1000); !(math.Abs(got-number(t, row[3])) <= tolerances[row[0]]) {
			t.Errorf("%q: got %v", row, got)
		}
	}
}

func TestFewerStopsThanMotionAtItsError(t *testing.T) {
	for _, row := range testkit.Table(t, "cases/spring-durations.tsv") {
		spring, motionsError := sharedSpring(t, row), number(t, row[4])
		linear, err := easing.Approximate(spring, motionsError)
		if err != nil {
			t.Fatal(err)
		}
		wantWithin(t, linear, spring.At, motionsError)
		// A stop with two percentages counts twice.
		stops := strings.Count(linear.String(), "%") + 2
		if t.Logf("%d stops for Motion's %s", stops, row[3]); float64(stops) >= number(t, row[3]) {
			t.Errorf("%q: %v", row, linear)
		}
	}
}

func TestSpringsAgreeWithNumericalIntegration(t *testing.T) {
	testkit.Check(t, func(t *rapid.T) {
		mass, stiffness := rapid.Float64Range(0.2, 4).Draw(t, "mass"), rapid.Float64Range(50, 1000).Draw(t, "stiffness")
		ratio := rapid.OneOf(rapid.Float64Range(0.1, 5), rapid.SampledFrom([]float64{1, 1 - 1e-15, 1 + 1e-15, 1 - 1e-9, 1 + 1e-9})).Draw(t, "ratio")
		damping, v := 2*ratio*math.Sqrt(stiffness*mass), rapid.Float64Range(-30, 30).Draw(t, "velocity")
		spring := mustParse(t, fmt.Sprintf("spring(%v %v %v %v)", mass, stiffness, damping, v))

		const h = 1e-4 // of Runge and Kutta's fourth order
		pull := func(y, v float64) float64 { return (stiffness*(1-y) - damping*v) / mass }
		duration, y, lastAway := spring.Duration().Seconds(), 0.0, 0.0
		for i := 0; float64(i)*h < 2*duration; i++ {
			now := float64(i) * h
			if math.Abs(1-y) > 0.001 {
				lastAway = now
			}
			if i%50 == 0 && now < 0.9999*duration && !(math.Abs(atSecond(spring, now)-y) < 1e-6) {
				t.Fatalf("%v after %vs is at %v, want %v", spring, now, atSecond(spring, now), y)
			}
			a1 := pull(y, v)
			a2 := pull(y+h/2*v, v+h/2*a1)
			a3 := pull(y+h/2*(v+h/2*a1), v+h/2*a2)
			a4 := pull(y+h*(v+h/2*a2), v+h*a3)
			y, v = y+h*v+h*h/6*(a1+a2+a3), v+h/6*(a1+2*a2+2*a3+a4)
		}
		if duration < lastAway || duration > lastAway+0.001+2*h {
			t.Fatalf("%v lasts %vs, but is last away from its end at %vs", spring, duration, lastAway)
		}
	})
}

// Far above ζ = 1 the mass does not count, and the spring creeps as 1 − e^(−kt/c).
func TestAHeavilyDampedSpringCreeps(t *testing.T) {
	spring := mustParse(t, "spring(stiffness 1e9, damping 1e8, mass 1e-3)")
	if got, want := atSecond(spring, 0.1), 1-1/math.E; !(math.Abs(got-want) < 1e-9) || spring.Duration() != 691*time.Millisecond {
		t.Errorf("got %v and %v, want %v and ln(1000)/10 seconds", got, spring.Duration(), want)
	}
}

func TestAResponseIsThePeriodOfTheUndampedSpring(t *testing.T) {
	for bounce, ratio := range map[float64]float64{0.3: 0.7, 0: 1, -0.5: 2} {
		got := mustParse(t, fmt.Sprintf("spring(response 500ms, bounce %v)", bounce))
		want := mustParse(t, fmt.Sprintf("spring(stiffness %v, damping %v)", 16*math.Pi*math.Pi, 8*math.Pi*ratio))
		wantWithin(t, got, want.At, 1e-9)
	}
}

func TestANegativeBounceArrivesWithBounceZero(t *testing.T) {
	for _, bounce := range []string{"0", "-1e-9", "-.5", "-1"} {
		if got := mustParse(t, "spring(duration 2s, bounce "+bounce+")").At(0.9999); !(math.Abs(got-0.999) < 1e-6) {
			t.Errorf("with the bounce %s it ends at %v", bounce, got)
		}
		const angle = 2 * math.Pi / 1.2
		got, want := atSecond(mustParse(t, "spring(visual-duration .4s, bounce "+bounce+")"), 0.4), 1-(1+angle)*math.Exp(-angle)
		if !(math.Abs(got-want) < 1e-9) {
			t.Errorf("with the bounce %s it seems to end at %v, want %v", bounce, got, want)
		}
	}
}

func TestSpringSpellings(t *testing.T) {
	for text, want := range map[string]string{
		"spring()":                           "spring(stiffness 100, damping 10)",
		"Spring(Mass 2 velocity: -1)":        "spring(stiffness 100, damping 10, mass 2, velocity -1)",
		"spring(2 300 20 5)":                 "spring(stiffness 300, damping 20, mass 2, velocity 5)",
		"spring(friction 12, mass 1)":        "spring(tension 170, friction 12)",
		"spring(wobbly)":                     "spring(tension 180, friction 12)",
		"spring(bounce .5, velocity 5)":      "spring(duration 0.8s, bounce 0.5)",
		"spring(duration 350MS)":             "spring(duration 0.35s, bounce 0.3)",
		"spring(visualDuration .5s)":         "spring(visual-duration 0.5s, bounce 0)",
		"spring(response 1s, velocity 2)":    "spring(response 1s, bounce 0, velocity 2)",
		`{ type: "spring" }`:                 "spring(stiffness 100, damping 10)",
		`{{ type: 'spring', duration: 20 }}`: "spring(duration 10s, bounce 0.3)",
		`{"stiffness":300,"duration":0.5}`:   "spring(stiffness 300, damping 10)",
		"{ visualDuration: .5 }":             "spring(stiffness 100, damping 10)",
		"{ visualDuration: .5, bounce: 2 }":  "spring(visual-duration 0.5s, bounce 1)",
		"{ tension: 300, velocity: 0.007 }":  "spring(tension 300, friction 26, velocity 7)",
		"{ mass: 2, // it's heavy\n }":       "spring(stiffness 100, damping 10, mass 2)",
		"{ damping: 9, delay: i * .1, restSpeed: 2, restDelta: 1, repeat: Infinity, precision: .1 }": "spring(stiffness 100, damping 9)",
	} {
		if _, f, err := easing.Named(text); err != nil || f.String() != want {
			t.Errorf("%s is %v, %v; want %s", text, f, err, want)
		}
	}
}

func TestSpringErrorsGiveTheFix(t *testing.T) {
	for text, want := range map[string]string{
		"spring(damping 0)":                    "never settles; raise the damping",
		"spring(response 1s, bounce 1)":        "never settles; lower the bounce",
		"spring(friction .1)":                  "over 60 seconds to settle; raise the friction",
		"spring(damping 5000)":                 "over 60 seconds to settle; raise the stiffness",
		"spring(duration 61s)":                 "over 60 seconds to settle; shorten the duration",
		"spring(response 1s, bounce -1)":       "never settles; shorten the response",
		"spring(mass -1)":                      "mass must be above 0, not -1",
		"spring(mass 1e-300)":                  "less extreme",
		"spring(1e-15 1e15 2 0)":               "less extreme",
		"spring(stiffness 1e9)":                "swings too often",
		"spring(velocity 1e9)":                 "distances per second",
		"spring(bounce 2)":                     "between -1 and 1",
		"spring(duration 0s)":                  "at least 1ms",
		"spring(duration 800)":                 "as .5s or 500ms",
		"spring(stiffness 300, friction 9)":    "stiffness and friction belong to different ways",
		"spring(mass 2, bounce .2)":            "mass and bounce belong",
		"spring(mass 2, tension 9, bounce .2)": "tension and bounce belong",
		"spring(duration 1s, response 1s)":     "duration and response belong",
		"spring(stifness 300)":                 "did you mean stiffness?",
		"spring(woobly)":                       "did you mean wobbly?",
		"spring(mass 1, mass 2)":               "given twice",
		"spring(mass)":                         "needs a value",
		"spring(1 100)":                        "or 4 numbers",
		`{ type: "tween" }`:                    "only a spring",
		"{ duration: 1 }":                      "only a spring",
		"{ ...base, mass: 2 }":                 `"...base" is not known`,
		"{ mass: heavy }":                      `"heavy" is not a number`,
		"{ mass: 2, dampning: 3 }":             "did you mean damping?",
		"{ tension: 200, clamp: on }":          "neither true nor false",
		"{ stiffness: 200, clamp: true }":      "clamp is react-spring's",
		"spring(tension 200, clamp: true)":     "clamp takes no value",
		"spring(clamp, clamp)":                 "given twice",
		"spring(clammp)":                       "did you mean clamp?",
		"{ mass: 2":                            "closing",
	} {
		if _, _, err := easing.Named(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", text, err, want)
		}
	}
}
