package easing

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"sort"
	"strings"
	"time"

	"github.com/shadowplot/shadowplot/internal/base/decimal"
	"github.com/shadowplot/shadowplot/internal/base/limit"
)

// A spring is an oscillator, from its start until it has arrived.
type spring struct {
	oscillator
	duration   time.Duration
	seconds    float64 // the duration, before that of a clamped spring is rounded
	isClamped  bool    // it ends where it would overshoot
	parameters []Parameter
}

// A Parameter is one of the numbers that describe a spring.
type Parameter struct {
	Key   string  // as in spring(…): "stiffness", "bounce", "visual-duration"
	Value float64 // a time is in seconds
}

// SpringParameters returns all the parameters of a spring, in the spelling that
// it was given in. A clamp is no number, and not among them. For any other
// function it returns nil.
func SpringParameters(f Function) []Parameter {
	wrapped, _ := f.(smooth)
	s, _ := wrapped.equation.(spring)
	return slices.Clone(s.parameters)
}

// clampKey is the word that ends a spring where it first arrives. It takes no value.
const clampKey = "clamp"

const longestSpring = time.Minute

var errTooExtreme = errors.New("the spring is too stiff or too damped to compute; use less extreme numbers")

// newSpring takes every parameter of a spelling, in its order. A clamp that cuts
// nothing off is dropped, so that one motion has one spelling.
func newSpring(sp spelling, parameters []Parameter, clamp bool) (Function, error) {
	values := make([]float64, len(parameters))
	for i, p := range parameters {
		if err := p.check(); err != nil {
			return nil, err
		}
		values[i] = p.Value
	}
	s := spring{oscillator: sp.physics(values), parameters: parameters}
	switch {
	case s.decay == 0 && !clamp:
		return nil, fmt.Errorf("the spring never settles; %s", sp.calmer)
	case limit.InRange(s.frequency) && math.IsInf(s.decay, 1):
		return nil, fmt.Errorf("the spring never settles; %s", sp.quicker)
	case !limit.InRange(s.frequency) || !limit.InRange(s.decay):
		return nil, errTooExtreme
	}
	s.duration = s.timeToSettle()
	s.seconds = s.duration.Seconds()
	if crossing := s.timeToCross(); clamp && crossing > 0 && crossing < s.seconds {
		s.isClamped, s.seconds = true, crossing
		s.duration = time.Duration(max(1, math.Round(crossing*1000))) * time.Millisecond
	}
	if s.duration > longestSpring {
		fix := sp.quicker
		if s.decay < s.frequency/2 && parameters[0].Key != "duration" {
			fix = sp.calmer
		}
		return nil, fmt.Errorf("the spring takes over 60 seconds to settle; %s", fix)
	}
	const steepest = 1e6 // a slope that the stops of a linear() can still follow
	if math.Abs(s.velocity*s.duration.Seconds()) > steepest {
		return nil, errors.New("the velocity is too great to be drawn; give it in distances per second")
	}
	if s.frequency*min(1, s.frequency/s.decay)*s.duration.Seconds() > steepest {
		return nil, errTooExtreme
	}
	return validated(smooth{s})
}

// timeToSettle is over longestSpring for a spring that never does.
func (s spring) timeToSettle() time.Duration {
	if first := s.parameters[0]; first.Key == "duration" {
		return time.Duration(math.Round(min(first.Value, 2*longestSpring.Seconds()) * 1e9))
	}
	hasArrived := func(ms int) bool { return s.hasArrived(float64(ms) / 1000) }
	return time.Duration(sort.Search(int(longestSpring.Milliseconds())+1, hasArrived)) * time.Millisecond
}

func (p Parameter) isTime() bool {
	return p.Key == "duration" || p.Key == "visual-duration" || p.Key == "response"
}

func (p Parameter) check() error {
	want := ""
	switch {
	case !limit.InRange(p.Value):
		return limit.ErrMagnitude
	case p.Key == "velocity":
	case p.Key == "bounce":
		if math.Abs(p.Value) > 1 {
			want = "between -1 and 1"
		}
	case p.Key == "damping", p.Key == "friction":
		if p.Value < 0 {
			want = "above 0"
		}
	case p.isTime() && p.Value < 0.001:
		want = "at least 1ms"
	case p.Value <= 0:
		want = "above 0"
	}
	if want != "" {
		return fmt.Errorf("the %s must be %s, not %v", p.Key, want, p.Value)
	}
	return nil
}

// String returns the parameter as it stands in spring(…), such as "duration 0.8s".
func (p Parameter) String() string {
	if p.isTime() {
		return p.Key + " " + decimal.Exact(p.Value) + "s"
	}
	return p.Key + " " + decimal.Exact(p.Value)
}

// isImplied reports whether the parameter goes without saying.
func (p Parameter) isImplied() bool {
	return p == Parameter{Key: "mass", Value: 1} || p == Parameter{Key: "velocity", Value: 0}
}

func (s spring) eval(x float64) (y, slope float64) {
	left, velocity := s.state(float64(x * s.seconds))
	return 1 - left, float64(velocity * s.seconds)
}

func (s spring) swings() (count, height float64) {
	if s.decay < s.frequency {
		count = s.damped() * s.seconds / (2 * math.Pi)
	}
	return count, 1 + math.Abs(s.velocity)/max(s.frequency, s.decay)
}

func (s spring) Duration() time.Duration { return s.duration }

func (s spring) String() string {
	var texts []string
	for _, p := range s.parameters {
		if !p.isImplied() {
			texts = append(texts, p.String())
		}
	}
	if s.isClamped {
		texts = append(texts, clampKey)
	}
	return "spring(" + strings.Join(texts, ", ") + ")"
}

// Label leaves out the duration where a plot shows the same beside it.
func (s spring) Label() string {
	var texts []string
	for _, p := range s.parameters {
		if !p.isImplied() && (p.Key != "duration" || s.isClamped) {
			p.Value = decimal.Tidy(p.Value, p.Value*1e8) // five digits
			texts = append(texts, p.String())
		}
	}
	if s.isClamped {
		texts = append(texts, clampKey)
	}
	return strings.Join(texts, ", ")
}
