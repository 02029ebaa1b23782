package less

import (
	"cmp"
	"slices"
	"strings"

	"github.com/tdewolff/parse/v2/css"

	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/outline"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// A mixin is any rule whose selector is one class or id.
type mixin struct {
	line
	name, guard string
	parameters  sheet.Text // with their brackets, if it has any
	view        *view
	stretch     *stretch // that it is in, or nil
}

type definition struct {
	*mixin
	home frame
}

func parseMixin(l line, where *view) *mixin {
	if !strings.HasPrefix(l.Name, ".") && !strings.HasPrefix(l.Name, "#") {
		return nil
	}
	m := &mixin{line: l, name: l.Name[:1+csstoken.NameLength(l.Name[1:])], view: where}
	rest := strings.TrimLeft(l.Name[len(m.name):], " \t\n")
	if strings.HasPrefix(rest, "(") {
		length := max(csstoken.BalancedLength(rest, '(', ')'), 0)
		m.parameters = sheet.Written(rest[:length], l.At+len(l.Name)-len(rest))
		rest = strings.TrimSpace(rest[length:])
	}
	if guard, ok := strings.CutPrefix(rest, "when"); ok {
		m.guard = guard
	} else if rest != "" && m.parameters.S == "" {
		return nil
	}
	return m
}

// Finish reads the defaults of all parameters, and the mixins that nothing has
// called. Those of one sheet share one limit.
func (w *Walker) Finish() {
	for len(w.defined) > 0 {
		first := w.defined[0].home
		first.WithinLimits(first.Sheet, func() {
			for len(w.defined) > 0 && w.defined[0].home.Sheet == first.Sheet {
				next := w.defined[0]
				w.defined = w.defined[1:]
				if first.Err == nil {
					next.home.surveyMixin(next.mixin)
				}
			}
		})
	}
}

func (f frame) surveyMixin(m *mixin) {
	own := &scope{}
	f.Rule, f.view, f.survey = f.Rule.WithCondition(m.name).WithName(m.name, ""), f.view.with(own), true
	own.define("@arguments", f.unknown(sheet.Unknown{Reason: sheet.Parameter, Text: "@arguments"}))
	for _, p := range f.items(m.parameters, true) {
		p.value = f.argument(m.parameters, p.tokens, sheet.KindOfArgument(m.name, p.name), "")
		f.walkBlocks("", []item{p})
		own.define(p.name, f.unknown(sheet.Unknown{Reason: sheet.Parameter, Text: p.name}))
	}
	if !f.called[m.Statement] {
		f.block(m.Body)
	}
}

// find returns the mixins of a path such as #motion > .fade, from the nearest scope that has any.
func (f frame) find(path string) []*mixin {
	path, _, _ = strings.Cut(path, "!")
	path = strings.ReplaceAll(strings.ReplaceAll(path, ".", " ."), "#", " #")
	names := strings.Fields(strings.ReplaceAll(path, ">", " "))
	for _, s := range f.view.scopes {
		if found := f.findIn(s, names); found != nil {
			return found
		}
	}
	return nil
}

func (f frame) findIn(s *scope, names []string) (found []*mixin) {
	if len(names) == 0 {
		return nil
	}
	if len(names) == 1 {
		return s.mixinsNamed(names[0])
	}
	for _, namespace := range s.mixinsNamed(names[0]) {
		own, inner := &scope{}, f
		inner.Sheet, inner.view, inner.VariablesOnly = namespace.sheet, namespace.view.with(own), true
		inner.gather(nil, namespace.Body, own)
		*inner.view = *f.doubt(namespace, inner.view) // which its mixins hold
		found = append(found, inner.findIn(own, names[1:])...)
	}
	return found
}

// call files the arguments of a call, and visits each mixin that takes them,
// with the frame in which its parameters have their values.
func (f frame) call(s *outline.Statement, visit func(frame, *mixin)) {
	arguments := f.arguments(s)
	defer f.walkBlocks(s.Name, arguments)
	for _, m := range f.find(s.Name) {
		isRecursive, before := f.running[m.Statement], f.rounds[m.Statement]
		if isRecursive && (before == nil || m.parameters.S == "") || f.Dead || !f.Step(m.Statement) {
			continue
		}
		own, inner := &scope{}, f
		inner.Sheet, inner.view = m.sheet, m.view.then(f.view).with(own)
		if m.parameters.S == "" {
			inner.view = f.doubt(m, m.view).then(f.view).with(own)
		}
		matches, sure := inner.bind(m, arguments, own)
		holds, known := inner.guard(m.guard)
		if !matches || known && !holds {
			continue
		}
		if isRecursive && !inner.widen(own, before) {
			continue
		}
		inner.Rule = f.Rule.WithName(m.name, cmp.Or(f.Rule.Caller, f.Rule.Name, m.name))
		inner.Uncertain = f.Uncertain || !known || !sure
		f.running[m.Statement], f.rounds[m.Statement] = true, own
		visit(inner, m)
		f.running[m.Statement], f.rounds[m.Statement] = isRecursive, before
	}
}

// guard tells whether a condition holds, if it is a single plain comparison.
func (f frame) guard(condition string) (holds, known bool) {
	if condition == "" {
		return true, true
	}
	condition, negated := strings.CutPrefix(strings.TrimSpace(condition), "not")
	written := sheet.Written(condition, 0)
	inside, ok := csstoken.Inside(f.tokens(written))
	if !ok || inside == nil || !strings.HasPrefix(strings.TrimSpace(condition), "(") {
		return false, false
	}
	left, right := inside, "true"
	if i := slices.IndexFunc(inside, func(t csstoken.Token) bool { return t.Type == css.DelimToken && t.Text == "=" }); i >= 0 {
		left, right = inside[:i], f.rewrite(written, inside[i+1:]).S
	}
	text := f.rewrite(written, left).S
	holds, known = f.Equal(text, right)
	return holds != negated, known && strings.HasSuffix(text, `"`) == strings.HasSuffix(right, `"`) && !strings.Contains(text+right, "'")
}
