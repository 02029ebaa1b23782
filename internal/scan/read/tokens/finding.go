package tokens

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read"
	"github.com/shadowplot/shadowplot/internal/scan/read/naming"
	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
	"github.com/shadowplot/shadowplot/internal/syntax/tree"
)

// addAll makes a finding or a warning of each of a token's candidates.
func (e *evaluation) addAll(found *finding.List, candidates []candidate, level confidence) {
	isOnePerItem := len(candidates) > 1 && e.content.Is(tree.Array) && len(e.content.Children) == len(candidates)
	for i, c := range candidates {
		if found.IsOver(e.place()) {
			return
		}
		written := e.content
		if isOnePerItem {
			written = e.content.Index(i)
		}
		isAdded := e.add(found, c, written, level)
		if isAdded && i == 0 && e.note != nil {
			found.Note(e.place(), "%s: %w", e.String(), e.note)
		}
	}
}

// add adds a candidate's curve, and reports whether it has one. If it has none,
// that may be a warning. written is the part of the token's value that holds it.
func (e *evaluation) add(found *finding.List, c candidate, written *tree.Node, level confidence) bool {
	if i := slices.IndexFunc(c.cssTokens, isVar); i >= 0 && i+1 < len(c.cssTokens) {
		e.warn(found, undefinedError(c.cssTokens[i+1].Text))
		return false
	}
	text := csstoken.Join(c.cssTokens)
	easing := innermostEasing(written)
	isLiteral := e.target == nil && !comesFromReference(text, easing.Text)
	curve, err := generator.ParseValue(text)
	switch {
	case e.isLookAlike(c.cssTokens, level, err == nil):
		return false
	case len(c.cssTokens) == 1 && read.IsLibraryName(text):
		const format = "%s is no easing of CSS; if it is a library's, write gsap(%s) or motion(%[2]s)"
		e.warn(found, fmt.Errorf(format, suggest.Quote(text), text))
		return false
	case err != nil && isLiteral && isPlainCSS(c.cssTokens):
		found.Reject(e.place(), e.String(), err)
		return false
	case err != nil:
		e.warn(found, err)
		return false
	}
	curve.Name = e.String()
	curve.Description = cmp.Or(e.property("description"), e.field("comment").Scalar())
	f := finding.Finding{
		Curve:    curve,
		Role:     finding.Definition,
		At:       e.layer.file.At(int(easing.Start)),
		NameAt:   e.place(),
		Duration: cmp.Or(c.duration, e.duration(written)),
		Literal:  isLiteral && len(c.cssTokens) > 1, // a keyword is a name already
		Shared:   true,
	}
	if e.target != nil {
		f.Via = e.target.String()
	} else if !isLiteral && isOneAlias(easing.Text) {
		f.Via = strings.Trim(easing.Text, "{}")
	}
	found.Add(f)
	return true
}

// innermostEasing goes down through composite values to the member that is their easing.
func innermostEasing(value *tree.Node) *tree.Node {
	for easingOf(value) != nil {
		value = easingOf(value)
	}
	return value
}

// comesFromReference reports whether an easing may owe some of its text to an
// alias or a var() in the string that was written.
func comesFromReference(easing, written string) bool {
	return strings.Contains(written, "var(") || hasAlias(written) && !strings.Contains(written, easing)
}

func isOneAlias(text string) bool {
	return isAlias(text) && strings.IndexByte(text, '}') == len(text)-1
}

// isLookAlike reports whether a candidate is more likely something else, and is
// to be passed over without a warning. isValid says that it parses as an easing.
func (e *evaluation) isLookAlike(value []csstoken.Token, level confidence, isValid bool) bool {
	numbers := countNumbers(value)
	if level == byTopic && numbers > 0 && !isValid { // keyframes, such as [0, 10, 20, 0]
		return true
	}
	// The rest is for the labels, versions and options in a file that nobody named.
	mayBeOption := e.layer.file.InFolder && e.isBare() && level < byType && e.target == nil
	if !mayBeOption || len(value) == 0 {
		return false
	}
	if len(value) == 1 {
		word := value[0].Text
		isLabel := word[0] < 'a' // it starts with a capital, a digit or a sign
		isChartOption := word == "linear" && e.key == "curve"
		isOtherWord := !isValid && !strings.Contains(word, "-")
		return isLabel || isChartOption || isOtherWord
	}
	isOtherList := numbers > 0 && numbers != 4
	isOnlyWords := !strings.ContainsAny(csstoken.Join(value), "0123456789-")
	return !isValid && (isOtherList || isOnlyWords)
}

// isPlainCSS reports whether a value needs no build step to finish it, so that
// an error in it is certain.
func isPlainCSS(value []csstoken.Token) bool {
	text := csstoken.Join(value)
	mayBeComputed := strings.ContainsAny(text, "$@{*/") || strings.Count(text, "(") > 1
	if len(value) == 0 || mayBeComputed {
		return false
	}
	isLowerCase := text == strings.ToLower(text) // easeIn may be a library's, and so no slip
	return countNumbers(value) > 2 || spot.IsEasingCall(value[0]) || isMisspelt(value) && isLowerCase
}

// duration returns the time of a transition, or 0. It stands in the written value,
// in the group that the token is the easing of, or in the target of its alias.
func (e *evaluation) duration(written *tree.Node) time.Duration {
	raw := written.Get("duration")
	if raw == nil && e.parent != nil && naming.IsTimingKey(e.key) {
		raw = e.parent.field("duration")
	}
	if raw == nil && e.target != nil {
		return e.target.duration(e.target.content)
	}
	// It is resolved apart, so that its aliases leave no note on the easing.
	apart := &evaluation{part: e.part, scope: e.scope}
	text, _ := apart.partText(raw)
	return firstTime(csstoken.All(text, csstoken.CSS))
}
