package script

import (
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/syntax/jstree"
)

// expression cuts code at the operators that pass a value on, as in
// a = b ? c : d ?? e, and walks each operand.
func (r *reading) expression(code jstree.Span, s site) {
	for open := 0; !code.Empty() && r.fatal == nil; code = code.Rest() { // open counts each ? without its :
		operand := code
		code = nextMark(code, open > 0 || code.Is("case"))
		operand = operand.Before(code)
		switch mark := code.Text(); {
		case mark == "=>":
			s = r.arrow(operand, code.Rest(), s)
			if code.Rest().Kind() == jstree.Braces {
				code = code.Rest()
			}
		case mark == "?", mark == "&&":
			r.chain(operand, s.aside(), true)
			s.defines = false
			open += strings.Count(mark, "?")
		case mark == ":" && open == 0 && !operand.Is("case") && !operand.Is("default") && !operand.Is("$"):
			annotation, _, _ := code.Cut("=")
			r.chain(operand, s.aside(), true)
			r.types(annotation, s)
			s, code = assigned(operand, s), code.From(annotation.End())
		case mark == ":" && open == 0 && code.Rest().Kind() == jstree.Braces:
			r.chain(operand, s.aside(), true)
			r.types(code.Rest().First(), s)
			code = code.Rest()
		case isAssignment(mark):
			r.chain(operand, s.aside(), true)
			s = assigned(operand, s)
		default:
			s.defines = s.defines && mark == ""
			r.operand(operand, s)
			if mark == ":" && open > 0 {
				open--
			}
		}
	}
}

// nextMark returns code from the first operator that expression cuts at.
func nextMark(code jstree.Span, wantsColon bool) jstree.Span {
	for before := jstree.None; !code.Empty(); before, code = code.Kind(), code.Rest() {
		if code.Kind() != jstree.Operator {
			continue
		}
		switch mark := code.Text(); mark {
		case "=>", "?", "&&", "||", "??", "=", "+=", "||=", "??=":
			return code
		case ":":
			if wantsColon || before != jstree.Parens { // else the type of a function's result follows
				return code
			}
		}
	}
	return code
}

// arrow returns the site of what an arrow function returns, and walks its body
// if that is a block.
func (r *reading) arrow(head, body jstree.Span, s site) site {
	if head.Is("async") && !head.Single() {
		head = head.Rest()
	}
	for !head.Single() && head.Kind() != jstree.Parens && !head.Empty() { // after "return", or type parameters
		head = head.Rest()
	}
	r.chain(head, s.aside(), true)
	parameters := head.First()
	if body.Kind() == jstree.Braces {
		r.statements(body.Inside(), site{scope: s.scope.block(body.Inside(), parameters), path: s.path})
		return s
	}
	s.scope, s.defines, s.theme, s.shared = s.scope.block(jstree.Span{}, parameters), false, false, false
	if s.scope.depth > limit.Depth { // a => b => c nests without brackets
		r.exceed(head.Start(), limit.ErrNesting)
	}
	return s
}

// assigned returns the site of a value that is assigned to target.
func assigned(target jstree.Span, s site) site {
	for target.Kind() == jstree.Prefix {
		target = target.Rest()
	}
	names, rest := cutReference(target)
	for tail := range rest.Tails() { // in f().style.transition, the last names count
		if tail.Kind() == jstree.Name {
			names = append(names[max(0, len(names)-1):], tail.Text())
		}
	}
	if len(names) == 0 {
		return s.aside()
	}
	exported := names[0] == "exports" || names[0] == "module"
	if s.defines {
		s.shared = s.shared || exported
		return s
	}
	to := site{scope: s.scope, theme: true, shared: exported, defines: exported, browser: len(names) > 1 && names[len(names)-2] == "style"}
	if len(names) == 1 || to.browser || names[0] == "this" {
		to.path = s.path
	}
	for _, name := range names {
		if name != "this" && name != "module" && name != "exports" {
			to.path, to.slot = to.path.child(name, target.Start(), target.Start()), slotOf(name, to.slot)
		}
	}
	return to
}
