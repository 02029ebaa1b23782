package stylesheet

import (
	"fmt"
	"strings"

	"github.com/tdewolff/parse/v2/css"

	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read/naming"
	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// reportInvalidCall is given an easing function of t that does not parse. If that is
// surely invalid, it reports the fault. If a part of it is not known, it returns that.
func (c *collector) reportInvalidCall(s *sheet.Site, t sheet.Text, call []csstoken.Token) []unknownPart {
	text := t.Of(call)
	_, err := easing.Parse(text.S)
	if limit.Exceeded(err) {
		c.Run.Fail(err)
		return nil
	}
	arguments, _ := csstoken.Inside(call)
	u, hasPlaceholder := c.Run.Unknown(text.S)
	if !hasPlaceholder {
		if c.areLiterals(call[0], arguments) {
			c.reportFault(s, text, finding.Invalid, fmt.Errorf("%s: %w", suggest.Quote(csstoken.Join(call)), err))
			return nil
		}
		u = sheet.Unknown{Text: csstoken.Join(arguments)}
	}
	return []unknownPart{{Unknown: u, site: s, at: text.Origin(0).At, inFunction: true}}
}

// explainAbsence looks for what was meant as an easing in a layer that has none:
// a string, a misspelt word, or an unknown.
func (c *collector) explainAbsence(v *value, l layer) {
	if c.reportQuoted(v, l) || c.reportMisspelt(v, l) {
		return
	}
	isUnlikelyVariable := v.Kind == sheet.Variable && (!v.hasEasingName || v.Uncertain)
	if v.Kind == sheet.Other || isUnlikelyVariable {
		return
	}
	for _, part := range l.parts {
		u, isUnknown := c.unknownOf(v, part)
		origin := v.text.Of(part).Origin(0)
		if !isUnknown || origin.Reported {
			continue
		}
		isLikelyEasing := v.mustBeEasing(l) || u.Easing || strings.HasPrefix(part[0].Text, "ease")
		breaksDeclaration := u.Reason == sheet.Broken && v.Kind.HasGrammar()
		if isLikelyEasing || breaksDeclaration {
			v.unknowns = append(v.unknowns, unknownPart{Unknown: u, site: v.Site, at: origin.At})
			return
		}
	}
}

// mustBeEasing reports whether a layer is one part, in a place where nothing but an easing fits.
func (v *value) mustBeEasing(l layer) bool {
	return len(l.parts) == 1 && (v.Kind == sheet.TimingFunction || v.hasEasingName && v.isSingle)
}

// unknownOf returns what a part of a value stands for, if it is a placeholder or a call that is not run.
func (c *collector) unknownOf(v *value, part []csstoken.Token) (sheet.Unknown, bool) {
	first := part[0]
	u, isUnknown := c.Run.Unknown(first.Text)
	if isUnknown || first.Type != css.FunctionToken || sheet.IsMath(first) {
		return u, isUnknown
	}
	text := v.text.Of(part).S
	argumentsCount := v.hasEasingName || v.Kind.TakesEasing() || spot.HoldsCall(text)
	u = c.unknownCall(part)
	u.Easing = naming.IsEasing(text) || argumentsCount && c.Run.MayBeEasing(text)
	return u, true
}

// unknownCall returns the unknown of a call that is not run. All calls of one function get one warning.
func (c *collector) unknownCall(call []csstoken.Token) sheet.Unknown {
	return sheet.Unknown{Text: c.Run.Show(csstoken.Join(call), "", ""), Detail: call[0].Function()}
}
