package script

import (
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/lazy"
	"github.com/shadowplot/shadowplot/internal/scan/read/naming"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/library"
	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
	"github.com/shadowplot/shadowplot/internal/syntax/js"
)

// isEasingFunction reports whether an expression is an easing by itself, as quintOut,
// Easing.out(Easing.quad) and cubicBezier(.2, 0, 0, 1) are.
func (w *walker) isEasingFunction(node *js.Node, s site) bool {
	if node.Kind != js.Name && node.Kind != js.Member && node.Kind != js.Call {
		return false
	}
	evaluator := w.withinFile
	if node.Kind == js.Call && isBezierCall(node, s.hint.Slot) {
		evaluator = w.acrossFiles
	} else if len(w.libraries) == 0 || !mayBeFromLibrary(node) {
		return false
	}
	p := w.pass()
	return slices.ContainsFunc(evaluator.Values(node), func(v eval.Value) bool {
		return v.Origin.Node == node && isEase(&p, v)
	})
}

// isEase reports whether a value is an easing function, even one that cannot be read.
func isEase(p *library.Pass, v eval.Value) bool {
	spelling, err := p.Ease(v)
	return spelling != "" || err != nil
}

// mayBeFromLibrary reports whether a.b().c starts with a library's import or global, or with a
// member of one, such as the quad of const { quad } = Easing.
func mayBeFromLibrary(node *js.Node) bool {
	node = lastOperand(node)
	for node.Kind == js.Member || node.Kind == js.Call {
		node = lastOperand(node.First())
	}
	if node.Kind != js.Name {
		return false
	}
	value := node.Binding.Value
	return node.Text == "window" || startsWithLibrary(node) || value != nil && value.Kind == js.Member && startsWithLibrary(value)
}

// Many small packages, and many projects themselves, have a function that makes
// an easing of four control points. It is known by its name.

// spellBezierCall returns the CSS for a value such as cubicBezier(.2, 0, 0, 1), and ""
// for any other.
func spellBezierCall(v eval.Value) (string, error) {
	if !v.IsCall() || !isBezierCall(v.Origin.Node, naming.Ease) {
		return "", nil
	}
	lists := v.Arguments()
	if len(lists) == 1 && len(lists[0]) == 1 { // the four may stand in an array
		lists = lists[0][0].Items()
	}
	combinations := eval.Combine(lists...)
	if len(lists) != 4 || len(combinations) == 0 {
		return "", nil
	}
	points := combinations[0]
	if !slices.ContainsFunc(points, eval.Value.IsKnown) { // a general helper, which is no reason to warn
		return "", nil
	}
	if len(combinations) > 1 {
		points[0] = points[0].Opaque("it has several values")
	}
	return library.CubicBezier(points)
}

// isBezierCall reports whether a call makes an easing of control points. The slot is that of its site.
func isBezierCall(call *js.Node, slot naming.Slot) bool {
	callee := call.First()
	if callee.Kind == js.Name && callee.Binding.Module() == "bezier-easing" {
		return true
	}
	name := calleeName(call)
	if !spot.Mentions(name, "bezier") {
		return false
	}
	// A plain bezier() counts where an easing is expected, and in Easing.bezier().
	isExpected := slot == naming.Ease || spot.Mentions(strings.Join(memberNames(callee), " "), "eas")
	if !naming.MakesEasing(name, isExpected) {
		return false
	}
	isLocal := callee.Kind == js.Name && callee.Binding.Value != nil && callee.Binding.Value.Kind == js.Function
	return !isLocal || controlPointNames().MatchString(strings.Join(callee.Binding.Value.ParameterNames(), " "))
}

// controlPointNames tells the parameters x1, y1, x2 and y2 from the p0, p1, p2 and p3 of a path.
var controlPointNames = lazy.Regexp(`(?i)^\S*x\S* \S*y\S* \S*x\S* \S*y`)
