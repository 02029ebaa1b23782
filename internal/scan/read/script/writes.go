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
				if tail.Is("for") && tail.Rest().Kind() == jstree.Parens {
					r.noteLoop(tail.Rest().Inside())
				}
				target = tail
			case kind == jstree.Name && tail.Rest().Kind() == jstree.Parens && changesArray(tail.Text()):
				r.noteWrite(target)
			case kind == jstree.Operator:
				if text := tail.Text(); (text == "++" || text == "--") && target.Empty() {
					r.noteWrite(tail.Rest())
				} else if (isAssignment(text) || isShiftAssignment(tail)) && (c.Declarer == "" || target != c.Span) || text == "++" || text == "--" {
					r.noteWrite(target)
				}
				target = jstree.Span{}
			case kind == jstree.Element:
				for part := range tail.Inside().Tails() { // its attributes assign nothing
					r.noteWrites(part.First())
				}
			case kind >= jstree.Parens:
				if isIndex := before == jstree.Name || before >= jstree.Parens; tail.Rest().Is("=") && c.Declarer == "" && !isIndex {
					r.notePattern(tail.Inside())
				}
				r.noteWrites(tail.Inside())
			}
			before = tail.Kind()
		}
	}
}

// noteLoop notes what the head of a for … of or a for … in writes without declaring it.
func (r *reading) noteLoop(head jstree.Span) {
	if head.Rest().Is("of") || head.Rest().Is("in") {
		r.notePattern(head.First())
	}
}

// notePattern takes every name in a destructuring pattern as written.
func (r *reading) notePattern(pattern jstree.Span) {
	for tail := range pattern.Tails() {
		if tail.Kind() >= jstree.Parens {
			r.notePattern(tail.Inside())
		} else if tail.Kind() == jstree.Name && !tail.Rest().Is(":") {
			r.noteWrite(tail)
		}
	}
}

// isShiftAssignment finds >>= and >>>=, each > of which is a token of its own.
func isShiftAssignment(tail jstree.Span) bool {
	return tail.Is(">") && (tail.Rest().Is(">=") || tail.Rest().Is(">") && tail.Rest().Rest().Is(">="))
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
