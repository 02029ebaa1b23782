package sheet

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read/naming"
	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// A Reason says why a part of a value is not known.
type Reason int

// The reasons.
const (
	Computed      Reason = iota // only a compiler can work it out
	Parameter                   // it is a parameter of a function, or of a mixin that nothing includes
	Undefined                   // it is a variable that nothing defines
	Unset                       // it is a custom property that nothing sets
	MissingImport               // it may be defined in the file in Detail, which is not found
	Ambiguous                   // several files or rules give it a value
	Broken                      // its definition is invalid, and Detail says how
	NoWarning                   // it needs no warning, or already has one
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

// A placeholder is a number between two code points that Unicode keeps for internal use.
const opener, closer = "\uFDD0", "\uFDD1"

const maxUnknownLength = 200 // of its Text

// Placeholder returns the text that stands for u.
func (r *Run) Placeholder(u Unknown) string {
	u.Text = suggest.Shorten(r.Show(u.Text, "", ""), maxUnknownLength)
	if r.placeholders[u] == "" {
		number := strconv.Itoa(len(r.unknowns))
		r.unknowns[number] = u
		r.placeholders[u] = opener + number + closer
		r.Fail(r.Spend(len(u.Text) + len(r.placeholders[u])))
	}
	return r.placeholders[u]
}

// UnknownVariable is Placeholder for the value of a variable. A name such as $ease makes it a likely easing.
func (r *Run) UnknownVariable(u Unknown) string {
	u.Easing = u.Easing || naming.IsEasing(u.Text)
	return r.Placeholder(u)
}

// Lacking describes a variable that nothing defines, given the first import that was not found, or "".
func Lacking(name, missingURL string) Unknown {
	if missingURL != "" {
		return Unknown{Reason: MissingImport, Text: name, Detail: missingURL}
	}
	return Unknown{Reason: Undefined, Text: name}
}

// Cycle returns the placeholder of a value that refers to itself.
func (r *Run) Cycle(cycle source.CycleError) string {
	isEasing := slices.ContainsFunc(cycle, naming.SpeaksOfEasing)
	return r.Placeholder(Unknown{Reason: Broken, Text: cycle[0], Detail: cycle.Error(), Easing: isEasing})
}

// Unknown returns what the first placeholder of a text stands for, if it has one.
func (r *Run) Unknown(text string) (Unknown, bool) {
	_, rest, _ := strings.Cut(text, opener)
	number, _, _ := strings.Cut(rest, closer)
	u, ok := r.unknowns[number]
	return u, ok
}

// IsKnown reports whether text has no placeholder.
func IsKnown(text string) bool { return !strings.Contains(text, opener) }

// MayEqual reports whether a text with placeholders may turn out to be another.
// It compares what stands before the first placeholder, and after the last.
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
	isEasing := func(t csstoken.Token) bool { return spot.IsEasingCall(t) || spot.IsEasingKeyword(t) }
	return spot.MayHoldEasing(text) && slices.ContainsFunc(r.Tokens(text, csstoken.CSS), isEasing)
}

// Show returns a text for a message. Each placeholder becomes what is written for
// it, between two strings such as "#{" and "}".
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

// Explain says why a part is not known. It returns nil where the remedy is to compile.
func (u Unknown) Explain() error {
	switch u.Reason {
	case Unset:
		return finding.UnsetError{Property: u.Text}
	case MissingImport:
		const advice = "install it, or give its folder with --load-path"
		return fmt.Errorf("%s may be in %s, which is not found; %s", u.Text, suggest.Quote(u.Detail), advice)
	case Ambiguous:
		if strings.HasPrefix(u.Text, "--") {
			return fmt.Errorf("%s has several values, and only the page decides which holds here", u.Text)
		}
		return fmt.Errorf("%s has different values in several files; add the file that imports them", u.Text)
	case Broken:
		return errors.New(u.Detail)
	}
	return nil
}
