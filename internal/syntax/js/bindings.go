package js

import (
	"slices"
	"strconv"
	"strings"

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

// noteWrite takes note that a value is assigned to a name, a key or a pattern.
func (c *converter) noteWrite(target, value *Node) {
	switch target.Kind {
	case Name:
		target.Binding.Writes = append(target.Binding.Writes, value)
	case Member, Index:
		c.changed = append(c.changed, target)
	case Array, Object, Spread:
		for _, part := range target.Children {
			c.noteWrite(part, &Node{Kind: Other, At: part.At})
		}
	case Property, Assignment: // the latter is a default in a pattern
		c.noteWrite(target.First(), value)
	}
}

// noteCall takes note of a call that changes an array or an object.
func (c *converter) noteCall(call *Node) {
	callee := call.First()
	if callee.Kind != Member {
		return
	}
	anyKeyOf := func(object *Node) *Node { return &Node{Kind: Index, Children: []*Node{object}} }
	switch callee.Text {
	case "push", "pop", "shift", "unshift", "splice", "reverse", "sort", "fill", "copyWithin":
		c.changed = append(c.changed, anyKeyOf(callee.First()))
	case "assign", "defineProperty":
		if callee.First().Text == "Object" && len(call.Children) > 1 {
			c.changed = append(c.changed, anyKeyOf(call.Children[1]))
		}
	}
}

// noteChange adds a key that is written to the Changes of its variable, and to
// those of the variables that this is another name for.
func noteChange(target *Node) {
	const mostAliases = 8 // which ends a cycle
	root, keys := target.KeyPath()
	for range mostAliases {
		if root.Kind != Name || !root.Binding.Declared {
			return
		}
		b := root.Binding
		b.Changes = append(b.Changes, keys)
		if b.Value == nil {
			return
		}
		var above []string
		root, above = b.Value.KeyPath()
		keys = slices.Concat(above, keys)
	}
}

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
