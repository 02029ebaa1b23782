// Package js parses JavaScript, TypeScript and JSX into a small tree, in which
// every node has its place and every name is bound to its declaration.
//
// The parser is esbuild's, and no other package sees it. The tree keeps what
// decides a value, and leaves out types and the details of control flow.
//
// Read tree.go first, and then program.go, which has the ways in. Code takes these steps:
//
//  1. size.go refuses what would cost esbuild too much, by a rough scan (tokens.go).
//  2. program.go runs esbuild.
//  3. If that fails, recover.go tries other dialects. Then mend.go blanks out what the
//     parser stops at, until it takes the rest.
//  4. convert.go turns esbuild's tree into ours, with statements.go, bindings.go and expressions.go.
package js

import (
	"iter"
	"slices"
)

// A Kind says what a Node is, and what its fields hold.
type Kind uint8

// The kinds of Node.
const (
	Other Kind = iota // an expression whose value only running it would tell

	Block       // statements, with the conditions of an if or a loop among them
	Declaration // of Binding, or of a pattern if that is nil; its value is the child
	Export      // export default; the child
	Return      // the child; Text may be ArrowBody
	Function    // Text is its own name; its parameters and their defaults, then its body
	Class       // Text is its own name; its fields and methods, each a Property, among its other code

	Nothing // null and undefined
	Boolean // Number is 1 or 0
	Number
	String   // Text stands in the file at At, letter for letter, unless it is one escape
	Template // its children joined as text: a template, or a string with escapes
	Array
	Object   // its children are each a Property or a Spread
	Property // Text is the key and the first child the value; a second child is a computed key
	Spread

	Name        // Binding
	Member      // child.Text
	Index       // first[second]
	Call        // the callee, then the arguments; also new. Text may be Tagged or Directive
	Unary       // Text is the operator
	Binary      // Text is the operator
	Assignment  // Text is the operator; the target, then the value
	Conditional // first ? second : third
	Element     // the tag, an Object of the attributes, then what the element holds

	// These mostly stand in the Value of a Binding.
	Import    // all the exports of the module Text
	Parameter // argument number Number of its Parent; among that function's children, Text is its name
	Default   // the first child, or the second if that is undefined
)

// The Text of a Call that is not written as one.
const (
	Tagged    = "`"         // a template with a tag, which is the callee
	Directive = "directive" // of a component's markup, such as Svelte's in:fly
)

// ArrowBody is the Text of the Return that stands for the b of a => b.
const ArrowBody = "=>"

// A Node is a statement or an expression.
type Node struct {
	Kind     Kind
	Quoted   bool // it is the text of an attribute in markup
	At       int  // the offset in the file
	Text     string
	Number   float64
	Binding  *Binding
	Parent   *Node
	Children []*Node
}

// A Binding is a variable, which all the names that mean it point to.
type Binding struct {
	Name     string
	Declared bool // else it is a global
	Constant bool
	Exported bool

	// Value is what it is declared as, or nil. For const { a } = b it is the Member b.a,
	// and for import { a } from "m" it is the Member a of the Import of m.
	Value *Node
	// Block is the one that a var is declared in. Outside it, the name is in scope but may not be set.
	Block *Node
	// Writes has each value that is assigned to it later.
	Writes []*Node
	// Changes has the key path of each place below it that is written. AnyKey
	// stands for a key that is computed.
	Changes [][]string
}

// AnyKey is a key of Binding.Changes that may be any.
const AnyKey = "\x00"

// First returns the first child.
func (n *Node) First() *Node { return n.Children[0] }

// IsComputed reports whether a Property has its key in brackets.
func (n *Node) IsComputed() bool { return len(n.Children) > 1 }

// IsImplied reports whether an expression is written nowhere, and so has no parent. Such are
// the b.a that const { a } = b implies, and the member of a module that an import implies.
func (n *Node) IsImplied() bool { return n.Parent == nil }

// IsWithin reports whether n is outer, or stands below it.
func (n *Node) IsWithin(outer *Node) bool {
	for n != nil && n != outer {
		n = n.Parent
	}
	return n != nil
}

// All yields n and every node below it, parents first.
func (n *Node) All() iter.Seq[*Node] {
	return func(yield func(*Node) bool) { n.visit(yield) }
}

// Any reports whether n or a node below it passes a test.
func (n *Node) Any(test func(*Node) bool) bool {
	return !n.visit(func(below *Node) bool { return !test(below) })
}

func (n *Node) visit(yield func(*Node) bool) bool {
	if !yield(n) {
		return false
	}
	for _, child := range n.Children {
		if !child.visit(yield) {
			return false
		}
	}
	return true
}

// KeyPath takes a.b["c"] apart, into the node of a and the keys b and c. A key
// that is computed is AnyKey. Of a chain that is absurdly long it takes only the end.
func (n *Node) KeyPath() (root *Node, keys []string) {
	const mostKeys = 32
	for root = n; (root.Kind == Member || root.Kind == Index) && len(keys) < mostKeys; root = root.First() {
		if root.Kind == Index {
			keys = append(keys, AnyKey)
		} else {
			keys = append(keys, root.Text)
		}
	}
	slices.Reverse(keys)
	return root, keys
}

// ParameterNames returns those of a Function, less its patterns.
func (n *Node) ParameterNames() (names []string) {
	for _, child := range n.Children {
		if child.Kind == Parameter {
			names = append(names, child.Text)
		}
	}
	return names
}

// New returns a node that is the parent of its children.
func New(kind Kind, at int, text string, children ...*Node) *Node {
	n := &Node{Kind: kind, At: at, Text: text}
	n.Add(children...)
	return n
}

// Add gives n more children, less those that are nil.
func (n *Node) Add(children ...*Node) {
	if n.Children == nil && len(children) > 0 {
		n.Children = make([]*Node, 0, len(children))
	}
	for _, child := range children {
		if child != nil {
			child.Parent = n
			n.Children = append(n.Children, child)
		}
	}
}
