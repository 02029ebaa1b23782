package generator

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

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

// newFrames frames the plots. extents has the box that each of them covers.
func newFrames(doc *document, s *settings, curves []Curve, extents []box) []*frame {
	if s.Overlay {
		return []*frame{newOverlay(doc, s, extents)}
	}
	frames := make([]*frame, len(doc.Plots))
	for i, modifier := range modifiers(curves) {
		f, p := newFrame(doc, s, doc.Plots[i:i+1]), doc.Plots[i]
		if s.several {
			f.addModifier(s.selector, modifier)
		}
		p.Selector = f.Selector
		lines := 0
		if doc.Informations {
			f.Name, f.Values, lines = s.labels(p, extents[i].high.Y-s.side.Value)
		}
		f.Room = s.room(extents[i], lines)
		frames[i] = f
	}
	return frames
}

func newFrame(doc *document, s *settings, plots []*plot) *frame {
	f := &frame{Document: doc, Plots: plots, Selector: s.selector.Text}
	if chain := s.selector.Elements; chain != nil {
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
func newOverlay(doc *document, s *settings, extents []box) *frame {
	f, extent := newFrame(doc, s, doc.Plots), extents[0]
	for _, e := range extents {
		extent = extent.union(e)
	}
	lines := 0
	if doc.Informations && s.Title != "" {
		f.Name = label{Text: s.Title, Margin: s.percent(s.side.Value - extent.high.Y)}
		lines++
	}
	for i, p := range doc.Plots {
		p.Selector = fmt.Sprintf("%s > :nth-child(%d)", f.Selector, i+1)
		if doc.Informations {
			p.Legend = s.legend(p, extent.high.Y, lines)
			lines++
		}
	}
	f.Room = s.room(extent, lines)
	return f
}

// room returns the margins for a frame with so many lines of labels.
func (s *settings) room(extent box, lines int) *room {
	if !s.hasMarkup() {
		return nil
	}
	clearance := max(8, s.dot.Pixels()) // for the dots and handles at the very edge
	beyond := func(v float64) string {
		if s.side.Unit == "px" {
			return s.length(v + clearance)
		}
		return sum(s.outerLength(v), clearance, "px")
	}
	const labelSize = 0.75 // em
	r := &room{
		Top:    beyond(-extent.low.Y),
		Bottom: sum(beyond(extent.high.Y-s.side.Value), labelSize*labelLine*float64(lines), "em"),
	}
	if s.outerLength(extent.low.X) != "" {
		r.Left = beyond(-extent.low.X)
	}
	if s.outerLength(extent.high.X-s.side.Value) != "" {
		r.Right = beyond(extent.high.X - s.side.Value)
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
