package finding

import (
	"cmp"
	"slices"
	"sync"
	"time"

	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/internal/base/once"
)

// A Family is all the findings of one distinct curve.
type Family struct {
	Value       string
	Definitions []*Finding
	Uses        []*Finding // the definition of a whole transition is among them too

	// Head is the definition that the project knows the curve by, or nil.
	Head *Finding
}

// Families sorts findings by their values, in the order that those first appear.
// familyOf has the family of each finding. That is nil for one that makes no plot:
// a default, a framework's own class, or a curve that is only quoted.
func Families(findings []Finding) (families, familyOf []*Family) {
	byValue := make(map[string]*Family, len(findings))
	familyOf = make([]*Family, len(findings))
	for i := range findings {
		f := &findings[i]
		if f.Quoted || !f.WritesCurve() {
			continue
		}
		value := f.Curve.String()
		family := byValue[value]
		if family == nil {
			family = &Family{Value: value}
			byValue[value] = family
			families = append(families, family)
		}
		familyOf[i] = family
		if f.Role == Definition {
			family.Definitions = append(family.Definitions, f)
		}
		if f.Role == Use || f.isTransition() {
			family.Uses = append(family.Uses, f)
		}
	}
	for _, family := range families {
		family.Head = bestName(family.Definitions, family.Uses)
	}
	return families, familyOf
}

// bestName prefers a name that is no alias, then the one most referred to, then
// one that other files can use, and then the first. Of none it returns nil.
func bestName(names, uses []*Finding) *Finding {
	if len(names) < 2 {
		return cmp.Or(names...)
	}
	references := map[string]int{}
	for _, finding := range slices.Concat(names, uses) {
		references[finding.Via]++
	}
	isOwnName := func(d *Finding) bool { return d.Via == "" && !d.isTransition() }
	return slices.MaxFunc(names, func(a, b *Finding) int {
		return cmp.Or(
			compareBools(isOwnName(a), isOwnName(b)),
			cmp.Compare(references[a.Curve.Name], references[b.Curve.Name]),
			compareBools(a.Shared, b.Shared),
		)
	})
}

// compareBools orders false before true.
func compareBools(a, b bool) int {
	switch {
	case a == b:
		return 0
	case a:
		return 1
	}
	return -1
}

// Keyword returns the keyword of CSS for the curve, such as ease-in, or "".
func (f *Family) Keyword() string { return keywords()[f.Value] }

var (
	keywords = sync.OnceValue(func() map[string]string { return namesByValue(easing.KeywordNames()) })
	presets  = sync.OnceValue(func() map[string]string { return namesByValue(easing.PresetNames()) })
)

func namesByValue(names []string) map[string]string {
	byValue := map[string]string{}
	for _, name := range names {
		if c, err := generator.ParseValue(name); err == nil {
			byValue[c.String()] = name
		}
	}
	return byValue
}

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
		if family.Head == nil && len(family.Uses) > 0 && !slices.ContainsFunc(family.Uses, standsAlone) {
			isNear := func(use *Finding) bool { return !use.Borrowed } // to where the curve is written
			first[family] = family.Uses[max(0, slices.IndexFunc(family.Uses, isNear))]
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
