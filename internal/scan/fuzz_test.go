package scan

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// fuzzReaders feeds the readers of some extensions, starting from the scenarios.
// A failure must have its place, and a curve must be a valid input itself.
func fuzzReaders(f *testing.F, scenarios []scenario, extensions ...string) {
	for _, s := range scenarios {
		for file := range slices.Chunk(s.files, 2) {
			if i := slices.IndexFunc(extensions, func(e string) bool { return strings.Contains(file[0], e) }); i >= 0 {
				f.Add(uint8(i), file[1])
			}
		}
	}
	f.Fuzz(func(t *testing.T, which uint8, text string) {
		collect, err := newReaders().file(source.NewFile("a"+extensions[int(which)%len(extensions)], []byte(text)))
		if err != nil {
			if _, placed := errors.AsType[*source.Error](err); !placed {
				t.Fatalf("no place: %v", err)
			}
			return
		}
		var found source.Findings
		collect(&found)
		for _, c := range found.Curves() {
			if _, err := generator.Parse(c.String()); err != nil {
				t.Fatal(err)
			}
		}
	})
}

func FuzzStylesheets(f *testing.F) { fuzzReaders(f, stylesheetScenarios, ".css", ".scss", ".less", "") }

func FuzzTokens(f *testing.F) { fuzzReaders(f, tokenScenarios, ".json", ".yml") }

func FuzzShapes(f *testing.F) { fuzzReaders(f, shapeScenarios, ".json", ".svg") }
