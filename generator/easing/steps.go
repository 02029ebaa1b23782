package easing

import (
	"errors"
	"fmt"
	"math"
	"strings"
	"time"

	"github.com/shadowplot/shadowplot/generator/bezier"
	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// Steps is steps(Count, …). Its two switches make the four jump terms: jump-end
// is the zero value, and jump-none sets NoJumpAtEnd alone.
type Steps struct {
	Count       int
	JumpAtStart bool
	NoJumpAtEnd bool
}

// At returns the level at time x. At a jump that is the new level.
func (s Steps) At(x float64) float64 {
	level := s.level(math.Floor(x * float64(s.Count)))
	if x <= 1 {
		return min(level, 1)
	}
	return level
}

// level returns the height of a step, counted from 0.
func (s Steps) level(step float64) float64 {
	jumps := float64(s.Count)
	if s.JumpAtStart {
		step++
		jumps++
	}
	if s.NoJumpAtEnd {
		jumps--
	}
	return step / jumps
}

// Graph returns a line for each step, and one of no length for a final jump.
func (s Steps) Graph() (bezier.Path, error) {
	if err := s.validate(); err != nil {
		return nil, err
	}
	if s.Count > limit.PlotDots {
		return nil, fmt.Errorf("%d steps are %w", s.Count, limit.ErrPlotDots)
	}
	var path bezier.Path
	count := float64(s.Count)
	for i := 0.0; i < count; i++ {
		path = append(path, bezier.Curve{{X: i / count, Y: s.level(i)}, {X: (i + 1) / count, Y: s.level(i)}})
	}
	if !s.NoJumpAtEnd {
		path = append(path, bezier.Curve{{X: 1, Y: 1}, {X: 1, Y: 1}})
	}
	return path, nil
}

func (s Steps) String() string {
	term := ""
	switch {
	case s.JumpAtStart && s.NoJumpAtEnd:
		term = ", jump-start"
	case s.JumpAtStart:
		term = ", jump-both"
	case s.NoJumpAtEnd:
		term = ", jump-none"
	}
	return fmt.Sprintf("steps(%d%s)", s.Count, term)
}

// CSS is String.
func (s Steps) CSS() string { return s.String() }

// Label is String.
func (s Steps) Label() string { return s.String() }

// Slope is zero: steps move only by their jumps.
func (Steps) Slope(float64) float64 { return 0 }

// Duration is zero.
func (Steps) Duration() time.Duration { return 0 }

func (s Steps) validate() error {
	if s.Count < 1 {
		return fmt.Errorf("steps() needs at least 1 step, not %d", s.Count)
	}
	if s.Count < s.leastCount() {
		return errors.New("steps() with jump-none needs at least 2 steps")
	}
	return nil
}

func (s Steps) leastCount() int {
	if s.NoJumpAtEnd && !s.JumpAtStart {
		return 2
	}
	return 1
}

func parseSteps(args [][]csstoken.Token) (Function, error) {
	if len(args) < 1 || len(args) > 2 {
		return nil, errors.New("steps() takes a count and at most one jump term, as in steps(4, jump-start)")
	}
	var s Steps
	if len(args) == 2 {
		switch term := csstoken.Join(args[1]); strings.ToLower(term) {
		case "jump-end", "end":
		case "jump-start", "start":
			s.JumpAtStart, s.NoJumpAtEnd = true, true
		case "jump-both":
			s.JumpAtStart = true
		case "jump-none":
			s.NoJumpAtEnd = true
		default:
			terms := []string{"jump-start", "jump-end", "jump-both", "jump-none", "start", "end"}
			return nil, fmt.Errorf("%s is not a jump term; %s", suggest.Quote(term), suggest.OneOf(terms))
		}
	}
	count, err := parseNumber(args[0])
	if err != nil {
		return nil, err
	}
	if isCalculated(args[0]) {
		count = max(math.Floor(count+0.5), float64(s.leastCount()))
	} else if strings.ContainsAny(args[0][0].Text, ".eE") {
		return nil, fmt.Errorf("the count of steps must be a whole number, not %s", suggest.Quote(args[0][0].Text))
	}
	s.Count = int(count)
	return validated(s)
}
