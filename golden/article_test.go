package golden

import (
	"regexp"
	"strings"
	"testing"

	"github.com/shadowplot/shadowplot/internal/tools/testkit"
)

// articleCases are three plots that the article's own Sass has printed, with one
// shadow of each.
var articleCases = []struct {
	name, shadow string
	args         []string
}{
	{"default", "9.4941111111px 271.1822222222px", []string{articleCurve}},
	{"named", "7.7258300781px 199.4262695313px", []string{".42 0 .58 1", "--name", "ease-in-out", "--size", "200px", "--color", "#c0392b", "--detail", "64"}},
	{"overshoot", "5.7366898148em -0.1134259259em", []string{".19 1.28 .44 1.28", "--no-labels", "--no-control-points", "--size", "20em", "--detail", "12"}},
}

// unthemed finds what a plot adds to the article's values, so that a page can set its
// colours and cannot take its ink.
var unthemed = regexp.MustCompile(`var\(--shadowplot-color, (.*?)\)| !important`)

func TestTheArticlesDeclarationsAreReproduced(t *testing.T) {
	for _, c := range articleCases {
		t.Run(c.name, func(t *testing.T) {
			sheet := run(t, with(c.args, "--precision", "10")...)
			if !strings.Contains(sheet, " "+c.shadow+",") {
				t.Errorf("no shadow at %s", c.shadow)
			}
			got, want := declarations(unthemed.ReplaceAllString(sheet, "$1")), declarations(testkit.Read(t, testkit.Shared(t, "reference/"+c.name+".css")))
			if len(want) < 20 {
				t.Fatalf("read only %d declarations", len(want))
			}
			for key, value := range want {
				if got[key] != value {
					t.Errorf("%s:\n got %s\nwant %s", key, got[key], value)
				}
			}
		})
	}
}
