package less

import (
	"cmp"
	"slices"
	"strings"

	"github.com/tdewolff/parse/v2/css"

	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/outline"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/signature"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// A mixin is any rule whose selector is one class or id.
type mixin struct {
	node
	name       string
	parameters sheet.Text   // with their brackets
	guard      string       // the condition after "when"
	env        *environment // where it is defined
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

// walkStandalone reads a mixin without a caller: the defaults of its parameters, and its body too
// if nothing has called it.
func (f frame) walkStandalone(m *mixin, wasCalled bool) {
	parameters := &scope{}
	f.env = f.env.with(parameters)
	f.Rule = f.Rule.WithCondition(m.name).WithName(m.name, "")
	f.Standalone = true
	parameters.define("@arguments", f.unknownParameter("@arguments"))
	for _, p := range signature.Parameters[*variable](f.tokens(m.parameters)) {
		byDefault := f.argument(m.parameters, p.Tokens, sheet.KindOfArgument(m.name, p.Name), "") // reports it
		f.walkIfUncalled(byDefault)
		parameters.define(p.Name, f.unknownParameter(p.Name))
	}
	if !wasCalled {
		f.block(m.Body)
	}
}

// callStatement returns the call that a text such as ".fade(1s)" spells, given its offset.
func callStatement(text string, at int) *outline.Statement {
	name, _, _ := strings.Cut(text, "(")
	return &outline.Statement{Kind: outline.Call, Name: name, At: at, Value: text[len(name):], ValueAt: at + len(name)}
}

// walkCall reports the arguments of a call, and the bodies of the mixins that it runs.
func (f frame) walkCall(s *outline.Statement) {
	f.call(s, func(inner frame, m *mixin) {
		if !f.Standalone {
			inner.NoteCall(m.Statement)
			inner.block(m.Body)
		}
	})
}

// call reports the arguments of a call, and visits each mixin that takes them,
// with the frame in which its parameters have their values.
func (f frame) call(s *outline.Statement, visit func(inner frame, m *mixin)) {
	arguments := f.evaluateArguments(s)
	for _, m := range f.findMixins(s.Name) {
		f.callMixin(m, arguments, visit)
	}
	for i, a := range arguments {
		if s.Name == "each" && i == 1 && a.Value.isRuleset() && !f.VariablesOnly && !f.active[a.Value.Statement] {
			f.walkEach(arguments[0].Value, a.Value)
		} else {
			f.walkIfUncalled(a.Value)
		}
	}
}

// callMixin visits a mixin, unless its parameters or its guard refuse the arguments.
func (f frame) callMixin(m *mixin, arguments []item, visit func(inner frame, m *mixin)) {
	isRecursive, outerParameters := f.active[m.Statement], f.activeArguments[m.Statement]
	isEndless := isRecursive && (outerParameters == nil || m.isPlainRule()) // no argument could end it
	if isEndless || f.Dead || !f.Step(m.Statement) {
		return
	}
	definedIn := m.env
	if m.isPlainRule() {
		definedIn = m.env.withAmbiguities(f.env)
	}
	inner, parameters := f, &scope{}
	inner.Sheet = m.Sheet
	inner.env = definedIn.calledFrom(f.env).with(parameters)
	takes, surelyTakes := inner.bind(m, arguments)
	holds, known := inner.guard(m.guard)
	if !takes || known && !holds || isRecursive && !inner.widen(parameters, outerParameters) {
		return
	}
	inner.Rule = f.Rule.WithName(m.name, cmp.Or(f.Rule.Caller, f.Rule.Name, m.name))
	inner.Uncertain = f.Uncertain || !known || !surelyTakes

	f.active[m.Statement] = true
	f.activeArguments[m.Statement] = parameters
	visit(inner, m)
	f.active[m.Statement] = isRecursive
	f.activeArguments[m.Statement] = outerParameters
}

// findMixins returns those of a path such as #motion > .fade, from the nearest scope that has any.
func (f frame) findMixins(path string) (found []*mixin) {
	path, _, _ = strings.Cut(path, "!") // !important
	path = strings.ReplaceAll(path, ".", " .")
	path = strings.ReplaceAll(path, "#", " #")
	names := strings.Fields(strings.ReplaceAll(path, ">", " "))
	for i := 0; i < len(f.env.scopes) && len(names) > 0 && found == nil; i++ {
		found = f.findMixinsIn(f.env.scopes[i], names)
	}
	return found
}

// findMixinsIn follows a path from one scope. All its names but the last are those of namespaces.
func (f frame) findMixinsIn(s *scope, names []string) (found []*mixin) {
	if len(names) == 1 {
		return s.mixins[names[0]]
	}
	for _, namespace := range s.mixins[names[0]] {
		inner, members := f, &scope{}
		inner.Sheet = namespace.Sheet
		inner.env = namespace.env.with(members)
		inner.VariablesOnly = true
		inner.gather(nil, namespace.Body, members)
		*inner.env = *inner.env.withAmbiguities(f.env) // in place, since the members point to it
		found = append(found, inner.findMixinsIn(members, names[1:])...)
	}
	return found
}

// guard tells whether the condition after "when" holds. That is known for (a) and (a = b), with or without "not".
func (f frame) guard(condition string) (holds, known bool) {
	if condition == "" {
		return true, true
	}
	condition, isNegated := strings.CutPrefix(strings.TrimSpace(condition), "not")
	written := sheet.Written(condition, 0)
	inside, isOneGroup := csstoken.Inside(f.tokens(written))
	if !isOneGroup || !strings.HasPrefix(strings.TrimSpace(condition), "(") {
		return false, false
	}
	leftTokens, right := inside, "true"
	isEqualsSign := func(t csstoken.Token) bool { return t.Type == css.DelimToken && t.Text == "=" }
	if i := slices.IndexFunc(inside, isEqualsSign); i >= 0 {
		leftTokens, right = inside[:i], f.rewrite(written, inside[i+1:]).S
	}
	left := f.rewrite(written, leftTokens).S
	isEqual, known := f.Equal(left, right)
	// Equal ignores quotes, as Sass does, but they count in Less.
	isQuotedAlike := strings.HasSuffix(left, `"`) == strings.HasSuffix(right, `"`) && !strings.Contains(left+right, "'")
	return isEqual != isNegated, known && isQuotedAlike
}

// withAmbiguities returns the environment of a plain rule that is called as a mixin, or serves as a
// namespace. The order in which Less works decides whether that sees the variables where it is defined
// or its caller's, so those that differ are unknown in it.
func (e *environment) withAmbiguities(caller *environment) *environment {
	ambiguous := &scope{}
	for _, s := range slices.Concat(e.scopes, caller.scopes) {
		if slices.Contains(e.scopes, s) && slices.Contains(caller.scopes, s) {
			continue
		}
		for name := range s.variables {
			if a, b := e.variable(name), caller.variable(name); a != nil && b != nil && a != b {
				ambiguous.define(name, &variable{name: name, isAmbiguous: true})
			}
		}
	}
	return e.with(ambiguous)
}

// Less loops by recursion and by each(). Neither is run. One iteration stands for
// all those that are left, and what differs between iterations is unknown in it.

// widen makes unknown the parameters of a recursive call that differ from those of the call around it.
// It reports whether that changes anything. If not, the call can give nothing new, and the recursion ends.
func (f frame) widen(parameters, outer *scope) (isNew bool) {
	for _, name := range parameters.variableNames() {
		current, previous := parameters.variables[name], outer.variables[name]
		if current.Statement == previous.Statement && current.text == previous.text {
			continue
		}
		// A widened value stands for any other, except for an easing where it is not known to hold one.
		if previous.isWidened && (f.mayHoldEasing(previous) || !f.mayHoldEasing(current)) {
			parameters.define(name, previous)
			continue
		}
		widened := f.unknown(sheet.Unknown{Text: name, Easing: f.mayHoldEasing(current) || f.mayHoldEasing(previous)})
		widened.isWidened = true
		parameters.define(name, widened)
		isNew = true
	}
	f.env.clearCache()
	return isNew
}

// walkEach walks the body of each(list, body) once.
func (f frame) walkEach(list, body *variable) {
	variables := &scope{}
	for i, name := range [...]string{"@value", "@key", "@index"} {
		if body.argument != nil && i < len(body.argument.parameters) { // as in .(@v, @k) { … }
			name = body.argument.parameters[i].Name
		}
		variables.define(name, f.unknown(sheet.Unknown{Text: name, Easing: i == 0 && f.mayHoldEasing(list)}))
	}
	iteration := *body
	iteration.env = body.env.with(variables)
	f.callVariable(&iteration)
}
