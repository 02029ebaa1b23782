package script

import (
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/syntax/jstree"
)

// isWritten reports whether the file assigns to a name, or to a key path below
// it, anywhere but in a declaration.
func (r *reading) isWritten(names []string) bool {
	if r.written == nil {
		r.written = map[string]bool{}
		for _, code := range r.top.code {
			r.noteWrites(code)
		}
	}
	for i := range names {
		if r.written[strings.Join(names[:i+1], ".")] {
			return true
		}
	}
	return false
}

func (r *reading) noteWrites(code jstree.Span) {
	for c := range code.Clauses() {
		var target jstree.Span // from the start of the latest name
		before := jstree.None
		for tail := range c.Tails() {
			switch kind := tail.Kind(); {
			case kind == jstree.Name && before != jstree.Dot:
				target = tail
			case kind == jstree.Operator:
				if text := tail.Text(); (text == "++" || text == "--") && target.Empty() {
					r.noteWrite(tail.Rest())
				} else if isAssignment(text) && (c.Declarer == "" || target != c.Span) || text == "++" || text == "--" {
					r.noteWrite(target)
				}
				target = jstree.Span{}
			case kind == jstree.Element:
				for part := range tail.Inside().Tails() { // its attributes assign nothing
					r.noteWrites(part.First())
				}
			case kind >= jstree.Parens:
				r.noteWrites(tail.Inside())
			}
			before = tail.Kind()
		}
	}
}

func (r *reading) noteWrite(target jstree.Span) {
	if names, _ := cutReference(target); len(names) > 0 {
		r.written[strings.Join(names, ".")] = true
	}
}

func isAssignment(operator string) bool {
	return strings.HasSuffix(operator, "=") && !slices.Contains([]string{"==", "===", "!=", "!==", "<=", ">="}, operator)
}
