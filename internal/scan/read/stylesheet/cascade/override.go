package cascade

import (
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
)

// An override is a selector, under some conditions, that sets a property and may
// match an element, although only the page or the browser can tell: `.b.on` is one
// for `.a .b`. Overrides are not ranked against each other. A site is resolved once
// without any, and then once for each as if it matched.
type override struct{ selector, conditions string }

// maxOverrides bounds how many a site is resolved for. With more, its value is unknown.
const maxOverrides = 32

// An assumption is a linked list of the overrides that are taken to match. It is nil for none.
type assumption struct {
	override
	rest *assumption
}

func (a *assumption) has(o override) bool {
	return a != nil && (a.override == o || a.rest.has(o))
}

// assume returns an assumption with one more override. Equal ones are one pointer, so they share their memos.
func (c *Cascade) assume(rest *assumption, o override) *assumption {
	if c.assumptions == nil {
		c.assumptions = map[assumption]*assumption{}
	}
	a := assumption{override: o, rest: rest}
	if c.assumptions[a] == nil {
		c.assumptions[a] = &a
	}
	return c.assumptions[a]
}

// indexOverride records the subject of a declaration under the names by which an element finds it.
func (c *Cascade) indexOverride(p *property, s subject) {
	if !mayHold(s.conditions) {
		return
	}
	o := override{selector: c.analyze(s.selector).key, conditions: s.conditions}
	for _, name := range c.indexNames(s.element) {
		p.overrides[name] = addOverride(p.overrides[name], o)
	}
}

// addOverride adds one that is new to a list. The list stops growing once it is too long.
func addOverride(list []override, o override) []override {
	if len(list) > maxOverrides || slices.Contains(list, o) {
		return list
	}
	return append(list, o)
}

// noteOverrides records that the value that is being resolved depends on some overrides.
func (c *Cascade) noteOverrides(overrides []override) {
	for _, o := range overrides {
		c.overridesSeen = addOverride(c.overridesSeen, o)
	}
}

// winnerWithOverrides returns the declaration that wins on an element, given the overrides
// that are assumed for it. If none of those wins, it notes the others that could.
// Themes, such as :root.dark, are no overrides for what is only inherited from the root.
func (c *Cascade) winnerWithOverrides(p *property, e element, isInherited bool) candidate {
	winner := c.winner(p, e)
	var couldWin []override
	for _, name := range c.searchNames(e) {
		if isInherited && strings.HasPrefix(name, themePrefix) {
			continue
		}
		overrides := p.overrides[name]
		if len(overrides) > maxOverrides && p.varies {
			return candidate{Property: p.declarations[0].Property, tied: true}
		}
		for _, o := range overrides {
			d := c.declarationOf(o, p, e.entry)
			if c.surelyMatches(o, e) || !c.mayBeat(d, winner) {
				continue
			}
			if e.assumed.has(o) {
				return d
			}
			// If all declarations agree, one override is enough, and only where there is no value without it.
			isFirstValue := winner.Property == nil && couldWin == nil
			if p.varies || isFirstValue {
				couldWin = append(couldWin, o)
			}
		}
	}
	c.noteOverrides(couldWin)
	return winner
}

// declarationOf returns the winning declaration of an override: in an entry, or else in any.
func (c *Cascade) declarationOf(o override, p *property, entry *sheet.Entry) candidate {
	at := place{selector: o.selector, conditions: o.conditions, entry: entry}
	if d := c.winnerInEntry(p, at); d.Property != nil {
		return d
	}
	return p.winners[at.inAllEntries()]
}

// surelyMatches reports whether winner has already ranked the rules of an override for an element.
func (c *Cascade) surelyMatches(o override, e element) bool {
	return strings.HasPrefix(e.conditions, o.conditions) && !hasScope(o.conditions) &&
		slices.Contains(c.analyze(e.selector).matches, o.selector)
}

// mayBeat reports whether a declaration could win over another if it matched.
func (c *Cascade) mayBeat(d, winner candidate) bool {
	if d.Property == nil || winner.Property == nil {
		return d.Property != nil
	}
	if order := c.compare(d, winner); order != 0 {
		return order > 0
	}
	mayComeLater := d.entry != winner.entry || compareOrder(d, winner) > 0
	return mayComeLater || hasScope(d.Rule.Conditions) // the nearer @scope wins before the later rule does
}

// tooManyOverrides returns the result of a site that has more than maxOverrides. It names the site's first property.
func (c *Cascade) tooManyOverrides(s *sheet.Site, sample string) Result {
	_, name, _ := strings.Cut(s.Value.S, "--")
	if end := strings.IndexAny(name, ",)"); end >= 0 {
		name = name[:end]
	}
	return Result{Value: sheet.Substituted(c.ambiguous("--"+name, sample), sheet.Origin{At: s.SourceAt})}
}
