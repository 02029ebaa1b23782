package script

import (
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/syntax/jstree"
)

// isWritten reports whether the file assigns to a name, or to a key path below
// it, anywhere but in a declaration. It misses >>=, a destructuring assignment and
// the variable of a for … of that is declared elsewhere.
func (r *reading) isWritten(names []string) bool {
	if r.written == nil {
		r.written, r.handled = map[string]bool{}, namesIn(r.markup.Handlers)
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

// isChangedWithin reports whether the file changes an item or a key of what a
// name stands for.
func (r *reading) isChangedWithin(names []string) bool {
	return r.isWritten([]string{strings.Join(names, ".") + ".*"})
}

func (r *reading) noteWrites(code jstree.Span) {
	for c := range code.Clauses() {
		var target jstree.Span // from the start of the latest name
		before := jstree.None
		for tail := range c.Tails() {
			switch kind := tail.Kind(); {
			case kind == jstree.Name && before != jstree.Dot:
				target = tail
			case kind == jstree.Name && tail.Rest().Kind() == jstree.Parens && changesArray(tail.Text()):
				r.noteWrite(target)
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
	names, rest := cutReference(target)
	if len(names) == 0 {
		return
	}
	r.written[strings.Join(names, ".")] = true
	if rest.Kind() != jstree.Brackets { // as it is in a[i] = 0
		names = names[:len(names)-1]
	}
	if len(names) > 0 {
		r.written[strings.Join(names, ".")+".*"] = true
	}
}

func changesArray(method string) bool {
	return slices.Contains([]string{"reverse", "sort", "fill", "splice", "push", "pop", "shift", "unshift"}, method)
}

func isAssignment(operator string) bool {
	return strings.HasSuffix(operator, "=") && !slices.Contains([]string{"==", "===", "!=", "!==", "<=", ">="}, operator)
}
