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
		before := len(found.Findings)
		e.add(found, c, written, level)
		if len(found.Findings) > before && i == 0 && e.note != nil {
			found.Note(e.place(), "%s: %w", e.String(), e.note)
		}
	}
}

// add adds a candidate's curve, or maybe a warning. written is the part of the token's value that holds it.
func (e *evaluation) add(found *finding.List, c candidate, written *tree.Node, level confidence) {
	easing := written
	for easingOf(easing) != nil {
		easing = easingOf(easing)
	}
	text := csstoken.Join(c.cssTokens)
	mayBeFromReference := strings.Contains(easing.Text, "var(") || hasAlias(easing.Text) && !strings.Contains(easing.Text, text)
	isLiteral := e.target == nil && !mayBeFromReference
	curve, err := generator.ParseValue(text)
	switch i := slices.IndexFunc(c.cssTokens, isVar); {
	case i >= 0 && i+1 < len(c.cssTokens):
		e.warn(found, undefinedError(c.cssTokens[i+1].Text))
	case e.isLookAlike(c.cssTokens, level, err == nil):
		return
	case len(c.cssTokens) == 1 && read.IsLibraryName(text):
		const format = "%s is no easing of CSS; if it is a library's, write gsap(%s) or motion(%[2]s)"
		e.warn(found, fmt.Errorf(format, suggest.Quote(text), text))
	case err != nil && isLiteral && isPlainCSS(c.cssTokens):
		found.Reject(e.place(), e.String(), err)
	case err != nil:
		e.warn(found, err)
	default:
		curve.Name = e.String()
		curve.Description = cmp.Or(e.property("description"), e.field("comment").Scalar())
		found.Add(finding.Finding{
			Curve:    curve,
			Role:     finding.Definition,
			At:       e.layer.file.At(int(easing.Start)),
			NameAt:   e.place(),
			Duration: cmp.Or(c.duration, e.duration(written)),
			Literal:  isLiteral && len(c.cssTokens) > 1, // a keyword is a name already
			Shared:   true,
			Via:      e.via(easing.Text),
		})
	}
}

// via returns the name of the token that an easing is an alias of, or "".
func (e *evaluation) via(written string) string {
	if e.target != nil {
		return e.target.String()
	}
	if isOneAlias := isAlias(written) && strings.IndexByte(written, '}') == len(written)-1; isOneAlias {
		return strings.Trim(written, "{}")
	}
	return ""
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
