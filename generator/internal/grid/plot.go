package grid

import (
	"time"

	"github.com/shadowplot/shadowplot/generator/internal/caption"
	"github.com/shadowplot/shadowplot/generator/internal/scene"
)

// A Plot is one curve.
type Plot struct {
	Name, Description, Source string
	Value                     string
	Selector                  string // of the element that shows it
	IsEasing                  bool
	Timing                    string // the easing that moves its marker
	View                      scene.View

	// In an overlay.
	Color  string
	Legend Legend

	previewTiming string
	usualDuration time.Duration // that a project plays it in, or zero
	settings      *Settings
	scene         *scene.Plot
}

func newPlot(s *Settings, in *scene.Plot, index int) (*Plot, error) {
	p := &Plot{
		Name:        in.Name,
		Description: in.Description,
		Source:      in.Source,
		Value:       in.String(),
		IsEasing:    in.Easing != nil,
		View:        in.View,
		settings:    s,
		scene:       in,
	}
	if s.Scene.Overlay {
		p.Color = scene.SeriesColor(index)
	}
	if s.UsualDurations != nil {
		p.usualDuration = s.UsualDurations[index]
	}
	needsTimings := s.Moves() || s.Template != ""
	if !needsTimings { // a spring's would take a search
		return p, nil
	}
	return p, p.setTimings()
}

// Scene returns the numbers that the plot is made from.
func (p *Plot) Scene() *scene.Plot { return p.scene }

// Summary returns the value, cut to a length fit to be read aloud.
func (p *Plot) Summary() string { return caption.Shorten(p.Value, 64) }
