package grid

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/shadowplot/shadowplot/internal/base/decimal"
	"github.com/shadowplot/shadowplot/internal/base/parallel"
	"github.com/shadowplot/shadowplot/internal/base/unique"
	"github.com/shadowplot/shadowplot/internal/syntax/cssvalue"
)

// A Frame is one .grid element, with the plots inside it.
type Frame struct {
	Document *Document
	Plots    []*Plot
	Selector string
	Modifier string // the end of its class: "ease" of grid--ease; a lone frame has none

	Element   cssvalue.Element   // zero if there is no markup for the selector
	Ancestors []cssvalue.Element // outermost first

	Live         string // the value of its one plot, if that is live
	Floor        string // on a card: see floor
	Aspect       string // the width for each height, if it is not square
	Axes         *Axes  // may be nil
	Name, Values Label
	Margins      Room
	HasExtras    bool // it has more than a curve, its marks and its labels

	Extent Box // covers all that its plots need
}

func newFrames(d *Document) []*Frame {
	if d.Overlay {
		return []*Frame{newFrame(d, d.Plots, "")}
	}
	frames := make([]*Frame, len(d.Plots))
	modifiers := make([]string, len(d.Plots))
	if d.Several {
		modifiers = modifiersOf(d.Plots, d.Implied)
	}
	parallel.Each(len(frames), func(i int) { frames[i] = newFrame(d, d.Plots[i:i+1], modifiers[i]) })
	return frames
}

func newFrame(d *Document, plots []*Plot, modifier string) *Frame {
	f := &Frame{Document: d, Plots: plots, Selector: d.Selector(), Modifier: modifier}
	f.Live, f.Extent = plots[0].Live, plots[0].Extent
	if chain := d.Target.Elements; chain != nil {
		last := len(chain) - 1
		f.Ancestors, f.Element = slices.Clip(chain[:last]), chain[last]
	}
	if modifier != "" {
		class := cmp.Or(d.Target.Class, "grid") + "--" + modifier
		f.Selector = strings.TrimSuffix(f.Selector, "."+d.Target.Class) + "." + class
		f.Element.Class = strings.TrimSpace(f.Element.Class + " " + class)
	}
	for i, p := range plots {
		f.Extent = f.Extent.Union(p.Extent)
		p.Selector, p.Child = f.Selector, "*"
		if d.Overlay {
			p.Child = fmt.Sprintf(":nth-child(%d)", i+1)
			p.Selector += " > " + p.Child
		}
	}
	if plots[0].IsSqueezed() {
		f.Aspect = decimal.Format(d.Side/f.height(), 4)
	}
	if d.Axes {
		f.Axes = f.newAxes()
	}
	if d.HasCards() {
		f.Floor = f.floor()
	}
	var text textBlock
	switch {
	case !d.Informations:
	case d.Overlay:
		text = f.setLegends()
	default:
		text = f.setLabels()
	}
	f.Margins = f.room(text)
	hasSides := f.Margins.Left != "" || f.Margins.Right != ""
	f.HasExtras = hasSides || f.Live != "" || d.Overlay || d.Moves() || d.Construction != nil
	return f
}

// height is that of the frame, which on a card may be less than its side.
func (f *Frame) height() float64 { return f.Plots[0].Height }

// Closers returns the tags of the ancestors, innermost first.
func (f *Frame) Closers() []string {
	var tags []string
	for _, e := range slices.Backward(f.Ancestors) {
		tags = append(tags, e.Tag)
	}
	return tags
}

// AnyOf returns one selector that matches what any of them does.
func AnyOf(selectors []string) string {
	if len(selectors) == 1 {
		return selectors[0]
	}
	return ":is(" + strings.Join(selectors, ", ") + ")"
}

// modifiersOf returns a distinct class suffix for each curve: the Slug of its name.
// Of names with one slug, the first keeps it and the others are numbered. The last
// few plots are implied, and get only what the others leave.
func modifiersOf(plots []*Plot, implied int) []string {
	slugs := make([]string, len(plots))
	for i, p := range plots {
		if slugs[i] = Slug(cmp.Or(p.Name, p.Property())); slugs[i] == "" {
			slugs[i] = "curve-" + strconv.Itoa(i+1)
		}
	}
	var names unique.Names
	written := len(slugs) - implied
	for _, some := range [][]string{slugs[:written], slugs[written:]} {
		for _, slug := range some {
			names.Want(slug)
		}
		for i, slug := range some {
			some[i] = names.Give(slug)
		}
	}
	return slugs
}

// Slug returns a name in lower case, with hyphens for all but letters and digits.
func Slug(name string) string {
	return strings.Join(strings.FieldsFunc(strings.ToLower(name), func(r rune) bool {
		return !unicode.IsLetter(r) && !unicode.IsDigit(r)
	}), "-")
}
