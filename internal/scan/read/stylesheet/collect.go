package stylesheet

import (
	"cmp"
	"slices"
	"time"

	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/internal/base/once"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/outline"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// A collector turns the sites of one sheet into findings.
type collector struct {
	*Run
	sheet *sheet.Sheet
	found *finding.List

	constants once.Set[string] // the words of its @value rules, which CSS modules may replace

	// The rest is about the current statement.
	added   map[findingKey]bool // its findings
	handled map[int]bool        // the offsets of its easing functions that have a finding or a warning
	faults  int                 // how many reportFault has been given
}

type findingKey struct {
	at          int
	name, value string
	duration    time.Duration // unless the easing is written at that offset
}

// collect adds the findings and warnings of a sheet, in the order of their places.
func (r *Run) collect(s *sheet.Sheet, found *finding.List) {
	c := collector{Run: r, sheet: s, found: found, added: map[findingKey]bool{}, handled: map[int]bool{}}
	firstWarning := len(found.Warnings)
	for _, rule := range s.Body {
		if rule.Name == "@value" {
			for _, t := range r.Sheets.Tokens(rule.Value, csstoken.CSS) {
				c.constants.IsFirst(t.Text)
			}
		}
	}
	for _, f := range s.Faults {
		c.emit(f)
	}
	// A statement is a site each time that it is walked: in each entry that imports its file,
	// and at each inclusion of its mixin.
	slices.SortStableFunc(s.Sites, func(a, b sheet.Site) int { return a.At - b.At })
	for rest := s.Sites; len(rest) > 0 && found.Fatal == nil; {
		length := 1
		for length < len(rest) && rest[length].At == rest[0].At {
			length++
		}
		c.statement(rest[:length])
		rest = rest[length:]
	}
	s.Sites = nil
	slices.SortStableFunc(found.Warnings[firstWarning:], func(a, b finding.Warning) int {
		return cmp.Or(cmp.Compare(a.At.File.Name, b.At.File.Name), a.At.Offset-b.At.Offset)
	})
	r.applied(s, found)
}

// statement collects the sites of one statement.
func (c *collector) statement(sites []sheet.Site) {
	clear(c.added)
	clear(c.handled)
	c.faults = 0
	unknowns := c.dropUncertainValues(sites)
	for i := range sites {
		s := &sites[i]
		if !c.addPlainDefinition(s) {
			unknowns = append(unknowns, c.site(s)...)
		} else if isWholeStatement := len(sites) == 1 && len(s.Source) == len(s.Value.S); isWholeStatement {
			return
		}
	}
	isExplained := c.addRemainingCalls(&sites[0], len(c.added) > 0)
	for _, u := range unknowns {
		if u.inFunction || !isExplained {
			c.reportUnknown(u)
		}
	}
	for i := range sites {
		c.addDefaults(&sites[i])
	}
	if err := c.Sheets.TakeErr(); err != nil {
		c.found.Skip(c.sheet.File.At(sites[0].At), sites[0].Name, err)
	}
}

// dropUncertainValues is for a definition in a mixin whose calls give it different
// values. It marks as dead those that come from calls which may not be made.
func (c *collector) dropUncertainValues(sites []sheet.Site) (unknowns []unknownPart) {
	differs := false
	for i := 1; i < len(sites) && !differs; i++ {
		differs = sites[i].Kind.IsDefinition() && sites[i].Name == sites[i-1].Name && sites[i].Value.S != sites[i-1].Value.S
	}
	for i := range sites {
		if s := &sites[i]; differs && s.Uncertain && !s.Dead && c.Sheets.MayBeEasing(s.Value.S) {
			s.Dead = true
			if s.Kind == sheet.Custom {
				unknowns = append(unknowns, unknownPart{Unknown: sheet.Unknown{Text: s.Source}, site: s, at: s.SourceAt})
			}
		}
	}
	return unknowns
}

// addPlainDefinition is the fast path for the commonest site: a name for an easing
// function that is written out. It reports whether the site is one.
func (c *collector) addPlainDefinition(s *sheet.Site) bool {
	start := s.Value.S[:min(len(s.Value.S), len("cubic-bezier("))]
	if !s.Kind.IsDefinition() || !s.Value.IsWritten() || !spot.HoldsCall(start) {
		return false
	}
	curve, err := easing.Parse(s.Value.S)
	if err != nil {
		return false
	}
	c.add(s, curve, finding.Finding{Role: finding.Definition, Literal: true}, s.Value.Origin(0))
	return true
}

// add completes a finding, and adds it unless its statement has given the same.
func (c *collector) add(s *sheet.Site, curve easing.Function, f finding.Finding, origin sheet.Origin) {
	name := cmp.Or(f.Curve.Name, s.Name)
	if origin.Written {
		c.handled[origin.At] = true
	}
	key := findingKey{at: origin.At, name: name, value: curve.String()}
	if f.Role == finding.Default || !origin.Written {
		key.duration = f.Duration
	}
	if c.added[key] {
		return
	}
	c.added[key] = true
	f.Curve = generator.Curve{Name: name, Easing: curve}
	f.At = c.sheet.File.At(origin.At)
	f.Via = origin.Via
	f.Language = finding.CSS
	switch {
	case s.Kind == sheet.Custom && f.Role == finding.Definition: // which is CSS in any file
	case c.sheet.Syntax == outline.Less:
		f.Language = finding.Less
	case c.sheet.Syntax.IsSass():
		f.Language = finding.Sass
	}
	f.Held = s.Kind.IsDefinition() && f.Role != finding.Definition
	if f.Role == finding.Definition {
		f.NameAt = c.sheet.File.At(s.At)
		f.NoProperties = false
		f.Curve.Description = spot.Description(c.sheet.File.Text[:s.At])
		f.Shared = s.Exported || s.Kind == sheet.Custom && c.cascade.IsRoot(s.Rule)
	}
	c.found.Add(f)
}
