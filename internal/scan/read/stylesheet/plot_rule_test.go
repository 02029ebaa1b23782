package stylesheet_test

import (
	"strings"
	"testing"

	"github.com/shadowplot/shadowplot/internal/tools/scantest"
)

func TestTheDeclarationOfAPlotIsReadAsItsAtRule(t *testing.T) {
	for words, want := range map[string]string{
		"ease-in":                             "",
		"ease-out-back --size 120":            "",
		"tokens.json --only easing.enter":     "",
		"cubic-bezier(0.1, 0.2, 0.3, 0.4)":    "use .a = (0.1, 0.2, 0.3, 0.4)",
		"steps(2) linear(0, 0.3, 1) --size 9": "use .a = linear(0, 0.3, 1)",
	} {
		for _, file := range []string{"a.css", "a.scss", "a.less", "a.styl"} {
			// The spaces put the words in one column.
			atRule := scantest.Findings(t, file, ".a { @shadowplot    "+words+"; }")
			if !strings.Contains(atRule, want) || want == "" && strings.TrimSpace(atRule) != "" {
				t.Errorf("%s: %s gives %s, want %q", file, words, atRule, want)
			}
			for _, quote := range []string{`"`, "'"} {
				if got := scantest.Findings(t, file, ".a { --shadowplot: "+quote+words+quote+"; }"); got != atRule {
					t.Errorf("%s: %s gives %s, want %s", file, words, got, atRule)
				}
			}
		}
	}
}
