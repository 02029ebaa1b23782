// Package cascade replaces var() by the value that a browser would find, as far
// as the stylesheets tell without a document.
package cascade

import (
	"slices"

	"github.com/tdewolff/parse/v2/css"

	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// A Cascade holds the custom properties of a run.
type Cascade struct {
	Run *sheet.Run

	foreign  map[string]func() (string, error)
	names    map[string]*property
	indexed  int               // how many of the run's properties are in names
	vague    []*sheet.Property // the easings whose names are known only in part
	rules    map[*sheet.Rule][]subject
	owners   map[string]string // a number for each file that has names of its own
	shapes   map[string]*shape
	memo     map[sight]*memo
	guessing int // how many searches for a property's one value are under way

	composes     map[string][]string // the classes that a class takes from other files
	suppositions map[supposition]*supposition
	met          []rival // by the value in hand
	lenders      map[*sheet.Sheet]*sheet.Entry
	loans        map[*sheet.Entry][]loan // by the borrower
	layerOrders  map[[2]string]int
}

// A place is a selector in an entry, under some conditions.
type place struct {
	selector, conditions string
	entry                *sheet.Entry
}

// An element is what a selector matches.
type element struct {
	place
	supposed *supposition
}

// A memo is the value of a sight, and the rivals that could change it.
type memo struct {
	source.Value
	met []rival
}

// A sight is a declaration as it holds for an element.
type sight struct {
	*sheet.Property
	element
}

// Define adds a custom property from a file that is no stylesheet.
func (c *Cascade) Define(name string, text func() (string, error)) {
	if c.foreign == nil {
		c.foreign = map[string]func() (string, error){}
	}
	c.foreign[name] = text
}

// A Reading is the value of a site for some of its elements, with its var() replaced.
type Reading struct {
	Selector  string // as it is written; "" if it is the first of its rule
	Value     sheet.Text
	Durations sheet.Text // that go with a timing function
	Contested bool       // its element has other readings, and only the page decides between them
}

// Resolve appends a reading for each value that the selectors of a site, and their rivals, give it.
func (c *Cascade) Resolve(readings []Reading, s *sheet.Site) []Reading {
	var durations sheet.Text
	if s.Kind == sheet.TimingFunction {
		durations = s.Durations()
	}
	if !spot.Mentions(s.Value.S, "var(") && !spot.Mentions(durations.S, "var(") {
		return append(readings, Reading{Value: s.Value, Durations: durations})
	}
	subjects := c.subjects(s.Rule)
	for _, subject := range subjects {
		own := c.readings(s, durations, subject.element)
		for _, r := range own {
			r.Contested = len(own) > 1
			if subject.written != subjects[0].written {
				r.Selector = subject.written
			}
			if !slices.ContainsFunc(readings, func(other Reading) bool { return other.Value.S == r.Value.S }) {
				readings = append(readings, r)
			}
		}
	}
	return readings
}

// readings returns that of a site for an element, and one more for each rival that it meets.
func (c *Cascade) readings(s *sheet.Site, durations sheet.Text, e element) (readings []Reading) {
	c.met = nil
	for suppositions := []*supposition{nil}; len(readings) < len(suppositions) && c.Run.Err == nil; {
		e.supposed = suppositions[len(readings)]
		known := len(c.met)
		value := c.resolve(s.Name, s.Value, e)
		if len(c.met) > maxRivals {
			return append(readings, c.tooManyRivals(s, value.S))
		}
		met := c.met
		for _, r := range met[known:] {
			suppositions = append(suppositions, c.suppose(e.supposed, r))
		}
		readings = append(readings, Reading{Value: value, Durations: c.resolve(s.Name, durations, e)})
		c.met = met // another duration is no other easing
	}
	return readings
}

func (c *Cascade) resolve(name string, t sheet.Text, e element) sheet.Text {
	if spot.Mentions(t.S, "var(") {
		_, _ = c.Run.Follow(&source.Value{}, name, func() string { // so that it counts as a link of the chain
			t = c.replace(t, c.Run.Tokens(t.S, csstoken.CSS), e, false)
			return ""
		})
	}
	return t
}

// Expand replaces the var() of text that belongs to no rule. Those whose value is not known stay.
// It gives one value, so no rival is taken to match.
func (c *Cascade) Expand(text string) (string, error) {
	if !spot.Mentions(text, "var(") {
		return text, nil
	}
	outer := c.met
	text = c.replace(sheet.Written(text, 0), c.Run.Tokens(text, csstoken.CSS), element{}, true).S
	err := c.Run.Err
	c.Run.Err, c.met = nil, outer
	return text, err
}

// Values returns each value of a property for no element in particular, with ""
// for one that is not known. It is nil if nothing sets the property.
func (c *Cascade) Values(name string) (values []string, err error) {
	if c.property(name) == nil && c.foreign[name] == nil {
		return nil, nil
	}
	use := &sheet.Site{Name: name, Value: sheet.Written("var("+name+")", 0)}
	for _, reading := range c.readings(use, sheet.Text{}, element{}) {
		value := reading.Value.S
		if !sheet.IsKnown(value) {
			value = ""
		}
		values = append(values, value)
	}
	err, c.Run.Err = c.Run.Err, nil
	return values, err
}

func (c *Cascade) replace(t sheet.Text, tokens []csstoken.Token, e element, keep bool) sheet.Text {
	return c.Run.Rewrite(t, tokens, func(tokens []csstoken.Token, _ bool) (int, sheet.Text) {
		if tokens[0].Function() != "var" {
			return 0, sheet.Text{}
		}
		call := csstoken.Group(tokens)
		inside, _ := csstoken.Inside(call)
		if len(inside) == 0 {
			return 0, sheet.Text{}
		}
		name, hasFallback := inside[0].Text, len(inside) > 1 && inside[1].Type == css.CommaToken
		value, ok := c.lookUp(name, e)
		if !ok && (hasFallback || c.property(name) == nil) {
			value, ok = c.namesake(name)
		}
		if u, _ := c.Run.Unknown(value); hasFallback && (!ok || u.Reason == sheet.Unset || u.Reason == sheet.Broken) {
			return len(call), c.replace(t, inside[2:], e, keep)
		}
		if !ok {
			value = c.onlyValue(name)
		}
		if keep && !sheet.IsKnown(value) {
			return len(call), t.Of(call)
		}
		origin := t.Origin(tokens[0].Offset)
		if origin.Written || origin.Via == "" {
			origin.Via = c.Run.Show(name, "#{", "}")
		}
		origin.Written = false
		return len(call), sheet.Substituted(value, origin)
	})
}
