package js

import (
	"slices"
	"strings"

	"github.com/ije/esbuild-internal/js_ast"
	"github.com/ije/esbuild-internal/logger"
)

// expression returns nil for code that is left out.
func (c *converter) expression(code js_ast.Expr) *Node {
	at := code.Loc
	switch e := code.Data.(type) {
	case nil:
		return nil
	case *js_ast.EIdentifier:
		return c.identifier(at, c.binding(e.Ref))
	case *js_ast.EImportIdentifier:
		return c.name(at, c.binding(e.Ref))
	case *js_ast.EString:
		return c.quoted(at, e.Value)
	case *js_ast.ETemplate:
		return c.template(at, e)
	case *js_ast.EObject:
		return c.object(at, e.Properties)
	case *js_ast.EDot:
		return c.node(Member, at, e.Name, c.expression(e.Target))
	case *js_ast.EIndex:
		return c.index(at, e)
	case *js_ast.ECall:
		return c.call(at, e.Target, e.Args)
	case *js_ast.ENew:
		return c.call(e.Target.Loc, e.Target, e.Args)
	case *js_ast.EImportCall:
		return c.dynamicImport(at, e.Expr)
	case *js_ast.EImportString:
		return c.module(at, c.specifier(e.ImportRecordIndex))
	case *js_ast.EUnary:
		return c.unary(at, e)
	case *js_ast.EBinary:
		return c.binary(at, e)
	case *js_ast.EIf:
		return c.node(Conditional, at, "", c.expression(e.Test), c.expression(e.Yes), c.expression(e.No))
	case *js_ast.EArrow:
		return c.arrow(at, e)
	case *js_ast.EFunction:
		return c.namedFunction(at, e.Fn)
	case *js_ast.EClass:
		return c.class(at, e.Class)
	case *js_ast.EJSXElement:
		return c.element(at, e)
	case *js_ast.ESpread:
		return c.node(Spread, at, "", c.expression(e.Value))
	case *js_ast.EAwait:
		return c.expression(e.Value)
	case *js_ast.EAnnotation:
		return c.expression(e.Value)
	case *js_ast.EYield:
		return c.node(Other, at, "", c.expression(e.ValueOrNil))
	case *js_ast.EThis:
		return c.node(Other, at, "this")
	case *js_ast.EInlinedEnum:
		return c.inlinedEnum(at, e)
	}
	return c.literal(code)
}

func (c *converter) literal(code js_ast.Expr) *Node {
	at := code.Loc
	node := c.node(Other, at, "")
	switch e := code.Data.(type) {
	case *js_ast.EJSXText: // the value of an attribute, with its quotes
		node.Kind = String
		node.At++
		node.Text = e.Raw[1 : len(e.Raw)-1]
		node.Quoted = true
	case *js_ast.ENumber:
		node.Kind = Number
		node.Number = e.Value
	case *js_ast.EBoolean:
		node.Kind = Boolean
		if e.Value {
			node.Number = 1
		}
	case *js_ast.ENull, *js_ast.EUndefined, *js_ast.EMissing:
		node.Kind = Nothing
	case *js_ast.EArray:
		node.Kind = Array
		c.addAll(node, at, e.Items)
	}
	return node
}

func (c *converter) addAll(into *Node, at logger.Loc, items []js_ast.Expr) {
	c.nested(at, func() {
		for _, item := range items {
			into.Add(c.expression(item))
		}
	})
}

func (c *converter) identifier(at logger.Loc, b *Binding) *Node {
	if b.Name == "undefined" && !b.Declared {
		return c.node(Nothing, at, "")
	}
	isMended := b.Name == placeholder && !strings.HasPrefix(c.program.File.Text[c.place(at):], placeholder)
	if isMended {
		return c.node(Other, at, "")
	}
	return c.name(at, b)
}

func (c *converter) index(at logger.Loc, e *js_ast.EIndex) *Node {
	target := c.expression(e.Target)
	if key, isPlain := plainKey(e.Index); isPlain && isSimpleKey(key) {
		return c.node(Member, at, key, target)
	}
	return c.node(Index, at, "", target, c.expression(e.Index))
}

func (c *converter) call(at logger.Loc, callee js_ast.Expr, arguments []js_ast.Expr) *Node {
	call := c.node(Call, at, "")
	call.Children = make([]*Node, 0, 1+len(arguments))
	call.Add(c.expression(callee))
	if name := call.First(); name.Kind == Name && name.Text == "require" && len(arguments) == 1 {
		return c.dynamicImport(at, arguments[0])
	}
	c.addAll(call, at, arguments)
	c.noteCall(call)
	return call
}

func (c *converter) dynamicImport(at logger.Loc, specifier js_ast.Expr) *Node {
	if text, isPlain := plainKey(specifier); isPlain {
		return c.module(at, text)
	}
	return c.node(Other, at, "", c.expression(specifier))
}

func (c *converter) unary(at logger.Loc, e *js_ast.EUnary) *Node {
	operand := c.expression(e.Value)
	switch {
	case e.Op == js_ast.UnOpVoid:
		return c.node(Nothing, at, "", operand)
	case e.Op == js_ast.UnOpDelete, e.Op.UnaryAssignTarget() != js_ast.AssignTargetNone:
		result := c.node(Other, at, "", operand)
		c.noteWrite(operand, result)
		return result
	}
	return c.node(Unary, at, js_ast.OpTable[e.Op].Text, operand)
}

func (c *converter) binary(at logger.Loc, e *js_ast.EBinary) *Node {
	if e.Op == js_ast.BinOpComma {
		return c.sequence(at, e)
	}
	left, right := c.expression(e.Left), c.expression(e.Right)
	node := c.node(Binary, at, js_ast.OpTable[e.Op].Text, left, right)
	if e.Op.BinaryAssignTarget() != js_ast.AssignTargetNone {
		node.Kind = Assignment
		c.noteWrite(left, node)
		c.noteCommonJS(left, right)
	}
	return node
}

// sequence converts a, b, c without nesting it, since no limit bounds its length.
func (c *converter) sequence(at logger.Loc, e *js_ast.EBinary) *Node {
	var operands []js_ast.Expr // all but the last, backwards
	first := e.Left
	for {
		comma, ok := first.Data.(*js_ast.EBinary)
		if !ok || comma.Op != js_ast.BinOpComma {
			break
		}
		operands = append(operands, comma.Right)
		first = comma.Left
	}
	earlier := c.node(Block, at, "", c.expression(first))
	for _, operand := range slices.Backward(operands) {
		earlier.Add(c.expression(operand))
	}
	return c.node(Binary, at, ",", earlier, c.expression(e.Right))
}
