package scan_test

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"

	"github.com/shadowplot/shadowplot/internal/scan"
	"github.com/shadowplot/shadowplot/internal/tools/scantest"
)

func TestArguments(t *testing.T) {
	for args, want := range map[string]string{
		".1|.2|.3|.4":                           " = (0.1, 0.2, 0.3, 0.4)",
		".1,|.2,|.3,|.4|0 0|1 1":                " = (0.1, 0.2, 0.3, 0.4)\n = (0, 0, 1, 1)",
		"0|0|1|1|1":                             `error "0 0 1 1 1": a cubic-bezier takes 4 numbers, x1 y1 x2 y2, not 5`,
		"transition: opacity .2s ease-in;":      "ease-in = (0.42, 0, 1, 1)",
		"animation: a 1s steps(2), b 2s LINEAR": " = steps(2)\nlinear = linear",
		"--snap: steps(3) !important":           "--snap = steps(3)",
		"@snap: steps(3);":                      "@snap = steps(3)",
		"transition: top 1s":                    `error no curve in "transition: top 1s"`,
		"transition: top 1s steps(0)":           `error "steps(0)": steps() needs at least 1 step, not 0`,
		"missing.mp4":                           "error missing.mp4: no such file or directory",
		"missing.css":                           "error missing.css: no such file or directory",
	} {
		if got := scantest.Describe(scan.Load(strings.Split(args, "|"), scan.Options{})); got != want {
			t.Errorf("%s:\n got %s\nwant %s", args, got, want)
		}
	}
}

// formats has the same curve in every format.
var formats = map[string]string{
	"a.css":   "/* é */\n[hidden] { --é: steps(2) }\n",
	"a.scss":  "// é\n$é: steps(2);\n",
	"a.less":  "// é\n@é: steps(2);\n",
	"a.json":  "{\n\"é\": {\"$value\": \"steps(2)\"}}\n",
	"a.json5": "// é\n{é: {$value: 'steps(2)',},}\n",
	"a.yml":   "é:\n  $value: steps(2)\n",
	"a.tsv":   "é\tsteps(2)\ta.css:1\n",
}

func TestStandardInputIsToldByItsContent(t *testing.T) {
	for name, text := range formats {
		got := scantest.Describe(scan.Load([]string{"-"}, scan.Options{Stdin: strings.NewReader(text)}))
		if want := scantest.Load(t, name, text); got != want || !strings.HasSuffix(got, "é = steps(2)") {
			t.Errorf("%s: got %s, want %s", name, got, want)
		}
	}
	for text, want := range map[string]string{
		"linear(0,\n 1)\n":                          " = linear(0, 1)",
		"/*\n# Motion\n---\n*/\na{--b:linear}":      "--b = linear",
		"@page :first { margin: 0 }\n$b: linear;":   "$b = linear",
		"ease\n\nsteps(2)\n":                        "ease = (0.25, 0.1, 0.25, 1)\n = steps(2)",
		`<svg><path d="M0 0H1"/></svg>`:             `stdin = path("M0 0 L1 0")`,
		"a {\n  transition:\n    top 1s linear;\n}": "a = linear",
		"": `error no curve in "stdin"`,
	} {
		if got := scantest.Describe(scan.Load([]string{"-"}, scan.Options{Stdin: strings.NewReader(text)})); got != want {
			t.Errorf("%q: got %s, want %s", text, got, want)
		}
	}
}

func TestHowAFileWasSavedChangesNothing(t *testing.T) {
	for name, text := range formats {
		want := scantest.Load(t, name, text)
		for _, e := range []encoding.Encoding{
			encoding.Nop, unicode.UTF8BOM,
			unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
		} {
			saved, err := e.NewEncoder().String(strings.ReplaceAll(text, "\n", "\r\n"))
			if got := scantest.Load(t, "my "+strings.ToUpper(name), saved); got != want || err != nil {
				t.Errorf("%s in %v: got %s, %v", name, e, got, err)
			}
		}
	}
}

