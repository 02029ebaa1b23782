package sheet

import (
	"slices"
	"strconv"
	"strings"

	"github.com/tdewolff/parse/v2"
	"github.com/tdewolff/parse/v2/css"

	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// SameValue reports whether two values are the same but for their spelling.
func SameValue(a, b string) bool {
	if a == b {
		return true
	}
	if len(a)+len(b) > limit.ValueBytes {
		return false
	}
	return slices.EqualFunc(csstoken.All(a, csstoken.CSS), csstoken.All(b, csstoken.CSS), isSameToken)
}

func isSameToken(a, b csstoken.Token) bool {
	return a.Type == b.Type && strings.EqualFold(normalized(a), normalized(b))
}

// normalized returns the text of a token, and spells .50s as 0.5s.
func normalized(t csstoken.Token) string {
	length := parse.Number([]byte(t.Text))
	if n, err := strconv.ParseFloat(t.Text[:length], 64); err == nil {
		return strconv.FormatFloat(n, 'g', -1, 64) + t.Text[length:]
	}
	return t.Text
}

// Equal compares two values as Sass and Less do, if they are simple enough to tell.
func (r *Run) Equal(a, b string) (equal, known bool) {
	as, bs := r.Tokens(a, csstoken.CSS), r.Tokens(b, csstoken.CSS)
	if a == "null" && IsCurve(bs) || b == "null" && IsCurve(as) {
		return false, true
	}
	if len(as) != 1 || len(bs) != 1 || !IsKnown(a) || !IsKnown(b) {
		return false, false
	}
	x, errX := as[0].Number()
	y, errY := bs[0].Number()
	if errX == nil && errY == nil {
		return x == y, true
	}
	// Other values may be equal although they are spelt apart, as 1s and 1000ms are.
	areWords := isWordOrString(as[0]) && isWordOrString(bs[0])
	known = areWords || a == b || a == "null" || b == "null"
	return as[0].Unquoted() == bs[0].Unquoted(), known
}

func isWordOrString(t csstoken.Token) bool {
	return t.Type == css.IdentToken || t.Type == css.StringToken
}

// IsCurve reports whether tokens are one easing function.
func IsCurve(tokens []csstoken.Token) bool {
	_, closed := csstoken.Inside(tokens)
	return closed && spot.IsEasingCall(tokens[0])
}
