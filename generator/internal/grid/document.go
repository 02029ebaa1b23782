// Package grid lays out curves in the article's .grid element. Its Document is the
// data of the templates, and shadows.go has the dots and their box-shadow list.
//
// A frame is the square that a curve is drawn in. Points are measured from its top
// left corner, in the unit of its side, so every format draws the same picture.
//
// Users' templates get the same data. What docs/templates.md lists of it must stay.
package grid

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"unicode"

	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/base/parallel"
)

// A Document is all the plots of one run.
type Document struct {
	*Settings
	Plots  []*Plot
	Frames []*Frame // one for each plot, or one for an overlay
}

// NewDocument plans a plot for each curve, and checks the limits. It keeps no dots,
// so its memory does not grow with theirs.
func NewDocument(s *Settings, curves []Curve) (*Document, error) {
	d := &Document{Settings: s, Plots: make([]*Plot, len(curves))}
	for i := range curves {
		d.Plots[i] = &Plot{Curve: &curves[i], settings: s}
	}
	if s.Overlay {
		if err := shareView(d.Plots); err != nil {
			return nil, err
		}
	}
	// A batch at a time, so that a run far past the limit is refused early.
	const batchSize = 512
	total, errs := 0, make([]error, min(batchSize, len(curves)))
	for batch := range slices.Chunk(d.Plots, batchSize) {
		parallel.Each(len(batch), func(i int) { errs[i] = batch[i].plan() })
		for i, p := range batch {
			if errs[i] != nil {
				return nil, p.Blame(errs[i])
			}
			total += p.Weight
			if total > limit.RunDots {
				return nil, fmt.Errorf("%d curves are %w", len(curves), limit.ErrRunDots)
			}
		}
	}
	d.Frames = newFrames(d)
	return d, nil
}

// Format returns the name of the format.
func (d *Document) Format() string { return d.Output.Name }

// Selector returns what matches every frame.
func (d *Document) Selector() string { return d.Target.Text }

// HasEasings reports whether any curve is an easing.
func (d *Document) HasEasings() bool { return slices.ContainsFunc(d.Plots, (*Plot).IsEasing) }

// HasShapes reports whether any curve is a shape.
func (d *Document) HasShapes() bool {
	return slices.ContainsFunc(d.Plots, func(p *Plot) bool { return !p.IsEasing() })
}

// Colors returns the names of the colours in use.
func (d *Document) Colors() []string {
	colors := map[string]bool{"color": true}
	if d.Moves() && !d.Overlay {
		colors["accent"] = true
	}
	if d.Axes {
		colors["guide"] = true
	}
	for _, p := range d.Plots {
		colors[p.Color] = true
		for _, color := range p.markColors {
			colors[color] = true
		}
	}
	delete(colors, "") // which stands for that of the curve
	return slices.Sorted(maps.Keys(colors))
}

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
	if d.Velocity && d.HasEasings() {
		return "Plot of the velocity of "
	}
	return "Plot of "
}

// Unicode reports whether the rules hold any text that is not ASCII.
func (d *Document) Unicode() bool {
	inFrame := func(f *Frame) bool { return isBeyondASCII(f.Selector, f.Name.Text, f.Values.Text) }
	inPlot := func(p *Plot) bool { return isBeyondASCII(p.Legend.Name, p.Legend.Values, p.Live) }
	return isBeyondASCII(d.Color, d.Size, d.Selector()) ||
		slices.ContainsFunc(d.Frames, inFrame) ||
		slices.ContainsFunc(d.Plots, inPlot)
}

func isBeyondASCII(texts ...string) bool {
	for _, text := range texts {
		if strings.ContainsFunc(text, func(r rune) bool { return r > unicode.MaxASCII }) {
			return true
		}
	}
	return false
}
