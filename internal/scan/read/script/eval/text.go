package eval

import (
	"slices"
	"strconv"
	"strings"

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

func textOf(text string, piece Piece) Text {
	if text == "" {
		return Text{}
	}
	return Text{String: text, Pieces: []Piece{piece}}
}

// join returns the String of some texts in a row. It stands where the first does.
func (s *scope) join(node *js.Node, texts ...Text) Value {
	v := s.newValue(String, node)
	var joined strings.Builder
	for _, t := range texts {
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
		return textOf(FormatNumber(v.Number), Piece{Origin: v.Place()})
	case Array:
		if joined := v.joinItems(","); len(joined) == 1 && joined[0].Kind == String {
			return joined[0].Text
		}
	}
	return textOf(Hole, Piece{Origin: v.Place(), Hole: &v})
}

// FormatNumber prints a number with no more digits than it needs. Adding 0 turns -0 into 0.
func FormatNumber(n float64) string { return strconv.FormatFloat(n+0, 'f', -1, 64) }

// Join returns the String of some values in a row, in the place of v.
func (v Value) Join(values ...Value) Value {
	texts := make([]Text, len(values))
	for i, part := range values {
		texts[i] = part.asText()
	}
	return v.scope.join(v.Origin.Node, texts...)
}
