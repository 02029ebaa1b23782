// Package cascade replaces var() by the value that a browser would find, as far
// as the stylesheets tell without a document.
//
// With no document, an element is known only by a selector that matches it.
//
//  1. A rule applies to one or more such elements, its subjects (subject.go).
//  2. A selector tells which other selectors surely match its elements, and which
//     ancestor they inherit from (analysis.go).
//  3. Among the declarations that surely match, one wins (winner.go). If there is
//     none, the search goes on at the ancestor (lookup.go).
//  4. A rule that may match, and would win if it did, is an override. It gives the
//     value one more result (override.go).
//
// Read Resolve, in this file, first.
package cascade

import (
	"slices"

	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// A Cascade holds the custom properties of a run. Only Run needs to be set.
type Cascade struct {
	Run *sheet.Run

	external map[string]func() (string, error) // the properties of files that are no stylesheets
	index

	// These are caches, which are made when they are first needed.
	subjectsByRule map[*sheet.Rule][]subject
	analyses       map[string]*analysis // by the selector
	fileNumbers    map[string]string    // see localize
	assumptions    map[assumption]*assumption
	sharedEntries  map[*sheet.Sheet]*sheet.Entry

	overridesSeen []override // those that could change the value that is being resolved
	commonDepth   int        // how many calls of commonValue are under way
}

// A place is a selector in an entry, under some conditions.
type place struct {
	selector, conditions string
	entry                *sheet.Entry
}

// An element is what the selector of a place matches, and any overrides that are assumed to match it too.
type element struct {
	place
	assumed *assumption
}

// Define adds a custom property from a file that is no stylesheet.
func (c *Cascade) Define(name string, text func() (string, error)) {
	if c.external == nil {
		c.external = map[string]func() (string, error){}
	}
	c.external[name] = text
}

// A Result is the value of a site for some of its elements, with its var() replaced.
type Result struct {
	Selector      string // as it is written; "" if it is the first of its rule
	Value         sheet.Text
	Durations     sheet.Text // that go with a timing function
	DependsOnPage bool       // its element has other results, and only the page decides between them
}

// Resolve appends a result for each value that a site may have.
func (c *Cascade) Resolve(results []Result, s *sheet.Site) []Result {
	var durations sheet.Text
	if s.Kind == sheet.TimingFunction {
		durations = s.Durations()
	}
	if !sheet.HasVar(s.Value.S) && !sheet.HasVar(durations.S) {
		return append(results, Result{Value: s.Value, Durations: durations})
	}
	subjects := c.subjects(s.Rule)
	for _, subject := range subjects {
		possible := c.resultsFor(subject.element, s, durations)
		for _, r := range possible {
			r.DependsOnPage = len(possible) > 1
			if subject.written != subjects[0].written {
				r.Selector = subject.written
			}
			if !slices.ContainsFunc(results, func(other Result) bool { return other.Value.S == r.Value.S }) {
				results = append(results, r)
			}
		}
	}
	return results
}

// resultsFor returns the result of a site for an element, and one more for each override that it comes across.
func (c *Cascade) resultsFor(e element, s *sheet.Site, durations sheet.Text) (results []Result) {
	c.overridesSeen = nil
	for queue := []*assumption{nil}; len(queue) > 0 && c.Run.Err == nil; queue = queue[1:] {
		e.assumed = queue[0]
		seenBefore := len(c.overridesSeen)
		value := c.resolve(s.Name, s.Value, e)
		seen := c.overridesSeen
		if len(seen) > maxOverrides {
			return append(results, c.tooManyOverrides(s, value.S))
		}
		for _, o := range seen[seenBefore:] {
			queue = append(queue, c.assume(e.assumed, o))
		}
		results = append(results, Result{Value: value, Durations: c.resolve(s.Name, durations, e)})
		c.overridesSeen = seen // an override of the duration alone gives no other easing
	}
	return results
}

// resolve replaces the var() of the value that has a name.
func (c *Cascade) resolve(name string, t sheet.Text, e element) sheet.Text {
	if sheet.HasVar(t.S) {
		// Follow makes the name a link of the chain of aliases, whose length has a limit.
		_, _ = c.Run.Follow(&source.Value{}, name, func() string {
			t = substitution{Cascade: c, element: e}.apply(t)
			return ""
		})
	}
	return t
}

// Expand replaces the var() of text that belongs to no rule. Those whose value is not known stay.
// It gives one value, so no override is assumed to match.
func (c *Cascade) Expand(text string) (string, error) {
	if !sheet.HasVar(text) {
		return text, nil
	}
	outer := c.overridesSeen
	expanded := substitution{Cascade: c, keepsUnknown: true}.apply(sheet.Written(text, 0))
	c.overridesSeen = outer
	return expanded.S, c.Run.TakeErr()
}

// Values returns each value of a property for no element in particular, with ""
// for one that is not known. It is nil if nothing sets the property.
func (c *Cascade) Values(name string) (values []string, err error) {
	if c.property(name) == nil && c.external[name] == nil {
		return nil, nil
	}
	use := &sheet.Site{Name: name, Value: sheet.Written("var("+name+")", 0)}
	for _, r := range c.resultsFor(element{}, use, sheet.Text{}) {
		value := r.Value.S
		if !sheet.IsKnown(value) {
			value = ""
		}
		values = append(values, value)
	}
	return values, c.Run.TakeErr()
}
