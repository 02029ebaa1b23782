package cascade

import (
	"cmp"
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/read/naming"
	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// A property is all that the stylesheets say of one name.
type property struct {
	declarations []candidate
	initial      *sheet.Property // from @property
	notInherited bool
	eventful     bool // a value has a var(), or may be an easing

	// winners are those among the rules of one selector and conditions: in each
	// entry, and with no entry in all of them.
	winners      map[place]candidate
	rivals       map[string][]rival // by the names that they offer
	selectors    map[string]bool    // of the winners
	varies       bool               // its declarations differ
	isInBorrower bool               // an entry with a loan declares it
	only         *string
}

// A candidate is a declaration with what ranks it.
type candidate struct {
	*sheet.Property
	entry              *sheet.Entry // that declares or borrows it
	specificity, order int
	loanOrder          int  // within the file that it is borrowed from
	tied               bool // with another value, in an entry whose order is not known
}

func (c *Cascade) property(name string) *property {
	if c.names == nil || c.indexed < len(c.Run.Properties) {
		c.index()
	}
	return c.names[name]
}

// index sorts what the walks have left by its names.
func (c *Cascade) index() {
	c.walkLenders()
	c.names, c.memo, c.indexed = map[string]*property{}, map[sight]*memo{}, len(c.Run.Properties)
	c.vague, c.composes, c.layerOrders = nil, map[string][]string{}, map[[2]string]int{}
	c.loans = map[*sheet.Entry][]loan{}
	for order, d := range c.Run.Properties {
		switch entry := d.Rule.Entry; {
		case d.Borrowed != nil:
			c.loans[entry] = append(c.loans[entry], loan{from: c.lenders[d.Borrowed], order: order})
		case d.Name == sheet.Composes:
			c.addComposition(d)
		default:
			c.add(d, order)
		}
	}
}

func (c *Cascade) add(d *sheet.Property, order int) {
	name := cmp.Or(d.Rule.Registers, d.Name)
	p := c.names[name]
	if p == nil {
		p = &property{}
		c.names[name] = p
		if !sheet.IsKnown(d.Name) && c.Run.MayBeEasing(d.Value) {
			c.vague = append(c.vague, d)
		}
	}
	switch p.eventful = p.eventful || spot.Mentions(d.Value, "var(", "ease", "linear", "step", "cubic-bezier") || !sheet.IsKnown(d.Value); {
	case d.Rule.Registers == "":
		p.declarations = append(p.declarations, candidate{Property: d, entry: d.Rule.Entry, order: order})
	case d.Name == name:
		p.initial = d
	default:
		p.notInherited = d.Value == "false"
	}
}

// Eventful reports whether a var() of text may lead to an easing. It spares the
// thousands of colours of a theme from being resolved.
func (c *Cascade) Eventful(text string) bool {
	for {
		_, rest, ok := strings.Cut(text, "--")
		if !ok {
			return false
		}
		start := len(text) - len(rest) - len("--")
		name := text[start:][:csstoken.NameLength(text[start:])]
		if p := c.property(name); p != nil && p.eventful || c.foreign[name] != nil || naming.SpeaksOfEasing(name) {
			return true
		}
		text = text[start+len(name):]
	}
}

// rank fills in the winners of a property.
func (c *Cascade) rank(p *property) {
	p.winners, p.selectors, p.rivals = map[place]candidate{}, map[string]bool{}, map[string][]rival{}
	var keys []place
	for _, d := range p.declarations {
		p.isInBorrower = p.isInBorrower || c.loans[d.entry] != nil
		p.varies = p.varies || d.Value != p.declarations[0].Value
		for _, s := range c.subjects(d.Rule) {
			key := place{c.shape(s.selector).key, d.Rule.Conditions, d.Rule.Entry}
			if p.winners[key].Property == nil {
				keys, p.selectors[key.selector] = append(keys, key), true
			}
			d.specificity = s.specificity
			p.winners[key] = c.better(p.winners[key], d)
			c.enterRival(p, s)
		}
	}
	for _, key := range keys {
		if everywhere := (place{key.selector, key.conditions, nil}); key.selector != "" {
			p.winners[everywhere] = c.better(p.winners[everywhere], p.winners[key])
		}
	}
}

// winner returns the declaration that wins on an element, if any is on it. Of
// two that only their order could part, that of the element's own entry wins.
func (c *Cascade) winner(p *property, e element) candidate {
	if p.winners == nil {
		c.rank(p)
	}
	var own, all candidate
	for _, selector := range c.shape(e.selector).matches {
		for end := 0; p.selectors[selector] && end <= len(e.conditions); end++ {
			if end == 0 || e.conditions[end-1] == '\n' {
				own = c.better(own, c.ownWinner(p, place{selector, e.conditions[:end], e.entry}))
				all = c.better(all, p.winners[place{selector, e.conditions[:end], nil}])
			}
		}
	}
	// A borrowed file's uses are not read again for a borrower, which may give them another value.
	if mayBeLent := p.isInBorrower && c.loans[e.entry] == nil; mayBeLent && all.tied {
		return all
	}
	if own.Property != nil && (all.Property == nil || c.compare(all, own) <= 0) {
		return own
	}
	return all
}

func (c *Cascade) better(a, b candidate) candidate {
	if a.Property == nil || b.Property == nil {
		return cmp.Or(a, b)
	}
	order := c.compare(a, b)
	if order == 0 && a.entry == b.entry {
		order = cmp.Or(a.order-b.order, a.loanOrder-b.loanOrder)
		a.tied, b.tied = a.tied || b.tied, a.tied || b.tied
	} else if order == 0 {
		a.tied = a.tied || b.tied || !sheet.SameValue(a.Value, b.Value)
	}
	if order < 0 {
		return b
	}
	return a
}

// compare ranks two declarations by all but their order. It returns 0 if that
// decides, or if the order of their layers is not known.
func (c *Cascade) compare(a, b candidate) int {
	sign := 1
	switch {
	case a.Important != b.Important && a.Important:
		return 1
	case a.Important != b.Important:
		return -1
	case a.Important: // which turns the order of layers round
		sign = -1
	}
	if a.Rule.Layer != b.Rule.Layer {
		return sign * c.compareLayers(a.Rule, b.Rule)
	}
	return a.specificity - b.specificity
}

func (c *Cascade) compareLayers(a, b *sheet.Rule) int {
	// What stands in a layer itself outranks the layers within it.
	if strings.HasPrefix(b.Layer, a.Layer) {
		return 1
	} else if strings.HasPrefix(a.Layer, b.Layer) {
		return -1
	}
	shared := 0
	for a.Layer[shared] == b.Layer[shared] {
		shared++
	}
	parting := func(layer string) string { return layer[:shared+strings.IndexByte(layer[shared:], '.')+1] }
	first, second := parting(a.Layer), parting(b.Layer)
	if a.Entry == b.Entry {
		return a.Entry.Layers[first] - a.Entry.Layers[second]
	}
	pair := [2]string{first, second}
	if _, ok := c.layerOrders[pair]; !ok {
		c.layerOrders[pair] = c.agreedOrder(first, second)
	}
	return c.layerOrders[pair]
}

// agreedOrder returns the order of two layers in all the entries that have both, or 0 if they differ.
func (c *Cascade) agreedOrder(first, second string) (order int) {
	for _, entry := range c.Run.Layered {
		if x, y := entry.Layers[first], entry.Layers[second]; x > 0 && y > 0 {
			if order != 0 && order != cmp.Compare(x, y) {
				return 0
			}
			order = cmp.Compare(x, y)
		}
	}
	return order
}
