package js

import (
	"strconv"

	"github.com/ije/esbuild-internal/ast"
	"github.com/ije/esbuild-internal/js_ast"
	"github.com/ije/esbuild-internal/logger"
)

// A variable says how the names of a pattern are declared.
type variable struct {
	kind     js_ast.LocalKind
	exported bool
	block    *Node // around a var
	holder   *Node // takes the code of the pattern's defaults
}

func (c *converter) variables(into *Node, s *js_ast.SLocal) {
	how := variable{kind: s.Kind, exported: s.IsExport, holder: into}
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
func (c *converter) bind(pattern js_ast.Binding, value *Node, how variable) {
	switch p := pattern.Data.(type) {
	case *js_ast.BIdentifier:
		c.declare(pattern.Loc, c.binding(p.Ref), value, how)
	case *js_ast.BArray:
		for i, item := range p.Items {
			isRest := p.HasSpread && i == len(p.Items)-1
			part := c.part(value, item.Loc, strconv.Itoa(i), !isRest)
			c.bind(item.Binding, c.withDefault(part, item.Binding, item.DefaultValueOrNil, how.holder), how)
		}
	case *js_ast.BObject:
		for _, property := range p.Properties {
			key, isPlain := plainKey(property.Key)
			part := c.part(value, property.Loc, key, isPlain && !property.IsSpread)
			c.bind(property.Value, c.withDefault(part, property.Value, property.DefaultValueOrNil, how.holder), how)
		}
	}
}

// part returns whole.key, where several parts may share the whole.
func (c *converter) part(whole *Node, at logger.Loc, key string, known bool) *Node {
	if whole == nil || !known {
		return c.node(Other, at, "")
	}
	part := c.node(Member, at, key)
	part.Children = []*Node{whole}
	return part
}

// withDefault also puts the default's code in the tree, as an assignment to the name.
func (c *converter) withDefault(value *Node, pattern js_ast.Binding, code js_ast.Expr, holder *Node) *Node {
	if code.Data == nil {
		return value
	}
	fallback, target := c.expression(code), c.node(Other, pattern.Loc, "")
	if name, ok := pattern.Data.(*js_ast.BIdentifier); ok {
		target = c.name(pattern.Loc, c.binding(name.Ref))
	}
	holder.Add(c.node(Assignment, pattern.Loc, "=", target, fallback))
	return &Node{Kind: Default, At: value.At, Children: []*Node{value, fallback}}
}

func (c *converter) declare(at logger.Loc, b *Binding, value *Node, how variable) {
	b.Declared = true
	if how.exported {
		c.export(b.Name, c.name(at, b))
	}
	switch {
	case value == nil:
	case b.Value != nil: // a var may be declared again
		b.Writes = append(b.Writes, value)
	default:
		b.Value, b.Block, b.Constant = value, how.block, how.kind == js_ast.LocalConst
	}
}

// declareNamed binds the name of a function or a class, if it has one.
func (c *converter) declareNamed(name *ast.LocRef, value *Node, exported bool) *Node {
	if name != nil {
		c.declare(name.Loc, c.binding(name.Ref), value, variable{exported: exported})
	}
	return value
}

func (c *converter) nameOf(name *ast.LocRef) string {
	if name == nil {
		return ""
	}
	return c.tree.Symbols[name.Ref.InnerIndex].OriginalName
}

func (c *converter) namedFunction(at logger.Loc, fn js_ast.Fn) *Node {
	function := c.function(at, fn)
	function.Text = c.nameOf(fn.Name)
	return function
}

func (c *converter) function(at logger.Loc, fn js_ast.Fn) *Node {
	function := c.node(Function, at, "")
	outerBlock, outerAsync := c.block, c.inAsync
	c.block, c.inAsync = function, fn.IsAsync || fn.IsGenerator
	c.nested(at, func() {
		for i, parameter := range fn.Args {
			c.addDecorators(function, parameter.Decorators)
			value := &Node{Kind: Parameter, At: c.place(parameter.Binding.Loc), Number: float64(i), Parent: function}
			if fn.HasRestArg && i == len(fn.Args)-1 {
				value.Kind = Other
			}
			if name, ok := parameter.Binding.Data.(*js_ast.BIdentifier); ok {
				function.Add(c.node(Parameter, parameter.Binding.Loc, c.binding(name.Ref).Name))
			}
			value = c.withDefault(value, parameter.Binding, parameter.DefaultOrNil, function)
			c.bind(parameter.Binding, value, variable{holder: function})
		}
		c.statements(function, fn.Body.Block.Stmts)
	})
	c.block, c.inAsync = outerBlock, outerAsync
	return function
}

func (c *converter) arrow(at logger.Loc, arrow *js_ast.EArrow) *Node {
	fn := js_ast.Fn{Args: arrow.Args, Body: arrow.Body, IsAsync: arrow.IsAsync, HasRestArg: arrow.HasRestArg}
	function := c.function(at, fn)
	if arrow.PreferExpr && len(function.Children) > 0 {
		function.Children[len(function.Children)-1].Text = "=>"
	}
	return function
}

// class returns a Block of the decorators and the class, if it has any.
func (c *converter) class(at logger.Loc, class js_ast.Class) *Node {
	node := c.node(Class, at, c.nameOf(class.Name))
	c.nested(at, func() {
		node.Add(c.expression(class.ExtendsOrNil))
		for _, member := range class.Properties {
			c.addDecorators(node, member.Decorators)
			node.Add(c.property(member))
		}
	})
	if len(class.Decorators) == 0 {
		return node
	}
	decorated := c.node(Block, at, "")
	c.addDecorators(decorated, class.Decorators)
	decorated.Add(node)
	return decorated
}

func (c *converter) addDecorators(into *Node, decorators []js_ast.Decorator) {
	for _, decorator := range decorators {
		into.Add(c.expression(decorator.Value))
	}
}
