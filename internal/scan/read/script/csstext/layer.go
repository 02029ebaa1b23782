package csstext

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read/naming"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
)

// A layer is one item of a declaration's list, such as "top 1s ease".
type layer struct {
	declaration
	whole word
	words []word // none if there are more than a shorthand has
}

func newLayer(d declaration, whole word) layer {
	const mostWords = 12
	l := layer{declaration: d, whole: whole}
	for w := range whole.split(" \t\n!") {
		if len(l.words) == mostWords {
			l.words = nil
			break
		}
		if w.text != "important" {
			l.words = append(l.words, w)
		}
	}
	return l
}

// count returns how many of the words pass a test.
func (l layer) count(passes func(string) bool) (n int) {
	for _, w := range l.words {
		if passes(w.text) {
			n++
		}
	}
	return n
}

func (r *reader) layer(l layer) {
	hasEasing := false
	for offset, call := range spot.Calls(l.whole.text) {
		if hasEasing = true; len(r.Easings) <= limit.ScriptParts {
			r.call(l, word{start: l.whole.start + offset, text: call})
		}
	}
	takesKeyword := l.takesKeyword()
	keyword := slices.IndexFunc(l.words, func(w word) bool { return IsKeyword(w.text) })
	if !hasEasing && takesKeyword && keyword >= 0 {
		curve, _ := easing.Parse(l.words[keyword].text) // a keyword is always valid
		r.add(l, l.words[keyword], curve)
		return
	}
	if l.Slot == naming.Anything {
		return
	}
	for _, w := range l.words {
		if strings.HasPrefix(w.text, "var(--") && (!hasEasing && takesKeyword || spot.HoldsCall(w.text)) {
			r.addPending(l, w)
		}
	}
	if !hasEasing && takesKeyword {
		before := len(r.Easings)
		r.checkMisspelt(l)
		r.checkHoles(l)
		if len(r.Easings) == before && l.takesDefault() {
			r.addDefault(l)
		}
	}
}

func (r *reader) add(l layer, w word, curve easing.Function) {
	found := l.found(w)
	found.Curve, found.Duration = curve, l.duration()
	if strings.Contains(l.value.Text.String, "var(") && l.Grammar == Browser {
		found.Pending = l.pending("")
	}
	r.Easings = append(r.Easings, found)
}

func (r *reader) fail(l layer, w word, severity finding.Severity, topic string, err error) {
	found := l.found(w)
	found.Err, found.Severity, found.Topic = err, severity, topic
	r.Easings = append(r.Easings, found)
}

// takesKeyword reports whether a word such as "linear" would be an easing here.
func (l layer) takesKeyword() bool {
	if len(l.words) == 0 || l.count(isClass) > 0 {
		return false
	}
	strangers := l.count(isName) // words that no shorthand has room for
	if isName(l.words[0].text) {
		strangers--
	}
	isTimed := l.count(isTime) > 0
	lacksVar := l.Grammar == Browser && l.count(isCustomProperty) > 0 // as in "top --time ease"
	mayBeTimed := l.count(isOpaque) > 0 || lacksVar
	switch {
	case l.Slot == naming.Shorthand:
		return strangers <= 1 && (isTimed || mayBeTimed || l.Grammar != Unsure && strangers == 0)
	case len(l.words) == 1:
		return l.Slot == naming.Ease || l.Slot != naming.Anything && !strings.EqualFold(l.words[0].text, "linear")
	}
	return isTimed && strangers == 0
}

// duration returns the first time of the layer, unless something before it may be that.
func (l layer) duration() time.Duration {
	if len(l.words) == 1 && l.Slot == naming.Ease && !l.isWhole {
		return l.durationNearby()
	}
	for i, w := range l.words {
		isFirstName := i == 0 && w.text == eval.Hole
		switch {
		case isTime(w.text):
			return ParseTime(w.text)
		case isOpaque(w.text) && !spot.HoldsCall(w.text) && !isFirstName:
			return 0
		}
	}
	return 0
}

// call reads a cubic-bezier(), steps() or linear().
func (r *reader) call(l layer, call word) {
	name, arguments, _ := strings.Cut(strings.ToLower(call.text), "(")
	isMeant := l.Slot != naming.Anything || name == "cubic-bezier"
	switch {
	case strings.Contains(arguments, eval.Hole):
		// Code that prints any curve that it is given hides none.
		printsAny := strings.Trim(arguments, ", \n)"+eval.Hole) == "" && name != "steps" && l.Grammar == Unsure
		if !printsAny && (isMeant || name == "steps") {
			shown := strings.ReplaceAll(strings.Join(strings.Fields(call.text), " "), eval.Hole, "${…}")
			r.failUnknown(l, call, suggest.Quote(shown))
		}
	case strings.Contains(arguments, "var("):
		r.addPending(l, call)
	default:
		if c, err := generator.Parse(call.text); err == nil {
			r.add(l, call, c.Easing)
		} else if hasDigit(arguments) {
			r.failCall(l, call, err, isMeant)
		}
	}
}

func (r *reader) failUnknown(l layer, w word, what string) {
	r.fail(l, w, finding.Unknown, UnknownTopic, fmt.Errorf("%s is not known: %s", what, l.found(w).Value.Reason()))
}

// failCall minds that letters may be placeholders, as in a message about cubic-bezier(x1, y1, x2, y2).
func (r *reader) failCall(l layer, call word, err error, isMeant bool) {
	_, arguments, _ := strings.Cut(call.text, "(")
	isNumeric := strings.Trim(arguments, "0123456789.,+-% \n)") == ""
	isNamed := l.Slot != naming.Anything || isMeant && l.found(call).IsWhole && l.Property != ""
	isPlainCSS := l.Grammar != Unsure && !strings.ContainsAny(arguments, "$@#<%")
	switch {
	case isNumeric && isNamed, isPlainCSS:
		r.fail(l, call, finding.Invalid, "invalid function", err)
	case isNumeric && isMeant, l.Slot == naming.Ease, l.Slot == naming.Shorthand, limit.Exceeded(err):
		r.fail(l, call, finding.Unknown, "invalid function", err)
	}
}

// checkHoles warns of a hole that may be the easing of a layer which writes none.
func (r *reader) checkHoles(l layer) {
	isHole := func(text string) bool { return text == eval.Hole }
	holes, isTimed := l.count(isHole), l.count(isTime) > 0
	mayBeName := l.Slot == naming.Shorthand && l.Grammar != Angular && l.count(isName) == 0
	isPlayed := l.Grammar != Unsure || l.Slot == naming.Shorthand && isTimed
	if holes == 0 || !isPlayed || holes == 1 && mayBeName && isTimed {
		return
	}
	for _, w := range slices.Backward(l.words) {
		if isHole(w.text) {
			r.failUnknown(l, w, "this easing")
			return
		}
	}
}
