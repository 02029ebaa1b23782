package scan_test

import (
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
	"time"

	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/internal/scan"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/tools/scantest"
)

func TestABadFileInAFolderCostsOnlyItself(t *testing.T) {
	scantest.Write(t, "a.json", `{"ease": `, "big.css", "", "c.txt", "ease",
		"bomb.json", `{ease: {$value: "steps(9)"}, v0: {t: {$value: 1}},`+series(40, `v%d: {a: {$extends: "{v%d}"}, b: {$extends: "{v%[2]d}"}},`)+"}",
		"z.json", `{"a": {"$value": "steps(2)"}, "b": {"$value": "{a}"}}`)
	if err := os.Truncate("big.css", 70<<20); err != nil {
		t.Fatal(err)
	}
	result, err := scan.Load([]string{"."}, scan.Options{})
	if err != nil || len(result.Remarks) != 3 {
		t.Fatal(scantest.Describe(result, err))
	}
	for i, want := range [][2]string{{"a.json", "expected a value"}, {"big.css", "big.css: larger than the limit"}, {"bomb.json", "limit of 128 MiB"}} {
		if w := result.Remarks[i]; w.At.File.Name != want[0] || !strings.Contains(w.Err.Error(), want[1]) || w.Severity != finding.Unknown {
			t.Errorf("got %v, want %s", w, want)
		}
	}
	scantest.Want(t, scantest.Describe(scan.Result{Curves: result.Curves}, nil), "a = steps(2)\nb = steps(2)")
}

func TestOptionsStartFromDir(t *testing.T) {
	scantest.Write(t, "docs/src/a.css", "a{--a:ease}", "docs/src/old/b.css", "a{--b:ease}", "docs/src/sub/.gitignore", "")
	result, err := scan.Read([]string{"src", "src/a.css"}, scan.Options{Dir: "docs", Exclude: []string{"src/old"}})
	if got := filepath.ToSlash(fmt.Sprint(len(result.Findings), result.Files, result.Folders, err)); got !=
		"1 [docs/src/a.css docs/src/sub/.gitignore docs/src/a.css] [docs/src docs/src/sub] <nil>" {
		t.Error(got)
	}
	if result, err := scan.Read([]string{"docs/src/sub"}, scan.Options{}); len(result.Findings) > 0 || err != nil {
		t.Errorf("an empty folder: %v, %v", result.Findings, err)
	}
}

func TestOwnOutputIsLeftOut(t *testing.T) {
	ease, _ := generator.Parse("ease")
	steps, _ := generator.Parse("steps(3)")
	files := []string{"own.css", "a{--a:linear}"}
	for _, format := range []string{"css", "scss", "html", "snippet", "json"} {
		for i := range 4 {
			var text strings.Builder
			var options generator.Options
			options.Format, options.Minify, options.Animate = format, i > 1, time.Second
			if _, err := generator.Render(&text, options, []generator.Curve{ease, steps}[:1+i%2]...); err != nil {
				t.Fatal(err)
			}
			files = append(files, fmt.Sprint(format, i, ".", strings.Replace(format, "snippet", "html", 1)), text.String())
		}
	}
	scantest.Write(t, files...)
	result, _ := scan.Read([]string{"."}, scan.Options{Strict: true})
	if n := len(result.Findings); n != 1 {
		t.Errorf("%d findings: %v", n, result.Findings)
	}
}

func TestTheResultIsTheSameOnAnyNumberOfProcessors(t *testing.T) {
	var files []string
	for i := range 60 {
		files = append(files, fmt.Sprintf("%d/a.css", i), strings.Repeat("a{top:0}", i%7*300)+fmt.Sprintf("a{--a%d:steps(%[1]d)}", i),
			fmt.Sprintf("%d/b.json", i), fmt.Sprintf(`{"ease": [0, %d, 1, 1]%s`, i, "}}"[:i%2]))
	}
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	want := scantest.Folder(t, files...)
	runtime.GOMAXPROCS(8)
	scantest.Want(t, scantest.Describe(scan.Load([]string{"."}, scan.Options{})), want)
}

func TestALongPathKeepsItsEnd(t *testing.T) {
	name := strings.Repeat("folder/", 20) + "empty.css"
	scantest.Want(t, scantest.Load(t, name, ""), `error no curve in "…`+name[len(name)-60:]+`"`)
}

func TestAFolderComesBeforeALibrarysEaseOnly(t *testing.T) {
	scantest.Write(t, "expo/a.css", "a{--a:linear}", "easeOutBack/a.css", "a{--b:linear}")
	scantest.Want(t, scantest.Describe(scan.Load([]string{"expo", "easeOutBack"}, scan.Options{})), "--a = linear\nease-out-back = (0.34, 1.56, 0.64, 1)")
	for arg, want := range map[string]string{"power2.otu": "did you mean", "back.sass": "no such file", "expo.json": "no such file"} {
		if _, err := scan.Load([]string{arg}, scan.Options{}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: %v", arg, err)
		}
	}
}

func TestMarkdownIsReadOnlyWhenNamed(t *testing.T) {
	const page = "# Motion\n\n```css\na { --a: steps(2) }\n```\n\n````text\n```css\na { --b: linear }\n```\n````\n~~~json\n{…}\n~~~\n"
	scantest.Want(t, scantest.Findings(t, "a.md", page), `
		a.md:4:10 --a = steps(2) literal
		unknown a.md:13:2: expected a key or "}", not "…}"`)
	scantest.Want(t, scantest.Folder(t, "a.md", page), `error no curve in "."`)
}
