package tokens

import (
	"slices"
	"strings"
	"time"

	"github.com/tdewolff/parse/v2/css"

	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/scan/read/naming"
	"github.com/shadowplot/shadowplot/internal/scan/read/shorthand"
	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// A confidence is how surely a token is meant as an easing. Types are often wrong
// or absent, so a call such as cubic-bezier() counts at any level. A keyword or
// four numbers may be something else, and need a higher one.
type confidence int

const (
	unlikely confidence = iota // it has another type, or is a bare value with a neutral name
	untyped                    // it is written as a token, but has no telling type or name
	byTopic                    // it is about motion, as motion.enter is, or its type is a transition
	byName                     // its path speaks of easing
	byType                     // its type, or the shape of its value, is an easing's
)

// ownConfidence goes by the token alone, and follows no alias.
func (n *node) ownConfidence() confidence {
	typeName := n.typeName()
	isVague := slices.Contains([]string{"", "other", "string", "text", "custom", "array", "transition"}, typeName)
	hasEasingType := !isVague && (naming.SpeaksOfEasing(typeName) || isSpringType(typeName))
	switch {
	case hasEasingType, hasEasingShape(n.value()):
		return byType
	case n.hint.Topic == naming.Easing, n.isTimingOfTransition():
		return byName
	case n.hint.Topic == naming.Motion && isVague, isTransitionType(typeName):
		return byTopic
	case isVague && !n.isBare():
		return untyped
	}
	return unlikely
}

// confidence is the highest of the token and of those that it is an alias of.
// The value must have been resolved.
func (e *evaluation) confidence() confidence {
	level := e.ownConfidence()
	target := e.target
	for range limit.Depth { // aliases may form a cycle
		if target == nil || level == byType {
			break
		}
		// An alias of another part, such as {fade.duration}, gains nothing from its token.
		if target.content == target.value() || target.content == easingOf(target.value()) {
			level = max(level, target.ownConfidence())
		}
		target = target.target
	}
	return level
}

// takesPoints reports whether four numbers in the token are the control points of
// a curve, and not keyframes, times, a colour or a box.
func (e *evaluation) takesPoints(level confidence) bool {
	switch {
	case level == byType:
		return true
	case e.target != nil:
		targetLevel := e.target.confidence()
		return e.target.takesPoints(targetLevel) || e.ownConfidence() == byName && targetLevel > unlikely
	case level == byName:
		return !e.declaresUnrelatedType() && naming.Hint{Topic: naming.Easing}.Under(e.key).TakesPoints()
	case level == byTopic:
		return naming.Hint{Topic: naming.Motion}.Under(e.parent.key).Under(e.key).TakesPoints()
	}
	return false
}

// isTimingOfTransition reports whether the token is the "timing" of a transition,
// which is its easing unless it is a time.
func (n *node) isTimingOfTransition() bool {
	return strings.EqualFold(n.key, "timing") && isTransitionType(n.typeName())
}

// declaresUnrelatedType reports whether the token itself has a type that nobody gives an easing by mistake.
func (n *node) declaresUnrelatedType() bool {
	unrelated := []string{"color", "dimension", "spacing", "sizing", "shadow", "typography", "border", "duration", "opacity"}
	return slices.Contains(unrelated, strings.ToLower(n.property("type")))
}

// isTransitionType reports whether the values of a type have an easing among their parts.
func isTransitionType(typeName string) bool {
	return strings.HasSuffix(typeName, "transition") || typeName == "animation" || typeName == "motion"
}

func isSpringType(typeName string) bool { return strings.Contains(strings.ToLower(typeName), "spring") }

// A candidate is a part of a resolved value that may be an easing.
type candidate struct {
	cssTokens []csstoken.Token
	duration  time.Duration // that stands beside it, or 0
}

// candidatesIn returns what may be easings in the token's resolved text. If there
// is none but there should be, it returns the whole text, so that the user is told
// why that does not parse.
func (e *evaluation) candidatesIn(text string, level confidence) []candidate {
	value := csstoken.All(text, csstoken.CSS)
	numbers := countNumbers(value)
	mayBePoints := (numbers > 0 || strings.HasPrefix(text, "(")) && e.takesPoints(level)
	inner := unwrap(value, css.LeftParenthesisToken)
	if mayBePoints && countNumbers(inner) == 4 {
		return []candidate{{cssTokens: inner}}
	}
	var candidates []candidate
	for _, item := range csstoken.Split(unwrap(inner, css.LeftBracketToken)) {
		candidates = append(candidates, candidatesInItem(item, level)...)
	}
	hasWrongCount := level == byName && mayBePoints && (numbers == 3 || numbers == 5)
	if len(candidates) == 0 && (hasWrongCount || e.isMeantAsEasing(value, level)) {
		return []candidate{{cssTokens: value}}
	}
	return candidates
}

// isMeantAsEasing reports whether a value in which no easing was found should be one.
func (e *evaluation) isMeantAsEasing(value []csstoken.Token, level confidence) bool {
	isOneWord := len(value) == 1 && value[0].Type == css.IdentToken
	if level == byType || isOneWord && e.isTimingOfTransition() {
		return true
	}
	return level == byName && len(value) > 0 && (isVar(value[0]) || isMisspelt(value))
}

// candidatesInItem reads what stands between two commas: an easing, a whole
// transition such as "top 1s ease", or any other text.
//
// Package shorthand does not serve here. A token does not say for which property it
// is, and may have easings that CSS lacks, such as spring() and four numbers.
func candidatesInItem(item []csstoken.Token, level confidence) []candidate {
	parts := csstoken.Groups(item)
	mayBeTime := func(t csstoken.Token) bool { return t.Type == css.DimensionToken || isVar(t) }
	if len(parts) > 1 && !slices.ContainsFunc(item, mayBeTime) { // prose, or code
		return validCallsIn(item)
	}
	var candidates []candidate
	duration := firstTime(item)
	for _, part := range parts {
		switch {
		case looksLikeEasing(part, level):
			candidates = append(candidates, candidate{cssTokens: part, duration: duration})
		case len(part) > 1 || part[0].Type == css.StringToken:
			candidates = append(candidates, validCallsIn(part)...)
		}
	}
	return candidates
}

// looksLikeEasing tests a word, a call or a list in brackets. The more other
// meanings it could have, the more confidence it needs.
func looksLikeEasing(part []csstoken.Token, level confidence) bool {
	first := part[0]
	switch {
	case spot.IsEasingCall(first), first.Function() == "spring":
		return true
	case spot.IsEasingKeyword(first):
		return level >= untyped
	case slices.Contains([]string{"gsap", "motion", "reverse"}, first.Function()):
		return level >= byName
	}
	return level == byType && countNumbers(part) == 4
}

// validCallsIn returns the easing functions that parse, from anywhere in a text.
func validCallsIn(text []csstoken.Token) (candidates []candidate) {
	for _, call := range easingCalls(csstoken.Join(text)) {
		if _, err := generator.ParseValue(call); err == nil {
			candidates = append(candidates, candidate{cssTokens: csstoken.All(call, csstoken.CSS)})
		}
	}
	return candidates
}

// easingCalls returns the text of each easing function in a text, valid or not.
func easingCalls(text string) (calls []string) {
	for _, call := range spot.Calls(text) {
		calls = append(calls, call)
	}
	return calls
}

// unwrap takes away one pair of brackets of the given kind, if the value is in them.
func unwrap(value []csstoken.Token, opener css.TokenType) []csstoken.Token {
	if inside, ok := csstoken.Inside(value); ok && value[0].Type == opener {
		return inside
	}
	return value
}

func isVar(t csstoken.Token) bool { return t.Function() == "var" }

// firstTime returns the first time outside brackets. It is 0 if there is none, or that is negative.
func firstTime(value []csstoken.Token) time.Duration {
	for _, part := range csstoken.Groups(value) {
		if duration, ok := shorthand.ParseTime(part[0].Text); ok {
			return max(0, duration)
		}
	}
	return 0
}

// isMisspelt reports whether a value is one word or call that is nearly an easing.
func isMisspelt(value []csstoken.Token) bool {
	return len(value) > 0 && spot.IsMisspeltEasing(value[0]) && len(csstoken.Group(value)) == len(value)
}

// countNumbers returns the length of a list of numbers, with or without square
// brackets and commas. It is 0 for anything else.
func countNumbers(value []csstoken.Token) int {
	count := 0
	for i, t := range value {
		opens := i == 0 && t.Type == css.LeftBracketToken
		closes := i == len(value)-1 && t.Type == css.RightBracketToken
		if t.Type == css.NumberToken {
			count++
		} else if t.Type != css.CommaToken && !opens && !closes {
			return 0
		}
	}
	return count
}
