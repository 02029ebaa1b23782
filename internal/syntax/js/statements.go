package js

import (
	"github.com/ije/esbuild-internal/js_ast"
	"github.com/ije/esbuild-internal/logger"
)

func (c *converter) statements(into *Node, statements []js_ast.Stmt) {
	for _, statement := range statements {
		c.statement(into, statement)
	}
}

func (c *converter) statement(into *Node, statement js_ast.Stmt) {
	at := statement.Loc
	switch s := statement.Data.(type) {
	case *js_ast.SExpr:
		if enum := c.enumOrNamespace(s.Value); enum != nil {
			into.Add(enum)
		} else {
			into.Add(c.expression(s.Value))
		}
	case *js_ast.SLocal:
		c.variables(into, s)
	case *js_ast.SFunction:
		into.Add(c.declareNamed(s.Fn.Name, c.namedFunction(at, s.Fn), s.IsExport))
	case *js_ast.SClass:
		into.Add(c.declareNamed(s.Class.Name, c.class(at, s.Class), s.IsExport))
	case *js_ast.SReturn:
		into.Add(c.returnStatement(at, s.ValueOrNil))
	case *js_ast.SThrow:
		into.Add(c.expression(s.Value))
	case *js_ast.SLabel:
		c.statement(into, s.Stmt)
	case *js_ast.SImport, *js_ast.SExportClause, *js_ast.SExportFrom, *js_ast.SExportStar, *js_ast.SExportDefault:
		c.moduleStatement(into, statement)
	default:
		c.controlFlow(into, statement)
	}
}

// controlFlow keeps only the blocks and the expressions of a statement.
func (c *converter) controlFlow(into *Node, statement js_ast.Stmt) {
	at := statement.Loc
	switch s := statement.Data.(type) {
	case *js_ast.SBlock:
		c.nested(at, func() { into.Add(c.newBlock(at, s.Stmts...)) })
	case *js_ast.SIf:
		into.Add(c.expression(s.Test), c.newBlock(at, s.Yes), c.newBlock(at, s.NoOrNil))
	case *js_ast.SFor:
		c.statement(into, s.InitOrNil)
		into.Add(c.expression(s.TestOrNil), c.expression(s.UpdateOrNil), c.newBlock(at, s.Body))
	case *js_ast.SForIn:
		into.Add(c.loopVariable(s.Init), c.expression(s.Value), c.newBlock(at, s.Body))
	case *js_ast.SForOf:
		into.Add(c.loopVariable(s.Init), c.expression(s.Value), c.newBlock(at, s.Body))
	case *js_ast.SWhile:
		into.Add(c.expression(s.Test), c.newBlock(at, s.Body))
	case *js_ast.SDoWhile:
		into.Add(c.newBlock(at, s.Body), c.expression(s.Test))
	case *js_ast.SWith:
		into.Add(c.expression(s.Value), c.newBlock(at, s.Body))
	case *js_ast.SSwitch:
		into.Add(c.expression(s.Test))
		for _, branch := range s.Cases {
			into.Add(c.expression(branch.ValueOrNil), c.newBlock(at, branch.Body...))
		}
	case *js_ast.STry:
		into.Add(c.newBlock(at, s.Block.Stmts...))
		if s.Catch != nil {
			into.Add(c.newBlock(at, s.Catch.Block.Stmts...))
		}
		if s.Finally != nil {
			into.Add(c.newBlock(at, s.Finally.Block.Stmts...))
		}
	}
}

func (c *converter) newBlock(at logger.Loc, statements ...js_ast.Stmt) *Node {
	if len(statements) == 0 || statements[0].Data == nil {
		return nil
	}
	block := c.node(Block, at, "")
	outer := c.block
	c.block = block
	c.statements(block, statements)
	c.block = outer
	return block
}

func (c *converter) returnStatement(at logger.Loc, value js_ast.Expr) *Node {
	result := c.node(Nothing, at, "")
	if value.Data != nil {
		result = c.expression(value)
	}
	if c.inAsync {
		result = c.node(Other, at, "", result)
	}
	return c.node(Return, at, "", result)
}

// loopVariable gives the variable of a for…of or a for…in no known value.
func (c *converter) loopVariable(head js_ast.Stmt) *Node {
	unknown := c.node(Other, head.Loc, "")
	switch s := head.Data.(type) {
	case *js_ast.SLocal:
		for _, declaration := range s.Decls {
			c.bind(declaration.Binding, unknown, declarator{holder: unknown})
		}
	case *js_ast.SExpr:
		c.noteWrite(c.expression(s.Value), unknown)
	}
	return unknown
}
