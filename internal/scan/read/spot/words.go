// Package spot tells easings, and the names of easings, from the text around them.
package spot

import (
	"slices"
	"strings"
	"unicode"

	"github.com/tdewolff/parse/v2/css"

	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// MayHoldEasing is a quick test that spares most values from being tokenized.
func MayHoldEasing(text string) bool {
	text = strings.ToLower(text)
	return slices.ContainsFunc([]string{"ease", "linear", "step", "cubic-bezier"}, func(word string) bool { return strings.Contains(text, word) })
}

// IsEasingCall reports whether t opens one of the easing functions of CSS.
func IsEasingCall(t csstoken.Token) bool {
	name := t.Function()
	return name == "cubic-bezier" || name == "steps" || name == "linear"
}

// IsEasingKeyword reports whether t is a keyword such as ease-in.
func IsEasingKeyword(t csstoken.Token) bool {
	if t.Type != css.IdentToken {
		return false
	}
	_, err := easing.Parse(t.Text)
	return err == nil
}

// IsMisspeltEasing reports whether t is nearly a keyword or function of easing.
func IsMisspeltEasing(t csstoken.Token) bool {
	if t.Type != css.IdentToken && t.Type != css.FunctionToken || len(t.Text) < len("linear") {
		return false
	}
	_, near := suggest.Nearest(t.Text, []string{"linear", "ease-in", "ease-out", "ease-in-out", "step-start", "step-end", "cubic-bezier(", "linear(", "steps("})
	return near
}

// SuggestsEasing reports whether a name such as --ease-in or motionCurve is
// likely that of an easing, so that a value which cannot be read is worth a word.
func SuggestsEasing(name string) bool {
	words := strings.FieldsFunc(suggest.SplitCamel(name), func(r rune) bool { return !unicode.IsLetter(r) })
	has := func(wanted ...string) bool {
		return slices.ContainsFunc(words, func(word string) bool { return slices.Contains(wanted, word) })
	}
	return has("ease", "eases", "easing", "easings", "bezier", "cubicbezier", "curve", "curves", "timingfunction") ||
		has("timing") && has("function", "functions")
}
