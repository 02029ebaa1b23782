package sheet

import (
	"slices"
	"strconv"
	"strings"

	"github.com/tdewolff/parse/v2/css"

	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/scan/read/naming"
	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// A Reason says why a part of a value is not known.
type Reason int

// The reasons.
const (
	Computed      Reason = iota // it takes a compiler
	Parameter                   // of a mixin that nothing includes, or of a function
	Undefined                   // a variable
	Unset                       // a custom property
	MissingImport               // the file in Detail, which may define it
	Ambiguous                   // several files or rules give it a value
	Broken                      // Detail says how
	NoWarning                   // there is nothing, or nothing more, to say
)

// An Unknown is a part of a value that cannot be known. The rest of the value is
// still of use: an unknown duration does not hide the easing beside it. So the
// part is replaced by a placeholder, which reads as an identifier of CSS.
type Unknown struct {
	Reason Reason
	Text   string // as it is written
	Detail string // if set, unknowns with the same one get one warning
	Easing bool   // it is likely to be, or to hold, an easing
}

// A placeholder is an index between two code points that Unicode keeps for internal use.
const opener, closer = "\uFDD0", "\uFDD1"

type unknowns struct {
	list         []Unknown
	placeholders map[Unknown]string
}

// Placeholder returns the text that stands for u.
func (r *Run) Placeholder(u Unknown) string {
	if r.placeholders == nil {
		r.placeholders = map[Unknown]string{}
	}
	u.Text = suggest.Shorten(r.Show(u.Text, "", ""), 200)
	text, ok := r.placeholders[u]
	if !ok {
		text = opener + strconv.Itoa(len(r.list)) + closer
		r.list, r.placeholders[u] = append(r.list, u), text
		r.Fail(r.Spend(64))
	}
	return text
}

// Unknown returns the first that text has a placeholder of.
func (r *Run) Unknown(text string) (Unknown, bool) {
	_, rest, _ := strings.Cut(text, opener)
	if digits, _, ok := strings.Cut(rest, closer); ok {
		if i, err := strconv.Atoi(digits); err == nil && 0 <= i && i < len(r.list) {
			return r.list[i], true
		}
	}
	return Unknown{}, false
}

// IsKnown reports whether text has no placeholder.
func IsKnown(text string) bool { return !strings.Contains(text, opener) }

// MayEqual reports whether a text with placeholders may turn out to be another.
func MayEqual(text, other string) bool {
	start, _, _ := strings.Cut(text, opener)
	_, end, _ := strings.Cut(text[max(0, strings.LastIndex(text, closer)):], closer)
	return strings.HasPrefix(other, start) && strings.HasSuffix(other[len(start):], end)
}

// MayBeEasing reports whether a value has an easing, or an unknown that is likely one.
func (r *Run) MayBeEasing(text string) bool {
	for part := range strings.SplitAfterSeq(text, closer) {
		if u, _ := r.Unknown(part); u.Easing {
			return true
		}
	}
	return spot.MayHoldEasing(text) && slices.ContainsFunc(r.Tokens(text, csstoken.CSS), func(t csstoken.Token) bool {
		return spot.IsEasingCall(t) || spot.IsEasingKeyword(t)
	})
}

// Show puts what is written in place of the placeholders of text, in a format
// such as "#{" and "}".
func (r *Run) Show(text, before, after string) string {
	if IsKnown(text) {
		return text
	}
	var shown strings.Builder
	for part := range strings.SplitAfterSeq(text, closer) {
		if u, ok := r.Unknown(part); ok {
			part, _, _ = strings.Cut(part, opener)
			part += before + u.Text + after
		}
		shown.WriteString(part)
	}
	return shown.String()
}

// Unquote returns a value as interpolation pastes it, without the quotes of its
// strings. A compiler would work out a sum first, so that is not known.
func (r *Run) Unquote(t Text) Text { return r.unquote(t, t.S) }

func (r *Run) unquote(t Text, written string) Text {
	if !strings.ContainsAny(t.S, `"'+-*/%`) {
		return t
	}
	var sum Text
	unquoted := r.Rewrite(t, r.Tokens(t.S, csstoken.CSS), func(tokens []csstoken.Token, inMath bool) (int, Text) {
		switch first := tokens[0]; {
		case first.Type == css.StringToken:
			return 1, t.Slice(first.Offset+1, first.End()-1)
		case IsOperator(first) && !inMath:
			if sum.S == "" {
				sum = Substituted(r.Placeholder(Unknown{Text: written, Easing: spot.HoldsCall(t.S)}), Origin{At: t.Origin(0).At})
			}
			return 1, sum
		}
		return 0, Text{}
	})
	if sum.S != "" && !spot.HoldsCall(t.S) && !r.MayBeEasing(t.S) {
		return sum
	}
	return unquoted
}

// Cycle returns the placeholder of a value that refers to itself.
func (r *Run) Cycle(cycle source.CycleError) string {
	return r.Placeholder(Unknown{Reason: Broken, Text: cycle[0], Detail: cycle.Error(), Easing: slices.ContainsFunc(cycle, naming.SpeaksOfEasing)})
}

// Interpolate replaces each #{…} or @{…} in t by what value gives for its inside.
func (r *Run) Interpolate(t Text, sign string, value func(inside Text) Text) Text {
	if !strings.Contains(t.S, sign) {
		return t
	}
	b := Builder{Run: r}
	for r.Err == nil {
		start := strings.Index(t.S, sign)
		if start < 0 {
			break
		}
		end := start + csstoken.BalancedLength(t.S[start:], '{', '}')
		if end < start {
			break
		}
		b.Add(t.Slice(0, start))
		inside := t.Slice(start+len(sign), end-1)
		b.Add(r.unquote(value(inside), inside.S))
		t = t.Slice(end, len(t.S))
	}
	b.Add(t)
	return b.Text()
}

// IsCurve reports whether tokens are one easing function.
func IsCurve(tokens []csstoken.Token) bool {
	_, closed := csstoken.Inside(tokens)
	return closed && spot.IsEasingCall(tokens[0])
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
	isWord := func(t csstoken.Token) bool { return t.Type == css.IdentToken || t.Type == css.StringToken }
	return as[0].Unquoted() == bs[0].Unquoted(), a == b || isWord(as[0]) && isWord(bs[0]) || a == "null" || b == "null"
}
