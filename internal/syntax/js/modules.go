package js

import (
	"slices"

	"github.com/ije/esbuild-internal/js_ast"
	"github.com/ije/esbuild-internal/logger"
)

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
