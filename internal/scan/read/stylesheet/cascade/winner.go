package cascade

import (
	"cmp"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
)

// A candidate is a declaration, on one element of its rule. The zero value is no declaration.
type candidate struct {
	*sheet.Property
	element element
	tied    bool // with another value, in an entry whose order is not known
}

// candidates returns the declarations of a property that share a name with an element, in their order.
func (c *Cascade) candidates(p *property, e element) (found []candidate) {
	if p.byName == nil {
		p.byName = map[string][]candidate{}
		for _, d := range p.declarations {
			for _, subject := range c.elementsOf(d.Rule) {
				for _, name := range subject.names() {
					p.byName[name] = append(p.byName[name], candidate{Property: d, element: subject})
				}
			}
		}
	}
	names := append(e.names(), anyName)
	for _, name := range slices.Compact(c.withComposed(names)) {
		found = append(found, p.byName[name]...)
	}
	const candidatesPerStep = 4
	c.Run.CountSteps(len(found) / candidatesPerStep)
	slices.SortStableFunc(found, func(a, b candidate) int { return a.Order - b.Order })
	return found
}

// winnerWithOverrides returns the declaration that wins on an element, given the overrides that are assumed.
// Themes, such as :root.dark, are no overrides for what is only inherited from the root.
func (r *resolution) winnerWithOverrides(p *property, e element, isInherited bool) candidate {
	var sure, possible []candidate
	for _, d := range r.candidates(p, e) {
		if d.element.surelyMatches(e) {
			sure = append(sure, d)
		} else if d.element.mayMatch(e) && (!isInherited || !d.element.isTheme()) {
			possible = append(possible, d)
		}
	}
	winner := r.winner(sure, e.rule.Entry)
	possible = slices.DeleteFunc(possible, func(d candidate) bool { return !r.mayBeat(d, winner) })
	if !p.varies { // then one override is enough, and only where there is no value without it
		if winner.Property != nil {
			return winner
		}
		possible = possible[:min(1, len(possible))]
	}
	isLeftOut := func(d candidate) bool { return !r.assumes(override{rule: d.element.key(), property: d.Name}) }
	if assumed := slices.DeleteFunc(possible, isLeftOut); len(assumed) > 0 {
		return r.winner(assumed, e.rule.Entry)
	}
	return winner
}

// winner ranks some declarations, which are in their order. Of two that only the order
// of their entries could part, that of one's own entry wins.
func (c *Cascade) winner(declarations []candidate, own *sheet.Entry) candidate {
	var best []candidate // of the highest rank, the last of each entry
	for _, d := range declarations {
		switch last := len(best) - 1; {
		case last < 0 || c.compare(d, best[last]) > 0:
			best = append(best[:0], d)
		case c.compare(d, best[last]) < 0:
		case d.Rule.Entry == best[last].Rule.Entry:
			best[last] = d
		default:
			best = append(best, d)
		}
	}
	if i := slices.IndexFunc(best, func(d candidate) bool { return d.Rule.Entry == own }); i >= 0 {
		return best[i]
	}
	if best == nil {
		return candidate{}
	}
	best[0].tied = slices.ContainsFunc(best, func(d candidate) bool { return !sheet.SameValue(d.Value, best[0].Value) })
	return best[0]
}

// beats reports whether a declaration surely wins over another, if both match.
func (c *Cascade) beats(a, b candidate) bool {
	order := c.compare(a, b)
	return order > 0 || order == 0 && a.Rule.Entry == b.Rule.Entry && a.Order >= b.Order
}

// mayBeat reports whether a declaration could win over another, which may be none, if it matched.
func (c *Cascade) mayBeat(d, winner candidate) bool {
	// The nearer @scope wins before the later rule does.
	return winner.Property == nil || !c.beats(winner, d) || d.Rule.Scope != "" && c.compare(d, winner) == 0
}

// compare ranks two declarations by importance, layer and specificity, and is positive
// if a wins. It is 0 if their order decides, or if the order of their layers is not known.
func (c *Cascade) compare(a, b candidate) int {
	switch {
	case a.Important && !b.Important:
		return 1
	case b.Important && !a.Important:
		return -1
	case a.Rule.Layer == b.Rule.Layer:
		return a.element.specificity - b.element.specificity
	case a.Important: // which reverses the order of layers
		return -c.compareLayers(a.Rule, b.Rule)
	}
	return c.compareLayers(a.Rule, b.Rule)
}

// compareLayers is positive if the layer of a outranks that of b, which is another.
// Across entries, it is 0 unless all that have both layers agree.
func (c *Cascade) compareLayers(a, b *sheet.Rule) (order int) {
	entries := c.Run.Layered
	switch {
	case strings.HasPrefix(b.Layer, a.Layer): // what stands in a layer itself outranks the layers within it
		return 1
	case strings.HasPrefix(a.Layer, b.Layer):
		return -1
	case a.Entry == b.Entry:
		entries = []*sheet.Entry{a.Entry}
	}
	first, second := siblingLayers(a.Layer, b.Layer)
	for _, entry := range entries {
		x, y := entry.Layers[first], entry.Layers[second]
		if x == 0 || y == 0 {
			continue
		}
		if order == cmp.Compare(y, x) {
			return 0
		}
		order = cmp.Compare(x, y)
	}
	return order
}

// siblingLayers cuts two paths of layers after the first name in which they differ.
func siblingLayers(a, b string) (string, string) {
	common := 0
	for a[common] == b[common] {
		common++
	}
	cut := func(layer string) string { return layer[:common+strings.IndexByte(layer[common:], '.')+1] }
	return cut(a), cut(b)
}
