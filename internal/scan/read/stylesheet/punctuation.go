package stylesheet

import (
	"fmt"
	"slices"
	"strings"

	"github.com/tdewolff/parse/v2/css"

	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/outline"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// Each method here looks for one slip of punctuation, and returns whether it has reported it.

// reportMissingSemicolon reports a definition that runs on into the next.
func (c *collector) reportMissingSemicolon(v *value, tokens []csstoken.Token) bool {
	if v.Kind != sheet.Variable || c.sheet.Syntax == outline.Stylus {
		return false
	}
	parts := csstoken.SplitAt(tokens, ":")
	beforeColon := parts[0] // the value, and then the next name
	if len(parts) == 1 || len(beforeColon) < 2 || !c.Run.MayBeEasing(v.text.Of(beforeColon).S) {
		return false
	}
	nextName := c.Run.Show(beforeColon[len(beforeColon)-1].Text, "", "")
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
	tokens := c.Run.Tokens(s.Source, c.sheet.Syntax.Dialect())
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
func (c *collector) reportQuoted(v *value, l layer) bool {
	i := slices.IndexFunc(l.parts, func(part []csstoken.Token) bool {
		return part[0].Type == css.StringToken && c.Run.MayBeEasing(part[0].Unquoted())
	})
	takesNoString := v.Kind == sheet.Transition || v.Kind == sheet.TimingFunction
	if i < 0 || !takesNoString || l.isOperand(i) {
		return false
	}
	text := c.Run.Show(l.parts[i][0].Unquoted(), "#{", "}")
	err := fmt.Errorf("%s is a string, not an easing; remove its quotes", suggest.Quote(text))
	c.reportFault(v.Site, v.text.Of(l.parts[i]), finding.Invalid, err)
	return true
}
