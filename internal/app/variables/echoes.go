package variables

import (
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/stamp"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// withoutEchoes drops the rows that exist only because the project imports an earlier
// sheet: that sheet's own, and their aliases. Otherwise each run would add to the last.
func withoutEchoes(rows []finding.Row) []finding.Row {
	isOutput := map[*source.File]bool{nil: false}
	rows = slices.DeleteFunc(slices.Clone(rows), func(row finding.Row) bool {
		file := row.Finding.At.File
		if _, known := isOutput[file]; !known {
			isOutput[file] = stamp.Holds(file.Text)
		}
		return isOutput[file]
	})
	written := map[string]bool{} // the names that a sheet would give
	for _, row := range rows {
		written[hyphenated(row.Curve.Name)] = true
	}
	for { // once for each link of a chain of aliases
		defined := map[string]bool{}
		for _, row := range rows {
			defined[row.Curve.Name] = true
		}
		before := len(rows)
		rows = slices.DeleteFunc(rows, func(row finding.Row) bool {
			name := referredVariable(row.Finding)
			if name == "" || defined[name] {
				return false
			}
			name = hyphenated(name)
			unnumbered := strings.TrimSuffix(strings.TrimRight(name, "0123456789"), "-")
			return written[name] || written[unnumbered]
		})
		if len(rows) == before {
			return rows
		}
	}
}

// referredVariable returns the custom property or Sass variable that a finding has
// its curve from, without its module, or "".
func referredVariable(f *finding.Finding) string {
	name := f.Via[strings.LastIndexByte(f.Via, '.')+1:]
	isOwnName := hyphenated(name) == hyphenated(f.Curve.Name) // as in --ease: #{library.$ease}
	if isOwnName || !strings.HasPrefix(name, "--") && !strings.HasPrefix(name, "$") {
		return ""
	}
	return name
}
