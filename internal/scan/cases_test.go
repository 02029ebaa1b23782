package scan_test

import (
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/internal/scan"
	"github.com/shadowplot/shadowplot/internal/tools/scantest"
	"github.com/shadowplot/shadowplot/internal/tools/testkit"
)

// TestSharedReadingCases holds what list --all prints against the tools of each
// language. The order of stylesheets must not matter; that of tokens does.
func TestSharedReadingCases(t *testing.T) {
	for _, row := range testkit.Table(t, "cases/reading/EXPECTED.tsv") {
		inputs, name, want, warning := strings.Fields(row[0]), row[1], row[2], row[3]
		check := func(t *testing.T) {
			result, err := scan.Load(inputs, scan.Options{Dir: testkit.Shared(t, "cases/reading"), All: true})
			var values []string
			for _, c := range result.Curves {
				if name == "*" || c.Name == name {
					values = append(values, c.String())
				}
			}
			if name == "*" && slices.Contains(values, want) { // any one name will do
				values = []string{want}
			}
			if !holds(values, want, warning, len(result.Warnings) > 0) || err != nil && !strings.HasPrefix(err.Error(), "no curve in") {
				t.Errorf("want %s = %s (warning: %s), got\n%s", name, want, warning, scantest.Describe(result, err))
			}
		}
		t.Run(inputs[0], check)
		if slices.Reverse(inputs); len(inputs) > 1 && filepath.Ext(inputs[0]) != ".json" {
			t.Run(inputs[0], check)
		}
	}
}

func holds(values []string, want, warning string, warned bool) bool {
	if unwanted, ok := strings.CutPrefix(want, "not "); ok {
		return !slices.Contains(values, unwanted)
	}
	switch {
	case warning == "needed" && !warned:
		return false
	case len(values) == 0:
		return want == "none" || warning == "enough" && warned
	}
	curve, err := generator.Parse(want)
	return err == nil && slices.Equal(slices.Compact(values), []string{curve.String()})
}
