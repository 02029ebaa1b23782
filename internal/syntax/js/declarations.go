package js

import (
	"strconv"

	"github.com/ije/esbuild-internal/ast"
	"github.com/ije/esbuild-internal/js_ast"
	"github.com/ije/esbuild-internal/logger"
)

// A declarator says how the names of a pattern are declared.
type declarator struct {
	kind     js_ast.LocalKind
	exported bool
	block    *Node // around a var
	holder   *Node // takes the code of the pattern's defaults
}

func (c *converter) variables(into *Node, s *js_ast.SLocal) {
	how := declarator{kind: s.Kind, exported: s.IsExport, holder: into}
	if s.Kind == js_ast.LocalVar {
		how.block = c.block
	}
	for _, declaration := range s.Decls {
		if enum := c.enumOrNamespace(declaration.ValueOrNil); enum != nil {
			into.Add(enum)
			c.bind(declaration.Binding, nil, how)
			continue
		}
		value := c.expression(declaration.ValueOrNil)
		c.bind(declaration.Binding, value, how)
		if value == nil {
			continue
		}
		declared := c.node(Declaration, declaration.Binding.Loc, "", value)
		if name, ok := declaration.Binding.Data.(*js_ast.BIdentifier); ok {
			declared.Binding = c.binding(name.Ref)
		}
		into.Add(declared)
	}
}

// bind gives each name of a pattern its part of a value, which may be nil.
func (c *converter) bind(pattern js_ast.Binding, value *Node, how declarator) {
	switch p := pattern.Data.(type) {
	case *js_ast.BIdentifier:
		c.declare(pattern.Loc, c.binding(p.Ref), value, how)
	case *js_ast.BArray:
		for i, item := range p.Items {
			isRest := p.HasSpread && i == len(p.Items)-1
			part := c.node(Other, item.Loc, "")
			if value != nil && !isRest {
				part = c.impliedMember(value, item.Loc, strconv.Itoa(i))
			}
			c.bind(item.Binding, c.withDefault(part, item.Binding, item.DefaultValueOrNil, how.holder), how)
		}
	case *js_ast.BObject:
		for _, property := range p.Properties {
			key, isPlain := plainKey(property.Key)
			part := c.node(Other, property.Loc, "")
			if value != nil && isPlain && !property.IsSpread {
				part = c.impliedMember(value, property.Loc, key)
			}
			c.bind(property.Value, c.withDefault(part, property.Value, property.DefaultValueOrNil, how.holder), how)
		}
	}
}

// impliedMember returns whole.key for a pattern or an import. Several share one whole, so
// this does not become its parent.
func (c *converter) impliedMember(whole *Node, at logger.Loc, key string) *Node {
	member := c.node(Member, at, key)
	member.Children = []*Node{whole}
	return member
}

// withDefault returns the value of a pattern that may have a default. It also puts the
// default's code in the tree, as an assignment to the name, so that a walk meets it.
func (c *converter) withDefault(value *Node, pattern js_ast.Binding, code js_ast.Expr, holder *Node) *Node {
	if code.Data == nil {
		return value
	}
	fallback := c.expression(code)
	target := c.node(Other, pattern.Loc, "")
	if name, ok := pattern.Data.(*js_ast.BIdentifier); ok {
		target = c.name(pattern.Loc, c.binding(name.Ref))
	}
	holder.Add(c.node(Assignment, pattern.Loc, "=", target, fallback))
	return &Node{Kind: Default, At: value.At, Children: []*Node{value, fallback}}
}

// declare gives a variable its value, which may be nil.
func (c *converter) declare(at logger.Loc, b *Binding, value *Node, how declarator) {
	b.Declared = true
	if how.exported {
		c.export(b.Name, c.name(at, b))
	}
	if value == nil {
		return
	}
	if b.Value != nil { // a var may be declared again
		b.Writes = append(b.Writes, value)
		return
	}
	b.Value = value
	b.Block = how.block
	b.Constant = how.kind == js_ast.LocalConst
}

// declareNamed binds the name of a function or a class, if it has one.
func (c *converter) declareNamed(name *ast.LocRef, value *Node, exported bool) *Node {
	if name != nil {
		c.declare(name.Loc, c.binding(name.Ref), value, declarator{exported: exported})
	}
	return value
}
