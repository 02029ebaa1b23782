package generator

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/decimal"
	"github.com/shadowplot/shadowplot/internal/base/limit"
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

// layOut plans every plot and checks the limits, but keeps no dots.
func layOut(s *settings, curves []Curve) (*document, []Warning, error) {
	plots, err := newPlots(s, curves)
	if err != nil {
		return nil, nil, err
	}
	doc := newDocument(s, plots)
	colors := map[string]bool{"color": true}
	if doc.Duration != "" && !s.Overlay {
		colors["accent"] = true
	}
	warnings := optionWarnings(s, doc)
	extents := make([]box, len(plots))
	total := 0
	for i, p := range plots {
		path := p.path()
		dots, err := p.countDots(path)
		if err != nil {
			return nil, nil, fmt.Errorf("%s: %w", p.curve.mention(), err)
		}
		marks := p.marks(path)
		if total += max(dots, len(path), len(marks)); total > limit.RunDots {
			return nil, nil, fmt.Errorf("%d curves are %w", len(plots), limit.ErrRunDots)
		}
		extents[i] = square(s.side.Value).union(boundsOf(path))
		for _, m := range marks {
			extents[i] = extents[i].with(m.from, m.to)
			colors[m.color] = true
		}
		if s.Overlay {
			p.Color = seriesColor(i)
			colors[p.Color] = true
		}
		warnings = append(warnings, p.omissions(path)...)
	}
	delete(colors, "")
	doc.Colors = slices.Sorted(maps.Keys(colors))
	doc.Frames = newFrames(doc, s, curves, extents)
	return doc, warnings, nil
}

// optionWarnings tells of options that do not suit these plots.
func optionWarnings(s *settings, doc *document) []Warning {
	var warnings []Warning
	if s.Title != "" && s.Format != "html" && !s.Overlay && s.Template == "" {
		warnings = append(warnings, Warning{Text: "one name for several curves shows only on a page or in an overlay"})
	}
	if s.Overlay && len(doc.Plots) > seriesColors {
		warnings = append(warnings, Warning{Text: fmt.Sprintf("an overlay has %d colours, so these %d curves share them", seriesColors, len(doc.Plots))})
	}
	if s.Ease != nil && !doc.HasShapes {
		warnings = append(warnings, Warning{Text: "the ease is for shapes; an easing times its own marker"})
	}
	return warnings
}

func newDocument(s *settings, plots []*plot) *document {
	doc := &document{
		Format: s.Format, Title: s.Title, Selector: s.selector.Text, Minify: s.Minify,
		Size: s.width, Side: s.side.Value, Unit: s.side.Unit, Contained: s.contained, DotSize: s.dotSize(), Color: s.Color,
		Informations: !s.NoInformations, Overlay: s.Overlay,
		Preview: s.isReference() && s.Animate == 0,
		Plots:   plots,
	}
	for _, p := range plots {
		doc.HasEasings, doc.HasShapes = doc.HasEasings || p.IsEasing, doc.HasShapes || !p.IsEasing
	}
	if s.Animate > 0 {
		doc.Duration = decimal.Exact(float64(s.Animate)/1e9) + "s"
	} else if doc.Preview {
		doc.Duration = "1.5s"
	}
	return doc
}

// Unicode reports whether the rules hold any text that is not ASCII.
func (d *document) Unicode() bool {
	beyondASCII := func(texts ...string) bool {
		return strings.ContainsFunc(strings.Join(texts, ""), func(r rune) bool { return r > 0x7f })
	}
	return beyondASCII(d.Color, d.Size) ||
		slices.ContainsFunc(d.Frames, func(f *frame) bool { return beyondASCII(d.Selector, f.Selector, f.Name.Text, f.Values.Text) }) ||
		slices.ContainsFunc(d.Plots, func(p *plot) bool { return beyondASCII(p.Legend.Name, p.Legend.Values) })
}
