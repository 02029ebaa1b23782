package grid

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/parallel"
	"github.com/shadowplot/shadowplot/internal/syntax/cssvalue"
)

// A Frame is one .grid element, with the plots inside it.
type Frame struct {
	Document *Document
	Plots    []*Plot
	Selector string

	Element   cssvalue.Element   // zero if there is no markup for the selector
	Ancestors []cssvalue.Element // outermost first

	Name, Values Label
	Room         *Room // nil in a bare stylesheet

	modifier string
}

func newFrames(d *Document) []*Frame {
	if d.Overlay {
		return []*Frame{newOverlay(d)}
	}
	frames := make([]*Frame, len(d.Plots))
	modifiers := modifiers(d.Plots, d.settings.Implied)
	parallel.Each(len(frames), func(i int) { frames[i] = newFrame(d, d.Plots[i], modifiers[i]) })
	return frames
}

// newFrame returns the frame of one plot, with its labels below.
func newFrame(d *Document, p *Plot, modifier string) *Frame {
	s := d.settings
	f := bareFrame(d, []*Plot{p})
	if s.Several {
		f.addModifier(s.Selector, modifier)
	}
	p.Selector = f.Selector

	var text textBlock
	if d.Informations {
		caption := p.Caption()
		f.Name, f.Values = s.labels(caption, p.scene.Extent.High.Y-s.side.Value)
		text = textBlock{lines: 1, entries: 1, breaks: caption.Breaks}
	}
	f.Room = s.room(p.scene.Extent, p.scene.Height, text)
	return f
}

// newOverlay puts all plots in one frame, with a line of legend for each.
func newOverlay(d *Document) *Frame {
	s := d.settings
	f := bareFrame(d, d.Plots)
	extent := d.Plots[0].scene.Extent
	for i, p := range d.Plots {
		extent = extent.Union(p.scene.Extent)
		p.Selector = fmt.Sprintf("%s > :nth-child(%d)", f.Selector, i+1)
	}

	var text textBlock
	if d.Informations && d.Title != "" {
		f.Name = Label{Text: d.Title, Margin: s.percent(s.side.Value - extent.High.Y)}
		text.lines++
	}
	if d.Informations {
		text.breaks = s.setLegends(d.Plots, extent.High.Y, text.lines)
		text.lines += len(d.Plots)
		text.entries = len(d.Plots)
	}
	f.Room = s.room(extent, s.side.Value, text)
	return f
}

func bareFrame(d *Document, plots []*Plot) *Frame {
	f := &Frame{Document: d, Plots: plots, Selector: d.Selector}
	if chain := d.settings.Selector.Elements; chain != nil {
		last := len(chain) - 1
		f.Ancestors, f.Element = slices.Clip(chain[:last]), chain[last]
	}
	return f
}

// addModifier tells the frame from its siblings by a class such as grid--ease.
func (f *Frame) addModifier(selector cssvalue.Selector, modifier string) {
	class := cmp.Or(selector.Class, "grid") + "--" + modifier
	f.modifier = modifier
	f.Selector = strings.TrimSuffix(selector.Text, "."+selector.Class) + "." + class
	f.Element.Class = strings.TrimSpace(f.Element.Class + " " + class)
}

// Modifier returns the end of the frame's class: "ease" of grid--ease. A lone frame has none.
func (f *Frame) Modifier() string { return f.modifier }

// Closers returns the tags of the ancestors, innermost first.
func (f *Frame) Closers() []string {
	var tags []string
	for _, e := range slices.Backward(f.Ancestors) {
		tags = append(tags, e.Tag)
	}
	return tags
}
