package finding

import (
	"cmp"
	"slices"
	"sync"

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
// of has the family of each finding, or nil for one that is only quoted.
func Families(findings []Finding) (families, of []*Family) {
	byValue := make(map[string]*Family, len(findings))
	of = make([]*Family, len(findings))
	for i := range findings {
		f := &findings[i]
		if f.Quoted || !f.WritesCurve() {
			continue
		}
		value := f.Curve.String()
		of[i] = byValue[value]
		if of[i] == nil {
			of[i] = &Family{Value: value}
			byValue[value] = of[i]
			families = append(families, of[i])
		}
		if f.Role == Definition {
			of[i].Definitions = append(of[i].Definitions, f)
		}
		if f.Role == Use || f.isTransition() {
			of[i].Uses = append(of[i].Uses, f)
		}
	}
	for _, family := range families {
		family.chooseHead()
		family.chooseFirst()
	}
	return families, of
}

// isTransition reports whether a definition gives its curve a duration, other
// than the one that a spring has anyway.
func (f *Finding) isTransition() bool {
	return f.Role == Definition && f.Duration > 0 && (f.Curve.Easing == nil || f.Duration != f.Curve.Easing.Duration())
}

// chooseHead prefers a name that is no alias, then the one most referred to, then
// one that other files can use, and then the first.
func (f *Family) chooseHead() {
	if len(f.Definitions) < 2 {
		f.Head = cmp.Or(f.Definitions...)
		return
	}
	references := map[string]int{}
	for _, finding := range slices.Concat(f.Definitions, f.Uses) {
		references[finding.Via]++
	}
	score := func(d *Finding) (points int) {
		points = 2 * references[d.Curve.Name]
		if d.Shared {
			points++
		}
		if d.Via == "" && !d.isTransition() {
			points += 2 * (len(f.Definitions) + len(f.Uses) + 1)
		}
		return points
	}
	f.Head = slices.MaxFunc(f.Definitions, func(a, b *Finding) int { return score(a) - score(b) })
}

// chooseFirst prefers a use near where the curve is written.
func (f *Family) chooseFirst() {
	if f.Head == nil && len(f.Uses) > 0 {
		f.First = f.Uses[max(0, slices.IndexFunc(f.Uses, func(use *Finding) bool { return !use.Borrowed }))]
	}
}

// Keyword returns the keyword of CSS for the curve, such as ease-in, or "".
func (f *Family) Keyword() string { return keywords()[f.Value] }

var keywords = sync.OnceValue(func() map[string]string {
	byValue := map[string]string{}
	for _, keyword := range easing.KeywordNames() {
		if f, err := easing.Parse(keyword); err == nil {
			byValue[f.String()] = keyword
		}
	}
	return byValue
})
