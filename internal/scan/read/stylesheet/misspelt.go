package stylesheet

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/agnivade/levenshtein"
	"github.com/tdewolff/parse/v2/css"

	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read/shorthand"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/outline"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// reportMisspelt reports the word or function that stands in a layer in place of an
// easing, if there is one. A preset that the build replaces gets a finding instead.
func (c *collector) reportMisspelt(v *value, l layer) bool {
	canTell := v.takesKeywords && v.Kind != sheet.Timing && v.Kind != sheet.Other && c.sheet.Syntax != outline.Stylus
	if !canTell {
		return false
	}
	suspect := v.lastSuspect(l)
	if suspect == nil {
		return false
	}
	word, text := suspect[0], v.text.Of(suspect)
	// A shorthand has room for one name: that of a property, or of keyframes.
	hasSpareName := l.countNames() > 1
	cannotBeName := hasSpareName || word.Type == css.FunctionToken
	isSure := v.mustBeEasing(l) && v.Kind != sheet.Variable || v.Kind.HasGrammar() && cannotBeName
	isLikely := v.mustBeEasing(l) || v.Kind == sheet.Transition || v.Kind.IsDefinition() && hasSpareName
	if !isSure && !isLikely || c.isConstant(word.Text) {
		return false
	}
	if curve, ok := c.installedPreset(word.Text); ok {
		c.add(v.Site, curve, finding.Finding{Role: v.role(), Duration: l.Duration}, text.Origin(0))
		return true
	}
	mayBeCompiled := word.Type != css.IdentToken && c.sheet.Syntax != outline.CSS &&
		!strings.HasPrefix(word.Function(), "cubic-") // it may be a function of the project's own
	severity := finding.Unknown
	if isSure && !mayBeCompiled {
		severity = finding.Invalid
	}
	name := suggest.Quote(strings.TrimSuffix(word.Text, "("))
	c.reportFault(v.Site, text, severity, fmt.Errorf("%s is not an easing of CSS; %s", name, adviceFor(word)))
	return true
}

// lastSuspect returns the last part of a layer that may be a misspelt easing, or nil.
func (v *value) lastSuspect(l layer) []csstoken.Token {
	anyNameIsWrong := v.Kind == sheet.TimingFunction && v.mustBeEasing(l)
	for i, part := range slices.Backward(l.parts) {
		t := part[0]
		isBrowserHack := strings.HasPrefix(t.Text, "-") || strings.Contains(t.Text, `\`)
		if isBrowserHack || l.isOperand(i) {
			continue
		}
		if t.Type == css.FunctionToken && correction(t) != "" {
			return part
		}
		if t.Type == css.IdentToken && (anyNameIsWrong || correction(t) != "") && isName(t) {
			return part
		}
	}
	return nil
}

func (l layer) countNames() (count int) {
	for _, part := range l.parts {
		if isName(part[0]) {
			count++
		}
	}
	return count
}

// isName reports whether a token is a word that is known, and that is no keyword but perhaps that of an easing.
func isName(t csstoken.Token) bool {
	if t.Type != css.IdentToken || !sheet.IsKnown(t.Text) {
		return false
	}
	isOtherKeyword := slices.Contains([]string{"all", "auto", "important", "null"}, strings.ToLower(t.Text))
	return !isOtherKeyword && !shorthand.IsOption(t.Text) && !shorthand.IsWideKeyword(t.Text)
}

// generalAdvice is for a word that is close to no easing.
const generalAdvice = "use a keyword such as ease-in, or cubic-bezier()"

// adviceFor says what to write in place of a word or function that is no easing.
func adviceFor(word csstoken.Token) string {
	curve, isPreset := preset(word.Text)
	if !isPreset {
		return cmp.Or(correction(word), generalAdvice)
	}
	if _, isCubic := curve.(easing.CubicBezier); isCubic {
		return "write " + curve.String()
	}
	return "write what `shadowplot to-linear " + word.Text + "` prints"
}

// correction returns the advice for a word or function that is close to an easing, or "".
// It is strict, since fade-in and slide-out are fine names for keyframes.
func correction(t csstoken.Token) string {
	const longest, initials = 40, "elsc" // of ease, linear, step and cubic-bezier
	word := strings.ToLower(t.Text)
	if len(word) < len("ease") || len(word) > longest || !strings.ContainsAny(word[:1], initials) {
		return ""
	}
	if t.Type == css.FunctionToken {
		if name := nearest(word, []string{"cubic-bezier(", "steps("}); name != "" {
			return "did you mean " + name + ")?"
		}
		return ""
	}
	keywords := easing.KeywordNames()
	if name := nearest(word, keywords); name != "" {
		return "did you mean " + name + "?"
	}
	for _, prefix := range []string{"ease-", "easein", "easeout"} {
		if strings.HasPrefix(word, prefix) {
			return suggest.Fix(word, keywords, generalAdvice)
		}
	}
	return ""
}

// nearest returns the name that a word is one or two slips from, or "".
func nearest(word string, names []string) (best string) {
	least := 3
	for _, name := range names {
		distance := levenshtein.ComputeDistance(word, name)
		if word == strings.ReplaceAll(name, "-", "") { // as easeInOut is
			distance = min(distance, 1)
		}
		if distance >= least || name[0] != word[0] {
			continue
		}
		// Two slips make another word of a short name, unless they swap letters.
		if distance == 1 || len(name) > len("linear") || isAnagram(word, name) {
			best, least = name, distance
		}
	}
	return best
}

func isAnagram(a, b string) bool {
	return slices.Equal(slices.Sorted(slices.Values([]byte(a))), slices.Sorted(slices.Values([]byte(b))))
}
