package golden

import (
	"flag"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/shadowplot/shadowplot/internal/app/cli"
	"github.com/shadowplot/shadowplot/internal/tools/testkit"
)

var update = flag.Bool("update", false, "rewrite the files in testdata, and delete orphans")

const (
	articleCurve = ".32 1 .53 .8"
	awkwardName  = `"a" 'b' \ </style> #{1+1} */ イーズ`
	heart        = `path("M1 3 A2 2 0 0 1 5 3 A2 2 0 0 1 9 3 Q9 6 5 9 Q1 6 1 3 Z")`
)

// A goldenCase has one file in testdata for each of its formats.
type goldenCase struct {
	name, formats string
	args          []string
}

var goldenCases = []goldenCase{
	{"article", "css scss html snippet json", []string{articleCurve}},
	{"minified", "css scss html snippet json", []string{"ease-in", "--minify", "--detail", "5"}},
	{"awkward-name", "css scss html snippet json", []string{"ease", "--name", awkwardName, "--detail", "3"}},
	{"bare", "css scss", []string{".19 1.28 .44 1.28", "--size", "20em", "--detail", "12", "--no-control-points", "--no-labels"}},
	{"overshoot", "scss snippet", []string{"ease-in-out-back", "--size", "10em", "--color", "var(--ink)", "--selector", "#docs .plot", "--detail", "8"}},
	{"corner", "scss", []string{"0 3 0 1", "--spacing", "time", "--detail", "6", "--dot-size", "40"}},
	{"line", "css", []string{articleCurve, "--style", "line", "--size", "60", "--precision", "10"}},
	{"steps", "scss json", []string{"steps(3, jump-both)", "--size", "60"}},
	{"fluid", "scss snippet", []string{"ease-in-back", "--size", "fluid", "--detail", "6", "--animate=800ms"}},
	{"construction", "scss", []string{"bezier(0 0, 2 9, 5 10, 6 1, 10 8)", "--construction", ".4", "--spacing", "even", "--detail", "8", "--precision", "12"}},
	{"travel", "scss", []string{heart, "--size", "40", "--ease", "ease-out-bounce", "--detail", "8", "--precision", "12"}},
	{"travel-em", "scss", []string{`path("M0 0 H2 M2 1 V3")`, "--size", "3em", "--animate"}},
	{"overlay", "scss snippet", []string{"ease", "ease-out-elastic", "--overlay", "--name", "Two", "--detail", "6"}},
	{"reference", "css scss html json", []string{"inputs/motion.tokens.json", "inputs/motion.scss", "--detail", "4"}},
	{"drawn", "svg", []string{"ease-out-back", "steps(2)", heart, "--size", "100", "--name", "Three", "--animate"}},
	{"spring", "scss svg", []string{"spring(stiffness 300, damping 20)", "gsap(circ.out)", "--overlay", "--detail", "6", "--precision", "10"}},
	{"velocity", "scss svg", []string{"ease-out-back", "--velocity", "--detail", "8", "--precision", "10", "--animate"}},
	{"axes", "scss svg", []string{"200ms ease-out-back", "--axes", "--detail", "4", "--precision", "10"}},
	{"cards", "snippet", []string{"enter: 200ms ease-out", "steps(2)", "--cards", "--detail", "4"}},
	{"live", "scss", []string{"var(--ease, ease-in)", "--detail", "3", "--animate"}},
	{"moving-construction", "scss svg", []string{"bezier(0 0, .5 1, 1 0)", "--construction", ".4", "--animate", "--detail", "4"}},
	{"template", "css", []string{"ease", "--template", "inputs/custom.tmpl", "--detail", "3"}},
}

// run returns what the command prints. It must print no message.
func run(t testing.TB, args ...string) string {
	t.Helper()
	var stdout, stderr strings.Builder
	if code := cli.Run(args, nil, &stdout, &stderr); code != 0 || stderr.Len() > 0 {
		t.Fatalf("shadowplot %q: exit code %d: %s", args, code, &stderr)
	}
	return stdout.String()
}

func with(args []string, more ...string) []string { return slices.Concat(args, more) }

func TestGolden(t *testing.T) {
	outputs := map[string]string{"presets.tsv": run(t, "list")}
	for _, c := range goldenCases {
		for format := range strings.FieldsSeq(c.formats) {
			outputs[c.name+"."+format] = run(t, with(c.args, "-f", format)...)
		}
	}
	if *update {
		rewrite(t, outputs)
	}
	for name, got := range outputs {
		if diff := cmp.Diff(testkit.Read(t, filepath.Join("testdata", name)), got); diff != "" {
			t.Errorf("%s differs; if that is right, run with -update (-want +got):\n%s", name, diff)
		}
	}
	files, err := os.ReadDir("testdata")
	if err != nil {
		t.Fatal(err)
	}
	for _, file := range files {
		if _, ok := outputs[file.Name()]; !ok {
			t.Errorf("testdata/%s belongs to no case; delete it", file.Name())
		}
	}
}

func rewrite(t *testing.T, outputs map[string]string) {
	if err := os.RemoveAll("testdata"); err != nil {
		t.Fatal(err)
	}
	if err := os.Mkdir("testdata", 0o777); err != nil {
		t.Fatal(err)
	}
	for name, text := range outputs {
		if err := os.WriteFile(filepath.Join("testdata", name), []byte(text), 0o666); err != nil {
			t.Fatal(err)
		}
	}
}
