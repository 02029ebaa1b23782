package js

import (
	"strings"

	"github.com/ije/esbuild-internal/ast"
	"github.com/ije/esbuild-internal/js_ast"
	"github.com/ije/esbuild-internal/logger"
)

// esbuild compiles TypeScript's enums and namespaces while it parses them. These
// methods make plain objects of the result.

// enumOrNamespace returns a Block that declares E for (E => { E.a = 1 })(E || {}),
// and nil for any other code.
func (c *converter) enumOrNamespace(code js_ast.Expr) *Node {
	call, ok := code.Data.(*js_ast.ECall)
	if !ok || len(call.Args) != 1 {
		return nil
	}
	closure, isClosure := call.Target.Data.(*js_ast.EArrow)
	name, isEnum := c.enumIn(call.Args[0])
	if !isClosure || !isEnum {
		return nil
	}
	at := call.Args[0].Loc
	b := c.binding(name.Ref)
	object := c.node(Object, at, "")
	declaration := c.node(Declaration, at, "", object)
	declaration.Binding = b
	c.enums[b.Name] = b
	c.declare(at, b, object, declarator{kind: js_ast.LocalConst})
	for _, parameter := range closure.Args {
		c.bind(parameter.Binding, c.name(at, b), declarator{})
	}
	others := c.node(Block, at, "", declaration)
	c.nested(at, func() {
		for _, statement := range closure.Body.Block.Stmts {
			if _, isReturn := statement.Data.(*js_ast.SReturn); isReturn {
				continue
			}
			if member := c.enumMember(statement); member != nil {
				object.Add(member)
			} else {
				c.statement(others, statement)
			}
		}
	})
	return others
}

// enumIn returns the E of E || {}, if that is an enum or a namespace.
func (c *converter) enumIn(argument js_ast.Expr) (*js_ast.EIdentifier, bool) {
	either, ok := argument.Data.(*js_ast.EBinary)
	if !ok {
		return nil, false
	}
	name, ok := either.Left.Data.(*js_ast.EIdentifier)
	if !ok {
		return nil, false
	}
	kind := c.tree.Symbols[c.symbol(name.Ref)].Kind
	return name, kind == ast.SymbolTSEnum || kind == ast.SymbolTSNamespace
}

// enumMember returns a Property for E.a = 1, for E["a"] = "x", and for
// E[E["a"] = 1] = "a", and nil for any other statement.
func (c *converter) enumMember(statement js_ast.Stmt) *Node {
	s, ok := statement.Data.(*js_ast.SExpr)
	if !ok {
		return nil
	}
	assignment, ok := s.Value.Data.(*js_ast.EBinary)
	if !ok || assignment.Op != js_ast.BinOpAssign {
		return nil
	}
	switch target := assignment.Left.Data.(type) {
	case *js_ast.EDot:
		return c.node(Property, target.NameLoc, target.Name, c.expression(assignment.Right))
	case *js_ast.EIndex:
		if key, isPlain := plainKey(target.Index); isPlain {
			return c.node(Property, target.Index.Loc, key, c.expression(assignment.Right))
		}
		return c.enumMember(js_ast.Stmt{Data: &js_ast.SExpr{Value: target.Index}})
	}
	return nil
}

// inlinedEnum restores the E.a that esbuild has replaced with its value.
func (c *converter) inlinedEnum(at logger.Loc, inlined *js_ast.EInlinedEnum) *Node {
	rest := c.code[at.Start:]
	name := rest[:max(0, strings.IndexAny(rest, ".["))]
	if enum := c.enums[name]; enum != nil {
		return c.node(Member, at, inlined.Comment, c.name(at, enum))
	}
	return c.expression(js_ast.Expr{Loc: at, Data: inlined.Value.Data})
}
