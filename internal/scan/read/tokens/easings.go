package tokens

import (
	"slices"
	"strings"
	"time"

	"github.com/tdewolff/parse/v2/css"

	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// A candidate is what may be an easing in a token's value.
type candidate struct {
	tokens   []csstoken.Token
	duration time.Duration // that stands beside it
}

// easingsIn returns the easings in a value, which may be a list of whole
// transitions. The less a spelling is an easing's alone, the more the token must claim.
func easingsIn(tokens []csstoken.Token, c claim, takesNumbers bool) (easings []candidate) {
	if inside, ok := csstoken.Inside(tokens); ok && tokens[0].Type == css.LeftParenthesisToken {
		tokens = inside
	}
	if countNumbers(tokens) == 4 && takesNumbers {
		return []candidate{{tokens: tokens}}
	}
	if inside, ok := csstoken.Inside(tokens); ok && tokens[0].Type == css.LeftBracketToken {
		tokens = inside
	}
	for _, item := range csstoken.Split(tokens) {
		groups, duration := csstoken.Groups(item), timeIn(item)
		if len(groups) > 1 && !slices.ContainsFunc(item, func(t csstoken.Token) bool { return t.Type == css.DimensionToken || isVar(t) }) {
			easings = append(easings, validCalls(item)...) // prose, or code
			continue
		}
		for _, group := range groups {
			switch first := group[0]; {
			case spot.IsEasingCall(first), first.Function() == "spring", c >= byName && isLibraryCall(first),
				c >= noClaim && spot.IsEasingKeyword(first), c == byType && countNumbers(group) == 4:
				easings = append(easings, candidate{group, duration})
			case len(group) > 1 || first.Type == css.StringToken:
				easings = append(easings, validCalls(group)...)
			}
		}
	}
	return easings
}

func calls(text string) (all []string) {
	for _, call := range spot.Calls(text) {
		all = append(all, call)
	}
	return all
}

func validCalls(tokens []csstoken.Token) (easings []candidate) {
	for _, call := range calls(csstoken.Join(tokens)) {
		if _, err := generator.Parse(call); err == nil {
			easings = append(easings, candidate{tokens: csstoken.All(call, csstoken.CSS)})
		}
	}
	return easings
}

func isVar(t csstoken.Token) bool { return t.Function() == "var" }

func isLibraryCall(t csstoken.Token) bool {
	return slices.Contains([]string{"gsap", "motion", "reverse"}, t.Function())
}

// timeIn returns the first time outside brackets, or 0.
func timeIn(tokens []csstoken.Token) time.Duration {
	for _, group := range csstoken.Groups(tokens) {
		if duration, ok := spot.Time(group[0]); ok {
			return max(0, duration)
		}
	}
	return 0
}

// isMisspelt reports whether a value is one word or call that is nearly an easing.
func isMisspelt(tokens []csstoken.Token) bool {
	return len(tokens) > 0 && spot.IsMisspeltEasing(tokens[0]) && len(csstoken.Group(tokens)) == len(tokens)
}

// isPlain reports whether a value is written out in full, in CSS's own terms,
// so that a fault in it is certain.
func isPlain(tokens []csstoken.Token) bool {
	if len(tokens) == 0 || countNumbers(tokens) > 2 {
		return len(tokens) > 0
	}
	isUnknown := func(t csstoken.Token) bool {
		return t.Type == css.FunctionToken || t.Type == css.DelimToken || t.Type == css.AtKeywordToken || t.Type == css.LeftBraceToken
	}
	return !slices.ContainsFunc(tokens[1:], isUnknown) &&
		(spot.IsEasingCall(tokens[0]) || isMisspelt(tokens) && tokens[0].Text == strings.ToLower(tokens[0].Text))
}

// countNumbers returns the length of a list of numbers, and 0 for anything else.
func countNumbers(tokens []csstoken.Token) int {
	count := 0
	for i, t := range tokens {
		switch {
		case t.Type == css.NumberToken:
			count++
		case t.Type == css.CommaToken, t.Type == css.LeftBracketToken && i == 0, t.Type == css.RightBracketToken && i == len(tokens)-1:
		default:
			return 0
		}
	}
	return count
}
