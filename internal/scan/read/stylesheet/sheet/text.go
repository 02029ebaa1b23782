package sheet

import (
	"slices"
	"sort"
	"strconv"
	"strings"

	"github.com/tdewolff/parse/v2"
	"github.com/tdewolff/parse/v2/css"

	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// A Text is a value that knows where each of its bytes comes from.
type Text struct {
	S     string
	at    int    // where it is written, if it has no marks
	marks []mark // in their order; the first is from 0
}

// An Origin says where a part of a value comes from.
type Origin struct {
	At       int    // the offset of the part, or of the reference that stands for it
	Written  bool   // it is written at that offset, and does not come through a reference
	Via      string // otherwise, the name of the variable that holds it
	Reported bool   // it is the argument of a mixin, and has been reported as that
}

// A mark gives the origin of the bytes from one on, up to the next mark.
type mark struct {
	from int
	Origin
}

// Written returns the text that stands at an offset.
func Written(s string, at int) Text { return Text{S: s, at: at} }

// Substituted returns the text that a reference stands for.
func Substituted(s string, origin Origin) Text {
	return Text{S: s, marks: []mark{{from: 0, Origin: origin}}}
}

// markAt returns the index of the mark that covers byte i.
func (t Text) markAt(i int) int {
	return sort.Search(len(t.marks), func(m int) bool { return t.marks[m].from > i }) - 1
}

// Origin returns where byte i comes from.
func (t Text) Origin(i int) Origin {
	if t.marks == nil {
		return Origin{At: t.at + i, Written: true}
	}
	m := t.marks[t.markAt(i)]
	if m.Written {
		m.At += i - m.from
	}
	return m.Origin
}

// IsWritten reports whether no part of t comes through a reference.
func (t Text) IsWritten() bool {
	return !slices.ContainsFunc(t.marks, func(m mark) bool { return !m.Written })
}

// FirstVariable returns the name of the first that t has a part from, or "".
func (t Text) FirstVariable() string {
	if i := slices.IndexFunc(t.marks, func(m mark) bool { return m.Via != "" }); i >= 0 {
		return t.marks[i].Via
	}
	return ""
}

// Slice returns the bytes from i to j.
func (t Text) Slice(i, j int) Text {
	if t.marks == nil {
		return Written(t.S[i:j], t.at+i)
	}
	part := Substituted(t.S[i:j], t.Origin(i))
	for m := t.markAt(i) + 1; m < len(t.marks) && t.marks[m].from < j; m++ {
		part.marks = append(part.marks, mark{from: t.marks[m].from - i, Origin: t.marks[m].Origin})
	}
	return part
}

// Of returns the part that some of its tokens cover.
func (t Text) Of(tokens []csstoken.Token) Text {
	if len(tokens) == 0 {
		return t.Slice(0, 0)
	}
	return t.Slice(tokens[0].Offset, tokens[len(tokens)-1].End())
}

// A Builder joins texts, within the limits of a run.
type Builder struct {
	Run   *Run
	text  strings.Builder
	marks []mark
}

// Add appends a text.
func (b *Builder) Add(t Text) {
	if t.S == "" || b.Run.Err != nil {
		return
	}
	from := b.text.Len()
	if t.marks == nil {
		b.marks = append(b.marks, mark{from: from, Origin: t.Origin(0)})
		b.text.WriteString(t.S)
		return
	}
	for _, m := range t.marks {
		b.marks = append(b.marks, mark{from: from + m.from, Origin: m.Origin})
	}
	b.Run.Fail(b.Run.Substitute(&b.text, t.S)) // only what comes through a reference can grow, so only that is counted
}

// Text returns what has been added.
func (b *Builder) Text() Text { return Text{S: b.text.String(), marks: b.marks} }

// SameValue reports whether two values are the same but for their spelling.
func SameValue(a, b string) bool {
	if a == b || len(a)+len(b) > limit.ValueBytes {
		return a == b
	}
	return slices.EqualFunc(csstoken.All(a, csstoken.CSS), csstoken.All(b, csstoken.CSS), func(a, b csstoken.Token) bool {
		return a.Type == b.Type && strings.EqualFold(normalized(a), normalized(b))
	})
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
	isWord := func(t csstoken.Token) bool { return t.Type == css.IdentToken || t.Type == css.StringToken }
	known = isWord(as[0]) && isWord(bs[0]) || a == b || a == "null" || b == "null"
	return as[0].Unquoted() == bs[0].Unquoted(), known
}

// IsCurve reports whether tokens are one easing function.
func IsCurve(tokens []csstoken.Token) bool {
	_, closed := csstoken.Inside(tokens)
	return closed && spot.IsEasingCall(tokens[0])
}
