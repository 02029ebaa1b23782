package stylesheet

import (
	"cmp"
	"slices"

	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/outline"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
)

// A collector turns the sites of one sheet into findings.
type collector struct {
	*reader
	sheet *sheet.Sheet
	found *finding.List

	constants map[string]bool // the words of its @value rules, once they are asked for
	blames    int             // how many faults have been found in its values

	// A statement is a site each time that it is walked: in each entry that imports
	// its file, and at each inclusion of its mixin. These are of the one in hand.
	first   int          // its first finding
	rows    map[row]bool // nil if it has one value
	written map[int]bool // the offsets of its functions that have been dealt with

	earlierBlames int // how many of the faults came before it
}

type row struct {
	at          int
	name, value string
}

func (r *reader) collect(s *sheet.Sheet, found *finding.List) {
	r.walk()
	c := collector{reader: r, sheet: s, found: found, written: map[int]bool{}}
	firstWarning := len(found.Warnings)
	byPlace := func(a, b sheet.Site) int { return a.At - b.At }
	if !slices.IsSortedFunc(s.Sites, byPlace) {
		slices.SortStableFunc(s.Sites, byPlace)
	}
	c.reportFaults()
	found.Findings = slices.Grow(found.Findings, len(s.Sites))
	for sites := s.Sites; len(sites) > 0 && found.Fatal == nil; {
		length := 1
		for length < len(sites) && sites[length].At == sites[0].At {
			length++
		}
		c.statement(sites[:length])
		sites = sites[length:]
	}
	slices.SortStableFunc(found.Warnings[firstWarning:], func(a, b finding.Warning) int {
		return cmp.Or(cmp.Compare(a.At.File.Name, b.At.File.Name), a.At.Offset-b.At.Offset)
	})
	s.Sites = nil
	if r.collected++; r.collected == len(r.Run.Inputs) {
		c.reportEchoes()
	}
}

// statement collects the sites of one statement.
func (c *collector) statement(sites []sheet.Site) {
	clear(c.written)
	c.earlierBlames = c.blames
	if c.first, c.rows = len(c.found.Findings), nil; len(sites) > 1 {
		c.rows = map[row]bool{}
	}
	doubts := c.doubtCalls(sites)
	for i := range sites {
		if s := &sites[i]; !c.plainDefinition(s) {
			doubts = append(doubts, c.site(s)...)
		} else if len(sites) == 1 && len(s.Source) == len(s.Value.S) && s.Value.IsWritten() {
			return
		}
	}
	caught := c.safetyNet(&sites[0], len(c.found.Findings) > c.first)
	for _, d := range doubts {
		if d.inFunction || !caught {
			c.reportDoubt(d)
		}
	}
	c.addDefaults(sites)
	if err := c.Run.Err; err != nil {
		c.Run.Err = nil
		c.found.Skip(c.sheet.File.At(sites[0].At), sites[0].Name, err)
	}
}

// doubtCalls sets aside the values that a definition in a mixin has only in calls
// that may not be made, if it has others too.
func (c *collector) doubtCalls(sites []sheet.Site) (doubts []doubt) {
	differ := false
	for i, s := range sites[1:] {
		differ = differ || defines(&s) && s.Name == sites[i].Name && s.Value.S != sites[i].Value.S
	}
	for i := 0; differ && i < len(sites); i++ {
		if s := &sites[i]; s.Uncertain && !s.Dead && c.Run.MayBeEasing(s.Value.S) {
			if s.Dead = true; s.Kind == sheet.Custom {
				doubts = append(doubts, doubt{site: s, at: s.SourceAt, Unknown: sheet.Unknown{Text: s.Source}})
			}
		}
	}
	return doubts
}

// plainDefinition is the short way for the commonest site: a name for a function that is written out.
func (c *collector) plainDefinition(s *sheet.Site) bool {
	if !defines(s) || !s.Value.IsWritten() || !spot.HoldsCall(s.Value.S[:min(len(s.Value.S), len("cubic-bezier("))]) {
		return false
	}
	f, err := easing.Parse(s.Value.S)
	if err == nil {
		c.add(s, f, finding.Finding{Role: finding.Definition, Literal: true}, s.Value.Origin(0))
	}
	return err == nil
}

func defines(s *sheet.Site) bool { return s.Kind == sheet.Variable || s.Kind == sheet.Custom }

// add completes a finding, and adds it unless its statement has given the same.
func (c *collector) add(s *sheet.Site, curve easing.Function, f finding.Finding, origin sheet.Origin) {
	f.Curve = generator.Curve{Name: cmp.Or(f.Curve.Name, s.Name), Easing: curve}
	f.At, f.Via, f.Language = c.sheet.File.At(origin.At), origin.Via, languageOf(c.sheet.Syntax)
	if origin.Written {
		c.written[origin.At] = true
	}
	if c.rows != nil {
		key := row{origin.At, f.Curve.Name, curve.String()}
		if c.rows[key] {
			return
		}
		c.rows[key] = true
	}
	if f.Role == finding.Definition {
		f.NameAt, f.Shared, f.NoProperties = c.sheet.File.At(s.At), s.Exported, false
		f.Curve.Description = spot.Description(c.sheet.File.Text[:s.At])
		if s.Kind == sheet.Custom {
			f.Language, f.Shared = finding.CSS, c.IsRoot(s.Rule)
		}
	}
	f.FormerName = c.formerName(s, f.Curve.Name)
	c.found.Add(f)
}

func languageOf(syntax outline.Syntax) finding.Language {
	switch {
	case syntax.IsSass():
		return finding.Sass
	case syntax == outline.Less:
		return finding.Less
	}
	return finding.CSS
}
