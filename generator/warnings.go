package generator

import (
	"fmt"
	"slices"

	"github.com/shadowplot/shadowplot/generator/internal/grid"
	"github.com/shadowplot/shadowplot/generator/internal/scene"
)

// A Warning tells of something that Render left out.
type Warning struct {
	Curve string // the curve's source and name, or "" if it is about all
	Text  string
}

func (w Warning) String() string {
	if w.Curve == "" {
		return w.Text
	}
	return w.Curve + ": " + w.Text
}

// warnings tells of options that do not suit the plots, and of what they leave out.
func warnings(s *grid.Settings, plots []scene.Plot) []Warning {
	var all []Warning
	showsTitle := s.Format.Headed || s.Scene.Overlay || s.Template != ""
	if s.Title != "" && !showsTitle {
		all = append(all, Warning{Text: "one name for several curves shows only on a page or in an overlay"})
	}
	if s.Scene.Overlay && len(plots) > scene.SeriesColors {
		text := fmt.Sprintf("an overlay has %d colours, so these %d curves share them", scene.SeriesColors, len(plots))
		all = append(all, Warning{Text: text})
	}
	hasShape := slices.ContainsFunc(plots, func(p scene.Plot) bool { return p.Easing == nil })
	if s.Ease != nil && !hasShape {
		all = append(all, Warning{Text: "the ease is for shapes; an easing times its own marker"})
	}
	for _, p := range plots {
		for _, text := range p.Omissions {
			all = append(all, Warning{Curve: p.Mention(), Text: text})
		}
	}
	return all
}
