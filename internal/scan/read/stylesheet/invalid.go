package stylesheet

import (
	"errors"
	"fmt"
	"strings"

	"github.com/tdewolff/parse/v2/css"

	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read/naming"
	"github.com/shadowplot/shadowplot/internal/scan/read/shorthand"
	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/outline"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// reportInvalidCall is given an easing function of t that does not parse. If that is
// surely invalid, it reports the fault. If a part of it is not known, it returns that.
func (c *collector) reportInvalidCall(s *sheet.Site, t sheet.Text, call []csstoken.Token) []unknownPart {
	text := t.Of(call)
	_, err := easing.Parse(text.S)
	if limit.Exceeded(err) {
		c.Sheets.Fail(err)
		return nil
	}
	arguments, _ := csstoken.Inside(call)
	u, hasPlaceholder := c.Sheets.Unknown(text.S)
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
func (c *collector) explainAbsence(v *value, l shorthand.Layer) {
	isUnlikelyVariable := v.Kind == sheet.Variable && (!v.hasEasingName || v.Uncertain)
	if v.Kind == sheet.Other || c.reportQuoted(v, l) || c.reportMisspelt(v, l) || isUnlikelyVariable {
		return
	}
	for _, part := range l.Parts {
		u, isUnknown := c.unknownOf(part)
		origin := v.text.Origin(part.Offset)
		if !isUnknown || origin.Reported {
			continue
		}
		argumentsCount := v.hasEasingName || v.Kind.TakesEasing() || spot.HoldsCall(part.Text)
		isLikelyEasing := v.mustBeEasing(l) || u.Easing || strings.HasPrefix(part.Text, "ease") ||
			argumentsCount && c.Sheets.MayBeEasing(part.Text)
		breaksDeclaration := u.Reason == sheet.Broken && v.Kind.HasGrammar()
		if isLikelyEasing || breaksDeclaration {
			v.unknowns = append(v.unknowns, unknownPart{Unknown: u, site: v.Site, at: origin.At})
			return
		}
	}
}

// mustBeEasing reports whether a layer is one part, in a place where nothing but an easing fits.
func (v *value) mustBeEasing(l shorthand.Layer) bool {
	return len(l.Parts) == 1 && (v.Kind == sheet.TimingFunction || v.hasEasingName && v.isSingle)
}

// unknownOf returns what a part stands for, if it is a placeholder or a call that is not run.
// All calls of one function get one warning.
func (c *collector) unknownOf(part shorthand.Part) (sheet.Unknown, bool) {
	first := part.Tokens[0]
	u, isUnknown := c.Sheets.Unknown(first.Text)
	if isUnknown || first.Type != css.FunctionToken || shorthand.IsMath(first) {
		return u, isUnknown
	}
	text := c.Sheets.Show(csstoken.Join(part.Tokens), "", "")
	return sheet.Unknown{Text: text, Detail: first.Function(), Easing: naming.IsEasing(text)}, true
}

// reportMisspelt reports the word or function that stands in a layer in place of an
// easing, if there is one. A preset that the build replaces gets a finding instead.
func (c *collector) reportMisspelt(v *value, l shorthand.Layer) bool {
	if !v.takesKeywords || v.Kind == sheet.Timing || c.sheet.Syntax == outline.Stylus {
		return false
	}
	for _, part := range l.Hidden {
		if curve, ok := c.installedPreset(part.Text); ok {
			c.add(v.Site, curve, finding.Finding{Role: v.role(), Duration: l.Duration}, v.text.Origin(part.Offset))
			return true
		}
	}
	suspect := l.Misspelt(v.Kind == sheet.TimingFunction && v.mustBeEasing(l))
	if suspect == nil {
		return false
	}
	word, hasSpareName := suspect.Tokens[0], l.CountNames() > 1
	isCall := word.Type == css.FunctionToken
	isSure := v.mustBeEasing(l) && v.Kind != sheet.Variable || v.Kind.HasGrammar() && (hasSpareName || isCall)
	isLikely := v.mustBeEasing(l) || v.Kind == sheet.Transition || v.Kind.IsDefinition() && hasSpareName
	if !isSure && !isLikely {
		return false
	}
	mayBeOwnFunction := isCall && c.sheet.Syntax != outline.CSS && !strings.HasPrefix(word.Function(), "cubic-")
	severity := finding.Unknown
	if isSure && !mayBeOwnFunction {
		severity = finding.Invalid
	}
	c.reportFault(v.Site, v.text.Of(suspect.Tokens), severity, shorthand.NotAnEasing(word))
	return true
}

// Each method here looks for one slip of punctuation, and returns whether it has reported it.

// reportMissingSemicolon reports a definition that runs on into the next.
func (c *collector) reportMissingSemicolon(v *value) bool {
	if v.Kind != sheet.Variable || c.sheet.Syntax == outline.Stylus || !strings.Contains(v.text.S, ":") {
		return false
	}
	parts := csstoken.SplitAt(c.Sheets.Tokens(v.text.S, csstoken.CSS), ":")
	beforeColon := parts[0] // the value, and then the next name
	if len(parts) == 1 || len(beforeColon) < 2 || !c.Sheets.MayBeEasing(v.text.Of(beforeColon).S) {
		return false
	}
	nextName := c.Sheets.Show(beforeColon[len(beforeColon)-1].Text, "", "")
	c.report(v.Site, v.At, finding.Unknown, fmt.Errorf(`a ";" is missing before %s`, suggest.Quote(nextName)))
	c.markCallsHandled(v.Site)
	return true
}

// reportStraySpace reports an easing function that is parted from its bracket.
func (c *collector) reportStraySpace(s *sheet.Site) bool {
	mayHaveOne := strings.Contains(s.Source, " (") && spot.Mentions(s.Source, "cubic-bezier ", "steps ", "linear ")
	if !mayHaveOne || s.Kind == sheet.Other {
		return false
	}
	tokens := c.Sheets.Tokens(s.Source, c.sheet.Syntax.Dialect())
	for i := 1; i < len(tokens); i++ {
		name := tokens[i-1]
		if tokens[i].Text != "(" || !spot.IsEasingCall(csstoken.Token{Type: css.FunctionToken, Text: name.Text + "("}) {
			continue
		}
		inside, _ := csstoken.Inside(csstoken.Group(tokens[i:]))
		if spot.IsEasingKeyword(name) && len(csstoken.Split(inside)) <= 1 {
			continue // in "linear ($a + $b)" the brackets hold a delay
		}
		err := fmt.Errorf(`remove the space between %s and its "("`, name.Text)
		c.report(s, s.SourceAt+name.Offset, finding.Invalid, err)
		if s.Kind.HasGrammar() {
			c.markCallsHandled(s)
		}
		return true
	}
	return false
}

// reportQuoted reports an easing that reaches the browser as a string. In an animation, a string names keyframes.
func (c *collector) reportQuoted(v *value, l shorthand.Layer) bool {
	takesNoString := v.Kind == sheet.Transition || v.Kind == sheet.TimingFunction
	for _, part := range l.Parts {
		t := part.Tokens[0]
		if takesNoString && t.Type == css.StringToken && !part.IsOperand && c.Sheets.MayBeEasing(t.Unquoted()) {
			text := suggest.Quote(c.Sheets.Show(t.Unquoted(), "#{", "}"))
			err := fmt.Errorf("%s is a string, not an easing; remove its quotes", text)
			c.reportFault(v.Site, v.text.Of(part.Tokens), finding.Invalid, err)
			return true
		}
	}
	return false
}

// A declaration that the browser drops gives a warning, and no finding.

// isDropped reports whether a fault in the value of a site surely makes the browser drop it.
func (c *collector) isDropped(s *sheet.Site, fault *shorthand.Error) bool {
	switch {
	case fault == nil, !s.Kind.HasGrammar(), s.Dead, isMerged(s),
		c.sheet.Syntax == outline.Stylus,    // any word may be a variable
		s.Uncertain && !s.Value.IsWritten(): // its branch may be for other arguments
		return false
	}
	isStrayComma := fault.Part == ""
	return !isStrayComma || c.sheet.Syntax == outline.CSS // a compiler takes that out
}

// isMerged reports whether Less joins the value with others, as it does for `transition+`.
func isMerged(s *sheet.Site) bool { return strings.Contains(s.Property, "+") }

// reportDropped says what is wrong with a value, and names a variable that is a part of it.
func (c *collector) reportDropped(v *value, fault *shorthand.Error) {
	severity, verb := finding.Invalid, "drops"
	if v.isAvoidable {
		severity, verb = finding.Unknown, "may drop"
	}
	filledIn := ""
	if via := v.text.FirstVariable(); via != "" {
		filledIn = " once " + via + " is filled in"
	}
	err := fmt.Errorf("the browser %s this %s%s: %w", verb, strings.ToLower(v.Property), filledIn, fault)
	c.report(v.Site, v.text.Origin(fault.Offset).At, severity, err)
}

// reportIgnoredInKeyframe reports an easing that the browser does not take in a keyframe, if the site is one.
func (c *collector) reportIgnoredInKeyframe(s *sheet.Site) bool {
	var err error
	switch isTaken := s.Kind == sheet.TimingFunction && s.IsAnimation; {
	case !s.Rule.Keyframes || s.Dead || !s.Kind.HasGrammar():
		return false
	case !isTaken && c.Sheets.MayBeEasing(s.Value.S):
		err = fmt.Errorf("%s plays nothing in a keyframe; give the easing as animation-timing-function", s.Property)
	case isTaken && sheet.HasVar(s.Value.S):
		err = errors.New("the browser ignores var() in the timing function of a keyframe; write the easing out")
	case isTaken && s.Important:
		err = errors.New("the browser ignores !important in a keyframe; remove it")
	default:
		return false
	}
	c.report(s, s.SourceAt, finding.Invalid, err)
	c.markCallsHandled(s)
	return true
}

// reportListInKeyframe is given an item of a list after the first. It reports the item,
// if the list is the timing function of a keyframe.
func (c *collector) reportListInKeyframe(v *value, l shorthand.Layer) bool {
	isOfKeyframe := v.Rule.Keyframes && v.Kind == sheet.TimingFunction
	if !isOfKeyframe || v.Dead || v.isDropped || len(l.Parts) == 0 {
		return false
	}
	err := errors.New("a keyframe plays only the first easing of a list; remove the others")
	c.report(v.Site, v.text.Origin(l.Parts[0].Offset).At, finding.Invalid, err)
	c.markCallsHandled(v.Site)
	return true
}
