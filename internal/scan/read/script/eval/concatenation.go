package eval

import (
	"slices"

	"github.com/shadowplot/shadowplot/internal/syntax/js"
)

// These functions know the three ways to join strings: a template, a sum, and concat().

// IsText reports whether code is a string or a template, alone or joined to others.
func IsText(node *js.Node) bool {
	for isSum(node) {
		if IsText(node.Children[1]) {
			return true
		}
		node = node.First()
	}
	return node.Kind == js.String || node.Kind == js.Template || isConcat(node)
}

func isSum(node *js.Node) bool { return node.Kind == js.Binary && node.Text == "+" }

// isConcat is true of "a".concat(b, "c"), which is how compilers write a template.
func isConcat(node *js.Node) bool {
	if node.Kind != js.Call || node.Text != "" {
		return false
	}
	callee := node.First()
	return callee.Kind == js.Member && callee.Text == "concat" && IsText(callee.First())
}

// WholeText returns the template or the sum of strings that a node is a part of, or the node.
func WholeText(node *js.Node) *js.Node {
	for parent := node.Parent; parent != nil; parent = node.Parent {
		switch {
		case IsText(parent):
			node = parent
		case parent.Kind == js.Member && parent.Parent != nil && isConcat(parent.Parent):
			node = parent.Parent
		default:
			return node
		}
	}
	return node
}

// Parts returns the strings and the expressions that code joins, if IsText.
func Parts(node *js.Node) []*js.Node {
	parts := appendPartsBackward(nil, node)
	slices.Reverse(parts)
	return parts
}

// appendPartsBackward goes from the last part to the first. A sum nests to the left, so
// a long one takes a loop, and no recursion.
func appendPartsBackward(parts []*js.Node, node *js.Node) []*js.Node {
	for node != nil {
		var operands []*js.Node
		switch {
		case isSum(node) && IsText(node):
			operands = node.Children[1:]
			node = node.First()
		case isConcat(node):
			operands = node.Children[1:]
			node = node.First().First()
		case node.Kind == js.Template:
			operands = node.Children
			node = nil
		default:
			return append(parts, node)
		}
		for _, operand := range slices.Backward(operands) {
			parts = appendPartsBackward(parts, operand)
		}
	}
	return parts
}
