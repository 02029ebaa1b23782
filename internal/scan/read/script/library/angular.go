package library

import (
	"slices"
	"strings"
	"time"

	"github.com/shadowplot/shadowplot/internal/base/lazy"
	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/scan/read/naming"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/csstext"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
	"github.com/shadowplot/shadowplot/internal/syntax/js"
)

// angularGrammar matches a timing. Its groups are the duration and the easing.
var angularGrammar = lazy.Regexp(`(?i)^([.\d]+m?s)(?:\s+[.\d]+m?s)?(?:\s+([-a-z]+(?:\(.+\))?))?$`)

// angularTiming reads "duration delay easing", any of which may be a {{ parameter }}.
func angularTiming(p *Pass, call, timing eval.Value) {
	switch {
	case timing.Kind == eval.String:
		for _, filled := range angularFillParameters(timing) {
			angularText(p, call, filled)
		}
	case timing.Kind == eval.Number && timing.Number > 0:
		angularDefault(p, call, timeOf(timing, time.Millisecond))
	case timing.Kind != eval.Number && timing.IsSet():
		p.Unknown(timing, "this timing")
	}
}

func angularText(p *Pass, call, timing eval.Value) {
	text := timing.Text.String
	groups := angularGrammar().FindStringSubmatch(strings.ReplaceAll(text, eval.Hole, "1"))
	switch {
	case groups == nil && timing.IsKnown():
		const fix = "write a duration with its unit, then any delay, then any easing"
		p.Invalid(timing, "Angular refuses the timing %s; %s", suggest.Quote(text), fix)
		for _, found := range csstext.Read(timing, csstext.Context{Slot: naming.Shorthand}).Easings {
			p.Ignore(found.Value)
		}
	case groups == nil || groups[2] != "": // it may have an easing
		p.CSS(csstext.Read(timing, csstext.Context{Slot: naming.Shorthand, Grammar: csstext.Angular}).Easings, 0)
	case !strings.HasPrefix(text, groups[1]): // its duration has a hole
		angularDefault(p, call, 0)
	case csstext.ParseTime(groups[1]) > 0:
		angularDefault(p, call, csstext.ParseTime(groups[1]))
	}
}

// angularDefault reports a step whose timing has no easing. Its styles may have one,
// and without any styles it still moves, to the next state.
func angularDefault(p *Pass, call eval.Value, duration time.Duration) {
	isEasing := func(n *js.Node) bool { return n.Kind == js.Property && n.Text == "easing" }
	hasEasing := func(styles eval.Value) bool { return styles.IsSet() && styles.Origin.Node.Any(isEasing) }
	if !slices.ContainsFunc(call.Argument(1), hasEasing) {
		p.Default(call, "linear", duration)
	}
}

// angularFillParameters puts in the defaults that the enclosing animation() or transition()
// gives as { params }. A parameter that has none stays as it is.
func angularFillParameters(timing eval.Value) []eval.Value {
	const mostTimings = 16 // each parameter may multiply them
	start := strings.Index(timing.Text.String, "{{")
	length := strings.Index(timing.Text.String[start+1:], "}}") + 1
	if start < 0 || length == 0 {
		return []eval.Value{timing}
	}
	end := start + length + len("}}")
	name := strings.Trim(timing.Text.String[start:end], "{ }")
	var timings []eval.Value
	for _, rest := range angularFillParameters(timing.Slice(end, len(timing.Text.String))) {
		for _, parameter := range angularParameter(timing, name) {
			timings = append(timings, timing.Join(timing.Slice(0, start), parameter, rest))
		}
		if len(timings) > mostTimings {
			break
		}
	}
	return timings
}

// angularParameter returns the default of a parameter, from the nearest call that has one.
func angularParameter(timing eval.Value, name string) []eval.Value {
	for node := timing.Place().Node; node != nil; node = node.Parent {
		last := len(node.Children) - 1
		if node.Kind != js.Call || last < 2 {
			continue
		}
		parameters := ofKind(valuesUnder(timing.Beside(node.Children[last]), "params"), eval.Object)
		if values := valuesUnder(parameters, name); anySet(values) {
			return values
		}
	}
	return []eval.Value{timing.Opaque("no default is given for the parameter " + name)}
}
