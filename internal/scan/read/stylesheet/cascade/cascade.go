// Package cascade replaces var() by the value that a browser would find, as far
// as the stylesheets tell without a document.
//
// With no document, an element is known only by a selector that matches it.
//
//  1. A rule applies to one or more such elements (element.go, selector.go).
//  2. Among the declarations that surely match an element, one wins (winner.go). If there is
//     none, the search goes on at its ancestor (resolution.go).
//  3. A rule that may match, and would win if it did, is an override. It gives the
//     value one more result.
//
// Read Resolve, in this file, first.
package cascade

import (
	"cmp"
	"fmt"
	"iter"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/scan/read"
	"github.com/shadowplot/shadowplot/internal/scan/read/naming"
	"github.com/shadowplot/shadowplot/internal/scan/read/shorthand"
	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// A Cascade holds the custom properties of a run.
type Cascade struct {
	Run *sheet.Run

	external            map[string]func() (string, error) // the properties of files that are no stylesheets
	properties          map[string]*property
	interpolatedEasings []string            // the names of easings that are known only in part
	composes            map[string][]string // the classes that a class takes from other files
	composers           map[string][]string // and the other way round
	elements            map[*sheet.Rule][]element
}

// A property is all that the stylesheets say of one name.
type property struct {
	declarations    []*sheet.Property
	initial         *sheet.Property // from @property
	notInherited    bool            // from @property
	varies          bool            // the declarations have different values
	mayLeadToEasing bool            // a value may be an easing, itself or through var()
	users           []*property     // whose values have a var() of it

	byName map[string][]candidate // by the names of their elements; made when it is first looked up
	common *string                // the result of commonValue, once it is asked for
}

// New returns a Cascade that knows no property yet.
func New(run *sheet.Run) *Cascade {
	return &Cascade{
		Run:        run,
		external:   map[string]func() (string, error){},
		properties: map[string]*property{},
		composes:   map[string][]string{},
		composers:  map[string][]string{},
		elements:   map[*sheet.Rule][]element{},
	}
}

// Define adds a custom property from a file that is no stylesheet.
func (c *Cascade) Define(name string, text func() (string, error)) { c.external[name] = text }

// Index takes in the declarations of the run, once all its sheets have been walked.
func (c *Cascade) Index() {
	for _, d := range c.Run.Properties {
		if d.Name == sheet.Composes {
			c.addComposition(d)
		} else {
			c.addDeclaration(d)
		}
	}
	for _, d := range c.Run.Properties {
		p := c.properties[cmp.Or(d.Rule.Registers, d.Name)]
		if p == nil || p.mayLeadToEasing {
			continue
		}
		if c.MayLeadToEasing(d.Value) {
			p.markEasing()
		}
		for name := range namesIn(d.Value) {
			if used := c.properties[name]; used != nil {
				used.users = append(used.users, p)
			}
		}
	}
}

// markEasing notes that a property may lead to an easing, and so may all that use it.
func (p *property) markEasing() {
	for queue := []*property{p}; len(queue) > 0; queue = queue[1:] {
		if !queue[0].mayLeadToEasing {
			queue[0].mayLeadToEasing = true
			queue = append(queue, queue[0].users...)
		}
	}
}

func (c *Cascade) addDeclaration(d *sheet.Property) {
	name := cmp.Or(d.Rule.Registers, d.Name)
	p := c.properties[name]
	if p == nil {
		p = &property{}
		c.properties[name] = p
		if !sheet.IsKnown(d.Name) && c.Run.MayBeEasing(d.Value) {
			c.interpolatedEasings = append(c.interpolatedEasings, d.Name)
		}
	}
	switch {
	case d.Rule.Registers == "":
		p.declarations = append(p.declarations, d)
		p.varies = p.varies || d.Value != p.declarations[0].Value
	case d.Name == name: // the initial-value of an @property
		p.initial = d
	default: // its inherits
		p.notInherited = d.Value == "false"
	}
}

// MayLeadToEasing reports whether a text may hold an easing once its var() are replaced. It is a
// prefilter, which spares the thousands of colours of a theme from being resolved.
func (c *Cascade) MayLeadToEasing(text string) bool {
	for name := range namesIn(text) {
		p := c.properties[name]
		if p != nil && p.mayLeadToEasing || c.external[name] != nil || naming.SpeaksOfEasing(name) {
			return true
		}
	}
	return spot.MayHoldEasing(text) || !sheet.IsKnown(text)
}

// namesIn yields those of the custom properties in a text.
func namesIn(text string) iter.Seq[string] {
	return func(yield func(string) bool) {
		for start := strings.Index(text, "--"); start >= 0; start = strings.Index(text, "--") {
			end := start + csstoken.NameLength(text[start:])
			if !yield(text[start:end]) {
				return
			}
			text = text[end:]
		}
	}
}

// A Result is the value of a site for some of its elements, with its var() replaced.
type Result struct {
	Selector      string // as it is written; "" if it is the first of its rule
	Value         sheet.Text
	DependsOnPage bool // its element has other results, and only the page decides between them

	element element
	assumed []override
}

// Resolve returns a result for each value that a site may have.
func (c *Cascade) Resolve(s *sheet.Site) (results []Result) {
	if !sheet.HasVar(s.Value.S) {
		return []Result{{Value: s.Value}}
	}
	elements := c.elementsOf(s.Rule)
	for _, e := range elements {
		possible := c.resultsFor(e, s.Name, s.Value, nil)
		for _, r := range possible {
			r.DependsOnPage = len(possible) > 1
			if e.written != elements[0].written {
				r.Selector = e.written
			}
			if !slices.ContainsFunc(results, func(other Result) bool { return other.Value.S == r.Value.S }) {
				results = append(results, r)
			}
		}
	}
	return results
}

// Beside returns the value of another site of the same rule, where a result holds.
func (c *Cascade) Beside(result Result, s *sheet.Site) string {
	if !sheet.HasVar(s.Value.S) {
		return s.Value.S
	}
	if result.element.rule == nil {
		result.element = c.elementsOf(s.Rule)[0]
	}
	r := resolution{Cascade: c, assumed: result.assumed}
	return r.substitute(s.Value, result.element).S
}

// resultsFor returns the value of a text for an element, and one more for each override that it comes across.
func (c *Cascade) resultsFor(e element, name string, t sheet.Text, own read.OwnValues) (results []Result) {
	var seen []override
	for queue := [][]override{nil}; len(queue) > 0 && c.Run.Err == nil; queue = queue[1:] {
		r := resolution{Cascade: c, own: own, assumed: queue[0], seen: seen}
		result := Result{element: e, assumed: r.assumed}
		// Follow makes the name a link of the chain of aliases, whose length has a limit.
		_, _ = c.Run.Follow(&source.Value{}, name, func() string {
			result.Value = r.substitute(t, e)
			return ""
		})
		if len(r.seen) > maxOverrides {
			unknown := c.ambiguous(r.seen[0].property, result.Value.S)
			return []Result{{Value: sheet.Substituted(unknown, sheet.Origin{At: t.Origin(0).At})}}
		}
		for _, o := range r.seen[len(seen):] {
			queue = append(queue, append(slices.Clip(r.assumed), o))
		}
		seen = r.seen
		results = append(results, result)
	}
	return results
}

// withoutRule returns each value of a text that belongs to no rule, and so sees only the root and the body.
func (c *Cascade) withoutRule(text string, own read.OwnValues) ([]Result, error) {
	if !sheet.HasVar(text) {
		return []Result{{Value: sheet.Written(text, 0)}}, nil
	}
	results := c.resultsFor(element{rule: &sheet.Rule{}, parts: []compound{{}}}, text, sheet.Written(text, 0), own)
	return results, c.Run.TakeErr()
}

// Expand implements [read.Properties].
func (c *Cascade) Expand(text string) (string, error) {
	results, err := c.withoutRule(text, nil)
	if err != nil {
		return "", err
	}
	return c.Run.Show(results[0].Value.S, "var(", ")"), nil
}

// Values implements [read.Properties].
func (c *Cascade) Values(name string) (values []string, err error) {
	if c.properties[name] == nil && c.external[name] == nil {
		return nil, nil
	}
	results, err := c.withoutRule("var("+name+")", nil)
	for _, r := range results {
		if !sheet.IsKnown(r.Value.S) {
			r.Value.S = read.UnknownValue
		}
		values = append(values, r.Value.S)
	}
	return values, err
}

// Read implements [read.Properties].
func (c *Cascade) Read(property shorthand.Property, text string, own read.OwnValues) (all []read.Reading, err error) {
	results, err := c.withoutRule(text, own)
	isUnknown := func(part []csstoken.Token) bool { return !sheet.IsKnown(csstoken.Join(part)) }
	for _, r := range results {
		next := read.Reading{Value: shorthand.Read(property, r.Value.S, isUnknown)}
		for _, layer := range next.Layers {
			next.Via = append(next.Via, r.Value.Origin(layer.Offset).Via)
		}
		if next.Invalid != nil {
			origin := r.Value.Origin(next.Invalid.Offset)
			before := text[:min(origin.At, len(text))]
			if isInFallback := origin.Written && strings.Count(before, "(") > strings.Count(before, ")"); isInFallback {
				next.Invalid = nil // code that is not read may well set the property
			}
		}
		if u, ok := c.Run.Unknown(r.Value.S); ok {
			next.Unknown = cmp.Or(u.Explain(), fmt.Errorf("only a compiler can work out %s", suggest.Quote(u.Text)))
		}
		all = append(all, next)
	}
	return all, err
}

// IsEasedElsewhere reports whether a timing function of another rule surely wins over a site, on all its elements.
func (c *Cascade) IsEasedElsewhere(s *sheet.Site) bool {
	p := c.properties["transition-timing-function"]
	if s.IsAnimation {
		p = c.properties["animation-timing-function"]
	}
	if p == nil {
		return false
	}
	declaration := &sheet.Property{Rule: s.Rule, Order: s.Order, Important: s.Important}
	isShorthand := s.Kind != sheet.Duration // a duration alone sets no easing, so any timing function wins
	for _, e := range c.elementsOf(s.Rule) {
		own := candidate{Property: declaration, element: e}
		wins := func(d candidate) bool {
			if !d.element.surelyMatches(e) || isShorthand && !c.beats(d, own) {
				return false
			}
			value := shorthand.Read(shorthand.TimingFunction, d.Value, nil)
			return len(value.Layers) > 0 && value.Invalid == nil
		}
		if !slices.ContainsFunc(c.candidates(p, e), wins) {
			return false
		}
	}
	return true
}

// IsRoot reports whether a rule sets its custom properties for the whole document.
func (c *Cascade) IsRoot(r *sheet.Rule) bool {
	return r.Registers != "" || r.Conditions == "" && slices.ContainsFunc(c.elementsOf(r), element.isWholePage)
}
