package generator

import (
	"fmt"

	"github.com/shadowplot/shadowplot/generator/internal/grid"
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
func warnings(d *grid.Document) []Warning {
	var all []Warning
	showsTitle := d.Output.Headed || d.Overlay || d.Template != ""
	if d.Title != "" && !showsTitle {
		all = append(all, Warning{Text: "one name for several curves shows only on a page or in an overlay"})
	}
	if d.Overlay && len(d.Plots) > grid.SeriesColors {
		text := fmt.Sprintf("an overlay has %d colours, so these %d curves share them", grid.SeriesColors, len(d.Plots))
		all = append(all, Warning{Text: text})
	}
	if d.Ease != nil && !d.HasShapes() {
		all = append(all, Warning{Text: "the ease is for shapes; an easing times its own marker"})
	}
	if d.Axes && d.Output.Numbers && !d.Output.Image && d.Template == "" {
		all = append(all, Warning{Text: "the format " + d.Format() + " has no axes"})
	}
	for _, p := range d.Plots {
		for _, text := range p.Omissions {
			all = append(all, Warning{Curve: p.Mention(), Text: text})
		}
	}
	return all
}
