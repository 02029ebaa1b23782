package eval

import (
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/decimal"
	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/syntax/js"
)

// Hole stands in a Text for an expression whose value is not known.
const Hole = "\x00"

// A Text is a string that remembers where each piece of it is written.
type Text struct {
	String string
	Pieces []Piece
}

// A Piece is the part of a Text that one string or expression gives. It ends where the next starts.
type Piece struct {
	Start             int // in the Text
	Origin, Reference Place
	Hole              *Value // what a Hole stands for
}

// HasHole reports whether a part of the text is not known.
func (t Text) HasHole() bool { return strings.Contains(t.String, Hole) }

// pieceIndex returns that of the piece which holds an offset.
func (t Text) pieceIndex(offset int) int {
	next, _ := slices.BinarySearchFunc(t.Pieces, offset+1, func(p Piece, offset int) int { return p.Start - offset })
	return max(next-1, 0)
}

// Slice returns a part of a String, with the places of that part.
func (v Value) Slice(start, end int) Value {
	whole := v.Text
	v.Text = Text{String: whole.String[start:end]}
	if start == end {
		return v
	}
	for _, piece := range whole.Pieces[whole.pieceIndex(start) : whole.pieceIndex(end-1)+1] {
		if piece.Start < start && piece.Origin.Node.Kind == js.String {
			piece.Origin.At += start - piece.Start
		}
		piece.Start = max(piece.Start-start, 0)
		v.Text.Pieces = append(v.Text.Pieces, piece)
	}
	isWrittenInPlace := v.Reference == whole.Pieces[0].Reference
	v.Origin = v.Text.Pieces[0].Origin
	if isWrittenInPlace {
		v.Reference = v.Text.Pieces[0].Reference
	}
	return v
}

// literal returns the String of a text that stands at a place.
func (s *scope) literal(text string, at Place) Value {
	v := Value{Kind: String, Origin: at, scope: s}
	if text != "" {
		v.Text = Text{String: text, Pieces: []Piece{{Origin: at}}}
	}
	return v
}

// Join returns the String of some values in a row, in the place of v.
func (v Value) Join(parts ...Value) Value { return v.scope.join(v.Origin.Node, parts...) }

// join returns the String of some values in a row. It stands where the first does.
func (s *scope) join(node *js.Node, parts ...Value) Value {
	v := s.newValue(String, node)
	var joined strings.Builder
	for _, part := range parts {
		t := part.asText()
		if !s.spend(node, len(t.Pieces)) {
			break
		}
		for _, piece := range t.Pieces {
			piece.Start += joined.Len()
			v.Text.Pieces = append(v.Text.Pieces, piece)
		}
		joined.WriteString(t.String)
	}
	v.Text.String = joined.String()
	if v.Text.String != "" {
		v.Origin = v.Text.Pieces[0].Origin
		v.Reference = v.Text.Pieces[0].Reference
	}
	return v
}

// asText returns a value as JavaScript would print it, or a Hole.
func (v Value) asText() Text {
	switch v.Kind {
	case String:
		if len(v.Text.Pieces) == 0 || v.Reference == v.Text.Pieces[0].Reference {
			return v.Text
		}
		text := Text{String: v.Text.String, Pieces: slices.Clone(v.Text.Pieces)}
		for i := range text.Pieces {
			text.Pieces[i].Reference = v.Reference
		}
		return text
	case Number:
		return v.scope.literal(FormatNumber(v.Number), v.Place()).Text
	case Array:
		if joined := v.joinItems(","); len(joined) == 1 && joined[0].Kind == String {
			return joined[0].Text
		}
	}
	unknown := v // a copy, or v would be put on the heap at each call
	return Text{String: Hole, Pieces: []Piece{{Origin: v.Place(), Hole: &unknown}}}
}

// FormatNumber prints a number with no more digits than it needs.
func FormatNumber(n float64) string { return decimal.Exact(n) }

// These functions know the three ways to join strings: a template, a sum, and concat().

// IsText reports whether code is a string or a template, alone or joined to others.
func IsText(node *js.Node) bool {
	for isSum(node) {
		if IsText(node.Children[1]) {
			return true
		}
		node = node.First()
	}
	return node.Kind == js.String || node.Kind == js.Template || isConcat(node)
}

