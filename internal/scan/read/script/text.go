package script

import (
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/syntax/jstree"
)

// hole stands in a text for an expression whose value is not known.
const hole = "\x00"

// A text is the value of a string, a template or a concatenation.
type text struct {
	bytes  []byte
	pieces []piece
}

// A piece is a stretch of a text, with the place where it is written.
type piece struct {
	start   int // in the text
	at      int // in the file
	through *reference
	code    jstree.Span // of a hole
	slot    slot        // of a hole, once the text around it is read
}

// piece returns the one that holds an offset of the text.
func (t *text) piece(offset int) *piece {
	i, _ := slices.BinarySearchFunc(t.pieces, offset+1, func(p piece, offset int) int { return p.start - offset })
	return &t.pieces[max(i-1, 0)]
}

// isText reports whether code is a string or a template, alone or joined to others.
func isText(code jstree.Span) bool {
	quoted := func(s jstree.Span) bool { return s.Kind() == jstree.String || s.Kind() == jstree.Template }
	if quoted(code) && (code.Single() || code.Rest().Rest().Is("concat")) {
		return true
	}
	joins, hasString := false, false
	for tail := range code.Tails() {
		if kind := tail.Kind(); kind == jstree.Infix || kind == jstree.Operator && !tail.Is("+") && !tail.Is("*") && !tail.Is("/") {
			return false
		}
		joins, hasString = joins || tail.Is("+"), hasString || quoted(tail)
	}
	return joins && hasString
}

// text reads the easings in a text, and walks the expressions in it.
func (r *reading) text(v value, s site) {
	var t text
	r.compose(&t, v, s.through)
	if len(t.pieces) == 0 || r.fatal != nil {
		return
	}
	if !r.libraryEase(&t, s) {
		r.css(&t, s)
	}
	for _, p := range t.pieces {
		if p.through == nil && !p.code.Empty() {
			inner := s.aside()
			inner.slot = p.slot
			for c := range p.code.Clauses() {
				if r.worth(c.Span, inner) {
					r.expression(c.Span, inner)
				}
			}
		}
	}
}

// compose appends code for which isText holds.
func (r *reading) compose(t *text, v value, through *reference) {
	for rest := v.Span; !rest.Empty() && r.fatal == nil; {
		var term jstree.Span
		term, rest, _ = rest.Cut("+")
		if len(t.pieces) > limit.ScriptParts || term.Kind() != jstree.String && term.Kind() != jstree.Template || !term.Single() && !term.Rest().Rest().Is("concat") {
			r.substitute(t, v.with(term), through)
			continue
		}
		if term.Kind() == jstree.String {
			t.write(unquote(term), term.Start()+1, through)
		}
		for part := range term.Inside().Tails() {
			if part.Kind() == jstree.Text {
				t.write(part.Text(), part.Start(), through)
			} else {
				r.substitute(t, v.with(part.Inside()), through)
			}
		}
		for call := range term.Rest().Tails() { // "a".concat(b, "c") is a compiled template
			if call.Kind() == jstree.Template { // what it holds is no code
				r.substitute(t, v.with(call.First()), through)
				continue
			}
			for argument := range call.Inside().Clauses() {
				r.substitute(t, v.with(argument.Span), through)
			}
		}
	}
}

// substitute appends the value of an expression, or a hole.
func (r *reading) substitute(t *text, v value, through *reference) {
	if len(t.pieces) > limit.ScriptParts {
		r.exceed(v.Start(), limit.ErrScriptParts)
		return
	}
	start, known := len(t.bytes), false
	r.follow(v, func(end value, ref *reference) {
		if through != nil && ref != nil {
			ref.at = through.at
		} else if ref == nil {
			ref = through
		}
		switch numbers := r.numeric(end); {
		case numbers != "":
			t.write(numbers, v.Start(), through)
		case !isText(end.Span), ref != through && r.isReadElsewhere(end, site{slot: ease}):
			return
		default:
			r.compose(t, end, ref)
		}
		known = true
		if added := len(t.bytes) - start; ref != through && r.spend(v.Start(), added) && added > limit.ValueBytes {
			r.exceed(v.Start(), limit.ErrValueBytes)
		}
	})
	if !known {
		t.write(hole, v.Start(), through)
		t.pieces[len(t.pieces)-1].code = v.Span
	}
}

// numeric returns a number, or an array of them, as JavaScript would print it.
func (r *reading) numeric(v value) string {
	if n, ok := r.number(v); ok {
		return format(n)
	}
	separator := ","
	if array, call, found := v.Cut("join"); found && call.Kind() == jstree.Parens && call.Single() {
		for tail := range array.Tails() {
			if tail.Single() {
				v = r.resolve(v.with(array.Before(tail)))
			}
		}
		if !call.Inside().Empty() {
			separator = unquote(call.Inside())
		}
	}
	if !v.is(jstree.Brackets) || strings.Trim(separator, ", ") != "" {
		return ""
	}
	if numbers := r.numbers(v.with(v.Inside()), true); !slices.Contains(numbers, hole) {
		return strings.Join(numbers, separator)
	}
	return ""
}

// write appends a piece. Escapes of white space and quotes become spaces of
// the same length, so that offsets still lead back to the file.
func (t *text) write(raw string, at int, through *reference) {
	if raw == "" {
		return
	}
	t.pieces = append(t.pieces, piece{start: len(t.bytes), at: at, through: through})
	t.bytes = append(t.bytes, raw...)
	added := t.bytes[len(t.bytes)-len(raw):]
	for i := 0; i+1 < len(added); i++ {
		if added[i] != '\\' {
			continue
		}
		switch i++; added[i] {
		case 'n', 'r', 't':
			added[i-1], added[i] = ' ', '\n'
		case '\n', '"', '\'':
			added[i-1] = ' '
		}
	}
}
