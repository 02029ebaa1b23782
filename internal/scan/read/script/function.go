package script

import (
	"slices"

	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/library"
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
	node = firstName(node)
	if node.Kind != js.Name {
		return false
	}
	value := node.Binding.Value
	return node.Text == "window" || startsWithLibrary(node) || value != nil && value.Kind == js.Member && startsWithLibrary(value)
}

// firstName returns the a of a.b().c, which may be no name.
func firstName(node *js.Node) *js.Node {
	node = lastOperand(node)
	for node.Kind == js.Member || node.Kind == js.Call {
		node = lastOperand(node.First())
	}
	return node
}
