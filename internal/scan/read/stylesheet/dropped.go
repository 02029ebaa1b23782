package stylesheet

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/tdewolff/parse/v2/css"

	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read/shorthand"
	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/cascade"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/outline"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// A declaration that the browser drops gives a warning, and no row.

// grammar returns that of a site. A value of no known grammar has its times where a transition has.
func grammar(s *sheet.Site) shorthand.Property {
	switch s.Kind {
	case sheet.Animation:
		return shorthand.Animation
	case sheet.TimingFunction:
		return shorthand.TimingFunction
	case sheet.Duration:
		return durationGrammar(s)
	}
	return shorthand.Transition
}

func durationGrammar(s *sheet.Site) shorthand.Property {
	if spot.Mentions(s.Property, "animation") {
		return shorthand.AnimationDuration
	}
	return shorthand.TransitionDuration
}

// isUnknown reports whether a part of a value may be something else by the time that it reaches the browser.
func (c *collector) isUnknown(part []csstoken.Token) bool {
	first := part[0]
	if spot.IsEasingCall(first) {
		inside, _ := csstoken.Inside(part)
		return !c.isPlain(first, inside) || !sheet.IsKnown(csstoken.Join(inside))
	}
	if !sheet.IsKnown(first.Text) || first.Text == "-moz-initial" {
		return true
	}
	if first.Type != css.IdentToken || spot.IsEasingKeyword(first) {
		return false
	}
	if first.Text == "null" && c.sheet.Syntax.IsSass() || c.isConstant(first.Text) {
		return true
	}
	_, isPreset := c.installedPreset(first.Text)
	return isPreset
}

// isDropped reports whether a fault in the value of a site surely makes the browser drop it.
func (c *collector) isDropped(s *sheet.Site, fault *shorthand.Error) bool {
	switch {
	case fault == nil, s.Kind < sheet.Transition, s.Dead:
		return false
	case c.sheet.Syntax == outline.Stylus: // any word may be a variable
		return false
	case strings.Contains(s.Property, "+"): // Less merges it with others
		return false
	case s.Uncertain && !s.Value.IsWritten(): // its branch may be for other arguments
		return false
	}
	isStrayComma := fault.Part == ""
	return !isStrayComma || c.sheet.Syntax == outline.CSS // a compiler takes that out
}

// reportDropped says what is wrong with a value, and names a variable that is a part of it.
func (c *collector) reportDropped(v *value, fault *shorthand.Error) {
	severity, verb := finding.Invalid, "drops"
	if v.avoidable {
		severity, verb = finding.Unknown, "may drop"
	}
	filledIn := ""
	if via := firstVariable(v.text); via != "" {
		filledIn = " once " + via + " is filled in"
	}
	err := fmt.Errorf("the browser %s this %s%s: %w", verb, strings.ToLower(v.Property), filledIn, fault)
	c.report(v.Site, v.text.Origin(fault.Offset).At, severity, err)
}

// keepsAContestedReading reports whether one of the values that the page decides between is valid.
func (c *collector) keepsAContestedReading(s *sheet.Site, readings []cascade.Reading) bool {
	return slices.ContainsFunc(readings, func(r cascade.Reading) bool {
		return r.Contested && shorthand.Read(grammar(s), r.Value.S, c.isUnknown).Invalid == nil
	})
}

// firstVariable returns the first that a text has a part from, or "".
func firstVariable(t sheet.Text) string {
	for i := range len(t.S) {
		if via := t.Origin(i).Via; via != "" {
			return via
		}
	}
	return ""
}

// droppedFromKeyframe reports an easing that the browser does not take in a keyframe.
func (c *collector) droppedFromKeyframe(s *sheet.Site) bool {
	if !s.Rule.Keyframes || s.Dead || s.Kind < sheet.Transition {
		return false
	}
	var err error
	switch {
	case s.Kind != sheet.TimingFunction || !spot.Mentions(s.Property, "animation"):
		if !c.Run.MayBeEasing(s.Value.S) {
			return false
		}
		err = fmt.Errorf("%s plays nothing in a keyframe; give the easing as animation-timing-function", s.Property)
	case spot.Mentions(s.Value.S, "var("):
		err = errors.New("the browser ignores var() in the timing function of a keyframe; write the easing out")
	case s.Important:
		err = errors.New("the browser ignores !important in a keyframe; remove it")
	default:
		return false
	}
	c.report(s, s.SourceAt, finding.Invalid, err)
	c.passOver(s)
	return true
}

// droppedAfterTheFirst reports a further item of a list, if that is the timing function of a keyframe.
func (c *collector) droppedAfterTheFirst(v *value, item []csstoken.Token) bool {
	if !v.Rule.Keyframes || v.Kind != sheet.TimingFunction || v.Dead || v.dropped || len(item) == 0 {
		return false
	}
	err := errors.New("a keyframe plays only the first easing of a list; remove the others")
	c.report(v.Site, v.text.Of(item).Origin(0).At, finding.Invalid, err)
	c.passOver(v.Site)
	return true
}

// passOver keeps the safety net from the functions that are written in a site.
func (c *collector) passOver(s *sheet.Site) {
	for offset := range spot.Calls(s.Source) {
		c.written[s.SourceAt+offset] = true
	}
}
