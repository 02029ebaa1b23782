package search_test

import (
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/shadowplot/shadowplot/internal/base/search"
	"github.com/shadowplot/shadowplot/internal/tools/testkit"
)

func TestContainsAgreesWithStrings(t *testing.T) {
	letters := rapid.SampledFrom([]rune("ew$é"))
	testkit.Check(t, func(r *rapid.T) {
		text := rapid.StringOfN(letters, 0, 40, -1).Draw(r, "text")
		word := rapid.StringOfN(letters, 0, 4, -1).Draw(r, "word")
		if got := search.Contains(text, word); got != strings.Contains(text, word) {
			r.Fatalf("got %v", got)
		}
	})
}
