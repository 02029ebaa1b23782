package stylesheet_test

import (
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/shadowplot/shadowplot/internal/scan"
	"github.com/shadowplot/shadowplot/internal/tools/scantest"
)

func TestWhichFileAnImportMeans(t *testing.T) {
	const (
		manifest = "node_modules/kit/package.json"
		use      = "a { --e: steps(var(--n)) }"
	)
	// Each case is an importer, its URL, the file that this means, and the kit's package.json.
	for _, c := range [][4]string{
		{"a.css", "b", "b.css", ""},
		{"a.pcss", "b", "_b.pcss", ""},
		{"a.less", "b.v2", "b.v2.less", ""},
		{"a.less", "b.theme", "b.theme", ""},
		{"src/a.css", "kit", "node_modules/kit/x.css", `{"style": "x.css"}`},
		{"src/a.less", "kit", "node_modules/kit/x.less", `{"sass": "y.scss", "less": "x.less"}`},
		{"src/a.scss", "kit/part", "node_modules/kit/x.scss", `{"exports": {"./part": {"sass": "./x.scss"}}}`},
		{"src/a.scss", "kit", "node_modules/kit/x.scss", `{"exports": {"sass": "./x.scss"}}`},
		{"src/a.scss", "kit", "node_modules/kit/x.scss", `{"exports": "./x.scss"}`},
		{"src/a.scss", "kit", "node_modules/kit/_index.scss", `{ broken`},
	} {
		importer, url, target := c[0], c[1], c[2]
		scantest.Write(t, importer, `@import "`+url+`"; `+use, target, ":root { --n: 2 }", manifest, c[3])
		result, err := scan.Load([]string{importer}, scan.Options{})
		got, warning, _ := strings.Cut(scantest.Describe(result, err), "\n")
		isBroken := c[3] == "{ broken"
		if got != "--e = steps(2)" || isBroken != (warning != "") {
			t.Errorf("%q: got %s, and the warning %q", c, got, warning)
		}
		if strings.HasPrefix(url, "kit") && !isWatched(result, manifest) {
			t.Errorf("%q: --watch would not follow the package.json, but only %q", c, result.Files)
		}
	}
}

func TestThePackageThatMayListPresetsIsWatched(t *testing.T) {
	names := scantest.Write(t, "src/a.css", "a { --e: linear; transition: top 1s easeInSine }", "package.json", "{}")
	result, err := scan.Load(names[:1], scan.Options{})
	if err != nil || len(result.Curves) != 1 || !isWatched(result, "package.json") {
		t.Errorf("got %v from %q, and %v", result.Curves, result.Files, err)
	}
}

func TestTheConditionsOfAnImport(t *testing.T) {
	for conditions, want := range map[string]string{
		"":                 "--e = steps(3)",
		"source(none)":     "--e = steps(3)",
		"print":            "--e = steps(2)",
		"supports(top: 0)": "--e = steps(2)\n--e = steps(3)",
	} {
		names := scantest.Write(t,
			"a.css", `@import "b.css" `+conditions+`; html { --n: 2 } a { --e: steps(var(--n)) }`,
			"b.css", ":root { --n: 3 }")
		scantest.Want(t, scantest.Describe(scan.Load(names[:1], scan.Options{})), want)
	}
}

func isWatched(result scan.Result, name string) bool {
	path, _ := filepath.Abs(name)
	return slices.Contains(result.Files, path)
}

func TestAPatternOfExports(t *testing.T) {
	names := scantest.Write(t, "a.scss", `@use "pkg:@acme/ui/scss/motion"; $ease: motion.$snap;`,
		"node_modules/@acme/ui/package.json", `{"exports": {"./scss/*": "./src/styles/*"}}`,
		"node_modules/@acme/ui/src/styles/_motion.scss", "$snap: steps(2);")
	scantest.Want(t, scantest.Describe(scan.Load(names[:1], scan.Options{})), "$ease = steps(2)")
}
