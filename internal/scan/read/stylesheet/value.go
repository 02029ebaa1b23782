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
	result        cascade.Result
	text          sheet.Text
	hasEasingName bool // it is a definition whose name suggests an easing
	isAvoidable   bool // the page may give the site another value, which is valid

	// These are set as it is read.
	isSingle      bool // it is one word or call
	takesKeywords bool // a word such as "linear" is an easing here
	isDropped     bool // by the browser, so it is read only for its faults
	unknowns      []unknownPart
}

// site adds the easings of a site, and returns the unknowns that may be more.
func (c *collector) site(s *sheet.Site) (unknowns []unknownPart) {
	if c.reportStraySpace(s) || c.reportIgnoredInKeyframe(s) {
		return nil
	}
	hasEasingName := isNamedAsEasing(s)
	if !s.Kind.HasGrammar() && !hasEasingName && !c.cascade.MayLeadToEasing(s.Value.S) {
		return nil
	}
	results := []cascade.Result{{Value: s.Value}}
	if !s.Dead { // or else its var() mean nothing
		results = c.cascade.Resolve(s)
	}
	pageMayMakeValid := slices.ContainsFunc(results, func(r cascade.Result) bool {
		return r.DependsOnPage && c.parse(s, r.Value.S).Invalid == nil
	})
	for _, r := range results {
		v := &value{Site: s, result: r, text: r.Value, hasEasingName: hasEasingName}
		v.isAvoidable = r.DependsOnPage && pageMayMakeValid
		if r.Selector != "" && !s.Kind.IsDefinition() {
			v.Site = new(*s)
			v.Name = suggest.Shorten(sheet.Context{Run: c.Sheets, Sheet: c.sheet}.Display(r.Selector), sheet.MaxNameLength)
		}
		c.value(v)
		unknowns = append(unknowns, v.unknowns...)
	}
	return unknowns
}

func isNamedAsEasing(s *sheet.Site) bool { return s.Kind.IsDefinition() && naming.IsEasing(s.Name) }

// value adds the easings of a value.
func (c *collector) value(v *value) {
	parsed := c.parse(v.Site, v.text.S)
	if len(parsed.Layers) == 0 || c.reportMissingSemicolon(v) {
		return
	}
	v.isSingle = len(parsed.Layers) == 1 && len(parsed.Layers[0].Parts) == 1
	hasTime := slices.ContainsFunc(parsed.Layers, shorthand.Layer.HasPlainTime)
	v.takesKeywords = v.Kind.TakesEasing() || v.hasEasingName || hasTime ||
		v.Kind.IsDefinition() && (naming.IsShorthand(v.Name) || v.isSingle && !naming.IsBlend(v.Name))
	v.isDropped = c.isDropped(v.Site, parsed.Invalid)
	durations := parsed
	if v.Kind == sheet.TimingFunction {
		durations = c.durationsBeside(v)
	}
	faultsBefore := c.faults
	for i, l := range parsed.Layers {
		if v.Kind == sheet.Duration || i > 0 && c.reportListInKeyframe(v, l) { // a duration is read only for its faults
			break
		}
		l.Duration = durations.DurationAt(i)
		hasEasing := false
		for _, part := range l.Parts {
			if v.isEasing(l, part) {
				hasEasing = true
				c.addEasing(v, part.Tokens, l.Duration)
			}
		}
		if !hasEasing && !v.Dead {
			c.explainAbsence(v, l)
		}
	}
	if v.isDropped {
		c.markCallsHandled(v.Site)
		if c.faults == faultsBefore { // a misspelt or impossible easing has a better message
			c.reportDropped(v, parsed.Invalid)
		}
	}
}

// durationsBeside returns those that go with a timing function: the ones of the longhand,
// or of the shorthand that it amends.
func (c *collector) durationsBeside(v *value) shorthand.Value {
	w := c.winnersBeside(v.Site)
	if v.Serial != 0 && w.duration != nil && w.duration != w.easing {
		if parsed := c.parse(w.duration, c.cascade.Beside(v.result, w.duration)); parsed.Invalid == nil {
			return parsed
		}
	}
	return shorthand.Value{}
}

