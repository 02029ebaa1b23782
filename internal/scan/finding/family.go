package finding

import (
	"cmp"
	"slices"
	"sync"

	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/generator/easing"
)

// A Family is all the findings of one distinct curve.
type Family struct {
	Value       string
	Definitions []*Finding
	Uses        []*Finding // the definition of a whole transition is among them too

	// Head is the definition that the project knows the curve by, or nil.
	Head *Finding
	// First is the use that stands for a curve which has no Head, or nil.
	First *Finding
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
		if family.Head == nil && len(family.Uses) > 0 {
			isNear := func(use *Finding) bool { return !use.Borrowed } // to where the curve is written
			family.First = family.Uses[max(0, slices.IndexFunc(family.Uses, isNear))]
		}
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
