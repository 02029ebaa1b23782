package stylesheet

import (
	"strings"

	"github.com/tdewolff/parse/v2/css"

	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/scan/read/shorthand"
	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/outline"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// A parsedValue is what package shorthand made of a text.
type parsedValue struct {
	grammar shorthand.Property
	text    string
	value   shorthand.Value
}

// parse reads a value of a site with package shorthand. It keeps the last result, since a
// site is read once for its easings and again for its defaults. Callers must not change it.
func (c *collector) parse(s *sheet.Site, text string) shorthand.Value {
	last := &c.lastParsed
	if text == "" || last.text != text || last.grammar != grammar(s) {
		*last = parsedValue{grammar: grammar(s), text: text, value: shorthand.Read(grammar(s), text, c.mayChange)}
	}
	return last.value
}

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
	if isOfAnimation(s) {
		return shorthand.AnimationDuration
	}
	return shorthand.TransitionDuration
}

func isOfAnimation(s *sheet.Site) bool { return spot.Mentions(s.Property, "animation") }

// mayChange reports whether a part of a value may be something else by the time that it reaches the browser.
func (c *collector) mayChange(part []csstoken.Token) bool {
	first := part[0]
	if spot.IsEasingCall(first) {
		inside, _ := csstoken.Inside(part)
		return !c.areLiterals(first, inside) || !sheet.IsKnown(csstoken.Join(inside))
	}
	if !sheet.IsKnown(first.Text) || first.Text == "-moz-initial" {
		return true
	}
	if first.Type != css.IdentToken || spot.IsEasingKeyword(first) {
		return false
	}
	isNull := first.Text == "null" && c.sheet.Syntax.IsSass()
	if isNull || c.isConstant(first.Text) {
		return true
	}
	_, isPreset := c.installedPreset(first.Text)
	return isPreset
}

// areLiterals reports whether the arguments of an easing function reach the browser as they are.
func (c *collector) areLiterals(function csstoken.Token, arguments []csstoken.Token) bool {
	isCompiled := c.sheet.Syntax != outline.CSS
	isSteps := function.Function() == "steps"
	for i, t := range arguments {
		switch t.Type {
		case css.CommaToken:
			continue
		case css.IdentToken:
			// Any other word may be a constant of CSS modules, and in Stylus a variable.
			isJumpTerm := isSteps && i > 0 && c.sheet.Syntax != outline.Stylus
			if !isJumpTerm {
				return false
			}
		case css.NumberToken, css.PercentageToken, css.DimensionToken:
			isSum := i > 0 && arguments[i-1].Type != css.CommaToken && strings.ContainsAny(t.Text[:1], "+-")
			becomesInteger := isSteps && strings.HasSuffix(t.Text, ".0")
			if isCompiled && (isSum || becomesInteger) {
				return false
			}
		default:
			return false
		}
	}
	return true
}

// isConstant reports whether CSS modules may replace a word, as @value makes them.
func (c *collector) isConstant(word string) bool {
	if c.constants == nil {
		c.constants = map[string]bool{}
		for _, s := range c.sheet.Body {
			if s.Name != "@value" {
				continue
			}
			for _, t := range c.Run.Tokens(s.Value, csstoken.CSS) {
				c.constants[t.Text] = true
			}
		}
	}
	return c.constants[word]
}

// installedPreset returns the curve of a name, if the project's build puts that in its place.
func (c *collector) installedPreset(word string) (easing.Function, bool) {
	if !strings.HasPrefix(word, "ease") {
		return nil, false
	}
	curve, ok := preset(word)
	return curve, ok && c.hasPresets()
}

// preset returns the curve of a name such as ease-out-back or easeOutBack.
func preset(word string) (easing.Function, bool) {
	return easing.Preset(strings.ReplaceAll(suggest.SplitCamel(word), " ", "-"))
}
