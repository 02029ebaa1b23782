package finding

import (
	"cmp"

	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/internal/base/once"
)

// A Row is a finding as it would be listed or plotted.
type Row struct {
	Curve   generator.Curve
	Finding *Finding
	Repeat  bool // it is a use of a curve that another row stands for
}

// Rows returns the rows of findings, in order. A name stands once for each of its
// values. A use is a repeat unless it is the first of a curve that no definition names.
func Rows(findings []Finding) []Row {
	families, familyOf := Families(findings)
	usages := usagesOf(families)
	type entry struct {
		name   string
		family *Family
	}
	rows := make([]Row, 0, len(findings))
	var named once.Set[entry]
	for i := range findings {
		f, family := &findings[i], familyOf[i]
		if family == nil {
			continue
		}
		if f.Role == Definition && !named.IsFirst(entry{name: f.Curve.Name, family: family}) {
			continue
		}
		c := f.Curve
		c.Source = cmp.Or(f.NameAt, f.At).Source()
		if f.Role != Typed {
			c.Usage = usages[family]
		}
		isRepeat := f.Role == Use && family.First != f
		rows = append(rows, Row{Curve: c, Finding: f, Repeat: isRepeat})
	}
	return rows
}

// usagesOf returns what a plot says of each family: its name, its group and its uses.
func usagesOf(families []*Family) map[*Family]*generator.Usage {
	all := make([]generator.Usage, len(families))
	usages := make(map[*Family]*generator.Usage, len(families))
	for i, group := range groupsOf(families) {
		family, usage := families[i], &all[i]
		usages[family] = usage
		usage.Group = group
		usage.Unnamed = family.Head == nil
		switch {
		case family.Head != nil:
			usage.Name = family.Head.Curve.Name
		case family.First != nil:
			usage.Name = cmp.Or(family.Keyword(), family.First.Curve.Name)
		}
		for _, f := range family.Uses {
			use := generator.Use{Name: f.Curve.Name, Source: f.At.Source(), Duration: f.Duration}
			usage.Uses = append(usage.Uses, use)
		}
	}
	return usages
}
