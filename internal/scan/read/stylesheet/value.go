package stylesheet

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/tdewolff/parse/v2/css"

	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read/naming"
	"github.com/shadowplot/shadowplot/internal/scan/read/shorthand"
	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/cascade"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/outline"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// A value is that of a site, as the browser would have it.
type value struct {
	*sheet.Site
	text          sheet.Text
	durations     sheet.Text // that go with a timing function
	hasEasingName bool       // it is a definition whose name suggests an easing
	isAvoidable   bool       // the page may give the site another value, which is valid

	// These are set as it is read.
	isSingle      bool // it is one word or call
	takesKeywords bool // a word such as "linear" is an easing here
	isDropped     bool // by the browser, so it is read only for its faults
	unknowns      []unknownPart
}

// A layer is what stands between two commas of a value.
type layer struct {
	shorthand.Layer
	parts [][]csstoken.Token // each is a token or a whole call
}

// site adds the easings of a site, and returns the unknowns that may be more.
func (c *collector) site(s *sheet.Site) (unknowns []unknownPart) {
	if c.reportStraySpace(s) || c.reportIgnoredInKeyframe(s) {
		return nil
	}
	hasEasingName := isNamedAsEasing(s)
	if !s.Kind.HasGrammar() && !hasEasingName && !c.mayHoldEasing(s.Value.S) {
		return nil
	}
	if s.Dead { // so its var() mean nothing
		return c.value(&value{Site: s, text: s.Value, durations: s.Durations(), hasEasingName: hasEasingName})
	}
	results := c.Resolve(make([]cascade.Result, 0, 1), s) // one result then needs no allocation
	if len(results) > 1 && c.added == nil {               // they may differ in their times alone
		c.added = map[findingKey]bool{}
	}
	pageMayMakeValid := slices.ContainsFunc(results, func(r cascade.Result) bool {
		return r.DependsOnPage && c.parse(s, r.Value.S).Invalid == nil
	})
	for _, r := range results {
		if r.Selector != "" && !s.Kind.IsDefinition() {
			s = c.namedAfter(s, r.Selector)
		}
		unknowns = append(unknowns, c.value(&value{
			Site:          s,
			text:          r.Value,
			durations:     r.Durations,
			hasEasingName: hasEasingName,
			isAvoidable:   r.DependsOnPage && pageMayMakeValid,
		})...)
	}
	return unknowns
}

func isNamedAsEasing(s *sheet.Site) bool { return s.Kind.IsDefinition() && naming.IsEasing(s.Name) }

// mayHoldEasing is a prefilter.
func (c *collector) mayHoldEasing(text string) bool {
	return spot.MayHoldEasing(text) || !sheet.IsKnown(text) || c.MayLeadToEasing(text)
}

// namedAfter returns a copy of a site, with the name of one of its rule's selectors.
func (c *collector) namedAfter(s *sheet.Site, selector string) *sheet.Site {
	shown := sheet.Context{Run: c.Run, Sheet: c.sheet}.Display(selector)
	renamed := *s
	renamed.Name = suggest.Shorten(shown, sheet.MaxNameLength)
	return &renamed
}

// value adds the easings of a value, and returns the unknowns that may be more.
func (c *collector) value(v *value) []unknownPart {
	tokens := c.Run.Tokens(v.text.S, csstoken.CSS)
	if len(tokens) == 0 || c.reportMissingSemicolon(v, tokens) {
		return nil
	}
	v.isSingle = len(csstoken.Group(tokens)) == len(tokens)
	v.takesKeywords = takesKeywords(v, tokens)
	parsed := c.parse(v.Site, v.text.S)
	durations := parsed
	if v.Kind == sheet.TimingFunction {
		durations = c.durationsBeside(v)
	}
	v.isDropped = c.isDropped(v.Site, parsed.Invalid)
	faultsBefore := c.faults
	for i, item := range csstoken.Split(tokens) {
		if i > 0 && c.reportListInKeyframe(v, item) {
			break
		}
		if v.Kind == sheet.Duration { // it is read only to see whether it is dropped
			continue
		}
		l := layer{Layer: parsed.Layers[i], parts: csstoken.Groups(item)}
		l.Duration = durations.DurationAt(i)
		if hasEasing := c.addEasings(v, l); !hasEasing && !v.Dead {
			c.explainAbsence(v, l)
		}
	}
	if v.isDropped {
		c.markCallsHandled(v.Site)
		if c.faults == faultsBefore { // a misspelt or impossible easing has a better message
			c.reportDropped(v, parsed.Invalid)
		}
	}
	return v.unknowns
}

