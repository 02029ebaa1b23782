package cascade

import (
	"slices"
	"strings"
)

func hasScope(conditions string) bool { return strings.Contains(conditions, "@scope") }

// mayHold reports whether a rule's conditions may hold on a screen, in one of today's
// browsers with its default settings.
func mayHold(conditions string) bool {
	for condition := range strings.Lines(strings.ToLower(conditions)) {
		if !oneMayHold(strings.TrimSpace(condition)) {
			return false
		}
	}
	return true
}

// oneMayHold is mayHold for one condition, which has no spaces.
func oneMayHold(condition string) bool {
	if queries, ok := strings.CutPrefix(condition, "@media"); ok {
		return slices.ContainsFunc(strings.Split(queries, ","), mediaQueryMayHold)
	}
	if test, ok := strings.CutPrefix(condition, "@supports"); ok {
		isForOldBrowsers := strings.HasPrefix(strings.TrimLeft(test, "("), "not") && strings.Contains(test, "linear(")
		return !isForOldBrowsers
	}
	// Any other is a place such as @keyframes, or a mixin that is not followed.
	return strings.HasPrefix(condition, "@scope") || strings.HasPrefix(condition, "@container")
}

func mediaQueryMayHold(query string) bool {
	if strings.HasPrefix(query, "not") {
		return true
	}
	for _, byDefault := range []string{"prefers-reduced-motion:no-preference", "forced-colors:none"} {
		query = strings.ReplaceAll(query, byDefault, "")
	}
	special := []string{"print", "prefers-reduced-motion", "forced-colors"}
	return !slices.ContainsFunc(special, func(word string) bool { return strings.Contains(query, word) })
}
