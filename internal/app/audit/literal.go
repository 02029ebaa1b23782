package audit

import (
	"cmp"
	"slices"

	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
)

// checkLiteral reports each written-out function for which there is a name.
func checkLiteral(p *project, report report) {
	names := newNames(p.families)
	for _, family := range p.families {
		if p.doomed[family] {
			continue
		}
		offered := slices.DeleteFunc(slices.Clone(family.Definitions), func(d *finding.Finding) bool { return !names.isSound(d) })
		slices.SortStableFunc(offered, func(a, b *finding.Finding) int { return names.reach(b) - names.reach(a) })
		offered = offered[:min(len(offered), 20)] // which keeps the time linear
		for _, f := range slices.Concat(family.Definitions, family.Uses) {
			if !f.Literal || f.Curve.Easing == nil || isIgnored(f) {
				continue
			}
			if i := slices.IndexFunc(offered, func(d *finding.Finding) bool { return names.canReplace(d, f) }); i >= 0 {
				report(f.At, "%s has a name; use %s from %s", suggest.Shorten(family.Value, 60), reference(offered[i], f), cmp.Or(offered[i].NameAt, offered[i].At).Source())
			}
		}
	}
}
