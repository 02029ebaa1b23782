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

// safetyNet adds the whole functions that are written in a statement and have
// not been found: those in a string, in a call such as if(), or in a fallback.
// If the statement has given a curve, they are not that curve, and their name says so.
func (c *collector) safetyNet(s *sheet.Site, hasCurve bool) {
	if !spot.HoldsCall(s.Source) {
		return
	}
	tokens := c.Run.Tokens(s.Source, c.sheet.Syntax.Dialect())
	for i, t := range tokens {
		switch isMethod := i > 0 && tokens[i-1].Text == "." && tokens[i-1].End() == t.Offset; {
		case spot.IsEasingCall(t) && !isMethod:
			c.catch(s, t.Offset, csstoken.Join(csstoken.Group(tokens[i:])), hasCurve, false)
		case t.Type == css.StringToken || t.Type == css.URLToken || t.Type == csstoken.Interpolation:
			for offset, call := range spot.Calls(t.Text) {
				c.catch(s, t.Offset+offset, call, hasCurve, t.Type != csstoken.Interpolation)
			}
		}
	}
}

func (c *collector) catch(s *sheet.Site, offset int, call string, hasCurve, quoted bool) {
	at := s.SourceAt + offset
	if c.written[at] {
		return
	}
	curve, err := easing.Parse(call)
	if err != nil {
		// Where it has variables, it is lost only if nothing else stands for it.
		if !quoted && !hasCurve && !s.Dead && strings.EqualFold(call[:len("cubic")], "cubic") {
			for _, d := range c.badFunction(s, sheet.Written(call, at), c.Run.Tokens(call, csstoken.CSS)) {
				c.reportDoubt(d)
			}
		}
		return
	}
	f := finding.Finding{Role: finding.Use, Literal: true, NoProperties: true}
	switch {
	case hasCurve && (defines(s) || spot.Mentions(s.Source, "var(", "if(")):
		f.Curve.Name = s.Name + " (alternative)"
	case defines(s) && (spot.NamesEasing(s.Name) || !quoted && strings.HasPrefix(s.Source, "if(")):
		f.Role = finding.Definition
	case s.Kind == sheet.Variable && len(s.Source) == len(call)+len(`""`), // it is played only where it is unquoted
		slices.Contains([]string{"content", "@warn", "@error", "@debug"}, s.Property):
		f.Quoted = quoted
	}
	c.add(s, curve, f, sheet.Origin{At: at, Written: true})
}
