package script

import (
	"errors"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/internal/syntax/jstree"
)

// bezierCall reads cubicBezier(.2, 0, 0, 1) and its kin.
func (r *reading) bezierCall(c call, s site) bool {
	from, _ := r.origin(c.names, s.scope)
	name := strings.ToLower(strings.ReplaceAll(c.name(), "_", ""))
	switch {
	case from == bezierEasing, name == "cubicbezier", name == "beziereasing", name == "cubicbeziereasing", name == "unitbezier":
	case name != "bezier" && name != "bezierfn":
		return false
	case s.slot != ease && from == 0 && !strings.Contains(strings.ToLower(strings.Join(c.names, " ")), "eas"):
		return false
	}
	if b := s.scope.lookUp(c.name()); len(c.names) == 1 && b != nil && b.module == "" && !takesControlPoints(b) {
		return false
	}
	arguments := c.arguments
	if array := r.resolve(arguments); array.is(jstree.Brackets) {
		arguments = array.with(array.Inside())
	}
	return r.points(arguments, c.at, s, true)
}

// takesControlPoints reports whether a function of the file's own has parameters
// such as (x1, y1, x2, y2), or is taken from elsewhere.
func takesControlPoints(b *binding) bool {
	declaration := b.function
	if declaration.Empty() {
		declaration = b.value.Span
	}
	if names, rest := cutReference(declaration); rest.Empty() && (len(names) > 0 || b.member != "") {
		return true
	}
	for declaration.Kind() != jstree.Parens && !declaration.Empty() {
		declaration = declaration.Rest()
	}
	axes := "xyxy"
	for parameter := range declaration.Inside().Clauses() {
		if axes == "" || !strings.Contains(strings.ToLower(parameter.Text()), axes[:1]) {
			return axes == ""
		}
		axes = axes[1:]
	}
	return axes == ""
}

// points reads four numbers as a cubic-bezier(), and reports whether they are
// one. If they are meant to be, a fault is worth a warning.
func (r *reading) points(list value, at int, s site, meant bool) bool {
	numbers := r.numbers(list, true)
	if len(numbers) != 4 {
		return false
	}
	spelling := "cubic-bezier(" + strings.Join(numbers, ", ") + ")"
	if slices.Contains(numbers, hole) {
		if meant && strings.Count(spelling, hole) < 4 {
			r.skip(s, at, errors.New("only running the code would tell these control points; write them as numbers or constants"))
		}
		return false
	}
	if _, err := easing.Parse(spelling); err != nil && !meant {
		return false
	}
	r.report(s, at, spelling)
	return true
}

// A bend is what a function does to the easing that it is given.
type bend uint8

const (
	straight bend = iota
	reversed
	mirrored // forwards and then reversed, each in half the time
)

// bendOf knows React Native's Easing.out and Motion's reverseEasing, with their kin.
func bendOf(c call, name string) bend {
	ofEasing := len(c.names) > 1 && strings.HasSuffix(c.names[len(c.names)-2], "Easing")
	switch {
	case ofEasing && name == "out", name == "reverseEasing":
		return reversed
	case ofEasing && name == "inOut", name == "mirrorEasing":
		return mirrored
	}
	return straight
}

// bend replaces the sightings in the arguments of a call, which start at first.
func (r *reading) bend(b bend, first int, c call, s site) {
	given := slices.Clone(r.sightings[first:])
	r.sightings = r.sightings[:first]
	for _, seen := range given {
		if b == reversed && seen.curve != nil {
			r.report(s, c.at, "reverse("+seen.curve.String()+")")
		} else {
			r.skipKind("bend", s, c.at, errors.New(c.name()+"() makes another curve of its argument, and is not read; plot the argument to see each half"))
		}
	}
}
