package sass

import (
	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// A caller is the place in an input where a value is first given to a mixin.
type caller struct {
	sheet.Context
	at    int // the offset of the argument
	mixin string
}

// reportAtCallers takes the value of a transition or an animation in a mixin. Only here does it
// show that an argument such as "linear" is an easing. Each such keyword that would otherwise
// get no finding, or one far from where it is written, is reported at its @include.
//
// It returns a scope in which those arguments count as reported.
func (f frame) reportAtCallers(written sheet.Text) *scope {
	inner := &scope{parent: f.scope}
	groups := csstoken.Groups(f.tokens(written))
	for i, group := range groups {
		hasNamespace := i > 0 && groups[i-1][0].Text == "."
		if group[0].Type != csstoken.Variable || hasNamespace {
			continue
		}
		k := variableKey(group[0].Text)
		v := f.find("", k).get()
		if v == nil || !f.belongsAtCaller(v) {
			continue
		}
		text := sheet.Substituted(v.text, sheet.Origin{At: v.caller.at, Via: v.name})
		v.caller.Report(sheet.Site{Kind: sheet.Timing, Property: v.caller.mixin, At: v.caller.at, Value: text})
		copied := *v
		copied.reported = true
		f.set(inner.slot(k), &copied)
	}
	return inner
}

// belongsAtCaller reports whether a value is a keyword to report at its @include. That is so if
// it came through "...", or if the mixin is in no input, so that its body reports nothing.
func (f frame) belongsAtCaller(v *value) bool {
	if v.caller == nil || v.reported {
		return false
	}
	if f.IsReporting() && !v.wasSpread {
		return false
	}
	tokens := f.Tokens(v.text, csstoken.CSS)
	return len(tokens) == 1 && spot.IsEasingKeyword(tokens[0])
}
