package emit

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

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

	modifier string // what tells it from its siblings
}

func newFrames(doc *document, s *Settings) []*frame {
	if doc.Overlay {
		return []*frame{newOverlay(doc, s)}
	}
	frames, modifiers := make([]*frame, len(doc.Plots)), modifiers(doc.Plots, s.Project.Implied)
	parallel.Each(len(frames), func(i int) {
		f, p := newFrame(doc, s, doc.Plots[i:i+1]), doc.Plots[i]
		if s.Several {
			f.addModifier(s.Selector, modifiers[i])
		}
		p.Selector = f.Selector
		var text textBlock
		if doc.Informations {
			c := s.caption(p.scene.Labels(), 0)
			f.Name, f.Values = s.labels(c, p.scene.Extent.High.Y-s.side.Value)
			text = textBlock{lines: 1, entries: 1, breaks: c.breaks}
		}
		f.Room = s.room(p.scene.Extent, p.scene.Height, text)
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
	f.modifier = modifier
	f.Selector = strings.TrimSuffix(selector.Text, "."+selector.Class) + "." + class
	f.Element.Class = strings.TrimSpace(f.Element.Class + " " + class)
}

// newOverlay puts all plots in one frame, with a line of legend for each.
func newOverlay(doc *document, s *Settings) *frame {
	f, extent := newFrame(doc, s, doc.Plots), doc.Plots[0].scene.Extent
	for _, p := range doc.Plots {
		extent = extent.Union(p.scene.Extent)
	}
	var text textBlock
	if doc.Informations && s.Title != "" {
		f.Name = label{Text: s.Title, Margin: s.percent(s.side.Value - extent.High.Y)}
		text.lines++
	}
	for i, p := range doc.Plots {
		p.Selector = fmt.Sprintf("%s > :nth-child(%d)", f.Selector, i+1)
	}
	if doc.Informations {
		text.breaks = s.legends(doc.Plots, extent.High.Y, text.lines)
		text.lines, text.entries = text.lines+len(doc.Plots), len(doc.Plots)
	}
	f.Room = s.room(extent, s.side.Value, text)
	return f
}

// Closers returns the tags of the ancestors, innermost first.
func (f *frame) Closers() []string {
	var tags []string
	for _, e := range slices.Backward(f.Ancestors) {
		tags = append(tags, e.Tag)
	}
	return tags
}
