package emit

import (
	"unsafe"

	"github.com/shadowplot/shadowplot/generator/bezier"
	"github.com/shadowplot/shadowplot/internal/base/decimal"
	"github.com/shadowplot/shadowplot/internal/syntax/cssvalue"
)

// own is the data of the template "own": what sets one frame's rules apart from
// another's, all of it ready to print.
type own struct {
	Selector     string
	Room         room
	Aspect, Rise string // of a frame that is lower than it is wide
	Name, Values label  // with their texts quoted
	Plots        []ownPlot
}

type ownPlot struct {
	Color             string // its name, in an overlay
	Shift, Shadows    string
	Guides            *guides
	Legend            legend // with its texts quoted
	Timing, Route     string // of the marker; an easing has no route
	Preview, Duration string // the preview's easing, and a duration that is not the common one
}

// A workbench is the buffers that frame after frame is made in.
type workbench struct {
	dots    []bezier.Point
	shadows []byte
	own     own
	holes   holes
	rules   []byte
}

// Own returns the data of the frame's own rules.
func (f *frame) Own() *own { return new(workbench).describe(f) }

// describe returns the data of a frame, which holds until the next call.
func (w *workbench) describe(f *frame) *own {
	w.own = own{Selector: f.Selector, Name: f.Name, Values: f.Values, Plots: w.own.Plots[:0]}
	w.own.Name.Text, w.own.Values.Text = quoted(f.Name.Text), quoted(f.Values.Text)
	if f.Room != nil {
		w.own.Room = *f.Room
	}
	if p := f.Plots[0]; p.scene.Height != p.s.side.Value {
		w.own.Aspect, w.own.Rise = decimal.Format(p.s.side.Value/p.scene.Height, 4), p.s.length(p.scene.Height)
	}
	w.shadows = w.shadows[:0]
	for _, p := range f.Plots {
		w.dots = p.scene.AppendDots(w.dots[:0])
		carrier, start := p.s.carry(w.dots), len(w.shadows)
		w.shadows = p.s.appendShadows(w.shadows, carrier.Dots)
		shadows := unsafe.String(&w.shadows[start], len(w.shadows)-start) // a copy would be most of a run's memory
		o := ownPlot{Color: p.Color, Shadows: shadows, Guides: p.Guides(), Legend: p.Legend}
		o.Legend.Name, o.Legend.Values = quoted(p.Legend.Name), quoted(p.Legend.Values)
		if carrier.Shift != 0 {
			o.Shift = p.s.length(carrier.Shift)
		}
		if f.Document.Duration != "" {
			o.Timing, o.Preview, o.Route, o.Duration = p.Timing, p.preview, p.offsetPath(), p.ownDuration()
		}
		w.own.Plots = append(w.own.Plots, o)
	}
	return &w.own
}

func quoted(text string) string {
	if text == "" {
		return ""
	}
	return cssvalue.Quote(text)
}

// divide sorts all that is in o into values and the shape of the frame, which is
// what the template may test or compute with.
func (o *own) divide(h *holes) {
	h.take(&o.Selector, &o.Aspect, &o.Rise, &o.Room.Top, &o.Room.Right, &o.Room.Bottom, &o.Room.Left)
	h.take(&o.Name.Text, &o.Name.Margin, &o.Values.Text, &o.Values.Margin)
	h.keepSwitches(o.Name.KeepsCase, o.Values.Wraps, o.Values.KeepsCase)
	for i := range o.Plots {
		p := &o.Plots[i]
		h.keep(p.Color)
		h.take(&p.Shift, &p.Shadows, &p.Timing, &p.Route, &p.Preview, &p.Duration)
		h.take(&p.Legend.Name, &p.Legend.Values, &p.Legend.Top, &p.Legend.Drop)
		h.keepSwitches(p.Legend.Wraps, p.Legend.NameKeepsCase, p.Legend.KeepsCase)
		if p.Guides == nil {
			continue
		}
		h.take(&p.Guides.Inset)
		for j := range p.Guides.Layers {
			l := &p.Guides.Layers[j]
			h.keep(l.Kind, l.Color, decimal.Exact(l.Radius))
			h.take(&l.X, &l.Y, &l.Width, &l.Height, &l.Angle)
		}
	}
}
