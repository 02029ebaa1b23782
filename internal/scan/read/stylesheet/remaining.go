package stylesheet

import (
	"slices"
	"strings"

	"github.com/tdewolff/parse/v2/css"

	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// A writtenCall is an easing function in the source of a statement.
type writtenCall struct {
	text     string
	at       int
	isQuoted bool // it stands in a string or a URL
	loses    bool // to another value of the statement, as a fallback may
}

// addRemainingCalls adds the easing functions that are written in a statement and
// have not been handled: those in a string, in a call such as if(), or in a fallback.
// So no function is lost, whatever the walk has made of its statement.
//
// It reports whether it has added one that does not lose to another value.
func (c *collector) addRemainingCalls(s *sheet.Site, hasFinding bool) (hasAdded bool) {
	if !spot.HoldsCall(s.Source) {
		return false
	}
	allLose := hasFinding && (s.Kind.IsDefinition() || spot.Mentions(s.Source, "var(", "if("))
	for _, call := range c.writtenCalls(s) {
		if c.handled[call.at] {
			continue
		}
		call.loses = call.loses || allLose
		switch curve, err := easing.Parse(call.text); {
		case err == nil:
			c.add(s, curve, remainingFinding(s, call), sheet.Origin{At: call.at, Written: true})
			hasAdded = hasAdded || !call.loses
		case hasFinding: // its variables have been replaced, and that finding is the result
		case spot.StartsWithAny(call.text, "cubic") && !call.isQuoted && !s.Dead: // the others may be any function here
			tokens := c.Sheets.Tokens(call.text, csstoken.CSS)
			for _, u := range c.reportInvalidCall(s, sheet.Written(call.text, call.at), tokens) {
				c.reportUnknown(u)
			}
		}
	}
	return hasAdded
}

// writtenCalls returns those of a statement. The ones in the fallback of a var() lose.
func (c *collector) writtenCalls(s *sheet.Site) (calls []writtenCall) {
	endOfVar := 0
	tokens := c.Sheets.Tokens(s.Source, c.sheet.Syntax.Dialect())
	for i, t := range tokens {
		at, inFallback := s.SourceAt+t.Offset, t.Offset < endOfVar
		isMethod := i > 0 && tokens[i-1].Text == "." && tokens[i-1].End() == t.Offset
		isQuoted := t.Type == css.StringToken || t.Type == css.URLToken
		switch {
		case t.Function() == "var" && !inFallback:
			group := csstoken.Group(tokens[i:])
			endOfVar = group[len(group)-1].End()
		case spot.IsEasingCall(t) && !isMethod:
			text := csstoken.Join(csstoken.Group(tokens[i:]))
			calls = append(calls, writtenCall{text: text, at: at, loses: inFallback})
		case isQuoted || t.Type == csstoken.Interpolation:
			for offset, text := range spot.Calls(t.Text) {
				calls = append(calls, writtenCall{text: text, at: at + offset, isQuoted: isQuoted, loses: inFallback})
			}
		}
	}
	return calls
}

func remainingFinding(s *sheet.Site, call writtenCall) finding.Finding {
	f := finding.Finding{Role: finding.Use, Literal: true, NoProperties: true}
	isBranchOfDefinition := s.Kind.IsDefinition() && !call.isQuoted && strings.HasPrefix(s.Source, "if(")
	// Such a string is played only where something unquotes it.
	isWholeVariable := s.Kind == sheet.Variable && len(s.Source) == len(call.text)+len(`""`)
	isMessage := slices.Contains([]string{"content", "@warn", "@error", "@debug"}, s.Property)
	switch {
	case call.loses:
		f.Curve.Name = s.Name + " (alternative)"
	case isNamedAsEasing(s) || isBranchOfDefinition:
		f.Role = finding.Definition
	case isWholeVariable || isMessage:
		f.Quoted = call.isQuoted
	}
	return f
}

// markCallsHandled keeps addRemainingCalls from the functions that are written in a site.
func (c *collector) markCallsHandled(s *sheet.Site) {
	for offset := range spot.Calls(s.Source) {
		c.handled[s.SourceAt+offset] = true
	}
}
