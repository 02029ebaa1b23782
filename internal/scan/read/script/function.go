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
	} else if len(w.libraries) == 0 || !mayBeFromPackage(node) {
		return false
	}
	p := w.newPass()
	return slices.ContainsFunc(evaluator.Values(node), func(v eval.Value) bool {
		return isEase(p, v) && v.Origin.Node == node
	})
}

// isEase reports whether a value is an easing function, even one that cannot be read.
func isEase(p *library.Pass, v eval.Value) bool {
	spelling, err := p.Ease(v)
	return spelling != "" || err != nil
}

// mayBeFromPackage reports whether a.b().c starts with a global, an import, or a
// member of a library such as the quad of const { quad } = Easing.
func mayBeFromPackage(node *js.Node) bool {
	node = lastOperand(node)
	for node.Kind == js.Member || node.Kind == js.Call {
		node = lastOperand(node.First())
	}
	if node.Kind != js.Name {
		return false
	}
	b := node.Binding
	isLibraryMember := b.Value != nil && b.Value.Kind == js.Member && startsWithLibrary(b.Value)
	return !b.Declared || b.Module() != "" || isLibraryMember
}
