package suggest_test

import (
	"strings"
	"testing"

	"github.com/shadowplot/shadowplot/internal/base/suggest"
)

func TestWording(t *testing.T) {
	names := []string{"ease-in", "ease-out", "ease-in-out-cubic", "--size"}
	long := strings.Repeat("é", 70)
	for _, c := range [][2]string{
		{suggest.Quote("a\n\"b"), `"a\n\"b"`},
		{suggest.Quote(long), `"` + long[:120] + `…"`},
		{suggest.Shorten("abc", 3), "abc"},
		{suggest.QuotePath("a/b.css"), `"a/b.css"`},
		{suggest.QuotePath(long + "/b.css"), `"…` + long[:108] + `/b.css"`},
		{suggest.QuotePath("folder/" + long), `"…/` + long + `"`},
		{suggest.Fix("ease-ot", names, "no"), "did you mean ease-out?"},
		{suggest.Fix("cubicInOut", names, "no"), "did you mean ease-in-out-cubic?"},
		{suggest.Fix("--SIZE", names, "no"), "did you mean --size?"},
		{suggest.Fix("--mode", names, "no"), "no"},
		{suggest.OneOf(names[:3]), "use ease-in, ease-out or ease-in-out-cubic"},
		{suggest.SplitCamel("easeInCSS"), "ease in css"},
	} {
		if c[0] != c[1] {
			t.Errorf("got %s, want %s", c[0], c[1])
		}
	}
}
