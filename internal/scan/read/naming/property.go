package naming

import "strings"

// EndsInProperty is true of a mixin or a parameter such as fade-transition, whose
// name ends in a property that takes an easing. Letter case counts.
func EndsInProperty(name string) bool {
	return strings.HasSuffix(name, "transition") || strings.HasSuffix(name, "animation") ||
		strings.HasSuffix(name, "timing-function")
}
