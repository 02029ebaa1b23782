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

// A blockArgument is a ruleset that is written in a call.
type blockArgument struct {
	rule       *sheet.Rule // at the call, which its uses are named after
	parameters []item      // of the form .(@a, @b) { … }
	walked     bool
}

// blockArgument returns the ruleset that an argument is, or nil.
func (f frame) blockArgument(written sheet.Text, tokens []csstoken.Token, mixin string) *variable {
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
	text := written.Of(inside)
	start := text.Origin(0).At
	body, _ := outline.Parse(f.Sheet.File.Excerpt(start, start+len(text.S)), outline.Less) // its brackets match
	outline.Each(body, func(s *outline.Statement) { s.At, s.ValueAt = s.At+start, s.ValueAt+start })
	block := &blockArgument{rule: f.Rule.WithCondition(mixin).WithFallbackName(cmp.Or(mixin, "default"))}
	if hasParameters {
		block.parameters = f.items(written.Of(tokens[1:brace]), true)
	}
	statement := &outline.Statement{Block: true, Body: body}
	return &variable{line: line{statement, f.Sheet}, view: f.view, block: block}
}

// callee returns the variable that a statement such as @rules() calls, or nil.
// It follows a variable that only names another.
func (f frame) callee(s *outline.Statement) *variable {
	if s.Kind != outline.AtRule || s.Value != "()" {
		return nil
	}
	v := f.view.variable(s.Name)
	for range limit.Depth {
		if v == nil || v.Statement == nil || f.running[v.Statement] {
			break
		}
		if v.Block || !strings.HasPrefix(v.Value, "@") {
			return v
		}
		v = f.view.variable(v.Value)
	}
	return nil
}

// callVariable walks a ruleset, or the call of a mixin that a variable holds.
func (f frame) callVariable(v *variable) {
	if v.Block {
		f.callRuleset(v)
		return
	}
	name, _, _ := strings.Cut(v.Value, "(")
	f.Sheet, f.running[v.Statement] = v.sheet, true
	f.statement(&outline.Statement{
		Kind: outline.Call, Name: name, At: v.ValueAt, Value: v.Value[len(name):], ValueAt: v.ValueAt + len(name),
	})
	delete(f.running, v.Statement)
}

// unlock gives a scope the mixins of a ruleset that its block calls.
func (f frame) unlock(v *variable, own *scope) {
	for i := range v.Body {
		if s := &v.Body[i]; s.Kind == outline.Rule && f.Step(s) {
			own.declare(line{s, v.sheet}, v.view)
		}
	}
}

// callRuleset walks a ruleset, which sees its own variables and then its caller's.
func (f frame) callRuleset(v *variable) {
	f.Sheet, f.view = v.sheet, v.view.then(f.view)
	if v.block != nil {
		f.Rule, v.block.walked = v.block.rule, true
	} else {
		f.Rule = f.Rule.WithName(v.name, f.Rule.Name)
	}
	f.running[v.Statement] = true
	f.block(v.Body)
	delete(f.running, v.Statement)
}

// walkBlocks walks the rulesets among the arguments of a call that no mixin was
// seen to call, and the block of each().
func (f frame) walkBlocks(name string, arguments []item) {
	for i, a := range arguments {
		block := a.value.block
		isLoop := name == "each" && i == 1 && a.value.isRuleset() && !f.VariablesOnly && !f.running[a.value.Statement]
		if isLoop {
			var parameters []item
			if block != nil {
				parameters = block.parameters
			}
			loop := *a.value
			loop.view = loop.view.with(f.roundOfEach(arguments[0].value, parameters))
			f.callRuleset(&loop)
		} else if block != nil && !block.walked && a.value.view == f.view {
			f.callRuleset(a.value)
		}
	}
}
