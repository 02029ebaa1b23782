package shorthand

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/agnivade/levenshtein"
	"github.com/tdewolff/parse/v2/css"

	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// Misspelt returns the last part of a layer that seems to be meant as an easing and is none, or nil.
// Where nothing but an easing fits, that is any name.
func (l Layer) Misspelt(onlyEasingFits bool) *Part {
	for i, p := range slices.Backward(l.Parts) {
		isBrowserHack := strings.HasPrefix(p.Text, "-")
		if isBrowserHack || p.IsOperand {
			continue
		}
		isCall := p.Tokens[0].Type == css.FunctionToken && p.kind != easingCall
		if p.IsName() && onlyEasingFits || (isCall || p.IsName()) && correction(p.Tokens[0]) != "" {
			return &l.Parts[i]
		}
	}
	return nil
}

// CountNames returns how many parts can only be names. A shorthand has room for one.
func (l Layer) CountNames() (count int) {
	for _, p := range l.Parts {
		if p.IsName() {
			count++
		}
	}
	return count
}

// NotAnEasing says what to write in place of a word or a function that is no easing.
func NotAnEasing(word csstoken.Token) error {
	advice := cmp.Or(correction(word), generalAdvice)
	if curve, isPreset := Preset(word.Text); isPreset {
		advice = "write what `shadowplot to-linear " + word.Text + "` prints"
		if _, isCubic := curve.(easing.CubicBezier); isCubic {
			advice = "write " + curve.String()
		}
	}
	return fmt.Errorf("%s is not an easing of CSS; %s", suggest.Quote(strings.TrimSuffix(word.Text, "(")), advice)
}

// generalAdvice is for a word that is close to no easing.
const generalAdvice = "use a keyword such as ease-in, or cubic-bezier()"

// Preset returns the curve of a name such as ease-out-back or easeOutBack, which a plugin of PostCSS may replace.
func Preset(word string) (easing.Function, bool) {
	return easing.Preset(strings.ReplaceAll(suggest.SplitCamel(word), " ", "-"))
}

// correction returns the advice for a word or function that is close to an easing, or "".
// It is strict, since fade-in and slide-out are fine names for keyframes.
func correction(t csstoken.Token) string {
	const longest, initials = 40, "elsc" // of ease, linear, step and cubic-bezier
	word := strings.ToLower(t.Text)
	if len(word) < len("ease") || len(word) > longest || !strings.ContainsAny(word[:1], initials) {
		return ""
	}
	names := easing.KeywordNames()
	if t.Type == css.FunctionToken {
		names = []string{"cubic-bezier(", "steps("}
	}
	if name := nearest(word, names); name != "" {
		return "did you mean " + strings.Replace(name, "(", "()", 1) + "?"
	}
	if t.Type != css.FunctionToken && spot.StartsWithAny(word, "ease-", "easein", "easeout") {
		return suggest.Fix(word, names, generalAdvice)
	}
	return ""
}

// nearest returns the name that a word is one or two slips from, or "".
func nearest(word string, names []string) (best string) {
	least := 3
	for _, name := range names {
		if name[0] != word[0] {
			continue
		}
		distance := levenshtein.ComputeDistance(word, name)
		if word == strings.ReplaceAll(name, "-", "") { // as easeInOut is
			distance = min(distance, 1)
		}
		if distance >= least {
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
