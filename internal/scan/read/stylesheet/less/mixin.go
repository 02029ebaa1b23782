package less

import (
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// A mixin is any rule whose selector is one class or id.
type mixin struct {
	node
	name       string
	parameters sheet.Text   // with their brackets
	guard      string       // the condition after "when"
	env        *environment // where it is defined
	segment    *segment     // that it is in, or nil
}

// isPlainRule reports whether the mixin has no brackets, so that it is in the output even without a call.
func (m *mixin) isPlainRule() bool { return m.parameters.S == "" }

// parseMixin reads a rule as .name(parameters) when guard. It returns nil if the rule cannot be called.
func parseMixin(n node, env *environment) *mixin {
	head := n.Name
	if !strings.HasPrefix(head, ".") && !strings.HasPrefix(head, "#") {
		return nil
	}
	m := &mixin{node: n, name: head[:1+csstoken.NameLength(head[1:])], env: env}
	rest := strings.TrimLeft(head[len(m.name):], " \t\n")
	if strings.HasPrefix(rest, "(") {
		length := max(csstoken.BalancedLength(rest, '(', ')'), 0)
		m.parameters = sheet.Written(rest[:length], n.At+len(head)-len(rest))
		rest = strings.TrimSpace(rest[length:])
	}
	if guard, ok := strings.CutPrefix(rest, "when"); ok {
		m.guard = guard
	} else if rest != "" && m.isPlainRule() { // a longer selector
		return nil
	}
	return m
}

// A definition is a mixin with the frame in which it is defined.
type definition struct {
	mixin *mixin
	frame frame
}

// enqueue keeps a mixin of an input for Finish.
func (f frame) enqueue(m *mixin) {
	if f.IsReporting() && !f.queued[m.Statement] {
		f.queued[m.Statement] = true
		f.queue = append(f.queue, definition{mixin: m, frame: f})
	}
}

// Finish reads what the walks of the entries have not: the defaults of all parameters, and
// the bodies of the mixins that nothing has called. Those of one sheet share one limit of steps.
func (w *Walker) Finish() {
	for len(w.queue) > 0 {
		first := w.queue[0].frame
		first.WithinLimits(first.Sheet, func() { w.finishSheet(first.Sheet) })
	}
}

// finishSheet takes from the queue for as long as its first mixin is of one sheet. A body may add to the queue.
func (w *Walker) finishSheet(s *sheet.Sheet) {
	for len(w.queue) > 0 && w.queue[0].frame.Sheet == s {
		next := w.queue[0]
		w.queue = w.queue[1:]
		if next.frame.Err == nil {
			next.frame.walkStandalone(next.mixin)
		}
	}
}

// walkStandalone reads a mixin without a caller, so its parameters are unknown.
func (f frame) walkStandalone(m *mixin) {
	parameters := &scope{}
	f.env = f.env.with(parameters)
	f.Rule = f.Rule.WithCondition(m.name).WithName(m.name, "")
	f.isStandalone = true
	parameters.define("@arguments", f.unknownParameter("@arguments"))
	for _, p := range f.parseParameters(m.parameters) {
		byDefault := f.argument(m.parameters, p.Tokens, sheet.KindOfArgument(m.name, p.Name), "") // reports it
		f.walkIfUncalled(byDefault)
		parameters.define(p.Name, f.unknownParameter(p.Name))
	}
	if !f.called[m.Statement] {
		f.block(m.Body)
	}
}
