package grid

import (
	"github.com/shadowplot/shadowplot/internal/base/decimal"
	"github.com/shadowplot/shadowplot/internal/syntax/cssvalue"
)

// FrameRules is the data of the template "frame rules": what sets one frame apart
// from another, all of it ready to print.
//
// That template may print a string of it, or test whether it is empty. If it does
// more with one, such as to compare it, tag the field: see package stencil.
type FrameRules struct {
	Selector     string
	Room         Room
	Aspect, Rise string // of a frame that is lower than it is wide
	Name, Values Label  // with their texts quoted
	Plots        []PlotRules
}

// PlotRules is the part of FrameRules for one curve.
type PlotRules struct {
	Shadows string
	Shift   string // of the carrier, or ""
	Guides  *Guides

	// In an overlay.
	Color  string `stencil:"key"`
	Legend Legend // with its texts quoted

	// If the plot moves.
	Timing, Route string // of the marker; an easing has no route
	Preview       string // the easing of the preview
	Duration      string // "" for the common one
}

// Rules samples the frame's curves, and returns all that its rules need.
func (f *Frame) Rules() *FrameRules {
	rules := &FrameRules{Selector: f.Selector, Name: f.Name, Values: f.Values}
	rules.Name.Text = quoted(f.Name.Text)
	rules.Values.Text = quoted(f.Values.Text)
	if f.Room != nil {
		rules.Room = *f.Room
	}
	s := f.Document.settings
	if height := f.Plots[0].scene.Height; height != s.side.Value {
		rules.Aspect = decimal.Format(s.side.Value/height, 4)
		rules.Rise = s.Length(height)
	}
	for _, p := range f.Plots {
		rules.Plots = append(rules.Plots, p.rules())
	}
	return rules
}

func (p *Plot) rules() PlotRules {
	s := p.settings
	carrier := p.Carrier()
	rules := PlotRules{Shadows: s.Shadows(carrier.Dots), Guides: p.Guides(), Color: p.Color, Legend: p.Legend}
	if carrier.Shift != 0 {
		rules.Shift = s.Length(carrier.Shift)
	}
	rules.Legend.Name = quoted(p.Legend.Name)
	rules.Legend.Values = quoted(p.Legend.Values)
	if s.Moves() {
		rules.Timing = p.Timing
		rules.Route = p.offsetPath()
		rules.Preview = p.previewTiming
		rules.Duration = p.OwnDuration()
	}
	return rules
}

func quoted(text string) string {
	if text == "" {
		return ""
	}
	return cssvalue.Quote(text)
}
