package csstext

import (
	"cmp"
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
	"github.com/shadowplot/shadowplot/internal/scan/read/shorthand"
	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// A layer is one item of a declaration's list, such as "top 1s ease".
type layer struct {
	declaration
	shorthand.Layer
}

// Pending is a layer with a var() in it or beside it, which waits until all files have been read.
type Pending struct {
	Layer        string // with "$" for each hole
	Declaration  string // the whole value, if the browser surely reads it
	Property     shorthand.Property
	TakesDefault bool // it plays ease if it turns out to have no easing
	IsPlayed     bool // it should have an easing or a default, so an unknown var() needs a warning

	InRule map[string][]string // the custom properties that the same rule or object sets
	InText map[string][]string // and those that the whole text does
}

// text returns the layer as it is written, and its offset in the value.
func (l layer) text() (text string, offset int) {
	first, last := l.Parts[0], l.Parts[len(l.Parts)-1]
	return l.value.Text.String[first.Offset : last.Offset+len(last.Text)], first.Offset
}

// layer finds the easing of a layer: a function, or else a keyword, a var() or the default.
func (r *reader) layer(l layer) {
	text, start := l.text()
	if text[:len(l.Parts[0].Text)] == eval.Hole && l.HasTime && l.CountNames() == 0 { // the name, as in `${spin} 1s`
		named := parse(shorthand.Animation, "name"+text[len(eval.Hole):]).Layers[0]
		l.Duration, l.DurationUnknown = named.Duration, named.DurationUnknown
	}
	for offset, call := range spot.Calls(text) {
		if !r.isFull() {
			r.function(l, l.easingAt(start+offset, call), call)
		}
	}
	hasFunction := spot.HoldsCall(text)
	if !hasFunction && !l.looksLikeCSS() {
		return
	}
	isVar := func(p shorthand.Part) bool { return strings.HasPrefix(p.Text, "var(--") }
	vars := slices.DeleteFunc(slices.Clone(l.Parts), func(p shorthand.Part) bool { return !isVar(p) })
	switch {
	case l.Easing != "" && !hasFunction:
		curve, _ := easing.Parse(l.Easing) // a keyword is always valid
		r.add(l, l.easingAt(l.Offset, l.Easing), curve)
	case l.Easing != "" || l.Slot == naming.Anything:
	case len(vars) > 0:
		last := l.easingAt(vars[len(vars)-1].Offset, vars[len(vars)-1].Text)
		if last.Value.Text.HasHole() {
			r.failUnknown(last, "this easing")
		} else {
			r.addPending(l, last)
		}
	case !hasFunction:
		r.withoutEasing(l)
	}
}

// withoutEasing adds the fault or the default of a layer that writes no easing.
func (r *reader) withoutEasing(l layer) {
	onlyEasingFits := l.Grammar == Angular || naming.PropertySlot(l.Property) == naming.Ease
	var suspect *shorthand.Part
	if l.Grammar != AnyGrammar && (onlyEasingFits || l.CountNames() > 1) {
		suspect = l.Misspelt(l.Grammar == Angular)
	}
	if suspect != nil {
		severity := finding.Invalid
		if _, isPreset := shorthand.Preset(suspect.Text); isPreset { // a plugin of PostCSS may replace it
			severity = finding.Unknown
		}
		r.fail(l.easingAt(suspect.Offset, suspect.Text), severity, "misspelt", shorthand.NotAnEasing(suspect.Tokens[0]))
		return
	}
	isTimedShorthand := l.Slot == naming.Shorthand && l.HasTime
	if isTimedShorthand && l.Grammar != Angular && l.CountNames() == 0 && len(l.Hidden) == 1 {
		l.Hidden = nil // it is the name, as in `${spin} 1s`
	}
	switch {
	case l.Hidden != nil && !shorthand.IsWideKeyword(l.Hidden[0].Text):
		last := l.Hidden[len(l.Hidden)-1]
		unknown := l.easingAt(last.Offset, last.Text)
		if l.Grammar != AnyGrammar || isTimedShorthand && unknown.Value.Text.HasHole() { // or else it may not be played
			r.failUnknown(unknown, "this easing")
		}
	case l.takesDefault() && l.PlaysDefault() && l.CountNames() <= 1:
		found := l.easingAt(l.Parts[0].Offset, l.Parts[0].Text)
		found.Curve = shorthand.Default()
		found.Duration = l.Duration
		found.IsDefault = true
		r.Easings = append(r.Easings, found)
	}
}

// takesDefault reports whether a layer that writes no easing plays that of CSS. It
// does not if a timing function follows in the same rule.
func (l layer) takesDefault() bool {
	isShorthand := naming.PropertySlot(l.Property) == naming.Shorthand && l.Grammar != Angular
	if !isShorthand || l.endsAtColon || l.HasTimingFunction {
		return false
	}
	_, after := l.rule()
	return !strings.Contains(after, naming.PlainProperty(l.Property)+"-timing-function")
}

// looksLikeCSS tells a layer from prose and from classes, where a word such as "linear"
// is no easing. The less the code around it says, the more it must look like a shorthand.
func (l layer) looksLikeCSS() bool {
	isClass := func(p shorthand.Part) bool { // whose ease-in is not that of CSS
		return p.Text == "transition" || strings.HasPrefix(p.Text, "transition-") || strings.HasPrefix(p.Text, "duration-")
	}
	extraNames := l.CountNames() // besides one at the start
	if l.Parts[0].IsName() {
		extraNames--
	}
	switch text, _ := l.text(); {
	case slices.ContainsFunc(l.Parts, isClass):
		return false
	case l.Slot == naming.Shorthand && (l.HasTime || strings.ContainsAny(text, "("+placeholders)):
		return extraNames <= 1
	case l.Slot == naming.Shorthand:
		return l.Grammar != AnyGrammar && (extraNames == 0 || strings.Contains(text, " --")) // as in "top --time ease"
	case len(l.Parts) == 1:
		isLinear := strings.EqualFold(text, "linear") // which a chart's curve may be too
		return l.Slot == naming.Ease || l.Slot != naming.Anything && !isLinear
	}
	return l.HasTime && extraNames == 0
}

// duration returns that of the layer, or 0 if it is not known. A timing function has
// that of the longhand in its rule, or of a shorthand before it.
func (l layer) duration() time.Duration {
	property, isTimingFunction := strings.CutSuffix(l.Property, "-timing-function")
	if !isTimingFunction || l.isWhole {
		return l.Duration
	}
	before, after := l.rule()
	return ShorthandDuration(cmp.Or(lastValue(before+after, property+"-duration"), lastValue(before, property)))
}

// function reads a cubic-bezier(), steps() or linear().
func (r *reader) function(l layer, found Easing, call string) {
	name, arguments, _ := strings.Cut(strings.ToLower(call), "(")
	// Anywhere else, steps() and linear() may be functions of other code.
	isEasing := l.Slot != naming.Anything || name == "cubic-bezier"
	curve, err := generator.ParseValue(call)
	switch {
	case err == nil:
		r.add(l, found, curve.Easing)
	case strings.Contains(arguments, eval.Hole):
		// Code that prints whichever curve it is given is no reason to warn.
		printsAnyCurve := l.Grammar == AnyGrammar && strings.Trim(arguments, ", \n)"+eval.Hole) == ""
		if name == "steps" || isEasing && !printsAnyCurve {
			r.failUnknown(found, suggest.Quote(strings.ReplaceAll(strings.Join(strings.Fields(call), " "), eval.Hole, "${…}")))
		}
	case strings.Contains(arguments, "var("):
		r.addPending(l, found)
	case strings.ContainsAny(arguments, "0123456789"): // unlike cubic-bezier(x1, y1, x2, y2) in a message
		isNumeric := strings.Trim(arguments, "0123456789.,+-% \n)") == ""
		isExpected := l.Slot != naming.Anything || isEasing && l.Property != "" && found.IsWhole
		isPlainCSS := l.Grammar != AnyGrammar && !strings.ContainsAny(arguments, "$@#<%")
		if isNumeric && isExpected || isPlainCSS {
			r.fail(found, finding.Invalid, "invalid function", err)
		} else if isNumeric && isEasing || l.Slot == naming.Ease || l.Slot == naming.Shorthand || limit.Exceeded(err) {
			r.fail(found, finding.Unknown, "invalid function", err)
		}
	}
}

// add adds a word that is an easing.
func (r *reader) add(l layer, found Easing, curve easing.Function) {
	found.Curve = curve
	if l.Grammar == Browser && strings.Contains(l.value.Text.String, "var(") { // which may make it invalid
		r.addPending(l, found)
		return
	}
	found.Duration = l.duration()
	r.Easings = append(r.Easings, found)
}

// addPending adds a word of a layer that must wait for the values of var().
func (r *reader) addPending(l layer, found Easing) {
	const longest = 1 << 12 // of a value that is read again for each of its layers
	text, _ := l.text()
	property, isChecked := l.property()
	p := &Pending{
		Layer:        strings.ReplaceAll(text, eval.Hole, "$"),
		Property:     property,
		TakesDefault: l.takesDefault(),
		IsPlayed:     isChecked || l.Slot == naming.Ease || spot.HoldsCall(text) || naming.IsEasing(text),
		InRule:       map[string][]string{},
		InText:       r.inText,
	}
	if isChecked && len(l.value.Text.String) < longest {
		p.Declaration = strings.ReplaceAll(withoutImportant(l.value.Text.String), eval.Hole, "$")
	}
	l.lookUpInRule(p.InRule, p.Declaration+p.Layer)
	found.Duration = l.duration()
	found.Pending = p
	r.Easings = append(r.Easings, found)
}

// lookUpInRule looks up each custom property that a text uses, and those that they use.
func (d declaration) lookUpInRule(inRule map[string][]string, text string) {
	const most = 16
	for _, rest := range strings.Split(text, "var(")[1:] {
		name := rest[:csstoken.NameLength(rest)]
		if inRule[name] != nil || len(inRule) == most {
			continue
		}
		if d.InObject != nil {
			inRule[name] = d.InObject(name)
		} else if before, after := d.rule(); lastValue(before+after, name) != "" {
			inRule[name] = AddValue(nil, lastValue(before+after, name))
		}
		d.lookUpInRule(inRule, strings.Join(inRule[name], " "))
	}
}

// fail adds a word that is at fault.
func (r *reader) fail(found Easing, severity finding.Severity, topic string, err error) {
	found.Err = err
	found.Severity = severity
	found.Topic = topic
	r.Easings = append(r.Easings, found)
}

// failUnknown adds a word whose value is not known. The message calls it what.
func (r *reader) failUnknown(found Easing, what string) {
	why := "it is no plain CSS"
	if found.Value.Text.HasHole() {
		why = found.Value.Reason()
	}
	r.fail(found, finding.Unknown, UnknownTopic, fmt.Errorf("%s is not known: %s", what, why))
}
