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

// callStatement returns the call that a text such as ".fade(1s)" spells, given its offset.
func callStatement(text string, at int) *outline.Statement {
	name, _, _ := strings.Cut(text, "(")
	return &outline.Statement{Kind: outline.Call, Name: name, At: at, Value: text[len(name):], ValueAt: at + len(name)}
}

// walkCall reports the arguments of a call, and the bodies of the mixins that it runs.
func (f frame) walkCall(s *outline.Statement) {
	f.call(s, func(inner frame, m *mixin) {
		if f.isStandalone {
			return
		}
		if inner.IsReporting() {
			f.called[m.Statement] = true
		}
		inner.block(m.Body)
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
		if s.Name == "each" && i == 1 && f.canLoopOver(a.Value) {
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
		definedIn = f.ruleEnvironment(m, m.env)
	}
	inner, parameters := f, &scope{}
	inner.Sheet = m.sheet
	inner.env = definedIn.calledFrom(f.env).with(parameters)
	match := inner.bind(m, arguments, parameters)
	holds, known := inner.guard(m.guard)
	if match == mismatch || known && !holds {
		return
	}
	if isRecursive && !inner.widen(parameters, outerParameters) {
		return
	}
	inner.Rule = f.Rule.WithName(m.name, cmp.Or(f.Rule.Caller, f.Rule.Name, m.name))
	inner.Uncertain = f.Uncertain || !known || match == possibleMatch

	f.active[m.Statement] = true
	f.activeArguments[m.Statement] = parameters
	visit(inner, m)
	f.active[m.Statement] = isRecursive
	f.activeArguments[m.Statement] = outerParameters
}

// findMixins returns those of a path such as #motion > .fade, from the nearest scope that has any.
func (f frame) findMixins(path string) []*mixin {
	path, _, _ = strings.Cut(path, "!") // !important
	path = strings.ReplaceAll(path, ".", " .")
	path = strings.ReplaceAll(path, "#", " #")
	names := strings.Fields(strings.ReplaceAll(path, ">", " "))
	if len(names) == 0 {
		return nil
	}
	for _, s := range f.env.scopes {
		if found := f.findMixinsIn(s, names); found != nil {
			return found
		}
	}
	return nil
}

// findMixinsIn follows a path from one scope. All its names but the last are those of namespaces.
func (f frame) findMixinsIn(s *scope, names []string) (found []*mixin) {
	if len(names) == 1 {
		return s.mixinsNamed(names[0])
	}
	for _, namespace := range s.mixinsNamed(names[0]) {
		inner, members := f, &scope{}
		inner.Sheet = namespace.sheet
		inner.env = namespace.env.with(members)
		inner.VariablesOnly = true
		inner.gather(nil, namespace.Body, members)
		*inner.env = *f.ruleEnvironment(namespace, inner.env) // in place, since the members point to it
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
