package stylesheet

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/agnivade/levenshtein"
	"github.com/tdewolff/parse/v2/css"

	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/outline"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// badFunction reports an easing function that is surely invalid. For one that
// has parts that are not known, it returns the doubt.
func (c *collector) badFunction(s *sheet.Site, t sheet.Text, call []csstoken.Token) []doubt {
	part := t.Of(call)
	_, err := easing.Parse(part.S)
	inside, _ := csstoken.Inside(call)
	if limit.Exceeded(err) {
		c.Run.Fail(err)
		return nil
	}
	u, isUnknown := c.Run.Unknown(part.S)
	if !isUnknown && c.isPlain(call[0], inside) {
		c.blame(s, part, finding.Invalid, fmt.Errorf("%s: %w", suggest.Quote(csstoken.Join(call)), err))
		return nil
	}
	if !isUnknown {
		u = sheet.Unknown{Text: csstoken.Join(inside)}
	}
	return []doubt{{site: s, at: part.Origin(0).At, Unknown: u, inFunction: true}}
}

// isPlain reports whether the arguments of a function reach the browser as they are.
func (c *collector) isPlain(function csstoken.Token, inside []csstoken.Token) bool {
	compiled := c.sheet.Syntax != outline.CSS
	for i, t := range inside {
		switch t.Type {
		case css.CommaToken:
		case css.IdentToken: // which may be a constant of CSS modules, or a variable of Stylus
			if function.Function() != "steps" || i == 0 || c.sheet.Syntax == outline.Stylus {
				return false
			}
		case css.NumberToken, css.PercentageToken, css.DimensionToken:
			isSum := i > 0 && inside[i-1].Type != css.CommaToken && strings.ContainsAny(t.Text[:1], "+-")
			if compiled && (isSum || strings.HasSuffix(t.Text, ".0") && function.Function() == "steps") {
				return false
			}
		default:
			return false
		}
	}
	return true
}

// otherWords are the keywords of CSS that may stand where an easing can.
const otherWords = " initial inherit unset revert revert-layer revert-rule none null all auto normal allow-discrete" +
	" infinite reverse alternate alternate-reverse forwards backwards both running paused important "

// misspelt reports the word or function that stands in an item in place of an
// easing, if there is one.
func (c *collector) misspelt(v *value, groups [][]csstoken.Token, duration time.Duration, expected bool) bool {
	if !v.keywords || v.Kind == sheet.Timing || v.Kind == sheet.Other || c.sheet.Syntax == outline.Stylus {
		return false
	}
	words, suspect := 0, -1
	for i, group := range groups {
		t := group[0]
		isWord := t.Type == css.IdentToken && sheet.IsKnown(t.Text) && !strings.Contains(otherWords, " "+strings.ToLower(t.Text)+" ")
		if isWord {
			words++
		}
		isHack := strings.HasPrefix(t.Text, "-") || strings.Contains(t.Text, `\`)
		if !isHack && !isOperand(groups, i) && (isWord || t.Type == css.FunctionToken) &&
			(meant(t) != "" || isWord && expected && v.Kind == sheet.TimingFunction) {
			suspect = i
		}
	}
	if suspect < 0 {
		return false
	}
	word, part := groups[suspect][0], v.text.Of(groups[suspect])
	// A shorthand has room for one name: that of a property, or of keyframes.
	sure := expected && v.Kind != sheet.Variable || v.Kind >= sheet.Transition && (words > 1 || word.Type == css.FunctionToken)
	if !sure && !expected && v.Kind != sheet.Transition && (!defines(v.Site) || words < 2) || c.isConstant(word.Text) {
		return false
	}
	if curve, ok := c.installedPreset(word.Text); ok {
		f := finding.Finding{Role: finding.Use, Duration: duration}
		if defines(v.Site) && v.whole {
			f.Role = finding.Definition
		}
		c.add(v.Site, curve, f, part.Origin(0))
		return true
	}
	severity := finding.Unknown
	if sure && (word.Type == css.IdentToken || c.sheet.Syntax == outline.CSS || strings.HasPrefix(word.Function(), "cubic-")) {
		severity = finding.Invalid
	}
	c.blame(v.Site, part, severity, fmt.Errorf("%s %w", suggest.Quote(strings.TrimSuffix(word.Text, "(")), fix(word)))
	return true
}

// isConstant reports whether CSS modules may replace a word, as @value makes them.
func (c *collector) isConstant(word string) bool {
	if c.constants == nil {
		c.constants = map[string]bool{}
		for _, s := range c.sheet.Body {
			if s.Name == "@value" {
				for _, t := range c.Run.Tokens(s.Value, csstoken.CSS) {
					c.constants[t.Text] = true
				}
			}
		}
	}
	return c.constants[word]
}

// generalFix is the advice for a word that is close to no easing.
const generalFix = "use a keyword such as ease-in, or cubic-bezier()"

func fix(word csstoken.Token) error {
	if curve, ok := preset(word.Text); ok {
		if _, isCubic := curve.(easing.CubicBezier); isCubic {
			return fmt.Errorf("is not an easing of CSS; write %s", curve)
		}
		return fmt.Errorf("is not an easing of CSS; write what `shadowplot to-linear %s` prints", word.Text)
	}
	return errors.New("is not an easing of CSS; " + cmp.Or(meant(word), generalFix))
}

// preset returns the curve of a name such as ease-out-back or easeOutBack.
func preset(word string) (easing.Function, bool) {
	return easing.Preset(strings.ReplaceAll(suggest.SplitCamel(word), " ", "-"))
}

// installedPreset returns the curve of a name, if the project's build puts that in its place.
func (c *collector) installedPreset(word string) (easing.Function, bool) {
	if !strings.HasPrefix(word, "ease") {
		return nil, false
	}
	curve, ok := preset(word)
	return curve, ok && c.Run.Installs(c.sheet, "postcss-easings")
}

// meant returns the fix for a word or function that is close to an easing, or "".
// It is strict, since fade-in and slide-out are fine names for keyframes.
func meant(t csstoken.Token) string {
	word := strings.ToLower(t.Text)
	if len(word) < len("ease") || len(word) > 40 || !strings.ContainsAny(word[:1], "elsc") {
		return ""
	}
	names := easing.KeywordNames()
	if t.Type == css.FunctionToken {
		names = []string{"cubic-bezier(", "steps("}
	}
	nearest, least := "", 3
	for _, name := range names {
		distance := levenshtein.ComputeDistance(word, name)
		if word == strings.ReplaceAll(name, "-", "") { // as easeInOut is
			distance = min(distance, 1)
		}
		if distance < least && name[0] == word[0] && (distance == 1 || len(name) > len("linear") || isAnagram(word, name)) {
			nearest, least = name, distance
		}
	}
	switch {
	case t.Type == css.FunctionToken && nearest != "":
		return "did you mean " + nearest + ")?"
	case nearest != "":
		return "did you mean " + nearest + "?"
	case t.Type == css.IdentToken && (strings.HasPrefix(word, "ease-") || strings.HasPrefix(word, "easein") || strings.HasPrefix(word, "easeout")):
		return suggest.Fix(word, names, generalFix)
	}
	return ""
}

func isAnagram(a, b string) bool {
	return slices.Equal(slices.Sorted(slices.Values([]byte(a))), slices.Sorted(slices.Values([]byte(b))))
}
