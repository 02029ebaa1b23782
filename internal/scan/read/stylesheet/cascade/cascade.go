// Package cascade replaces var() by the value that a browser would find, as far
// as the stylesheets tell without a document.
package cascade

import (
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
	indexed  int // how many of the run's properties are in names
	shapes   map[string]*shape
	memo     map[sight]*source.Value
	guessing int // how many searches for a property's one value are under way
}

// An element is what a selector matches, under some conditions.
type element struct {
	selector, conditions string
	entry                *sheet.Entry
}

// A sight is a declaration as it holds for an element.
type sight struct {
	*sheet.Property
	element
}

func elementOf(r *sheet.Rule) element {
	e := element{conditions: r.Conditions, entry: r.Entry}
	if selectors := r.Selectors(); len(selectors) > 0 {
		e.selector = selectors[0]
	}
	return e
}

// Define adds a custom property from a file that is no stylesheet.
func (c *Cascade) Define(name string, text func() (string, error)) {
	if c.foreign == nil {
		c.foreign = map[string]func() (string, error){}
	}
	c.foreign[name] = text
}

// Resolve returns the value of a site with its var() replaced.
func (c *Cascade) Resolve(s *sheet.Site) sheet.Text {
	return c.resolve(s.Name, s.Value, s.Rule)
}

// Durations returns, in the same way, those that go with a timing function.
func (c *Cascade) Durations(s *sheet.Site) sheet.Text {
	return c.resolve(s.Name, s.Durations(), s.Rule)
}

func (c *Cascade) resolve(name string, t sheet.Text, r *sheet.Rule) sheet.Text {
	if spot.Mentions(t.S, "var(") {
		_, _ = c.Run.Follow(&source.Value{}, name, func() string { // so that it counts as a link of the chain
			t = c.replace(t, c.Run.Tokens(t.S, csstoken.CSS), elementOf(r), false)
			return ""
		})
	}
	return t
}

// Expand replaces the var() of text that belongs to no rule. Those whose value is not known stay.
func (c *Cascade) Expand(text string) (string, error) {
	if !spot.Mentions(text, "var(") {
		return text, nil
	}
	text = c.replace(sheet.Written(text, 0), c.Run.Tokens(text, csstoken.CSS), element{}, true).S
	err := c.Run.Err
	c.Run.Err = nil
	return text, err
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
		return len(call), sheet.Borrowed(value, origin)
	})
}
