package read

import (
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/generator/easing"
)

// IsLibraryName reports whether text is the bare name of an ease of GSAP or
// Motion. Many are common words, such as back and none.
func IsLibraryName(text string) bool {
	if strings.ContainsAny(text, "({") {
		return false
	}
	name, _, err := easing.Named(text)
	if err != nil || name == "" {
		return false
	}
	return !slices.Contains(easing.KeywordNames(), name) && !slices.Contains(easing.PresetNames(), name)
}
