package less

import (
	"cmp"
	"slices"
	"strings"

	"github.com/tdewolff/parse/v2/css"

	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/outline"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// A detached ruleset is a block that serves as a value: in a variable, as @rules: { … }, or in a call.
// The statement @rules() calls it. As a map, it is read in maps.go.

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
	if brace != 0 && !hasParameters {
		return nil
	}
	inside, ok := csstoken.Inside(tokens[brace:])
	if !ok {
		return nil
	}
	if f.VariablesOnly {
		return f.unknown(sheet.Unknown{Reason: sheet.NoWarning})
	}
	argument := &rulesetArgument{rule: f.Rule.WithCondition(mixin).WithFallbackName(cmp.Or(mixin, "default"))}
	if hasParameters {
		argument.parameters = f.parseParameters(written.Of(tokens[1:brace]))
	}
	block := &outline.Statement{Block: true, Body: f.parseBody(written.Of(inside))}
	return &variable{node: f.node(block), env: f.env, argument: argument}
}

// parseBody outlines a part of the current sheet, with offsets that count from the start of the sheet.
func (f frame) parseBody(text sheet.Text) []outline.Statement {
	start := text.Origin(0).At
	body, _ := outline.Parse(f.Sheet.File.Excerpt(start, start+len(text.S)), outline.Less) // its brackets match
	outline.Each(body, func(s *outline.Statement) {
		s.At += start
		s.ValueAt += start
	})
	return body
}

func isVariableCall(s *outline.Statement) bool { return s.Kind == outline.AtRule && s.Value == "()" }

// calledVariable returns the variable that a statement such as @rules() calls, or nil.
// It follows a variable that only names another.
func (f frame) calledVariable(s *outline.Statement) *variable {
	if !isVariableCall(s) {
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

// callVariable walks a ruleset, or the call of a mixin that a variable holds.
func (f frame) callVariable(v *variable) {
	if v.Block {
		f.callRuleset(v)
		return
	}
	f.Sheet = v.sheet
	f.active[v.Statement] = true
	f.walkCall(callStatement(v.Value, v.ValueAt))
	delete(f.active, v.Statement)
}

// callRuleset walks a ruleset, which sees the variables where it is written and then its caller's.
func (f frame) callRuleset(v *variable) {
	f.Sheet = v.sheet
	f.env = v.env.calledFrom(f.env)
	if v.argument != nil {
		f.Rule = v.argument.rule
		v.argument.isWalked = true
	} else {
		f.Rule = f.Rule.WithName(v.name, f.Rule.Name)
	}
	f.active[v.Statement] = true
	f.block(v.Body)
	delete(f.active, v.Statement)
}

// walkIfUncalled walks an argument if it is a ruleset that is written here, and no mixin was seen to call it.
func (f frame) walkIfUncalled(v *variable) {
	if v.argument != nil && !v.argument.isWalked && v.env == f.env {
		f.callRuleset(v)
	}
}

// unlockMixins gives a scope the mixins of a ruleset that its block calls.
func (f frame) unlockMixins(v *variable, caller *scope) {
	for i := range v.Body {
		if s := &v.Body[i]; s.Kind == outline.Rule && f.Step(s) {
			caller.declare(node{Statement: s, sheet: v.sheet}, v.env)
		}
	}
}
