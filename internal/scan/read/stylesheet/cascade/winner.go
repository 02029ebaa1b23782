package cascade

import (
	"cmp"
	"iter"
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
)

// A candidate is a declaration with what ranks it. The zero value is no declaration.
type candidate struct {
	*sheet.Property
	entry       *sheet.Entry // that declares it, or imports it
	specificity int
	order       int  // among the run's declarations; in a sharedImport, that of the @import
	sharedOrder int  // within a sharedImport
	tied        bool // with another value, in an entry whose order is not known
}

// compareOrder is positive if a comes after b. It has a meaning only within one entry.
func compareOrder(a, b candidate) int { return cmp.Or(a.order-b.order, a.sharedOrder-b.sharedOrder) }

// A ranking has the declarations of a property by their selectors. All selectors in it are an analysis's keys.
type ranking struct {
	// winners are those among the rules of one selector and conditions: in each
	// entry, and, under a nil entry, in all entries together.
	winners   map[place]candidate
	selectors map[string]bool       // those of the winners
	overrides map[string][]override // by their indexNames

	varies            bool // the declarations have different values
	isSetBesideShared bool // an entry that has a sharedImport declares the property
}

// rank fills in the ranking of a property.
func (c *Cascade) rank(p *property) {
	p.ranking = ranking{
		winners:   map[place]candidate{},
		selectors: map[string]bool{},
		overrides: map[string][]override{},
	}
	var places []place
	for _, d := range p.declarations {
		p.isSetBesideShared = p.isSetBesideShared || c.sharedImports[d.entry] != nil
		p.varies = p.varies || d.Value != p.declarations[0].Value
		for _, s := range c.subjects(d.Rule) {
			at := place{selector: c.analyze(s.selector).key, conditions: d.Rule.Conditions, entry: d.Rule.Entry}
			if p.winners[at].Property == nil {
				places = append(places, at)
				p.selectors[at.selector] = true
			}
			d.specificity = s.specificity
			p.winners[at] = c.stronger(p.winners[at], d)
			c.indexOverride(p, s)
		}
	}
	for _, at := range places {
		if at.selector != "" { // a style attribute holds only where it stands
			all := at.inAllEntries()
			p.winners[all] = c.stronger(p.winners[all], p.winners[at])
		}
	}
}

func (at place) inAllEntries() place {
	at.entry = nil
	return at
}

// winner returns the declaration that wins among those that surely match an element.
// Of two that only their order could part, that of the element's own entry wins.
func (c *Cascade) winner(p *property, e element) candidate {
	if p.winners == nil {
		c.rank(p)
	}
	var inEntry, inAll candidate
	for _, selector := range c.analyze(e.selector).matches {
		if !p.selectors[selector] {
			continue
		}
		for conditions := range outerConditions(e.conditions) {
			at := place{selector: selector, conditions: conditions, entry: e.entry}
			inEntry = c.stronger(inEntry, c.winnerInEntry(p, at))
			inAll = c.stronger(inAll, p.winners[at.inAllEntries()])
		}
	}
	// The uses in a shared file are not resolved again for each importer, which may give them another value.
	mayBeInSharedFile := p.isSetBesideShared && c.sharedImports[e.entry] == nil
	if mayBeInSharedFile && inAll.tied {
		return inAll
	}
	if inEntry.Property != nil && (inAll.Property == nil || c.compare(inAll, inEntry) <= 0) {
		return inEntry
	}
	return inAll
}

// outerConditions yields those that hold wherever a rule's do: none, the first, the first two, and so on.
func outerConditions(conditions string) iter.Seq[string] {
	return func(yield func(string) bool) {
		for end := range len(conditions) + 1 {
			isBoundary := end == 0 || conditions[end-1] == '\n'
			if isBoundary && !yield(conditions[:end]) {
				return
			}
		}
	}
}

// winnerInEntry returns the winner at a place among the declarations of its entry, with its shared imports.
func (c *Cascade) winnerInEntry(p *property, at place) candidate {
	winner := p.winners[at]
	for _, shared := range c.sharedImports[at.entry] {
		d := p.winners[place{selector: at.selector, conditions: at.conditions, entry: shared.entry}]
		if d.Property == nil {
			continue
		}
		d.entry = at.entry
		d.sharedOrder = d.order
		d.order = shared.order
		winner = c.stronger(winner, d)
	}
	return winner
}

// stronger returns the one of two candidates that wins. If that cannot be told, it returns a, marked as tied.
func (c *Cascade) stronger(a, b candidate) candidate {
	if a.Property == nil || b.Property == nil {
		return cmp.Or(a, b)
	}
	switch order := c.compare(a, b); {
	case order > 0:
		return a
	case order < 0:
		return b
	}
	tied := a.tied || b.tied
	if a.entry != b.entry {
		a.tied = tied || !sheet.SameValue(a.Value, b.Value)
		return a
	}
	later := a
	if compareOrder(a, b) < 0 {
		later = b
	}
	later.tied = tied
	return later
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
		return a.specificity - b.specificity
	case a.Important: // which reverses the order of layers
		return -c.compareLayers(a.Rule, b.Rule)
	}
	return c.compareLayers(a.Rule, b.Rule)
}

// compareLayers is positive if the layer of a outranks that of b, which is another.
func (c *Cascade) compareLayers(a, b *sheet.Rule) int {
	// What stands in a layer itself outranks the layers within it.
	if strings.HasPrefix(b.Layer, a.Layer) {
		return 1
	}
	if strings.HasPrefix(a.Layer, b.Layer) {
		return -1
	}
	first, second := siblingLayers(a.Layer, b.Layer)
	if a.Entry == b.Entry {
		return a.Entry.Layers[first] - a.Entry.Layers[second]
	}
	pair := [2]string{first, second}
	if _, ok := c.layerOrders[pair]; !ok {
		c.layerOrders[pair] = c.commonLayerOrder(first, second)
	}
	return c.layerOrders[pair]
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

// commonLayerOrder returns the order of two layers in all the entries that have both, or 0 if those differ.
func (c *Cascade) commonLayerOrder(first, second string) (order int) {
	for _, entry := range c.Run.Layered {
		x, y := entry.Layers[first], entry.Layers[second]
		if x == 0 || y == 0 {
			continue
		}
		if order != 0 && order != cmp.Compare(x, y) {
			return 0
		}
		order = cmp.Compare(x, y)
	}
	return order
}
