package eval

import (
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/syntax/js"
)

// text returns the values of code for which IsText holds.
func (s *scope) text(node *js.Node) []Value { return s.fill(s.outline(node), node) }

// Outline returns the String of code for which IsText holds, with a Hole for each
// expression in it. Fill then works out the holes of any Slice of it.
func (e *Evaluator) Outline(node *js.Node) Value { return e.topScope(e.program).outline(node) }

// Fill returns each text that an Outline may become.
func (v Value) Fill() []Value { return v.scope.fill(v, v.Origin.Node) }

func (s *scope) outline(node *js.Node) Value {
	var texts []Text
	for _, part := range Parts(node) {
		if part.Kind == js.String {
			texts = append(texts, textOf(strings.ReplaceAll(part.Text, Hole, " "), Piece{Origin: s.place(part)}))
		} else {
			texts = append(texts, s.newValue(Unknown, part).asText())
		}
	}
	return s.join(node, texts...)
}

// fill evaluates the holes of an outline, and returns a String for each combination of their values.
func (s *scope) fill(outline Value, node *js.Node) []Value {
	if !outline.Text.HasHole() {
		return []Value{outline}
	}
	var values []Value
	for _, combination := range Combine(s.pieceValues(outline)...) {
		texts := make([]Text, len(combination))
		for i, v := range combination {
			texts[i] = v.asText()
		}
		joined := s.join(node, texts...)
		joined.when = combination[0].when
		values = append(values, joined)

		s.bytes += len(joined.Text.String)
		if s.bytes > limit.ExpandedBytes {
			s.exceed(node, limit.ErrExpandedBytes)
		}
		if len(joined.Text.String) > len(outline.Text.String)+limit.ValueBytes {
			s.exceed(node, limit.ErrValueBytes)
		}
	}
	return values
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
		results := []Value{v}
		if v.Kind == Function {
			results = v.Results()
		}
		for _, result := range results {
			if result.IsFalsy() && result.Kind != Number {
				result.Kind = String // an empty one
			}
			values = append(values, result.untagged()...)
		}
	}
	return values
}

// untagged returns the texts of a template with the tag css, and any other value as it is.
func (v Value) untagged() []Value {
	if node := v.Origin.Node; v.IsCall() && node.Text == js.Tagged && node.First().Text == "css" {
		return v.Argument(0)
	}
	return []Value{v}
}