// durationsBeside returns those that go with a timing function: the ones of the
// shorthand that it amends, or else those of the longhand.
func (c *collector) durationsBeside(v *value) shorthand.Value {
	amended := c.amendedShorthand(v.Site)
	if amended == nil {
		return shorthand.Read(durationGrammar(v.Site), v.durations.S, c.mayChange)
	}
	results := c.Resolve(nil, amended)
	if len(results) != 1 { // only the page decides
		return shorthand.Value{}
	}
	if parsed := c.parse(amended, results[0].Value.S); parsed.Invalid == nil {
		return parsed
	}
	return shorthand.Value{}
}

// takesKeywords reports whether a word such as "linear" is an easing in a value.
func takesKeywords(v *value, tokens []csstoken.Token) bool {
	if v.Kind.TakesEasing() || v.hasEasingName || slices.ContainsFunc(tokens, shorthand.IsTime) {
		return true
	}
	if !v.Kind.IsDefinition() {
		return false
	}
	return naming.IsShorthand(v.Name) || v.isSingle && !naming.IsBlend(v.Name)
}

// addEasings adds the easings of a layer, and reports whether it has any, valid or not.
func (c *collector) addEasings(v *value, l layer) (hasEasing bool) {
	for i, part := range l.parts {
		if v.isEasing(l, i) {
			hasEasing = true
			c.addEasing(v, part, l.Duration)
		}
	}
	return hasEasing
}

// isEasing reports whether part i of a layer is meant as an easing.
func (v *value) isEasing(l layer, i int) bool {
	first := l.parts[i][0]
	switch {
	case spot.IsEasingCall(first):
		return true
	case !v.takesKeywords:
		return false
	case !spot.IsEasingKeyword(first):
		return isWebKitSpring(l.parts[i])
	case v.Kind.HasGrammar(): // a second keyword is the name of a property or of keyframes
		return l.Easing != "" && l.Offset == first.Offset
	}
	return !l.isOperand(i)
}

// isWebKitSpring reports whether a part is spring(mass stiffness damping velocity).
func isWebKitSpring(part []csstoken.Token) bool {
	inside, _ := csstoken.Inside(part)
	return part[0].Function() == "spring" && len(inside) == 4 &&
		!slices.ContainsFunc(inside, func(t csstoken.Token) bool { return t.Type != css.NumberToken })
}

// isOperand reports whether a sign, as of arithmetic or of a variable, stands beside part i.
func (l layer) isOperand(i int) bool {
	followsSign := i > 0 && l.parts[i-1][0].Type == css.DelimToken
	return followsSign || i+1 < len(l.parts) && sheet.IsOperator(l.parts[i+1][0])
}

// addEasing adds the finding of a keyword or a function, or reports what is wrong with it.
func (c *collector) addEasing(v *value, part []csstoken.Token, duration time.Duration) {
	text, function := v.text.Of(part), part[0].Function()
	origin := text.Origin(0)
	isNeverSubstituted := v.Dead && !text.IsWritten()
	isReportedAsArgument := origin.Reported && v.Kind != sheet.Custom
	if isNeverSubstituted || isReportedAsArgument {
		return
	}
	curve, err := easing.Parse(text.S)
	if err != nil {
		c.handled[origin.At] = true
		if v.takesKeywords || function != "linear" { // elsewhere, linear() may be any function
			v.unknowns = append(v.unknowns, c.reportInvalidCall(v.Site, v.text, part)...)
		}
		return
	}
	if v.isDropped {
		return
	}
	if function == "spring" && v.Kind.HasGrammar() && c.sheet.Syntax == outline.CSS {
		const advice = "spring() is not an easing of CSS; write what `shadowplot to-linear '%s'` prints"
		c.reportFault(v.Site, text, finding.Note, fmt.Errorf(advice, csstoken.Join(part)))
	}
	isKeyword := function == ""
	f := finding.Finding{
		Role:         v.role(),
		Duration:     duration,
		Literal:      !isKeyword && text.IsWritten(),
		NoProperties: v.Rule.Keyframes || v.Kind == sheet.Other || v.Kind == sheet.Timing,
	}
	isMadeOfArguments := origin.Via == "" && !text.IsWritten() // of a mixin
	switch {
	case v.Name == "" && isKeyword && f.Role == finding.Use:
		f.Curve.Name = strings.ToLower(part[0].Text)
	case isMadeOfArguments && !v.Kind.IsDefinition():
		f.Curve.Name = v.Rule.Caller
	}
	c.add(v.Site, curve, f, origin)
}

// role returns that of an easing in the value. A name stands for the easing only if that is all its value.
func (v *value) role() finding.Role {
	if v.Kind.IsDefinition() && v.isSingle {
		return finding.Definition
	}
	return finding.Use
}
