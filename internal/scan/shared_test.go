package scan_test

import (
	"path/filepath"
	"strconv"
	"testing"

	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/internal/scan"
	"github.com/shadowplot/shadowplot/internal/tools/testkit"
)

// These tests read real files of other projects, if ../shared is there.

func loadSamples(t *testing.T, strict bool, names ...string) []generator.Curve {
	t.Helper()
	var paths []string
	for _, name := range names {
		paths = append(paths, testkit.Shared(t, filepath.Join("samples", name)))
	}
	result, err := scan.Load(paths, scan.Options{Strict: strict})
	if err != nil {
		t.Fatal(err)
	}
	return result.Curves
}

func TestSharedStylesheets(t *testing.T) {
	rows, curves := testkit.Table(t, "samples/stylesheets/forms.tsv"), loadSamples(t, true, "stylesheets/forms.scss")
	if len(curves) != len(rows) {
		t.Fatalf("%d curves, want %d", len(curves), len(rows))
	}
	for i, c := range curves {
		if c.Name != rows[i][0] || c.String() != rows[i][1] {
			t.Errorf("got %s = %v, want %q", c.Name, c, rows[i])
		}
	}
	for name, want := range map[string]int{"open-props.easing.css": 81, "bourbon.scss": 24, "carbon.scss": 6} {
		if got := len(loadSamples(t, true, "stylesheets/"+name)); got != want {
			t.Errorf("%s has %d curves, want %d", name, got, want)
		}
	}
}

func TestSharedTokens(t *testing.T) {
	values := map[string]map[string]string{}
	for _, row := range testkit.Table(t, "samples/tokens/EXPECTED.tsv") {
		file, name := row[0], row[1]
		if values[file] == nil {
			values[file] = map[string]string{}
			for _, c := range loadSamples(t, true, "tokens/"+file, "tokens/primer-easing.json5") {
				values[file][c.Name] = c.String()
			}
		}
		if want, err := generator.Parse(row[3]); err != nil || values[file][name] != want.String() {
			t.Errorf("%s: %s is %q, want %s", file, name, values[file][name], row[3])
		}
	}
}

func TestSharedLottie(t *testing.T) {
	for _, row := range testkit.Table(t, "samples/lottie/SOURCES.tsv") {
		paths, _ := strconv.Atoi(row[5])
		empty, _ := strconv.Atoi(row[6])
		easings, _ := strconv.Atoi(row[7])
		paths -= empty
		for _, c := range loadSamples(t, false, "lottie/"+row[0]) {
			if c.Path != nil {
				paths--
			} else {
				easings--
			}
		}
		if paths != 0 || easings != 0 {
			t.Errorf("%s lacks %d paths and %d easings", row[0], paths, easings)
		}
	}
}
