package sass

import (
	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// A caller is the place in an input where a value is first given to a mixin.
type caller struct {
	sheet.Context
	at    int
	mixin string
}

// reportAtCallers files the keywords that a transition or an animation takes
// from arguments, at the @include that gives them. Only here is it plain that
// such a word is an easing. That is done for those that came through "...", and
// for all if the mixin is in no input, so that its body gives no rows.
//
// It returns a scope in which they count as passed.
func (f frame) reportAtCallers(written sheet.Text) *scope {
	inner := &scope{parent: f.scope}
	isInNamespace := false
	for _, group := range csstoken.Groups(f.tokens(written)) {
		t, isLocal := group[0], !isInNamespace
		isInNamespace = t.Text == "."
		if t.Type != csstoken.Variable || !isLocal {
			continue
		}
		k := keyOf(variable, t.Text)
		found, _ := f.find("", k)
		v := found.get()
		if v == nil || v.caller == nil || v.passed || f.IsReporting() && !v.wasSpread || !f.isKeyword(v.text) {
			continue
		}
		text := sheet.Substituted(v.text, sheet.Origin{At: v.caller.at, Via: v.name})
		v.caller.Report(sheet.Site{Kind: sheet.Timing, Property: v.caller.mixin, At: v.caller.at, Value: text})
		reported := *v
		reported.passed = true
		f.set(slot{inner, k}, &reported)
	}
	return inner
}

func (f frame) isKeyword(text string) bool {
	tokens := f.Tokens(text, csstoken.CSS)
	return len(tokens) == 1 && spot.IsEasingKeyword(tokens[0])
}
