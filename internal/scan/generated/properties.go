package generated

import (
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/lazy"
)

var rootRule = lazy.Regexp(`\*/\s*:root\s*\{([^}]*)\}`)

// Properties returns the values of the custom properties in a stylesheet of to-linear,
// by their names. It returns nil for any other text.
func Properties(text string) map[string]string {
	if !hasHeader(text) || hasFrame(text) {
		return nil
	}
	rule := rootRule().FindStringSubmatch(text)
	if rule == nil {
		return nil
	}
	values := map[string]string{}
	for declaration := range strings.SplitSeq(rule[1], ";") {
		if name, value, ok := strings.Cut(declaration, ":"); ok {
			values[strings.TrimSpace(name)] = strings.TrimSpace(value)
		}
	}
	return values
}
