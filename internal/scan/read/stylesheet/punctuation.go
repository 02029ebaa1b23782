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

// lacksSemicolon reports a definition that runs on into the next.
func (c *collector) lacksSemicolon(v *value, tokens []csstoken.Token) bool {
	parts := csstoken.SplitAt(tokens, ":")
	if v.Kind != sheet.Variable || c.sheet.Syntax == outline.Stylus || len(parts) == 1 || len(parts[0]) < 2 || !c.Run.MayBeEasing(v.text.Of(parts[0]).S) {
		return false
	}
	next := c.Run.Show(parts[0][len(parts[0])-1].Text, "", "")
	c.report(v.Site, v.At, finding.Unknown, fmt.Errorf(`a ";" is missing before %s`, suggest.Quote(next)))
	c.passOver(v.Site)
	return true
}

// hasStraySpace reports an easing function that is parted from its bracket.
func (c *collector) hasStraySpace(s *sheet.Site) bool {
	if s.Kind == sheet.Other || !strings.Contains(s.Source, " (") || !spot.Mentions(s.Source, "cubic-bezier ", "steps ", "linear ") {
		return false
	}
	tokens := c.Run.Tokens(s.Source, c.sheet.Syntax.Dialect())
	for i := 1; i < len(tokens); i++ {
		name := tokens[i-1]
		if tokens[i].Text != "(" || !spot.IsEasingCall(csstoken.Token{Type: css.FunctionToken, Text: name.Text + "("}) {
			continue
		}
		// In "linear ($a + $b)" the brackets hold a delay.
		if inside, _ := csstoken.Inside(csstoken.Group(tokens[i:])); !spot.IsEasingKeyword(name) || len(csstoken.Split(inside)) > 1 {
			c.report(s, s.SourceAt+name.Offset, finding.Invalid, fmt.Errorf(`remove the space between %s and its "("`, name.Text))
			if s.Kind >= sheet.Transition {
				c.passOver(s)
			}
			return true
		}
	}
	return false
}

// quoted reports an easing that reaches the browser as a string. In an animation, that names keyframes.
func (c *collector) quoted(v *value, groups [][]csstoken.Token) bool {
	i := slices.IndexFunc(groups, func(group []csstoken.Token) bool {
		return group[0].Type == css.StringToken && c.Run.MayBeEasing(group[0].Unquoted())
	})
	if i < 0 || v.Kind != sheet.Transition && v.Kind != sheet.TimingFunction || isOperand(groups, i) {
		return false
	}
	text := c.Run.Show(groups[i][0].Unquoted(), "#{", "}")
	c.blame(v.Site, v.text.Of(groups[i]), finding.Invalid, fmt.Errorf("%s is a string, not an easing; remove its quotes", suggest.Quote(text)))
	return true
}
