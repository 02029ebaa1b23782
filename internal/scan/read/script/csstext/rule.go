package csstext

import (
	"slices"
	"strings"
	"time"

	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
	"github.com/shadowplot/shadowplot/internal/scan/read/shorthand"
)

// These methods look at the other declarations of the same rule, or the other classes
// of the same list.

const (
	ruleEnds  = `{}"`   // the quote ends an attribute
	ruleReach = 1 << 10 // bytes on each side, which keeps the time linear
)

// restOfRule returns the text from the start of d to the end of its rule.
func (d declaration) restOfRule() string {
	after := d.source[d.start:min(len(d.source), d.start+ruleReach)]
	if end := strings.IndexAny(after, ruleEnds); end >= 0 {
		return after[:end]
	}
	return after
}

// rule returns the text of the rule around d, after a space.
func (d declaration) rule() string {
	before := d.source[max(0, d.start-ruleReach):d.start]
	return " " + before[strings.LastIndexAny(before, ruleEnds)+1:] + d.restOfRule()
}

// durationInRule returns the time that a longhand, a shorthand or a class gives to a timing function.
func (d declaration) durationInRule() time.Duration {
	if d.Property == easeClass {
		_, class, _ := strings.Cut(strings.ReplaceAll(d.rule(), "!", ""), " duration-")
		class, _, _ = strings.Cut(class, " ")
		if strings.HasPrefix(class, "[") {
			return ParseTime(strings.Trim(class, "[]"))
		}
		return ParseTime(class + "ms")
	}
	_, value, hasLonghand := strings.Cut(d.rule(), strings.TrimSuffix(d.Property, "timing-function")+"duration:")
	if hasLonghand {
		value, _, _ = strings.Cut(value, ";")
		return ParseTime(strings.TrimSpace(value))
	}
	property, isTimingFunction := strings.CutSuffix(d.Property, "-timing-function")
	if !isTimingFunction {
		return 0
	}
	var duration time.Duration
	for earlier := range strings.SplitSeq(strings.TrimSuffix(d.rule(), d.restOfRule()), ";") {
		if value, ok := strings.CutPrefix(strings.TrimSpace(earlier), property+":"); ok {
			duration = ShorthandDuration(value)
		}
	}
	return duration
}

// ShorthandDuration returns the duration that all layers of a transition or an animation have, or 0.
func ShorthandDuration(text string) time.Duration {
	value := shorthand.Read(shorthand.Animation, strings.ReplaceAll(text, eval.Hole, "var(--unknown)"), nil)
	duration := value.DurationAt(0)
	if slices.ContainsFunc(value.Layers, func(l shorthand.Layer) bool { return l.Duration != duration }) {
		return 0
	}
	return duration
}

// valuesInRule returns what the rule or the object of d gives to a custom property.
// In a rule, the last declaration counts.
func (d declaration) valuesInRule(name string) (values []string) {
	if d.InObject != nil {
		return d.InObject(name)
	}
	for other := range strings.SplitSeq(d.rule(), ";") {
		if value, ok := strings.CutPrefix(strings.TrimSpace(other), name+":"); ok {
			values = AddValue(nil, withoutImportant(value))
		}
	}
	return values
}
