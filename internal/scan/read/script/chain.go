package script

import (
	"slices"

	"github.com/shadowplot/shadowplot/internal/syntax/jstree"
)

// chain walks what is no single value: calls, operators, and the declarations
// of functions and classes. With leads, braces that come first are an object.
func (r *reading) chain(code jstree.Span, s site, leads bool) {
	var callee, parameters jstree.Span
	before := jstree.None
	for tail := range code.Tails() {
		token, aside := tail.First(), s.aside()
		switch kind := tail.Kind(); {
		case r.fatal != nil:
			return
		case kind == jstree.Name && before != jstree.Dot:
			callee = tail
		case kind == jstree.Braces && (before != jstree.None || !leads):
			if r.worth(token, s) || r.hinted(code.First()) {
				r.body(code, parameters, token, s)
			}
		case kind == jstree.Parens && (before == jstree.None || isControl(callee) && callee.Rest() == tail || tail.Rest().Kind() == jstree.Braces || tail.Rest().Is(":")):
			if !code.Is("if") && !code.Is("while") && !code.Is("switch") {
				parameters = token
			}
			aside.path = headPath(code, s.path)
			r.parameters(token, aside)
			callee = lastClause(token.Inside()) // as in (0, m.useSpring)(…)
		case kind == jstree.Parens:
			names, rest := cutReference(callee)
			if rest.Start() != tail.Start() && (callee.Empty() || callee.Start() > code.Start() || code.Kind() != jstree.Parens || !rest.Empty()) {
				names = nil
			}
			r.call(call{names, callee.Start(), value{token.Inside(), s.scope}, value{code, s.scope}, tail.Rest().Empty()}, s)
		case kind == jstree.Name && tail.Rest().Kind() == jstree.Parens && !callee.Empty():
			if _, rest := cutReference(callee); rest.Start() != tail.Rest().Start() {
				callee = tail // a method of something that has no name
			}
		case kind >= jstree.String:
			if before == jstree.None && s.slot == shorthand { // as in […].join()
				aside.slot = shorthand
			}
			r.operand(token, aside)
		}
		before = tail.Kind()
	}
}

func isControl(word jstree.Span) bool {
	return slices.Contains([]string{"if", "for", "while", "switch", "try", "catch", "finally"}, word.Text())
}

func lastClause(code jstree.Span) (last jstree.Span) {
	for c := range code.Clauses() {
		last = c.Span
	}
	return last
}

// parameters walks what brackets hold. Of the names in it, only defaults count.
func (r *reading) parameters(parens jstree.Span, s site) {
	for c := range parens.Inside().Clauses() {
		switch {
		case !r.worth(c.Span, s), c.Kind() == jstree.Name && c.Single():
		case c.Declarer != "":
			r.statement(c, s)
		default:
			r.expression(c.Span, s)
		}
	}
}

// body walks the braces of a function, a class, an enum or a plain block.
func (r *reading) body(head, parameters, braces jstree.Span, s site) {
	inner := site{scope: s.scope.block(braces.Inside(), parameters), path: headPath(head, s.path), theme: head.Is("class")}
	if inner.path != s.path && head.Kind() == jstree.Name && head.Rest().Kind() == jstree.Braces { // an enum
		inner.slot, inner.theme = slotOf(head.Text(), anything), true
	}
	r.statements(braces.Inside(), inner)
}

// headPath returns the path of the code in a function, a method or a class.
func headPath(head jstree.Span, outer *path) *path {
	switch name := head.Rest(); {
	case (head.Is("class") || head.Is("function")) && name.Kind() == jstree.Name:
		return root(name.Text(), name.Start(), name.Start())
	case head.Kind() != jstree.Name, isControl(head):
		return outer
	}
	return outer.child(head.Text(), head.Start(), head.Start())
}
