package grid

import (
	"cmp"
	"strings"
	"time"

	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/generator/internal/scene"
	"github.com/shadowplot/shadowplot/internal/base/decimal"
)

// A plot that moves has a marker, which rides the curve. That of an easing also has
// a preview: a bar on the right edge, which moves as the easing would move anything.

// Moves reports whether the plots have markers.
func (s *Settings) Moves() bool { return s.Animate > 0 || s.IsReference() }

func (s *Settings) movesOnHover() bool { return s.Animate == 0 && s.IsReference() }

// commonDuration returns "" for still plots.
func (s *Settings) commonDuration() string {
	if !s.Moves() {
		return ""
	}
	return seconds(cmp.Or(s.Animate, 1500*time.Millisecond))
}

func seconds(d time.Duration) string { return decimal.Exact(float64(d)/1e9) + "s" }

// easing returns what times the plot's motion.
func (p *Plot) easing() easing.Function {
	switch {
	case p.IsEasing:
		return p.scene.Easing
	case p.settings.Ease != nil:
		return p.settings.Ease
	}
	return easing.Linear{}
}

// setTimings finds the easings of the marker and the preview. They differ where
// what is drawn is not the easing's own graph, as for a velocity.
func (p *Plot) setTimings() error {
	if !p.scene.IsRedrawn() {
		p.Timing = p.easing().CSS()
		p.previewTiming = p.Timing
		return nil
	}
	ridden, played, err := p.scene.Traces()
	if err != nil {
		return p.scene.Blame(err)
	}
	p.Timing, p.previewTiming = ridden.CSS(), played.CSS()
	return nil
}

// PreviewTiming returns the easing of the preview.
func (p *Plot) PreviewTiming() string { return p.previewTiming }

// OwnDuration returns the time that the plot moves in, or "" for the common one.
func (p *Plot) OwnDuration() string {
	duration := p.easing().Duration()
	if p.IsEasing {
		duration = p.scene.Duration()
	}
	duration = cmp.Or(duration, p.usualDuration)
	isOverruled := p.settings.Animate > 0 && !p.settings.OwnDuration
	if duration == 0 || isOverruled {
		return ""
	}
	return seconds(duration)
}

// Route returns the curve as a polyline for the marker to follow.
func (p *Plot) Route() []scene.Waypoint { return p.scene.Route() }

// offsetPath returns the route of a shape's marker. path() is the older and the
// more widely supported, but knows only px.
func (p *Plot) offsetPath() string {
	switch {
	case p.IsEasing:
		return ""
	case p.settings.side.Unit == "px":
		return p.settings.pathFunction(p.Route())
	}
	return p.settings.shapeFunction(p.Route())
}

func (s *Scale) pathFunction(route []scene.Waypoint) string {
	var steps []string
	for _, w := range route {
		step := s.Number(w.X) + "," + s.Number(w.Y)
		if w.Jump {
			step = "M" + step
		}
		steps = append(steps, step)
	}
	return `path("` + strings.Join(steps, " ") + `")`
}

func (s *Scale) shapeFunction(route []scene.Waypoint) string {
	var steps []string
	for i, w := range route {
		command := "line to "
		if i == 0 {
			command = "from "
		} else if w.Jump {
			command = "move to "
		}
		steps = append(steps, command+s.Length(w.X)+" "+s.Length(w.Y))
	}
	return "shape(" + strings.Join(steps, ", ") + ")"
}
