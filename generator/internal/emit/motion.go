package emit

import (
	"fmt"
	"strings"

	"github.com/shadowplot/shadowplot/generator/easing"
)

// moves reports whether the plots have markers.
func (s *Settings) moves() bool { return s.Animate > 0 || s.IsReference() }

// easing returns what times the plot's motion.
func (p *plot) easing() easing.Function {
	switch {
	case p.IsEasing:
		return p.scene.Easing
	case p.s.Ease != nil:
		return p.s.Ease
	}
	return easing.Linear{}
}

// timings returns the easing of the marker, which rides what is drawn, and that
// of the preview, which moves as the curve would move anything.
func (p *plot) timings() (marker, preview string, err error) {
	if !p.scene.IsRedrawn() {
		marker = p.easing().CSS()
		return marker, marker, nil
	}
	ridden, played, err := p.scene.Traces()
	if err != nil {
		return "", "", fmt.Errorf("%s: %w", p.scene.Mention(), err)
	}
	return ridden.CSS(), played.CSS(), nil
}

// ownDuration returns the time that the plot moves in, or "" for the common one.
func (p *plot) ownDuration() string {
	duration := p.easing().Duration()
	if p.IsEasing {
		duration = p.scene.Duration()
	}
	if duration == 0 {
		if usual := p.usage.durations(); usual != nil {
			duration = usual[0].duration
		}
	}
	if duration == 0 || p.s.Animate > 0 && !p.s.OwnDuration {
		return ""
	}
	return seconds(duration)
}

// offsetPath returns the route of a shape's marker. path() is the older and the
// more widely supported, but knows only px.
func (p *plot) offsetPath() string {
	if p.IsEasing {
		return ""
	}
	var steps []string
	if p.s.side.Unit == "px" {
		for _, w := range p.Route() {
			step := p.s.number(w.X) + "," + p.s.number(w.Y)
			if w.Jump {
				step = "M" + step
			}
			steps = append(steps, step)
		}
		return `path("` + strings.Join(steps, " ") + `")`
	}
	for i, w := range p.Route() {
		command := "line to "
		if i == 0 {
			command = "from "
		} else if w.Jump {
			command = "move to "
		}
		steps = append(steps, command+p.s.length(w.X)+" "+p.s.length(w.Y))
	}
	return "shape(" + strings.Join(steps, ", ") + ")"
}
