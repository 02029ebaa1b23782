package finding

import (
	"cmp"
	"slices"
	"time"

	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/internal/base/once"
)

// A Row is a finding as it would be listed or plotted.
type Row struct {
	Curve   generator.Curve
	Finding *Finding
	Repeat  bool // it is a use of a curve that another row stands for
}

// Rows returns the rows of findings, in order. A name stands once for each of its values
// and durations. A use is a repeat unless it is the first of a curve that nothing names.
func Rows(findings []Finding) []Row {
	families, familyOf := Families(findings)
	standsAlone := func(f *Finding) bool { return f.IsName() || f.isTransition() }
	first := map[*Family]*Finding{}
	for _, family := range families {
		if !slices.ContainsFunc(family.Uses, standsAlone) {
			first[family] = family.First
		}
	}
	type entry struct {
		name     string
		family   *Family
		duration time.Duration
	}
	rows := make([]Row, 0, len(findings))
	var named once.Set[entry]
	for i, family := range familyOf {
		f := &findings[i]
		c := f.TimedCurve()
		if family == nil || standsAlone(f) && !named.IsFirst(entry{name: c.Name, family: family, duration: c.Duration}) {
			continue
		}
		c.Source = cmp.Or(f.NameAt, f.At).Source()
		rows = append(rows, Row{Curve: c, Finding: f, Repeat: f.Role == Use && !standsAlone(f) && first[family] != f})
	}
	return rows
}
