package generator

import (
	"cmp"
	"errors"
	"fmt"
	"hash/fnv"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/generator/internal/grid"
	"github.com/shadowplot/shadowplot/internal/base/printable"
	"github.com/shadowplot/shadowplot/internal/syntax/cssvalue"
)

var errNoMarkup = errors.New("cannot write markup for it; use classes and ids, such as .docs .plot")

func (o Options) settleSelector(s *grid.Settings, curves []Curve) (err error) {
	text := cmp.Or(o.Selector, ".grid")
	s.Box = "shadowplot-plots"
	if s.Output.Embedded {
		class := "shadowplot-" + o.fingerprint(s, curves)
		text, s.Box = cmp.Or(o.Selector, "."+class), class+"-plots"
	}
	if s.Target, err = cssvalue.ParseSelector(text); err != nil {
		return invalid("selector", text, err)
	}
	hasID := slices.ContainsFunc(s.Target.Elements, func(e cssvalue.Element) bool { return e.ID != "" })
	switch {
	case !s.Output.Markup:
	case s.Target.Elements == nil:
		return invalid("selector", text, errNoMarkup)
	case s.Several && hasID:
		return invalid("selector", text, errors.New("several plots cannot share an id; use classes"))
	}
	return nil
}

// fingerprint digests all that shapes the rules, so that two snippets share a
// class only if they look the same. Users' pages hold these classes: to keep
// them, add a new option to the digest only where it is set.
func (o Options) fingerprint(s *grid.Settings, curves []Curve) string {
	plain, _ := grid.NewScale(o.Size, o.Precision, false, false) // the size has been checked
	parts := []string{fmt.Sprintln(s.Title, o.Size, s.Color, o.Overlay, o.NoControlPoints, o.NoInformations,
		o.Style, o.Detail, o.Spacing, o.DotSize, plain.Decimals, o.Animate, o.Ease), o.Template}
	if o.Construction != nil {
		parts = append(parts, fmt.Sprint(*o.Construction))
	}
	if o.View != nil {
		parts = append(parts, fmt.Sprint(*o.View))
	}
	if o.Velocity {
		parts = append(parts, "velocity")
	}
	hasTimedCurve := slices.ContainsFunc(curves, func(c Curve) bool { return c.duration() > 0 })
	if o.OwnDuration && (hasTimedCurve || Curve{Easing: o.Ease}.duration() > 0) {
		parts = append(parts, "own duration")
	}
	if o.Axes || o.Cards {
		parts = append(parts, fmt.Sprint(o.Axes, o.Cards))
	}
	for _, c := range curves {
		parts = append(parts, printable.Line(c.Name), c.String())
		if c.Duration > 0 {
			parts = append(parts, c.Duration.String())
		}
		if c.Live != "" {
			parts = append(parts, fmt.Sprint(s.LiveDots, s.LiveDot))
		}
	}
	digest := fnv.New32a()
	digest.Write([]byte(strings.Join(parts, "\x00")))
	return fmt.Sprintf("%08x", digest.Sum32())
}
