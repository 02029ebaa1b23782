package stylesheet

import (
	"errors"
	"fmt"
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read/shorthand"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/outline"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// A declaration that the browser drops gives a warning, and no finding.

// isDropped reports whether a fault in the value of a site surely makes the browser drop it.
func (c *collector) isDropped(s *sheet.Site, fault *shorthand.Error) bool {
	switch {
	case fault == nil, !s.Kind.HasGrammar(), s.Dead:
		return false
	case c.sheet.Syntax == outline.Stylus: // any word may be a variable
		return false
	case isMerged(s):
		return false
	case s.Uncertain && !s.Value.IsWritten(): // its branch may be for other arguments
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
	if via := firstVariable(v.text); via != "" {
		filledIn = " once " + via + " is filled in"
	}
	err := fmt.Errorf("the browser %s this %s%s: %w", verb, strings.ToLower(v.Property), filledIn, fault)
	c.report(v.Site, v.text.Origin(fault.Offset).At, severity, err)
}

// firstVariable returns the name of the first that a text has a part from, or "".
func firstVariable(t sheet.Text) string {
	for i := range len(t.S) {
		if via := t.Origin(i).Via; via != "" {
			return via
		}
	}
	return ""
}

// reportIgnoredInKeyframe reports an easing that the browser does not take in a keyframe, if the site is one.
func (c *collector) reportIgnoredInKeyframe(s *sheet.Site) bool {
	if !s.Rule.Keyframes || s.Dead || !s.Kind.HasGrammar() {
		return false
	}
	var err error
	switch {
	case s.Kind != sheet.TimingFunction || !isOfAnimation(s):
		if !c.Run.MayBeEasing(s.Value.S) {
			return false
		}
		err = fmt.Errorf("%s plays nothing in a keyframe; give the easing as animation-timing-function", s.Property)
	case sheet.HasVar(s.Value.S):
		err = errors.New("the browser ignores var() in the timing function of a keyframe; write the easing out")
	case s.Important:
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
func (c *collector) reportListInKeyframe(v *value, item []csstoken.Token) bool {
	isOfKeyframe := v.Rule.Keyframes && v.Kind == sheet.TimingFunction
	if !isOfKeyframe || v.Dead || v.isDropped || len(item) == 0 {
		return false
	}
	err := errors.New("a keyframe plays only the first easing of a list; remove the others")
	c.report(v.Site, v.text.Of(item).Origin(0).At, finding.Invalid, err)
	c.markCallsHandled(v.Site)
	return true
}
