package csstext

import (
	"strings"

	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read/naming"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
)

// function reads a cubic-bezier(), steps() or linear().
func (r *reader) function(l layer, call word) {
	name, arguments, _ := strings.Cut(strings.ToLower(call.text), "(")
	// Anywhere else, steps() and linear() may be functions of other code.
	isEasing := l.Slot != naming.Anything || name == "cubic-bezier"
	if strings.Contains(arguments, eval.Hole) {
		// Code that prints whichever curve it is given is no reason to warn.
		printsAnyCurve := l.Grammar == AnyGrammar && strings.Trim(arguments, ", \n)"+eval.Hole) == ""
		if name == "steps" || isEasing && !printsAnyCurve {
			shown := strings.ReplaceAll(strings.Join(strings.Fields(call.text), " "), eval.Hole, "${…}")
			r.failUnknown(l, call, suggest.Quote(shown))
		}
		return
	}
	if strings.Contains(arguments, "var(") {
		r.addPending(l, call)
		return
	}
	curve, err := generator.Parse(call.text)
	if err == nil {
		r.add(l, call, curve.Easing)
	} else if strings.ContainsAny(arguments, "0123456789") {
		r.failFunction(l, call, err, isEasing)
	}
}

// failFunction reports a function that cannot be parsed. It is invalid only where it is
// surely meant as CSS, since it may stand in a message, as cubic-bezier(x1, y1, x2, y2) does.
func (r *reader) failFunction(l layer, call word, err error, isEasing bool) {
	_, arguments, _ := strings.Cut(call.text, "(")
	isNumeric := strings.Trim(arguments, "0123456789.,+-% \n)") == ""
	isNamedValue := l.Property != "" && l.easingAt(call).IsWhole
	isExpected := l.Slot != naming.Anything || isEasing && isNamedValue
	isPlainCSS := l.Grammar != AnyGrammar && !strings.ContainsAny(arguments, "$@#<%")
	switch {
	case isNumeric && isExpected, isPlainCSS:
		r.fail(l, call, finding.Invalid, "invalid function", err)
	case isNumeric && isEasing, l.Slot == naming.Ease, l.Slot == naming.Shorthand, limit.Exceeded(err):
		r.fail(l, call, finding.Unknown, "invalid function", err)
	}
}
