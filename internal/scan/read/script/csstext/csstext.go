// Package csstext finds the easings in a script's strings and templates.
//
// Such a text may be anything: a value, a stylesheet with holes, markup, a list of
// classes, or prose. So it is only cut at its punctuation, into what may be
// declarations, and each of those is looked at alone.
//
// Read declaration.go first, which does the cutting. Then layer.go decides whether an
// item of a declaration looks like a transition. What it then plays, or what is wrong with it,
// is told by package shorthand, as for stylesheets. What has a var() is handed back as
// Pending, since another file may set the property.
//
// A hole is an expression in a template whose value is not known: see eval.Hole.
package csstext

import (
	"bytes"
	"strings"
	"time"

	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read/naming"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
)

// A Context is what the code around a text says about it.
type Context struct {
	Slot     naming.Slot
	Grammar  Grammar
	Property string // the key or the property that the text is the value of, or ""
	InMarkup bool   // it is the text of an attribute, and no string of the code

	HasTimingFunction bool // the same object sets one for Property

	// InObject returns the values that the same object gives to a custom property. It may be nil.
	InObject func(name string) []string
}

// A Grammar says who reads a text when the code runs.
type Grammar int

// The grammars.
const (
	AnyGrammar   Grammar = iota // it is not known who: perhaps a theme, which has words of its own
	Browser                     // as the value of a property
	WebAnimation                // as the easing of element.animate()
	Angular                     // as "duration delay easing"
)

// Contents is what a text holds.
type Contents struct {
	Easings          []Easing
	CustomProperties []CustomProperty
}

// A CustomProperty is a declaration of a custom property.
type CustomProperty struct {
	Name  string
	At    eval.Place // of the name
	Value string     // may be read.UnknownValue
}

// An Easing is a word of a text that plays a curve, has a var() that may, or is at fault.
type Easing struct {
	Value    eval.Value // of the word alone
	Curve    easing.Function
	Duration time.Duration // zero if the text does not tell
	Form     finding.Form

	IsDefault bool            // its layer writes no easing, and the word is the first of that
	IsWhole   bool            // the word is all of the text
	IsCertain bool            // the text is surely read as CSS
	Within    *CustomProperty // the custom property whose value it is in
	Defines   bool            // it is the whole value of that property
	Pending   *Pending        // if its declaration has a var()

	Err      error
	Severity finding.Severity
	Topic    string // the same for faults of one kind
}

// UnknownTopic is that of all values which only running the code would tell.
const UnknownTopic = "unknown value"

// Read reads a String that has been evaluated, so that any hole in it stays one.
func Read(text eval.Value, context Context) Contents { return (&reader{}).declarations(text, context) }

// ReadOutline reads the outline of a template. It evaluates only those holes that
// may bear on an easing.
func ReadOutline(outline eval.Value, context Context) Contents {
	return (&reader{fillsHoles: true}).declarations(outline, context)
}

// A reader gathers the contents of one text.
type reader struct {
	Contents
	fillsHoles bool
	inText     map[string][]string // the values that the text gives to each custom property
}

// isFull reports whether the limit is exceeded, which the caller will report.
func (r *reader) isFull() bool { return len(r.Easings) > limit.ScriptParts }

// tidy returns a String that is easier to read as CSS. Its length is the same, so that
// offsets hold.
func tidy(v eval.Value) eval.Value {
	text := []byte(v.Text.String)
	blankComments(text)
	spaceClasses(text)
	maskPlaceholders(text)
	v.Text.String = string(text)
	return v
}

// blankComments clears /* … */, and lines that start with //. The /* of a glob
// such as src/*.js does not open one.
func blankComments(text []byte) {
	lineIsBlank := false
	mayClose := true // once no */ is found, searching again would take quadratic time
	for i := 0; i+1 < len(text); i++ {
		var comment []byte
		switch {
		case text[i] == '/' && text[i+1] == '/' && lineIsBlank:
			comment, _, _ = bytes.Cut(text[i:], []byte("\n"))
		case text[i] == '/' && text[i+1] == '*' && mayClose && (i == 0 || strings.IndexByte(" \t\n;:,{}", text[i-1]) >= 0):
			length := bytes.Index(text[i+len("/*"):], []byte("*/"))
			mayClose = length >= 0
			if mayClose {
				comment = text[i : i+length+len("/**/")]
			}
		}
		for j := range comment {
			comment[j] = ' '
		}
		lineIsBlank = text[i] == '\n' || text[i] == ';' || lineIsBlank && text[i] <= ' '
	}
}

// spaceClasses turns the underscores of Tailwind's animate-[spin_1s_linear] back
// into spaces. Those in the name of a var(--a_b) stay.
func spaceClasses(text []byte) {
	inBrackets, inVarName := false, false
	for i, c := range text {
		switch {
		case c == '[', c == ']', c <= ' ' && c != eval.Hole[0]:
			inBrackets = c == '['
			inVarName = false
		case c == '-' && bytes.HasSuffix(text[:i], []byte("(-")):
			inVarName = true
		case c == ')', c == ',':
			inVarName = false
		case c == '_' && inBrackets && !inVarName:
			text[i] = ' '
		}
	}
}

// maskPlaceholders overwrites with "$" a theme's {durations.fast} and a
// template engine's {{ time }}, whose braces would seem to end a declaration.
func maskPlaceholders(text []byte) {
	open := -1 // the offset of a "{" that may start one
	for i, c := range text {
		switch c {
		case '{':
			open = i
		case ':', ';', '(', '\n', eval.Hole[0]:
			open = -1
		case '}':
			if open >= 0 && i > open+1 {
				end := i + 1
				if isDoubled := open > 0 && text[open-1] == '{' && end < len(text) && text[end] == '}'; isDoubled {
					open, end = open-1, end+1
				}
				copy(text[open:], bytes.Repeat([]byte("$"), end-open))
			}
			open = -1
		}
	}
}