// series repeats a format for i from 1 to n, with i and i-1.
func series(n int, format string) string {
	var text strings.Builder
	for i := 1; i <= n; i++ {
		fmt.Fprintf(&text, format, i, i-1)
	}
	return text.String()
}

func TestLimits(t *testing.T) {
	nest := func(opener, closer string) string {
		return strings.Repeat(opener, 100_000) + "1" + strings.Repeat(closer, 100_000)
	}
	for _, c := range [][3]string{
		{"a.json", nest(`{"a":`, "}"), "limit of 200 levels"},
		{"a.yaml", nest(`{a: `, "}"), "limit of 200 levels"},
		{"a.scss", "$a: " + nest("(a: ", ")"), "limit of 200 levels"},
		{"a.scss", "$a: " + strings.Repeat("#{", 300) + strings.Repeat("}", 300), "limit of 200 levels"},
		{"a.json", `{a: {$value: "` + strings.Repeat("var(--a,", 100_000) + `"}}`, "limit of 200 levels"},
		{"a.json", "[" + strings.Repeat("["+strings.Repeat("1,", 999)+"],", 4000) + "]", "limit of 4,000,000 values"},
		{"a.yaml", strings.Repeat("- 1\n", 1_000_001), "limit of 1,000,000 keys and values"},
		{"a.json", "{" + strings.Repeat("a:1,", 250_001) + "}", "limit of 250,000 tokens"},
		{"a.svg", nest("<g>", "</g>"), "limit of 200 levels"},
		{"a.css", "a{--v0: ease;" + series(40, "--v%d: var(--v%d) var(--v%[2]d);") + "}", "limit of 1 MiB"},
		{"a.scss", "$v0: x;" + series(40, "$v%d: $v%d $v%[2]d;"), "limit of 1 MiB"},
		{"a.json", `{v0: {$value: "wide enough"},` + series(40, `v%d: {$value: "{v%d} {v%[2]d}"},`) + "}", "limit of 1 MiB"},
		{"a.yaml", "v0: &v0 [1]\n" + series(40, "v%d: &v%[1]d [*v%d, *v%[2]d]\n"), "limit of 1 MiB"},
		{"a.json", `{v0: {t: {$value: 1}},` + series(40, `v%d: {a: {$extends: "{v%d}"}, b: {$extends: "{v%[2]d}"}},`) + "}", "limit of 128 MiB"},
		{"a.css", "a{--v0: ease;" + series(201, "--v%d: var(--v%d);") + "}", "chain is longer than the limit of 200"},
		{"a.css", "a{" + series(201, "--v%[2]d: var(--v%[1]d);") + "--v201: ease}", "chain is longer than the limit of 200"},
	} {
		if got := scantest.Load(t, c[0], c[1]); !strings.HasPrefix(got, "error "+c[0]+":") || !strings.Contains(got, c[2]) || len(got) > 200 {
			t.Errorf("%.40s: got %.300s, want %q", c[1], got, c[2])
		}
	}
	if got := scantest.Load(t, "a.css", "a{--v0: linear;"+series(200, "--v%d: var(--v%d);")+"}"); !strings.HasSuffix(got, "--v200 = linear") {
		t.Errorf("a chain at the limit: %.200s", got)
	}
	if err := os.Truncate("a.css", 70<<20); err != nil {
		t.Fatal(err)
	}
	if got := scantest.Describe(scan.Load([]string{"a.css"}, scan.Options{})); !strings.Contains(got, "limit of 64 MiB") {
		t.Errorf("a large file: %s", got)
	}
}

func TestAdviceOnStandardInputNamesAFileOfItsLanguage(t *testing.T) {
	got := scantest.Describe(scan.Load([]string{"-"}, scan.Options{Stdin: strings.NewReader("@ease: steps(f(2));")}))
	if !strings.Contains(got, "lessc in.less") {
		t.Error(got)
	}
}
