package js

import (
	"github.com/ije/esbuild-internal/ast"
	"github.com/ije/esbuild-internal/js_ast"
	"github.com/ije/esbuild-internal/logger"

	"github.com/shadowplot/shadowplot/internal/base/limit"
)

// A converter turns esbuild's tree of some code into ours.
type converter struct {
	program *Program
	tree    *js_ast.AST
	snippet

	bindings []*Binding          // by the index of esbuild's symbol
	enums    map[string]*Binding // by name
	block    *Node               // the innermost
	inAsync  bool                // a return there does not give the function's result
	changed  []*Node             // each key that is written, such as a.b in a.b = 1
	spare    []Node              // see allocate
	depth    int
	fault    *fault
}

func convert(program *Program, tree *js_ast.AST, s snippet) (*Node, *fault) {
	c := &converter{
		program:  program,
		tree:     tree,
		snippet:  s,
		bindings: make([]*Binding, len(tree.Symbols)),
		enums:    map[string]*Binding{},
		block:    program.Root,
	}
	top := c.node(Block, logger.Loc{}, "")
	for _, part := range tree.Parts {
		c.statements(top, part.Stmts)
	}
	for _, target := range c.changed {
		noteChange(target)
	}
	return top, c.fault
}

func (c *converter) node(kind Kind, at logger.Loc, text string, children ...*Node) *Node {
	n := c.allocate()
	n.Kind = kind
	n.At = c.place(at)
	n.Text = text
	n.Add(children...)
	return n
}

// allocate returns an empty node. They are made in batches, as they are freed together.
func (c *converter) allocate() *Node {
	const bytesPerNode, mostInBatch = 16, 128
	if len(c.spare) == 0 {
		c.spare = make([]Node, min(1+len(c.code)/bytesPerNode, mostInBatch))
	}
	n := &c.spare[0]
	c.spare = c.spare[1:]
	return n
}

// place returns an offset of the file, even for code that was put around the file's.
func (c *converter) place(at logger.Loc) int {
	return min(max(c.offset+int(at.Start), 0), len(c.program.File.Text))
}

// nested converts what a pair of brackets holds, unless they stand too deep.
func (c *converter) nested(at logger.Loc, convertInside func()) {
	if c.depth == limit.Depth {
		c.fault = &fault{at: c.place(at), err: limit.ErrNesting}
		return
	}
	c.depth++
	convertInside()
	c.depth--
}

// symbol returns the index of the symbol that a reference ends at. Those of a var
// that is declared in several blocks are linked.
func (c *converter) symbol(ref ast.Ref) uint32 {
	for c.tree.Symbols[ref.InnerIndex].Link != ast.InvalidRef {
		ref = c.tree.Symbols[ref.InnerIndex].Link
	}
	return ref.InnerIndex
}

// binding returns the one Binding of a symbol. All the snippets of a program share those of the top level.
func (c *converter) binding(ref ast.Ref) *Binding {
	index := c.symbol(ref)
	if c.bindings[index] != nil {
		return c.bindings[index]
	}
	name := c.tree.Symbols[index].OriginalName
	member, inModule := c.tree.ModuleScope.Members[name]
	isModuleObject := ref == c.tree.ModuleRef // esbuild turns export = a into module.exports = a
	isTopLevel := isModuleObject || inModule && c.symbol(member.Ref) == index
	switch {
	case !isTopLevel:
		c.bindings[index] = &Binding{Name: name, Declared: true}
	case c.inMarkup && c.program.hidden[name] != nil:
		c.bindings[index] = c.program.hidden[name]
	default:
		c.bindings[index] = c.program.Lookup(name)
	}
	return c.bindings[index]
}

func (c *converter) name(at logger.Loc, b *Binding) *Node {
	n := c.node(Name, at, b.Name)
	n.Binding = b
	return n
}
