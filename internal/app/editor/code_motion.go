package editor

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"time"

	"github.com/shadowplot/shadowplot/generator/bezier"
	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/internal/base/decimal"
)

// forMotion writes a transition of Motion. It needs no import.
func forMotion(f easing.Function, duration time.Duration) (text, note string) {
	note = "Paste it in transition={…} or animate()."
	if spring, ok := motionSpring(f); ok {
		return `{ type: "spring", ` + spring + " }", note
	}
	ease, err := motionEase(f)
	if err != nil {
		return "", "This curve cannot be played: " + err.Error() + "."
	}
	keys := []string{"ease: " + ease}
	if duration > 0 {
		keys = slices.Insert(keys, 0, "duration: "+decimal.Exact(decimal.Round(duration.Seconds(), 6)))
	}
	if f.Duration() > 0 {
		note = "Motion has no such spring, so this is an ease that moves like it. " + note
	} else if hasMisleadingName(f) {
		note = "By its name, Motion would play another curve on an opacity. " + note
	}
	if strings.Contains(ease, "\n") {
		return "{\n  " + strings.Join(keys, ",\n  ") + ",\n}", note
	}
	return "{ " + strings.Join(keys, ", ") + " }", note
}

// The springs that Motion computes rightly.
const (
	shortestMotionSpring = 10 * time.Millisecond
	longestMotionSpring  = 10 * time.Second
	greatestMotionDecay  = 300 // its rate times the duration; an overdamped spring jumps to its end there
)

// motionSpring returns the keys of the spring of Motion that moves as f does, if there
// is one. Motion has no clamp and no negative bounce, and its velocity is in the
// units of the value, which we do not know.
func motionSpring(f easing.Function) (keys string, ok bool) {
	parameters := easing.SpringParameters(f)
	given := map[string]float64{}
	for _, p := range parameters {
		given[p.Key] = p.Value
	}
	isInRange := f.Duration() >= shortestMotionSpring && f.Duration() <= longestMotionSpring
	lacksKey := given["velocity"] != 0 || given["bounce"] < 0 || hasClamp(f.String())
	if parameters == nil || !isInRange || lacksKey {
		return "", false
	}
	first, second := parameters[0].Value, parameters[1].Value
	switch parameters[0].Key {
	case "duration":
		return twoKeys("duration", first, "bounce", second), true
	case "visual-duration":
		return twoKeys("visualDuration", first, "bounce", second), true
	case "response":
		frequency := 2 * math.Pi / first
		stiffness, damping := frequency*frequency, 2*(1-second)*frequency
		return twoKeys("stiffness", decimal.Round(stiffness, 3), "damping", decimal.Round(damping, 3)), true
	}
	keys = twoKeys("stiffness", first, "damping", second)
	if given["mass"] != 1 {
		keys += ", mass: " + decimal.Exact(given["mass"])
	}
	decay := second / (2 * given["mass"])
	return keys, decay*f.Duration().Seconds() <= greatestMotionDecay
}

func twoKeys(key string, value float64, otherKey string, otherValue float64) string {
	return key + ": " + decimal.Exact(value) + ", " + otherKey + ": " + decimal.Exact(otherValue)
}

// hasMisleadingName reports whether Motion has two curves under the name of f: where it
// leaves a value to the browser, circIn eases out and circOut eases in.
func hasMisleadingName(f easing.Function) bool {
	return f.String() == "motion(circIn)" || f.String() == "motion(circOut)"
}

// motionEase returns the value of the key ease: Motion's name for f, or else what CSS would play.
func motionEase(f easing.Function) (string, error) {
	if name, ok := strings.CutPrefix(f.String(), "motion("); ok && !hasMisleadingName(f) {
		return `"` + strings.TrimSuffix(name, ")") + `"`, nil
	}
	if f.String() == "linear" {
		return `"linear"`, nil
	}
	played, err := easing.Parse(f.CSS())
	if err != nil {
		return "", err
	}
	if cubic, ok := easing.AsCubic(played); ok {
		return array(cubic.X1, cubic.Y1, cubic.X2, cubic.Y2), nil
	}
	if steps, ok := played.(easing.Steps); ok {
		return stepsFunction(steps), nil
	}
	lines, err := played.Graph()
	return polylineFunction(lines), err
}

func stepsFunction(s easing.Steps) string {
	level, jumps := fmt.Sprintf("Math.floor(t * %d)", s.Count), s.Count
	if s.JumpAtStart {
		level = fmt.Sprintf("Math.floor(t * %d + 1)", s.Count)
		jumps++
	}
	if s.NoJumpAtEnd {
		jumps--
	}
	return fmt.Sprintf("(t) => Math.min(%s / %d, 1)", level, jumps)
}

// polylineFunction follows the graph of a linear(). A jump is two points at one time.
func polylineFunction(lines bezier.Path) string {
	var x, y []float64
	for _, point := range slices.Compact(slices.Concat(lines...)) {
		x = append(x, decimal.Round(point.X, 6))
		y = append(y, decimal.Round(point.Y, 6))
	}
	return `(t) => {
    const x = ` + array(x...) + `;
    const y = ` + array(y...) + `;
    const i = x.findIndex((time) => time > t);
    if (i < 1) return y[i < 0 ? y.length - 1 : 0];
    return y[i - 1] + ((y[i] - y[i - 1]) * (t - x[i - 1])) / (x[i] - x[i - 1]);
  }`
}

func array(numbers ...float64) string {
	texts := make([]string, len(numbers))
	for i, number := range numbers {
		texts[i] = decimal.Exact(number)
	}
	return "[" + strings.Join(texts, ", ") + "]"
}
