package golden

import (
	"regexp"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/shadowplot/shadowplot/internal/tools/testkit"
)

// releasedCases are runs of inputs/released.tmpl. The program of commit 895f2fb
// printed their files in released/, which no flag rewrites.
var releasedCases = map[string][]string{
	"lone":    {"0 3 0 1", "-f", "scss", "--detail", "3", "--spacing", "time", "--dot-size", "50", "--color", "teal"},
	"page":    {"inputs/motion.tokens.json", "ease", "ease", "steps(2)", "-f", "html", "--detail", "2", "--name", "Motion"},
	"overlay": {"ease-in-back", "bezier(0 0, 2 9, 5 1)", "--overlay", "--animate", "-f", "snippet", "--detail", "2", "--size", "fluid"},
	"shape":   {heart, "-f", "snippet", "--selector", "#docs .plot", "--detail", "2", "--size", "9em", "--ease", "ease", "--name", "é"},
}

func TestAReleasedTemplateGetsItsData(t *testing.T) {
	// Where a label stands must be there to ask for, but its value may improve. JSON ends in a stamp.
	layout := regexp.MustCompile(`layout\[.*?\]|,\s+"generated": ".*"`)
	for name, args := range releasedCases {
		got, want := run(t, with(args, "--template", "inputs/released.tmpl")...), testkit.Read(t, "released/"+name+".txt")
		if diff := cmp.Diff(layout.ReplaceAllString(want, ""), layout.ReplaceAllString(got, "")); diff != "" {
			t.Errorf("%s (-released +now):\n%s", name, diff)
		}
	}
}
