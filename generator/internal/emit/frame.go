package emit

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/generator/internal/scene"
	"github.com/shadowplot/shadowplot/internal/base/parallel"
	"github.com/shadowplot/shadowplot/internal/syntax/cssvalue"
)

// A frame is one .grid element, with the plots inside it.
type frame struct {
	Document *document
	Plots    []*plot
	Selector string

	Element   cssvalue.Element   // zero if there is no markup for the selector
	Ancestors []cssvalue.Element // outermost first

	Name, Values label
	Room         *room // nil in a bare stylesheet
}

// room is the margin that keeps overshoot and labels clear of other content.
// Left and Right are "" unless a handle needs them.
type room struct{ Top, Right, Bottom, Left string }

func newFrames(doc *document, s *Settings) []*frame {
	if doc.Overlay {
		return []*frame{newOverlay(doc, s)}
	}
	frames, modifiers := make([]*frame, len(doc.Plots)), modifiers(doc.Plots)
	parallel.Each(len(frames), func(i int) {
		f, p := newFrame(doc, s, doc.Plots[i:i+1]), doc.Plots[i]
		if s.Several {
			f.addModifier(s.Selector, modifiers[i])
		}
		p.Selector = f.Selector
		lines := 0
		if doc.Informations {
			f.Name, f.Values, lines = s.labels(p.scene.Labels(), p.scene.Extent.High.Y-s.side.Value)
		}
		f.Room = s.room(p.scene.Extent, lines)
		frames[i] = f
	})
	return frames
}

func newFrame(doc *document, s *Settings, plots []*plot) *frame {
	f := &frame{Document: doc, Plots: plots, Selector: s.Selector.Text}
	if chain := s.Selector.Elements; chain != nil {
		f.Ancestors, f.Element = slices.Clip(chain[:len(chain)-1]), chain[len(chain)-1]
	}
	return f
}

// addModifier tells the frame from its siblings by a class such as grid--ease.
func (f *frame) addModifier(selector cssvalue.Selector, modifier string) {
	class := cmp.Or(selector.Class, "grid") + "--" + modifier
	f.Selector = strings.TrimSuffix(selector.Text, "."+selector.Class) + "." + class
	f.Element.Class = strings.TrimSpace(f.Element.Class + " " + class)
}

// newOverlay puts all plots in one frame, with a line of legend for each.
func newOverlay(doc *document, s *Settings) *frame {
	f, extent := newFrame(doc, s, doc.Plots), doc.Plots[0].scene.Extent
	for _, p := range doc.Plots {
		extent = extent.Union(p.scene.Extent)
	}
	lines := 0
	if doc.Informations && s.Title != "" {
		f.Name = label{Text: s.Title, Margin: s.percent(s.side.Value - extent.High.Y)}
		lines++
	}
	for i, p := range doc.Plots {
		p.Selector = fmt.Sprintf("%s > :nth-child(%d)", f.Selector, i+1)
		if doc.Informations {
			p.Legend = s.legend(p.scene.Labels(), extent.High.Y, lines)
			lines++
		}
	}
	f.Room = s.room(extent, lines)
	return f
}

// room returns the margins for a frame with so many lines of labels.
func (s *Settings) room(extent scene.Box, lines int) *room {
	if !s.Format.Markup {
		return nil
	}
	clearance := max(8, s.Dot.Pixels()) // for the dots and handles at the very edge
	beyond := func(v float64) string {
		if s.side.Unit == "px" {
			return s.length(v + clearance)
		}
		return sum(s.outerLength(v), clearance, "px")
	}
	const labelSize = 0.75 // em
	r := &room{
		Top:    beyond(-extent.Low.Y),
		Bottom: sum(beyond(extent.High.Y-s.side.Value), labelSize*labelLine*float64(lines), "em"),
	}
	if s.outerLength(extent.Low.X) != "" {
		r.Left = beyond(-extent.Low.X)
	}
	if s.outerLength(extent.High.X-s.side.Value) != "" {
		r.Right = beyond(extent.High.X - s.side.Value)
	}
	return r
}

// Closers returns the tags of the ancestors, innermost first.
func (f *frame) Closers() []string {
	var tags []string
	for _, e := range slices.Backward(f.Ancestors) {
		tags = append(tags, e.Tag)
	}
	return tags
}