// isEasing reports whether a part of a layer is meant as an easing.
func (v *value) isEasing(l shorthand.Layer, part shorthand.Part) bool {
	switch first := part.Tokens[0]; {
	case spot.IsEasingCall(first):
		return true
	case !v.takesKeywords:
		return false
	case !spot.IsEasingKeyword(first):
		return isWebKitSpring(part.Tokens)
	case v.Kind.HasGrammar(): // a second keyword is the name of a property or of keyframes
		return l.Easing != "" && l.Offset == part.Offset
	}
	return !part.IsOperand
}

// isWebKitSpring reports whether a part is spring(mass stiffness damping velocity).
func isWebKitSpring(part []csstoken.Token) bool {
	inside, _ := csstoken.Inside(part)
	return part[0].Function() == "spring" && len(inside) == 4 &&
		!slices.ContainsFunc(inside, func(t csstoken.Token) bool { return t.Type != css.NumberToken })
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

// parse reads a value of a site. One of no known grammar has its times where a transition has.
func (c *collector) parse(s *sheet.Site, text string) shorthand.Value {
	grammar := shorthand.Transition
	switch {
	case s.Kind == sheet.Animation, s.Kind == sheet.Other && s.IsAnimation: // the latter is animation-name
		grammar = shorthand.Animation
	case s.Kind == sheet.TimingFunction:
		grammar = shorthand.TimingFunction
	case s.Kind == sheet.Duration && s.IsAnimation:
		grammar = shorthand.AnimationDuration
	case s.Kind == sheet.Duration:
		grammar = shorthand.TransitionDuration
	}
	return shorthand.Read(grammar, text, c.mayChange)
}

// mayChange reports whether a part of a value may be something else by the time that it reaches the browser.
func (c *collector) mayChange(part []csstoken.Token) bool {
	switch first := part[0]; {
	case spot.IsEasingCall(first):
		inside, _ := csstoken.Inside(part)
		return !c.areLiterals(first, inside) || !sheet.IsKnown(csstoken.Join(inside))
	case first.Type == css.IdentToken && !spot.IsEasingKeyword(first):
		_, isPreset := c.installedPreset(first.Text)
		isNull := first.Text == "null" && c.sheet.Syntax.IsSass()
		return isPreset || isNull || c.constants.Has(first.Text) || first.Text == "-moz-initial" || !sheet.IsKnown(first.Text)
	}
	return !sheet.IsKnown(part[0].Text)
}

// areLiterals reports whether the arguments of an easing function reach the browser as they are.
func (c *collector) areLiterals(function csstoken.Token, arguments []csstoken.Token) bool {
	isSteps := function.Function() == "steps"
	for i, t := range arguments {
		isLiteral := t.Type == css.CommaToken
		switch t.Type {
		case css.IdentToken: // a jump term; any other word may be a constant of CSS modules, and in Stylus a variable
			isLiteral = isSteps && i > 0 && c.sheet.Syntax != outline.Stylus
		case css.NumberToken, css.PercentageToken, css.DimensionToken:
			isSum := i > 0 && arguments[i-1].Type != css.CommaToken && strings.ContainsAny(t.Text[:1], "+-")
			becomesInteger := isSteps && strings.HasSuffix(t.Text, ".0")
			isLiteral = c.sheet.Syntax == outline.CSS || !isSum && !becomesInteger
		}
		if !isLiteral {
			return false
		}
	}
	return true
}

// installedPreset returns the curve of a name, if the project's build puts that in its place.
func (c *collector) installedPreset(word string) (easing.Function, bool) {
	if !strings.HasPrefix(word, "ease") {
		return nil, false
	}
	curve, ok := shorthand.Preset(word)
	return curve, ok && c.Sheets.Finder.Has(c.sheet.Path, "postcss-easings")
}
