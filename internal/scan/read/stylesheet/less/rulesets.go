package less

import (
	"cmp"
	"slices"
	"strings"

	"github.com/tdewolff/parse/v2/css"

	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/outline"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/signature"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// A detached ruleset is a block that serves as a value: in a variable, as @rules: { … }, or in a call.
// The statement @rules() calls it. It may also serve as a map.

// A rulesetArgument is a ruleset that is written in a call.
type rulesetArgument struct {
	rule       *sheet.Rule // at the call, which its uses are named after
	parameters []item      // of the form .(@a, @b) { … }, which each() takes
	isWalked   bool
}

// parseRuleset returns the ruleset that the tokens of an argument spell, or nil.
func (f frame) parseRuleset(written sheet.Text, tokens []csstoken.Token, mixin string) *variable {
	brace := slices.IndexFunc(tokens, func(t csstoken.Token) bool { return t.Type == css.LeftBraceToken })
	hasParameters := brace > 2 && tokens[1].Type == css.LeftParenthesisToken
	inside, isClosed := csstoken.Inside(tokens[max(brace, 0):])
	if brace != 0 && !hasParameters || !isClosed {
		return nil
	}
	if f.VariablesOnly {
		return f.unknown(sheet.Unknown{Reason: sheet.NoWarning})
	}
	argument := &rulesetArgument{rule: f.Rule.WithCondition(mixin).WithFallbackName(cmp.Or(mixin, "default"))}
	argument.parameters = signature.Parameters[*variable](tokens[:brace])
	text := written.Of(inside)
	start := text.Origin(0).At
	body, _ := outline.Parse(f.Sheet.File.Excerpt(start, start+len(text.S)), outline.Less) // its brackets match
	outline.Each(body, func(s *outline.Statement) {
		s.At += start // so that it counts from the start of the sheet
		s.ValueAt += start
	})
	return &variable{node: f.node(&outline.Statement{Block: true, Body: body}), env: f.env, argument: argument}
}

// calledVariable returns the variable that a statement such as @rules() calls, or nil.
// It follows a variable that only names another.
func (f frame) calledVariable(s *outline.Statement) *variable {
	if s.Kind != outline.AtRule || s.Value != "()" {
		return nil
	}
	v := f.env.variable(s.Name)
	for range limit.Depth {
		if v == nil || !v.isDeclaration() || f.active[v.Statement] {
			return nil
		}
		if v.Block || !strings.HasPrefix(v.Value, "@") {
			return v
		}
		v = f.env.variable(v.Value)
	}
	return nil
}

// callVariable walks a ruleset, which sees the variables where it is written and then
// its caller's, or else the call of a mixin that a variable holds.
func (f frame) callVariable(v *variable) {
	f.Sheet = v.Sheet
	f.active[v.Statement] = true
	defer delete(f.active, v.Statement)
	switch {
	case !v.Block:
		f.walkCall(callStatement(v.Value, v.ValueAt))
		return
	case v.argument != nil:
		f.Rule = v.argument.rule
		v.argument.isWalked = true
	default:
		f.Rule = f.Rule.WithName(v.name, f.Rule.Name)
	}
	f.env = v.env.calledFrom(f.env)
	f.block(v.Body)
}

// walkIfUncalled walks an argument if it is a ruleset that is written here, and no mixin was seen to call it.
func (f frame) walkIfUncalled(v *variable) {
	if v.argument != nil && !v.argument.isWalked && v.env == f.env {
		f.callVariable(v)
	}
}

// unlockMixins gives a scope the mixins of a ruleset that its block calls.
func (f frame) unlockMixins(v *variable, caller *scope) {
	for i := range v.Body {
		if s := &v.Body[i]; s.Kind == outline.Rule && f.Step(s) {
			caller.declare(node{Statement: s, Sheet: v.Sheet}, v.env)
		}
	}
}

// reportMap reports the entries of a ruleset as @map.key, and its other statements as what they are.
func (f frame) reportMap(s *outline.Statement, name string) {
	f.Rule = f.Rule.WithCondition(name).WithName(name, "")
	f.Standalone = true
	inner, nodes := f.open(s.Body)
	for _, n := range nodes {
		inner.Sheet = n.Sheet
		key := strings.TrimSuffix(strings.TrimPrefix(n.Name, "@"), ":")
		// "key: { … }" is outlined as a rule, whose selector is a name and a colon.
		isInnerMap := n.Kind == outline.Rule && csstoken.NameLength(n.Name) == len(n.Name)-1
		switch {
		case !inner.Step(n.Statement):
			return
		case isInnerMap, n.Kind == outline.Variable, n.Kind == outline.Declaration && !sheet.IsTiming(key):
			entry := inner
			entry.Depth = f.Depth // the entries of a global map are global too
			entry.reportVariable(n.Statement, name+"."+key)
		default: // it takes effect when the ruleset is called
			inner.statement(n.Statement)
		}
	}
}

// maxMapCallTokens is how far the "[" is looked for after the start of a call that serves as a map.
const maxMapCallTokens = 100

// mixinAsMap reads the call before the "[" of #namespace.mixin()[key]. It returns the number of its tokens, or 0
// if there is none, and the mixin's body as a ruleset. The value is no ruleset unless just one mixin surely matches.
func (f frame) mixinAsMap(t sheet.Text, tokens []csstoken.Token) (int, *variable) {
	isBracket := func(t csstoken.Token) bool { return t.Type == css.LeftBracketToken }
	length := slices.IndexFunc(tokens[:min(len(tokens), maxMapCallTokens)], isBracket)
	if length < 1 {
		return 0, nil
	}
	call := callStatement(t.Of(tokens[:length]).S, 0)
	isSeveralValues := strings.Contains(call.Name, " ") && !strings.Contains(call.Name, ">") // as in "#fff @map[key]"
	if isSeveralValues {
		return 0, nil
	}
	var matches []*variable
	isUncertain := false
	f.VariablesOnly = true
	f.call(call, func(inner frame, m *mixin) {
		matches = append(matches, &variable{node: m.node, name: m.name, env: inner.env})
		isUncertain = isUncertain || inner.Uncertain != f.Uncertain
	})
	if len(matches) != 1 || isUncertain {
		return length, &variable{}
	}
	return length, matches[0]
}

// mapEntry returns the last value of a key in a map, or nil if that is not known.
// The key is "property", "$property" or "@variable". An empty key means the last entry.
func (f frame) mapEntry(m *variable, key string) *variable {
	if !m.isRuleset() || f.active[m.Statement] {
		return nil
	}
	if name, ok := strings.CutPrefix(key, "@@"); ok {
		key = "@" + f.unquotedValue("@"+name)
	} else if name, ok := strings.CutPrefix(key, "$@"); ok {
		key = f.unquotedValue("@" + name)
	}
	userEnv := f.env
	f.Sheet = m.Sheet
	f.env = m.env.calledFrom(userEnv)
	f.VariablesOnly = true
	f.active[m.Statement] = true
	inner, nodes := f.open(m.Body)
	f.active[m.Statement] = false
	for _, n := range slices.Backward(nodes) {
		if key == "" || strings.TrimSuffix(n.Name, ":") == strings.TrimPrefix(key, "$") {
			return inner.evaluateEntry(m, n, userEnv)
		}
	}
	return nil
}

// evaluateEntry returns the value of an entry, or nil. The frame is that within the map.
func (f frame) evaluateEntry(m *variable, n node, userEnv *environment) *variable {
	key := strings.TrimSuffix(n.Name, ":")
	entry := &variable{node: n, name: m.name + "." + strings.TrimPrefix(key, "@"), env: f.env}
	if n.Kind == outline.Variable && strings.HasPrefix(m.name, "#") {
		entry.name = key // the variable of a namespace is reported under its own name
	}
	if n.Block {
		return entry
	}
	text := f.value(entry)
	// Less may evaluate an entry of a ruleset where the map is used instead, depending
	// on what it has met first. So the value is known only if it is the same there.
	if len(f.env.scopes) > 0 { // a map from a file that is not imported may have none
		f.env = userEnv.with(f.env.scopes[0])
	}
	if m.Kind != outline.Rule && f.value(entry) != text {
		return nil
	}
	return &variable{name: entry.name, text: text}
}
