package js

import (
	"strconv"
	"strings"

	"github.com/ije/esbuild-internal/helpers"
	"github.com/ije/esbuild-internal/js_ast"
	"github.com/ije/esbuild-internal/logger"
)

func (c *converter) object(at logger.Loc, properties []js_ast.Property) *Node {
	object := c.node(Object, at, "")
	object.Children = make([]*Node, 0, len(properties))
	c.nested(at, func() {
		for _, property := range properties {
			object.Add(c.property(property))
		}
	})
	return object
}

// property converts a member of an object or a class, or an attribute.
func (c *converter) property(p js_ast.Property) *Node {
	if p.ClassStaticBlock != nil {
		return c.newBlock(p.Loc, p.ClassStaticBlock.Block.Stmts...)
	}
	value := c.expression(p.ValueOrNil)
	if value == nil {
		value = c.expression(p.InitializerOrNil)
	}
	switch {
	case value == nil: // a field that is only declared
		return nil
	case p.Kind == js_ast.PropertySpread:
		return c.node(Spread, p.Loc, "", value)
	case p.Kind == js_ast.PropertyGetter, p.Kind == js_ast.PropertySetter:
		value = c.node(Other, p.Loc, "", value)
	}
	if private, ok := p.Key.Data.(*js_ast.EPrivateIdentifier); ok {
		return c.node(Property, p.Key.Loc, c.binding(private.Ref).Name, value)
	}
	key, isPlain := plainKey(p.Key)
	if isPlain && (!p.Flags.Has(js_ast.PropertyIsComputed) || isSimpleKey(key)) {
		return c.node(Property, p.Key.Loc, key, value)
	}
	return c.node(Property, p.Key.Loc, "", value, c.expression(p.Key))
}

func (c *converter) element(at logger.Loc, e *js_ast.EJSXElement) *Node {
	tag := c.node(Nothing, at, "") // that of a fragment
	if name, isPlain := plainKey(e.TagOrNil); isPlain {
		tag = c.node(String, e.TagOrNil.Loc, name)
	} else if e.TagOrNil.Data != nil {
		tag = c.expression(e.TagOrNil)
	}
	element := c.node(Element, at, "", tag, c.object(at, e.Properties))
	c.nested(at, func() {
		for _, child := range e.NullableChildren {
			if _, isText := child.Data.(*js_ast.EJSXText); !isText {
				element.Add(c.expression(child))
			}
		}
	})
	return element
}

// plainKey returns the text of a string or a number.
func plainKey(code js_ast.Expr) (string, bool) {
	switch e := code.Data.(type) {
	case *js_ast.EString:
		return helpers.UTF16ToString(e.Value), true
	case *js_ast.ENumber:
		return strconv.FormatFloat(e.Value, 'f', -1, 64), true
	}
	return "", false
}

// isSimpleKey reports whether a key in brackets may as well stand after a dot. Any
// other stays a node of its own, since it may be CSS or a list of classes.
func isSimpleKey(key string) bool { return !strings.ContainsAny(key, "( ") }
