package cascade

import (
	"cmp"
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/read/naming"
	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// An index has the declarations of a run by their names. It is made again whenever a walk has added some.
type index struct {
	properties map[string]*property
	indexed    int // how many of the run's declarations it has

	interpolatedEasings []*sheet.Property               // easings whose names are known only in part
	composes            map[string][]string             // the classes that a class takes from other files
	sharedImports       map[*sheet.Entry][]sharedImport // by the importer

	memos       map[memoKey]*memo
	layerOrders map[[2]string]int // the results of commonLayerOrder
}

// A property is all that the stylesheets say of one name.
type property struct {
	declarations    []candidate
	initial         *sheet.Property // from @property
	notInherited    bool            // from @property
	mayLeadToEasing bool            // a value has a var(), or may be an easing

	ranking         // once the property is looked up
	common  *string // the result of commonValue, once it is asked for
}

// A sharedImport stands for the declarations of a file that many entries import. They
// are indexed once, in an entry of their own, and each importer ranks them as its own.
type sharedImport struct {
	entry *sheet.Entry
	order int // of the @import among the run's declarations
}

// property returns nil if no stylesheet has the name.
func (c *Cascade) property(name string) *property {
	if c.properties == nil || c.indexed < len(c.Run.Properties) {
		c.buildIndex()
	}
	return c.properties[name]
}

func (c *Cascade) buildIndex() {
	c.walkSharedImports()
	c.index = index{
		properties:    map[string]*property{},
		indexed:       len(c.Run.Properties),
		composes:      map[string][]string{},
		sharedImports: map[*sheet.Entry][]sharedImport{},
		memos:         map[memoKey]*memo{},
		layerOrders:   map[[2]string]int{},
	}
	for order, d := range c.Run.Properties {
		switch {
		case d.SharedImport != nil:
			shared := sharedImport{entry: c.sharedEntries[d.SharedImport], order: order}
			c.sharedImports[d.Rule.Entry] = append(c.sharedImports[d.Rule.Entry], shared)
		case d.Name == sheet.Composes:
			c.addComposition(d)
		default:
			c.addDeclaration(d, order)
		}
	}
}

// walkSharedImports walks each file that entries share, once.
func (c *Cascade) walkSharedImports() {
	if c.sharedEntries == nil {
		c.sharedEntries = map[*sheet.Sheet]*sheet.Entry{}
	}
	for _, d := range c.Run.Properties {
		if s := d.SharedImport; s != nil && c.sharedEntries[s] == nil {
			c.sharedEntries[s] = c.Run.WalkSharedImport(s)
		}
	}
}

func (c *Cascade) addDeclaration(d *sheet.Property, order int) {
	name := cmp.Or(d.Rule.Registers, d.Name)
	p := c.properties[name]
	if p == nil {
		p = &property{}
		c.properties[name] = p
		if !sheet.IsKnown(d.Name) && c.Run.MayBeEasing(d.Value) {
			c.interpolatedEasings = append(c.interpolatedEasings, d)
		}
	}
	if !p.mayLeadToEasing {
		p.mayLeadToEasing = sheet.HasVar(d.Value) || spot.MayHoldEasing(d.Value) || !sheet.IsKnown(d.Value)
	}
	switch {
	case d.Rule.Registers == "":
		p.declarations = append(p.declarations, candidate{Property: d, entry: d.Rule.Entry, order: order})
	case d.Name == name: // the initial-value of an @property
		p.initial = d
	default: // its inherits
		p.notInherited = d.Value == "false"
	}
}

// MayLeadToEasing reports whether a var() of text may stand for an easing. It is a
// prefilter, which spares the thousands of colours of a theme from being resolved.
func (c *Cascade) MayLeadToEasing(text string) bool {
	for {
		start := strings.Index(text, "--")
		if start < 0 {
			return false
		}
		end := start + csstoken.NameLength(text[start:])
		name := text[start:end]
		if p := c.property(name); p != nil && p.mayLeadToEasing {
			return true
		}
		if c.external[name] != nil || naming.SpeaksOfEasing(name) {
			return true
		}
		text = text[end:]
	}
}
