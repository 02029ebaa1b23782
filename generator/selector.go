package generator

import (
	"cmp"
	"errors"
	"fmt"
	"hash/fnv"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/generator/internal/grid"
	"github.com/shadowplot/shadowplot/internal/syntax/cssvalue"
)

var errNoMarkup = errors.New("cannot write markup for it; use classes and ids, such as .docs .plot")

func (o Options) settleSelector(s *grid.Settings, curves []Curve) (err error) {
	text := cmp.Or(o.Selector, ".grid")
	if o.Selector == "" && s.Format.Embedded {
		text = ".shadowplot-" + o.fingerprint(s, curves)
	}
	if s.Selector, err = cssvalue.ParseSelector(text); err != nil {
		return invalid("selector", text, err)
	}
	hasID := slices.ContainsFunc(s.Selector.Elements, func(e cssvalue.Element) bool { return e.ID != "" })
	switch {
	case !s.Format.Markup:
	case s.Selector.Elements == nil:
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
	parts := []string{fmt.Sprintln(o.Title, o.Size, s.Color, o.Overlay, o.NoControlPoints, o.NoInformations,
		o.Style, o.Detail, o.Spacing, o.DotSize, s.Scene.Decimals, o.Animate, o.Ease), o.Template}
	if o.Construction != nil {
		parts = append(parts, fmt.Sprint(*o.Construction))
	}
	if o.View != nil {
		parts = append(parts, fmt.Sprint(*o.View))
	}
	if o.Velocity {
		parts = append(parts, "velocity")
	}
	hasTimedCurve := slices.ContainsFunc(curves, func(c Curve) bool { return hasDuration(c.Easing) })
	if o.OwnDuration && (hasTimedCurve || hasDuration(o.Ease)) {
		parts = append(parts, "own duration")
	}
	for _, c := range curves {
		parts = append(parts, c.Name, c.String())
	}
	digest := fnv.New32a()
	digest.Write([]byte(strings.Join(parts, "\x00")))
	return fmt.Sprintf("%08x", digest.Sum32())
}

func hasDuration(f easing.Function) bool { return f != nil && f.Duration() > 0 }
