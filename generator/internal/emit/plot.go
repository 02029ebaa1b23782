package emit

import (
	"github.com/shadowplot/shadowplot/generator/bezier"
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

	preview string // the easing that moves its preview
	usage   *Usage // may be nil
	s       *Settings
	scene   *scene.Plot
}

func newPlot(s *Settings, in *scene.Plot) (p plot, err error) {
	p = plot{
		Name: in.Name, Description: in.Description, Source: in.Source, Value: in.String(),
		IsEasing: in.Easing != nil, View: in.View, s: s, scene: in,
	}
	if s.moves() || s.Template != "" { // a spring's takes a search
		p.Timing, p.preview, err = p.timings()
	}
	return p, err
}

// Summary returns the value, cut to a length fit to be read aloud.
func (p *plot) Summary() string { return shorten(p.Value, 64) }

// Dots samples the curve.
func (p *plot) Dots() []bezier.Point { return p.scene.AppendDots(nil) }

// Route returns the curve as a polyline for the marker to follow.
func (p *plot) Route() []scene.Waypoint { return p.scene.Route() }
