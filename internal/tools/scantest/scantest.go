// Package scantest runs the readers on files that a test writes.
package scantest

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/diff"

	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/internal/scan"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// A Scenario is files and what they hold.
type Scenario struct {
	About string
	Files []string // names and contents in turn
	Want  string   // as Describe prints it, indented at will with tabs
}

// Describe prints a line for each curve as "name = value", then one for each
// warning, and one for the error.
func Describe(result scan.Result, err error) string {
	var lines []string
	for _, c := range result.Curves {
		line := c.Name + " = " + strings.Replace(c.String(), "cubic-bezier", "", 1)
		if c.Description != "" {
			line += " // " + c.Description
		}
		lines = append(lines, line)
	}
	for _, w := range result.Warnings {
		lines = append(lines, "warning "+w.Error())
	}
	if err != nil {
		lines = append(lines, "error "+err.Error())
	}
	return strings.Join(lines, "\n")
}

// Write moves the test to a new folder with the files, given as names and
// contents in turn, and returns their names.
func Write(t testing.TB, files ...string) (names []string) {
	t.Helper()
	t.Chdir(t.TempDir())
	for file := range slices.Chunk(files, 2) {
		if err := errors.Join(os.MkdirAll(filepath.Dir(file[0]), 0o777), os.WriteFile(file[0], []byte(file[1]), 0o666)); err != nil {
			t.Fatal(err)
		}
		names = append(names, file[0])
	}
	return names
}

// Load writes the files, and describes them as the inputs of one run.
func Load(t testing.TB, files ...string) string {
	t.Helper()
	return Describe(scan.Load(Write(t, files...), scan.Options{}))
}

// Read writes one file, and returns what it holds.
func Read(t testing.TB, name, text string) (scan.Result, error) {
	t.Helper()
	return scan.Read(Write(t, name, text), scan.Options{})
}

// Play checks each scenario.
func Play(t *testing.T, scenarios []Scenario) {
	for _, s := range scenarios {
		t.Run(s.About, func(t *testing.T) {
			Want(t, Load(t, s.Files...), s.Want)
		})
	}
}

// Want compares a description with one that is indented at will with tabs.
func Want(t testing.TB, got, want string) {
	t.Helper()
	want = strings.ReplaceAll(strings.TrimSpace(want), "\t", "")
	if got != want {
		t.Errorf("%s", diff.Diff("want", []byte(want+"\n"), "got", []byte(got+"\n")))
	}
}

// Folder writes the files, and describes their folder as the input of a run.
func Folder(t testing.TB, files ...string) string {
	t.Helper()
	Write(t, files...)
	return Describe(scan.Load([]string{"."}, scan.Options{}))
}

// Findings writes the files, and prints a line for each finding and warning,
// with what Describe leaves out.
func Findings(t testing.TB, files ...string) string {
	t.Helper()
	result, err := scan.Read(Write(t, files...), scan.Options{})
	if err != nil {
		t.Fatal(err)
	}
	var lines []string
	for _, f := range result.Findings {
		_, column := f.At.Position()
		line := fmt.Sprintf("%s:%d ", f.At.Source(), column)
		line += map[finding.Role]string{finding.Use: "use ", finding.Default: "default "}[f.Role]
		line += Describe(scan.Result{Curves: []generator.Curve{f.Curve}}, nil)
		if f.Literal {
			line += " literal"
		}
		if f.Via != "" {
			line += " via " + f.Via
		}
		if f.Duration != 0 {
			line += " " + f.Duration.String()
		}
		lines = append(lines, line)
	}
	for _, w := range result.Remarks {
		lines = append(lines, [...]string{"note ", "possible ", "unknown ", "invalid "}[w.Severity]+w.Err.Error())
	}
	return strings.Join(lines, "\n")
}

// Fuzz feeds the readers of some extensions, starting from the scenarios. A
// failure must have its place, and a curve must be a valid input itself.
func Fuzz(f *testing.F, scenarios []Scenario, extensions ...string) {
	for _, s := range scenarios {
		for file := range slices.Chunk(s.Files, 2) {
			if i := slices.IndexFunc(extensions, func(e string) bool { return strings.HasSuffix(file[0], e) }); i >= 0 {
				f.Add(uint8(i), file[1])
			}
		}
	}
	folder := f.TempDir()
	f.Fuzz(func(t *testing.T, which uint8, text string) {
		name := filepath.Join(folder, "a"+extensions[int(which)%len(extensions)])
		if err := os.WriteFile(name, []byte(text), 0o666); err != nil {
			t.Fatal(err)
		}
		found, err := scan.Read([]string{name}, scan.Options{})
		if _, placed := errors.AsType[*source.Error](err); err != nil && !placed {
			t.Fatalf("no place: %v", err)
		}
		for _, c := range found.Findings {
			if _, err := generator.Parse(c.Curve.String()); err != nil {
				t.Fatal(err)
			}
		}
	})
}
