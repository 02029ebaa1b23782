package scan_test

import (
	"strings"
	"testing"

	"github.com/shadowplot/shadowplot/internal/scan"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/tools/scantest"
)

func TestABrokenConfigIsOneWarning(t *testing.T) {
	for _, c := range []struct {
		about, name, text, input string
		want                     finding.Severity
	}{
		{about: "in the folder", name: "package.json", text: `{"a": 1`, input: ".", want: finding.Possible},
		{about: "above the input", name: "package.json", text: `{"a": 1`, input: "src", want: finding.Possible},
		{about: "of TypeScript", name: "tsconfig.json", text: `{"a": 1`, input: ".", want: finding.Possible},
		{about: "read for tokens too", name: "package.json", text: `{"ease": 1`, input: ".", want: finding.Unknown},
	} {
		t.Run(c.about, func(t *testing.T) {
			scantest.Write(t, c.name, c.text, "src/a.css", "@import 'pkg/a'; a { transition: top 1s linear }",
				"src/a.js", "import { slow } from '@/a'; export const easing = { slow }; cn('transition')")
			result, err := scan.Read([]string{c.input}, scan.Options{})
			if err != nil || len(result.Remarks) != 1 {
				t.Fatal(result.Warnings, err)
			}
			w := result.Remarks[0]
			if w.Severity != c.want || !strings.HasPrefix(w.Err.Error(), c.name+":1:") {
				t.Errorf("got %v with the severity %d, want %d", w.Err, w.Severity, c.want)
			}
		})
	}
}
