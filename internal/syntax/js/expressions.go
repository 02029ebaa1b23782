package js

import (
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/ije/esbuild-internal/helpers"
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
	var tag *Node
	if name, isPlain := plainKey(e.TagOrNil); isPlain {
		tag = c.node(String, e.TagOrNil.Loc, name)
	} else if tag = c.expression(e.TagOrNil); tag == nil { // a fragment has none
		tag = c.node(Nothing, at, "")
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

// quoted converts a string whose opening quote is at a place.
func (c *converter) quoted(at logger.Loc, value []uint16) *Node {
	pieces := c.pieces(at, value)
	switch len(pieces) {
	case 0:
		return c.node(String, at, "")
	case 1:
		return pieces[0]
	}
	return c.node(Template, at, "", pieces...)
}

func (c *converter) template(at logger.Loc, e *js_ast.ETemplate) *Node {
	template := c.node(Template, e.HeadLoc, "")
	addText := func(after logger.Loc, raw string, cooked []uint16) {
		if raw != "" { // a tag gets the text as it is written
			template.Add(New(String, c.offset+int(after.Start)+1, raw))
		} else {
			template.Add(c.pieces(after, cooked)...)
		}
	}
	addText(e.HeadLoc, e.HeadRaw, e.HeadCooked)
	c.nested(at, func() {
		for _, part := range e.Parts {
			template.Add(c.expression(part.Value))
			addText(part.TailLoc, part.TailRaw, part.TailCooked)
		}
	})
	if e.TagOrNil.Data != nil {
		return c.node(Call, at, Tagged, c.expression(e.TagOrNil), template)
	}
	return template
}

// pieces finds where a text is written, which is after the mark at a place. It
// takes several Strings if it has escapes, or if esbuild has joined "a" + "b".
func (c *converter) pieces(mark logger.Loc, value []uint16) []*Node {
	const quotes = "\"'`"
	const farthest = 400 // from one string to the next that is added to it
	var pieces []*Node
	text := helpers.UTF16ToString(value) // what is yet to be found
	at := min(int(mark.Start)+1, len(c.code))
	for text != "" {
		code := c.code[at:]
		here := logger.Loc{Start: int32(at)}
		same := sameStart(code, text)
		_, size := utf8.DecodeRuneInString(text)
		near := code[:min(len(code), farthest)]
		gap := strings.IndexAny(near, `\`+text[:size]) // to where the text may go on
		switch {
		case same > 0:
			pieces = append(pieces, c.node(String, here, code[:same]))
			text = text[same:]
			at += same
		case strings.HasPrefix(code, "\\\n"): // continues the line, and stands for nothing
			at += len("\\\n")
		case strings.IndexAny(near, quotes) == 0 && strings.ContainsAny(near[1:], quotes): // on to the next string
			at += 1 + strings.IndexAny(near[1:], quotes) + 1
		case strings.HasPrefix(code, `\`):
			pieces = append(pieces, c.node(String, here, text[:size]))
			text = text[size:]
			at += min(escapeLength(code, size), len(code))
		case gap > 0:
			at += gap
		default:
			return append(pieces, c.node(String, here, text))
		}
	}
	return pieces
}

// sameStart returns the length of what code and text start with, up to an escape.
func sameStart(code, text string) int {
	n := 0
	for n < len(code) && n < len(text) && code[n] == text[n] && code[n] != '\\' {
		n++
	}
	return n
}

// escapeLength returns the length of the escape of a character that has some size in UTF-8.
func escapeLength(code string, characterSize int) int {
	switch {
	case strings.HasPrefix(code, `\u{`):
		return max(strings.IndexByte(code, '}')+1, len(`\u{`))
	case strings.HasPrefix(code, `\u`) && characterSize == utf8.UTFMax:
		return len(`\ud800\udc00`)
	case strings.HasPrefix(code, `\u`):
		return len(`\u0000`)
	case strings.HasPrefix(code, `\x`):
		return len(`\x00`)
	}
	_, size := utf8.DecodeRuneInString(code[1:])
	return 1 + size
}
