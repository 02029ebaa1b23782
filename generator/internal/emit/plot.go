package emit

import (
	"github.com/shadowplot/shadowplot/generator/bezier"
	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/generator/internal/scene"
)

// A plot is one curve as templates see it.
type plot struct {
	Name, Description, Source string
	Value                     string
	Selector                  string // of the element that shows it
	IsEasing                  bool
	Timing                    string // the easing that moves its marker
	View                      scene.View

	// In an overlay.
	Color  string
	Legend legend

	s     *Settings
	scene *scene.Plot
}

func newPlot(s *Settings, in *scene.Plot) plot {
	p := plot{
		Name: in.Name, Description: in.Description, Source: in.Source, Value: in.String(),
		IsEasing: in.Easing != nil, View: in.View, s: s, scene: in,
	}
	if s.Animate > 0 || s.IsReference() || s.Template != "" { // a spring's takes a search
		p.Timing = p.timing().CSS()
	}
	return p
}

// timing returns the easing of the marker.
func (p *plot) timing() easing.Function {
	switch {
	case p.IsEasing:
		return p.scene.Easing
	case p.s.Ease != nil:
		return p.s.Ease
	}
	return easing.Linear{}
}

// Summary returns the value, cut to a length fit to be read aloud.
func (p *plot) Summary() string { return shorten(p.Value, 64) }

// Dots samples the curve.
func (p *plot) Dots() []bezier.Point { return p.scene.AppendDots(nil) }

// Route returns the curve as a polyline for the marker to follow.
func (p *plot) Route() []scene.Waypoint { return p.scene.Route() }
