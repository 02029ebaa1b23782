package stylesheet

import (
	"slices"
	"strings"

	"github.com/tdewolff/parse/v2/css"

	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read/naming"
	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// safetyNet adds the whole functions that are written in a statement and have
// not been found: those in a string, in a call such as if(), or in a fallback.
// One that loses to another value is an alternative, and its name says so.
// It reports whether it has added any other.
func (c *collector) safetyNet(s *sheet.Site, hasCurve bool) (caught bool) {
	if !spot.HoldsCall(s.Source) {
		return false
	}
	hasRivals := hasCurve && (defines(s) || spot.Mentions(s.Source, "var(", "if("))
	fallbackEnd := 0
	tokens := c.Run.Tokens(s.Source, c.sheet.Syntax.Dialect())
	for i, t := range tokens {
		before, loses := len(c.found.Findings), hasRivals || t.Offset < fallbackEnd
		switch isMethod := i > 0 && tokens[i-1].Text == "." && tokens[i-1].End() == t.Offset; {
		case t.Offset >= fallbackEnd && t.Function() == "var":
			group := csstoken.Group(tokens[i:])
			fallbackEnd = group[len(group)-1].End()
		case spot.IsEasingCall(t) && !isMethod:
			c.catch(s, t.Offset, csstoken.Join(csstoken.Group(tokens[i:])), hasCurve, loses, false)
		case t.Type == css.StringToken || t.Type == css.URLToken || t.Type == csstoken.Interpolation:
			for offset, call := range spot.Calls(t.Text) {
				c.catch(s, t.Offset+offset, call, hasCurve, loses, t.Type != csstoken.Interpolation)
			}
		}
		caught = caught || !loses && len(c.found.Findings) > before
	}
	return caught
}

func (c *collector) catch(s *sheet.Site, offset int, call string, hasCurve, loses, quoted bool) {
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
	case loses:
		f.Curve.Name = s.Name + " (alternative)"
	case defines(s) && (naming.IsEasing(s.Name) || !quoted && strings.HasPrefix(s.Source, "if(")):
		f.Role = finding.Definition
	case s.Kind == sheet.Variable && len(s.Source) == len(call)+len(`""`), // it is played only where it is unquoted
		slices.Contains([]string{"content", "@warn", "@error", "@debug"}, s.Property):
		f.Quoted = quoted
	}
	c.add(s, curve, f, sheet.Origin{At: at, Written: true})
}
