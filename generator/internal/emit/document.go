package emit

import (
	"cmp"
	"maps"
	"slices"
	"strings"
	"time"
	"unicode"

	"github.com/shadowplot/shadowplot/generator/internal/scene"
	"github.com/shadowplot/shadowplot/internal/base/decimal"
	"github.com/shadowplot/shadowplot/internal/base/parallel"
)

// A document is the data of a template. Its exported fields and methods, and
// those of what it holds, are promised to users in docs/templates.md.
type document struct {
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

	Informations bool
	Overlay      bool
	Duration     string // "" for a still plot
	Preview      bool   // the plots of a reference page move on hover and focus only

	HasEasings, HasShapes bool

	Plots  []*plot
	Frames []*frame // one for each plot, or one for an overlay
}

func newDocument(s *Settings, plots []scene.Plot) (*document, error) {
	doc := &document{
		Format: s.Format.Name, Title: s.Title, Selector: s.Selector.Text, Minify: s.Minify,
		Size: s.width, Side: s.side.Value, Unit: s.side.Unit, Contained: s.contained, DotSize: s.dotSize(), Color: s.Color,
		Informations: s.Labels, Overlay: s.Scene.Overlay,
		Preview: s.IsReference() && s.Animate == 0,
		Plots:   make([]*plot, len(plots)),
	}
	if s.Animate > 0 {
		doc.Duration = seconds(s.Animate)
	} else if doc.Preview {
		doc.Duration = "1.5s"
	}
	all, errs := make([]plot, len(plots)), make([]error, len(plots))
	parallel.Each(len(plots), func(i int) {
		all[i], errs[i] = newPlot(s, &plots[i])
		if doc.Plots[i] = &all[i]; s.Usages != nil {
			all[i].usage = s.Usages[i]
		}
	})
	if err := cmp.Or(errs...); err != nil {
		return nil, err
	}
	colors := map[string]bool{"color": true}
	if doc.Duration != "" && !doc.Overlay {
		colors["accent"] = true
	}
	for i, p := range doc.Plots {
		doc.HasEasings, doc.HasShapes = doc.HasEasings || p.IsEasing, doc.HasShapes || !p.IsEasing
		if doc.Overlay {
			p.Color = scene.SeriesColor(i)
			colors[p.Color] = true
		}
		for _, color := range p.scene.Colors {
			colors[color] = true
		}
	}
	doc.Colors, doc.Frames = slices.Sorted(maps.Keys(colors)), newFrames(doc, s)
	return doc, nil
}

func seconds(d time.Duration) string { return decimal.Exact(float64(d)/1e9) + "s" }

// HasCards reports whether the plots are cut to suit the cards of a page.
func (d *document) HasCards() bool { return d.Plots[0].s.HasCards() }

// Subject returns the first words of a text alternative.
func (d *document) Subject() string {
	if d.Plots[0].s.Scene.Velocity && d.HasEasings {
		return "Plot of the velocity of "
	}
	return "Plot of "
}

// Unicode reports whether the rules hold any text that is not ASCII.
func (d *document) Unicode() bool {
	beyondASCII := func(texts ...string) bool {
		return strings.ContainsFunc(strings.Join(texts, ""), func(r rune) bool { return r > unicode.MaxASCII })
	}
	return beyondASCII(d.Color, d.Size) ||
		slices.ContainsFunc(d.Frames, func(f *frame) bool { return beyondASCII(d.Selector, f.Selector, f.Name.Text, f.Values.Text) }) ||
		slices.ContainsFunc(d.Plots, func(p *plot) bool { return beyondASCII(p.Legend.Name, p.Legend.Values) })
}
