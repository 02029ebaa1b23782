package cascade

import (
	"errors"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/scan/read/naming"
	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// lookUp returns the value that an element has or inherits.
func (c *Cascade) lookUp(name string, e element) (string, bool) {
	p := c.property(name)
search:
	for at, ok := e, p != nil; ok; at, ok = c.parent(at) {
		switch winner := c.contest(p, at, at != e); {
		case winner.Property == nil, isKeyword(winner.Value, "inherit", "unset", "revert"):
		case winner.tied, winner.Uncertain && p.varies, isKeyword(winner.Value, "revert-layer"):
			return c.ambiguous(name, c.value(sight{winner.Property, at})), true
		case isKeyword(winner.Value, "initial"):
			break search
		default:
			return c.value(sight{winner.Property, at}), true
		}
		if p.notInherited {
			break
		}
	}
	if p != nil && p.initial != nil {
		return p.initial.Value, true
	}
	text := c.foreign[name]
	if text == nil {
		return "", false
	}
	value, err := text()
	if cycle, ok := errors.AsType[source.CycleError](err); ok {
		return c.Run.Cycle(cycle), true
	} else if limit.Exceeded(err) {
		c.Run.Fail(err)
	} else if err != nil {
		value = c.Run.Placeholder(sheet.Unknown{Reason: sheet.Broken, Text: name, Detail: err.Error(), Easing: naming.IsEasing(name)})
	}
	return value, true
}

// namesake returns an unknown if a name that only a compiler knows may be that of an easing.
func (c *Cascade) namesake(name string) (string, bool) {
	i := slices.IndexFunc(c.vague, func(d *sheet.Property) bool { return sheet.MayEqual(d.Name, name) })
	if i >= 0 {
		name = c.vague[i].Name
	}
	u, ok := c.Run.Unknown(name)
	if u.Easing = i >= 0 || naming.IsEasing(name); !ok || !u.Easing {
		return "", false
	}
	return c.Run.Placeholder(u), true
}

func isKeyword(value string, keywords ...string) bool {
	return slices.ContainsFunc(keywords, func(k string) bool { return strings.EqualFold(k, value) })
}

// value returns that of a declaration. Its own var() are those of the element
// that it is on, not of one that inherits it.
func (c *Cascade) value(s sight) string {
	nested := spot.Mentions(s.Value, "var(")
	m := c.memo[s]
	if m == nil {
		if m = new(memo); nested {
			c.memo[s] = m
			c.Run.Fail(c.Run.Spend(64))
		}
	}
	text, cycle := c.Run.Follow(&m.Value, s.Name, func() string {
		if !nested {
			return s.Value
		}
		outer := c.met
		c.met = nil
		value := c.replace(sheet.Written(s.Value, 0), c.Run.Tokens(s.Value, csstoken.CSS), s.element, false)
		m.met, c.met = c.met, outer
		return value.S
	})
	c.meet(m.met)
	switch {
	case cycle == nil:
		return text
	case c.guessing > 0: // it runs through rules that may never meet
		return c.unset(s.Name)
	}
	return c.Run.Cycle(cycle)
}

// onlyValue returns the value of a property that all its declarations agree on.
func (c *Cascade) onlyValue(name string) string {
	p := c.property(name)
	if p == nil {
		return c.unset(name)
	}
	if p.only == nil {
		only, found := c.unset(name), false
		p.only = &only
		c.guessing++
		outer := c.met
		c.met = nil
		agreed := only
		for _, d := range p.declarations {
			if isKeyword(d.Value, "initial", "inherit", "unset", "revert") {
				continue
			}
			value := c.value(sight{d.Property, c.subjects(d.Rule)[0].element})
			if found && !sheet.SameValue(agreed, value) {
				agreed = c.ambiguous(name, agreed+" "+value)
				break
			}
			agreed, found = value, true
		}
		if len(c.met) > 0 { // one of its own var() has rivals
			agreed = c.ambiguous(name, agreed)
		}
		only, c.met = agreed, outer
		c.guessing--
	}
	return *p.only
}

func (c *Cascade) unset(name string) string {
	return c.Run.Placeholder(sheet.Unknown{Reason: sheet.Unset, Text: c.Run.Show(name, "#{", "}"), Easing: naming.IsEasing(name)})
}

func (c *Cascade) ambiguous(name, sample string) string {
	easing := naming.IsEasing(name) || c.Run.MayBeEasing(sample)
	return c.Run.Placeholder(sheet.Unknown{Reason: sheet.Ambiguous, Text: c.Run.Show(name, "#{", "}"), Easing: easing})
}