func isSum(node *js.Node) bool { return node.Kind == js.Binary && node.Text == "+" }

// isConcat is true of "a".concat(b, "c"), which is how compilers write a template.
func isConcat(node *js.Node) bool {
	if node.Kind != js.Call || node.Text != "" {
		return false
	}
	callee := node.First()
	return callee.Kind == js.Member && callee.Text == "concat" && IsText(callee.First())
}

// WholeText returns the template or the sum of strings that a node is a part of, or the node.
func WholeText(node *js.Node) *js.Node {
	for parent := node.Parent; parent != nil; parent = node.Parent {
		switch {
		case IsText(parent):
			node = parent
		case parent.Kind == js.Member && parent.Parent != nil && isConcat(parent.Parent):
			node = parent.Parent
		default:
			return node
		}
	}
	return node
}

// Parts returns the strings and the expressions that code joins, if IsText.
func Parts(node *js.Node) []*js.Node { return appendParts(nil, node) }

func appendParts(parts []*js.Node, node *js.Node) []*js.Node {
	operands := node.Children
	if isConcat(node) {
		operands = append([]*js.Node{node.First().First()}, operands[1:]...)
	} else if node.Kind == js.String || !IsText(node) {
		return append(parts, node)
	}
	for _, operand := range operands {
		parts = appendParts(parts, operand)
	}
	return parts
}

// Outline returns the String of code for which IsText holds, with a Hole for each
// expression in it. Fill then works out the holes of any Slice of it.
func (e *Evaluator) Outline(node *js.Node) Value { return e.topScope(e.program).outline(node) }

// Fill returns each text that an Outline may become.
func (v Value) Fill() []Value { return v.scope.fill(v, v.Origin.Node) }

func (s *scope) outline(node *js.Node) Value {
	var parts []Value
	for _, part := range Parts(node) {
		if part.Kind == js.String {
			parts = append(parts, s.literal(strings.ReplaceAll(part.Text, Hole, " "), s.place(part)))
		} else {
			parts = append(parts, s.newValue(Unknown, part))
		}
	}
	return s.join(node, parts...)
}

// fill evaluates the holes of an outline, and returns a String for each combination of their values.
func (s *scope) fill(outline Value, node *js.Node) []Value {
	if !outline.Text.HasHole() {
		return []Value{outline}
	}
	return compute(s.pieceValues(outline), func(parts []Value) Value {
		joined := s.join(node, parts...)
		s.bytes += len(joined.Text.String)
		if s.bytes > limit.ExpandedBytes {
			s.exceed(node, limit.ErrExpandedBytes)
		}
		if len(joined.Text.String) > len(outline.Text.String)+limit.ValueBytes {
			s.exceed(node, limit.ErrValueBytes)
		}
		return joined
	})
}

// pieceValues returns the values of each piece of an outline.
func (s *scope) pieceValues(outline Value) [][]Value {
	pieces := outline.Text.Pieces
	lists := make([][]Value, len(pieces))
	for i, piece := range pieces {
		if piece.Hole != nil {
			lists[i] = s.substitutes(piece.Origin.Node)
			continue
		}
		end := len(outline.Text.String)
		if i+1 < len(pieces) {
			end = pieces[i+1].Start
		}
		lists[i] = []Value{outline.Slice(piece.Start, end)}
	}
	return lists
}

// substitutes returns what an expression puts in a template. A tag such as
// styled.div calls a function there, and prints nothing for false.
func (s *scope) substitutes(node *js.Node) []Value {
	isTagged := node.Parent != nil && node.Parent.Parent != nil && node.Parent.Parent.Text == js.Tagged
	if !isTagged {
		return s.values(node)
	}
	var values []Value
	for _, v := range s.values(node) {
		for _, result := range v.OrResults() {
			if result.IsFalsy() && result.Kind != Number {
				result.Kind = String // an empty one
			}
			if call := result.Origin.Node; result.IsCall() && call.Text == js.Tagged && call.First().Text == "css" {
				values = append(values, result.Argument(0)...)
			} else {
				values = append(values, result)
			}
		}
	}
	return values
}
