package easing

import (
	"math"

	"github.com/shadowplot/shadowplot/internal/base/numeric"
)

// A spelling is one library's way to describe a spring.
type spelling struct {
	defaults []Parameter
	physics  func(values []float64) oscillator // takes a value for each default

	// What to do about a spring that swings, or creeps, for too long.
	calmer, quicker string
}

// spellings are tried in order: the first that has all the given keys is meant.
func spellings() []spelling {
	return []spelling{
		{ // Motion
			[]Parameter{{"stiffness", 100}, {"damping", 10}, {"mass", 1}, {"velocity", 0}},
			byForces, "raise the damping", "raise the stiffness, or lower the damping or the mass",
		},
		{ // react-spring
			[]Parameter{{"tension", 170}, {"friction", 26}, {"mass", 1}, {"velocity", 0}},
			byForces, "raise the friction", "raise the tension, or lower the friction or the mass",
		},
		{ // Motion
			[]Parameter{{"duration", 0.8}, {"bounce", 0.3}},
			byDuration, "lower the bounce", "shorten the duration",
		},
		{ // Motion
			[]Parameter{{"visual-duration", 0.3}, {"bounce", 0}, {"velocity", 0}},
			byVisualDuration, "lower the bounce", "shorten the visual-duration",
		},
		{ // SwiftUI and anime.js
			[]Parameter{{"response", 0.5}, {"bounce", 0}, {"velocity", 0}},
			byResponse, "lower the bounce", "shorten the response, or bring the bounce nearer to 0",
		},
	}
}

// reactSpringPresets maps the names in react-spring's config to tension and friction.
func reactSpringPresets() map[string][2]float64 {
	return map[string][2]float64{
		"default": {170, 26}, "gentle": {120, 14}, "wobbly": {180, 12},
		"stiff": {210, 20}, "slow": {280, 60}, "molasses": {280, 120},
	}
}

func byForces(values []float64) oscillator {
	stiffness := values[0]
	damping := values[1]
	mass := values[2]
	velocity := values[3]
	return oscillator{frequency: math.Sqrt(stiffness / mass), decay: damping / (2 * mass), velocity: velocity}
}

func byResponse(values []float64) oscillator {
	response, bounce, velocity := values[0], values[1], values[2]
	return withRatio(2*math.Pi/response, dampingRatio(bounce, 0), velocity)
}

// byDuration makes the swings fade to about atRest at the given time.
func byDuration(values []float64) oscillator {
	const critical = 9.233413476451586 // solves (1 + x)·e^−x = atRest
	duration := values[0]
	ratio := dampingRatio(values[1], motionsLeastRatio)
	if ratio < 1 {
		angle := numeric.Log(ratio/math.Sqrt((1-ratio)*(1+ratio))/atRest) / ratio
		return withRatio(angle/duration, ratio, 0)
	}
	return withRatio(catchUp(critical, ratio)/duration, ratio, 0)
}

func byVisualDuration(values []float64) oscillator {
	duration := values[0]
	ratio := dampingRatio(values[1], motionsLeastRatio)
	velocity := values[2]
	return withRatio(catchUp(2*math.Pi/1.2, ratio)/duration, ratio, velocity)
}

func withRatio(frequency, ratio, velocity float64) oscillator {
	return oscillator{frequency: frequency, decay: float64(ratio * frequency), velocity: velocity}
}

const motionsLeastRatio = 0.05

// dampingRatio returns ζ for a bounce, between least and its inverse.
func dampingRatio(bounce, least float64) float64 {
	if bounce < 0 {
		return 1 / max(1+bounce, least)
	}
	return max(1-bounce, least)
}

// catchUp returns the ωt at which an overdamped spring has come as far as one
// with ζ = 1 has at the given ωt. For any other spring it returns that ωt.
func catchUp(angle, ratio float64) float64 {
	if ratio <= 1 {
		return angle
	}
	want, _ := withRatio(1, 1, 0).state(angle)
	return numeric.Root(angle, 2*ratio*angle, angle, func(t float64) (float64, float64) {
		left, velocity := withRatio(1, ratio, 0).state(t)
		return want - left, velocity
	})
}
