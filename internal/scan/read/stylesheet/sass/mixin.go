package sass

import (
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/read/naming"
	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/outline"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// A callable is a mixin or a function.
type callable struct {
	*outline.Statement
	name      string
	definedIn frame

	mayReturnEasing bool // it is a function whose name or body speaks of easings

	activeCalls int                // how many of its calls are under way
	recursions  map[recursion]bool // those that have been followed within the outermost call
}

// A closure is a mixin with the scope whose variables it sees. Its zero value is a mixin that is not found.
// The scope is where the mixin is found: through a snapshot, many scopes share one callable.
type closure struct {
	callable *callable
	scope    *scope
}

func (f frame) findMixin(namespace, name string) closure {
	found := f.find(namespace, mixinKey(name))
	if v := found.get(); v != nil {
		return closure{callable: v.callable, scope: found.scope}
	}
	return closure{}
}

func (f frame) newCallable(s *outline.Statement) *callable {
	return &callable{Statement: s, name: s.Value[:csstoken.NameLength(s.Value)], definedIn: f}
}

func (f frame) defineMixin(s *outline.Statement) {
	c := f.newCallable(s)
	f.addCallable(mixinKey(c.name), c)
}

// defineFunction notes what a call may do, since a function is never run.
func (f frame) defineFunction(s *outline.Statement) {
	c := f.newCallable(s)
	c.mayReturnEasing = naming.SpeaksOfEasing(c.name)
	outline.Each(s.Body, func(inner *outline.Statement) {
		c.mayReturnEasing = c.mayReturnEasing || spot.HoldsCall(inner.Value) || naming.SpeaksOfEasing(inner.Value)
		if assignsGlobal(inner) {
			f.scope.global().markVolatile(variableKey(inner.Name))
		}
	})
	f.addCallable(functionKey(c.name), c)
}

func assignsGlobal(s *outline.Statement) bool {
	return s.Kind == outline.Variable && strings.Contains(s.Value, "!global")
}

// markVolatile makes a variable unknown for good.
func (s *scope) markVolatile(k key) {
	if s.volatile == nil {
		s.volatile = map[key]bool{}
	}
	s.volatile[k] = true
}

// addCallable makes a mixin or a function a member of the scope, and queues it for Finish.
func (f frame) addCallable(k key, c *callable) {
	f.set(f.scope.slot(k), &value{callable: c})
	if f.IsReporting() && !f.queued[c.Statement] {
		f.queued[c.Statement] = true
		f.queue = append(f.queue, c)
		f.isRetained = true
	}
}

// Finish reads what the walks of the entries have not: the defaults of all parameters,
// and the bodies of the functions and of the mixins that nothing has included.
func (w *Walker) Finish() {
	for i := 0; i < len(w.queue); i++ { // a body may add to the queue
		c := w.queue[i]
		f := c.definedIn
		f.compilation = w.newCompilation()
		f.scope = &scope{parent: f.scope}
		f.isStandalone = true
		f.Uncertain = f.Uncertain || c.Name == "@function"
		f.Rule = f.Rule.WithCondition(c.name).WithName(c.name, "")
		f.WithinLimits(f.Sheet, func() {
			f.speculate(func() { f.walkStandalone(c) })
		})
	}
	w.queue = nil
}

// walkStandalone reads a mixin or a function without a caller, so its parameters are unknown.
func (f frame) walkStandalone(c *callable) {
	header := writtenValue(c.Statement)
	for _, p := range parseParameters(f.tokens(header)) {
		f.argument(header, p.Tokens, sheet.KindOfArgument(c.name, p.Name), "") // reports the default
		f.set(f.scope.slot(variableKey(p.Name)), f.unknownParameter(p))
	}
	if !f.included[c.Statement] {
		f.block(c.Body)
	}
}
