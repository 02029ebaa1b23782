package js

import (
	"github.com/ije/esbuild-internal/ast"
	"github.com/ije/esbuild-internal/js_ast"
	"github.com/ije/esbuild-internal/logger"
)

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
	c.block = function
	c.inAsync = fn.IsAsync || fn.IsGenerator
	c.nested(at, func() {
		c.parameters(function, fn)
		c.statements(function, fn.Body.Block.Stmts)
	})
	c.block, c.inAsync = outerBlock, outerAsync
	return function
}

// parameters binds each parameter to its argument, and adds its name to the function's children.
func (c *converter) parameters(function *Node, fn js_ast.Fn) {
	for i, parameter := range fn.Args {
		pattern := parameter.Binding
		c.addDecorators(function, parameter.Decorators)
		argument := &Node{Kind: Parameter, At: c.place(pattern.Loc), Number: float64(i), Parent: function}
		if fn.HasRestArg && i == len(fn.Args)-1 {
			argument.Kind = Other
		}
		if name, ok := pattern.Data.(*js_ast.BIdentifier); ok {
			function.Add(c.node(Parameter, pattern.Loc, c.binding(name.Ref).Name))
		}
		value := c.withDefault(argument, pattern, parameter.DefaultOrNil, function)
		c.bind(pattern, value, declarator{holder: function})
	}
}

func (c *converter) arrow(at logger.Loc, arrow *js_ast.EArrow) *Node {
	fn := js_ast.Fn{Args: arrow.Args, Body: arrow.Body, IsAsync: arrow.IsAsync, HasRestArg: arrow.HasRestArg}
	function := c.function(at, fn)
	if arrow.PreferExpr && len(function.Children) > 0 {
		function.Children[len(function.Children)-1].Text = ArrowBody
	}
	return function
}

// class returns a Class. If that has decorators, it returns a Block of those and the Class.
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
