// Package grid turns a scene into the values of the article's .grid element, each
// already written as CSS. They are the data of the templates.
//
// A curve comes to its box-shadow in four steps:
//
//	Plot.Dots      samples the curve                                 shadows.go
//	Scale.Shadows  writes the dots as "0px 300px, 9.5px 271px, …"    shadows.go
//	Frame.Rules    gathers that list, the labels and the guides      rules.go
//	"frame rules"  prints box-shadow: {{.Shadows}}                   templates/plot.scss.tmpl
//
// Users' templates get the same data. What docs/templates.md lists of it must stay.
package grid

import (
	"cmp"
	"maps"
	"slices"
	"strings"
	"unicode"

	"github.com/shadowplot/shadowplot/generator/internal/scene"
	"github.com/shadowplot/shadowplot/internal/base/parallel"
)

// A Document is all the plots of one run.
type Document struct {
	Format   string
	Title    string
	Selector string // matches every frame
	Minify   bool

	Size      string // "" if fluid
	Side      float64
	Unit      string
	Contained bool
	DotSize   string
	Color     string   // "" for the default
	Colors    []string // the names of the colours in use

	Informations bool // it has labels
	Overlay      bool
	Duration     string // "" for a still plot
	Preview      bool   // the plots of a reference page move on hover and focus only

	HasEasings, HasShapes bool

	Plots  []*Plot
	Frames []*Frame // one for each plot, or one for an overlay

	settings *Settings
}

// NewDocument returns the document of a scene's plots.
func NewDocument(s *Settings, scenes []scene.Plot) (*Document, error) {
	plots := make([]*Plot, len(scenes))
	errs := make([]error, len(scenes))
	parallel.Each(len(scenes), func(i int) { plots[i], errs[i] = newPlot(s, &scenes[i], i) })
	if err := cmp.Or(errs...); err != nil {
		return nil, err
	}
	d := &Document{
		Format:       s.Format.Name,
		Title:        s.Title,
		Selector:     s.Selector.Text,
		Minify:       s.Minify,
		Size:         s.width,
		Side:         s.side.Value,
		Unit:         s.side.Unit,
		Contained:    s.contained,
		DotSize:      s.dotSize(),
		Color:        s.Color,
		Informations: s.Labels,
		Overlay:      s.Scene.Overlay,
		Duration:     s.commonDuration(),
		Preview:      s.movesOnHover(),
		HasEasings:   slices.ContainsFunc(plots, func(p *Plot) bool { return p.IsEasing }),
		HasShapes:    slices.ContainsFunc(plots, func(p *Plot) bool { return !p.IsEasing }),
		Plots:        plots,
		settings:     s,
	}
	d.Colors = d.colorsInUse()
	d.Frames = newFrames(d)
	return d, nil
}

func (d *Document) colorsInUse() []string {
	colors := map[string]bool{"color": true}
	if d.Duration != "" && !d.Overlay {
		colors["accent"] = true
	}
	for _, p := range d.Plots {
		if p.Color != "" {
			colors[p.Color] = true
		}
		for _, color := range p.scene.Colors {
			colors[color] = true
		}
	}
	return slices.Sorted(maps.Keys(colors))
}

// Settings returns the options of the run.
func (d *Document) Settings() *Settings { return d.settings }

// HasCards reports whether the plots are cut to suit the cards of a page.
func (d *Document) HasCards() bool { return d.settings.HasCards() }

// Alternative returns the words for those who cannot see some of the plots.
func (d *Document) Alternative(plots []*Plot) string {
	var curves []string
	for _, p := range plots {
		curves = append(curves, strings.TrimPrefix(p.Name+": "+p.Summary(), ": "))
	}
	return d.Subject() + strings.Join(curves, "; ")
}

// Subject returns the first words of an Alternative.
func (d *Document) Subject() string {
	if d.settings.Scene.Velocity && d.HasEasings {
		return "Plot of the velocity of "
	}
	return "Plot of "
}

// Unicode reports whether the rules hold any text that is not ASCII.
func (d *Document) Unicode() bool {
	inFrame := func(f *Frame) bool { return isBeyondASCII(f.Selector, f.Name.Text, f.Values.Text) }
	inLegend := func(p *Plot) bool { return isBeyondASCII(p.Legend.Name, p.Legend.Values) }
	return isBeyondASCII(d.Color, d.Size, d.Selector) ||
		slices.ContainsFunc(d.Frames, inFrame) ||
		slices.ContainsFunc(d.Plots, inLegend)
}

func isBeyondASCII(texts ...string) bool {
	for _, text := range texts {
		if strings.ContainsFunc(text, func(r rune) bool { return r > unicode.MaxASCII }) {
			return true
		}
	}
	return false
}
