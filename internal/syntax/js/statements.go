package js

import (
	"slices"

	"github.com/ije/esbuild-internal/ast"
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
	result := c.expression(value)
	if result == nil {
		result = c.node(Nothing, at, "")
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

func (c *converter) moduleStatement(into *Node, statement js_ast.Stmt) {
	switch s := statement.Data.(type) {
	case *js_ast.SImport:
		c.importNames(s, c.module(statement.Loc, c.specifier(s.ImportRecordIndex)))
	case *js_ast.SExportClause:
		for _, item := range s.Items {
			c.export(item.Alias, c.name(item.Name.Loc, c.binding(item.Name.Ref)))
		}
	case *js_ast.SExportFrom:
		module := c.module(statement.Loc, c.specifier(s.ImportRecordIndex))
		for _, item := range s.Items {
			c.export(item.Alias, c.impliedMember(module, item.AliasLoc, item.OriginalName))
		}
	case *js_ast.SExportStar:
		module := c.module(statement.Loc, c.specifier(s.ImportRecordIndex))
		if s.Alias != nil {
			c.export(s.Alias.OriginalName, module)
		} else {
			c.program.Reexports = append(c.program.Reexports, module.Text)
		}
	case *js_ast.SExportDefault:
		export := c.node(Export, statement.Loc, "")
		c.statement(export, s.Value)
		if len(export.Children) > 0 {
			c.export("default", export.First())
			into.Add(export)
		}
	}
}

func (c *converter) specifier(record uint32) string { return c.tree.ImportRecords[record].Path.Text }

func (c *converter) module(at logger.Loc, specifier string) *Node {
	c.program.Modules = append(c.program.Modules, specifier)
	return c.node(Import, at, specifier)
}

func (c *converter) importNames(s *js_ast.SImport, module *Node) {
	constant := declarator{kind: js_ast.LocalConst}
	if name := s.DefaultName; name != nil {
		c.declare(name.Loc, c.binding(name.Ref), c.impliedMember(module, name.Loc, "default"), constant)
	}
	if s.StarNameLoc != nil {
		c.declare(*s.StarNameLoc, c.binding(s.NamespaceRef), module, constant)
	}
	if s.Items == nil {
		return
	}
	for _, item := range *s.Items {
		c.declare(item.Name.Loc, c.binding(item.Name.Ref), c.impliedMember(module, item.AliasLoc, item.Alias), constant)
	}
}

func (c *converter) export(name string, value *Node) {
	c.program.Exports[name] = value
	if value.Kind == Name {
		value.Binding.Exported = true
	}
}

// ExportedKeys returns the keys below exports or module.exports that a target of
// an assignment names, and whether it is such a target.
func (n *Node) ExportedKeys() (keys []string, ok bool) {
	root, keys := n.KeyPath()
	switch {
	case root.Kind != Name || root.Binding.Declared:
		return nil, false
	case root.Text == "exports":
		return keys, len(keys) > 0
	case root.Text == "module" && slices.Index(keys, "exports") == 0:
		return keys[1:], true
	}
	return nil, false
}

// noteCommonJS takes note of an assignment that exports its value.
func (c *converter) noteCommonJS(target, value *Node) {
	switch keys, ok := target.ExportedKeys(); {
	case ok && len(keys) == 0:
		c.program.CommonJS = value
	case ok && len(keys) == 1 && value.Kind != Nothing: // compilers first set each to undefined
		c.export(keys[0], value)
	}
}

// Module returns the module that a variable is imported from, or "".
func (b *Binding) Module() string {
	if b.Value == nil {
		return ""
	}
	if root, _ := b.Value.KeyPath(); root.Kind == Import {
		return root.Text
	}
	return ""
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
