package cascade

import (
	"errors"
	"slices"
	"strings"

	"github.com/tdewolff/parse/v2/css"

	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/scan/read"
	"github.com/shadowplot/shadowplot/internal/scan/read/naming"
	"github.com/shadowplot/shadowplot/internal/scan/read/shorthand"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// An override is a selector, under some conditions, that sets a property and may match an element,
// although only the page can tell: `.b.on` is one for `.a .b`. Overrides are not ranked against each
// other. A site is resolved once without any, and then once for each as if it matched.
// Each further value that a script gives to a property is an override too.
type override struct {
	rule     string // what tells it from others
	property string // the first that it was seen to set
}

// maxOverrides bounds how many a site is resolved for. With more, its value is unknown.
const maxOverrides = 32

// A resolution replaces var() while some overrides are assumed to match. It is the
// only code that does, for stylesheets, scripts, tokens and classes alike.
type resolution struct {
	*Cascade
	own      read.OwnValues // may be nil
	assumed  []override
	seen     []override // those that could change the result
	memos    map[memoKey]*source.Value
	isCommon bool // it is for commonValue
}

// A memoKey is a value of a property, on an element.
type memoKey struct {
	name, value string
	element     *compound
}

// assumes reports whether an override is taken to match. If not, it notes that the result depends on it.
func (r *resolution) assumes(o override) bool {
	isSame := func(other override) bool { return other.rule == o.rule }
	if len(r.seen) <= maxOverrides && !slices.ContainsFunc(r.seen, isSame) {
		r.seen = append(r.seen, o)
	}
	return slices.ContainsFunc(r.assumed, isSame)
}

// substitute returns a text with each var() replaced by its value for an element.
func (r *resolution) substitute(t sheet.Text, e element) sheet.Text {
	return r.substituteIn(t, r.Run.Tokens(t.S, csstoken.CSS), e)
}

func (r *resolution) substituteIn(t sheet.Text, tokens []csstoken.Token, e element) sheet.Text {
	return r.Run.Rewrite(t, tokens, func(rest []csstoken.Token, _ bool) (int, sheet.Text) {
		if rest[0].Function() != "var" {
			return 0, sheet.Text{}
		}
		call := csstoken.Group(rest)
		arguments, _ := csstoken.Inside(call)
		if len(arguments) == 0 {
			return 0, sheet.Text{}
		}
		name := arguments[0].Text
		hasFallback := len(arguments) > 1 && arguments[1].Type == css.CommaToken
		value, found := r.lookUp(name, e)
		if !found && (hasFallback || r.properties[name] == nil) {
			value, found = r.underInterpolatedName(name)
		}
		u, _ := r.Run.Unknown(value)
		isInvalid := u.Reason == sheet.Unset || u.Reason == sheet.Broken // at computed-value time
		if hasFallback && (!found || isInvalid) {
			return len(call), r.substituteIn(t, arguments[2:], e)
		}
		if !found {
			value = r.commonValue(name)
		}
		origin := t.Origin(call[0].Offset)
		if origin.Written || origin.Via == "" { // or else the var() has come through a variable, which keeps its place
			origin.Via = r.display(name)
		}
		origin.Written = false
		return len(call), sheet.Substituted(value, origin)
	})
}

// lookUp returns the value that an element has or inherits, or else one that holds for all.
func (r *resolution) lookUp(name string, e element) (value string, found bool) {
	if r.own != nil { // its first value holds, unless another is assumed
		for i, other := range r.own(name) {
			if i == 0 || r.assumes(override{rule: name + other, property: name}) {
				value, found = other, true
			}
		}
	}
	switch p := r.properties[name]; {
	case found && value == read.UnknownValue:
		return r.ambiguous(name, ""), true
	case found:
		return r.computedValue(name, value, e), true
	case p != nil:
		if value, found = r.cascadedValue(name, p, e); !found && p.initial != nil {
			return p.initial.Value, true
		}
	}
	if !found && r.external[name] != nil {
		return r.externalValue(name), true
	}
	return value, found
}

// externalValue returns the value that Define has given a property.
func (c *Cascade) externalValue(name string) string {
	value, err := c.external[name]()
	switch cycle, isCycle := errors.AsType[source.CycleError](err); {
	case isCycle:
		return c.Run.Cycle(cycle)
	case limit.Exceeded(err):
		c.Run.Fail(err)
	case err != nil:
		return c.Run.UnknownVariable(sheet.Unknown{Reason: sheet.Broken, Text: name, Detail: err.Error()})
	}
	return value
}

// cascadedValue returns the value that is declared on an element, or on the nearest ancestor that has one.
func (r *resolution) cascadedValue(name string, p *property, e element) (value string, found bool) {
	for isInherited := false; e.parts != nil; e.parts, isInherited = ancestorOf(e.parts), true {
		winner := r.winnerWithOverrides(p, e, isInherited)
		switch {
		case winner.Property == nil || shorthand.IsAnyOf(winner.Value, "inherit", "unset", "revert"):
			if p.notInherited {
				return "", false
			}
		case winner.tied || winner.Uncertain && p.varies || shorthand.IsAnyOf(winner.Value, "revert-layer"):
			return r.ambiguous(name, r.computedValue(name, winner.Value, e)), true
		case shorthand.IsAnyOf(winner.Value, "initial"):
			return "", false
		default:
			return r.computedValue(name, winner.Value, e), true
		}
	}
	return "", false
}

// underInterpolatedName returns an unknown if an easing may hide behind a name such as
// --ease-#{$kind}. That may be the name that is asked for, or that of a declaration.
func (c *Cascade) underInterpolatedName(name string) (value string, found bool) {
	i := slices.IndexFunc(c.interpolatedEasings, func(declared string) bool { return sheet.MayEqual(declared, name) })
	if i >= 0 {
		name = c.interpolatedEasings[i]
	}
	u, isInterpolated := c.Run.Unknown(name)
	u.Easing = i >= 0 || naming.IsEasing(name)
	if !isInterpolated || !u.Easing {
		return "", false
	}
	return c.Run.Placeholder(u), true
}

// computedValue replaces the var() in the value of a property. Those are resolved
// for the element that it is declared on, and not for one that inherits it.
func (r *resolution) computedValue(name, declared string, e element) string {
	if r.memos == nil {
		r.memos = map[memoKey]*source.Value{}
	}
	key := memoKey{name: name, value: declared, element: &e.parts[len(e.parts)-1]}
	if r.memos[key] == nil {
		r.memos[key] = &source.Value{}
	}
	value, cycle := r.Run.Follow(r.memos[key], name, func() string {
		if !sheet.HasVar(declared) {
			return declared
		}
		return r.substitute(sheet.Written(declared, 0), e).S
	})
	switch {
	case cycle == nil:
		return value
	case r.isCommon: // the cycle runs through rules that may never match one element
		return r.unset(name)
	}
	return r.Run.Cycle(cycle)
}

// commonValue returns the value that all declarations of a property agree on, each on the first element
// of its rule. It is the last resort, for an element that none of them is known to reach.
func (c *Cascade) commonValue(name string) string {
	p := c.properties[name]
	if p == nil {
		return c.unset(name)
	}
	if p.common != nil {
		return *p.common
	}
	p.common = new(c.unset(name)) // what a value gets that refers back to this property
	r := resolution{Cascade: c, isCommon: true}
	var values []string
	for _, d := range p.declarations {
		if !shorthand.IsAnyOf(d.Value, "initial", "inherit", "unset", "revert") {
			values = append(values, r.computedValue(name, d.Value, c.elementsOf(d.Rule)[0]))
		}
	}
	differs := func(value string) bool { return !sheet.SameValue(value, values[0]) }
	if slices.ContainsFunc(values, differs) || r.seen != nil {
		*p.common = c.ambiguous(name, strings.Join(slices.Compact(values), " "))
	} else if values != nil {
		*p.common = values[0]
	}
	return *p.common
}

// unset returns the placeholder of a property that has no value.
func (c *Cascade) unset(name string) string {
	return c.Run.UnknownVariable(sheet.Unknown{Reason: sheet.Unset, Text: c.display(name)})
}

// ambiguous returns the placeholder of a property that has several values, given a sample of them.
func (c *Cascade) ambiguous(name, sample string) string {
	u := sheet.Unknown{Reason: sheet.Ambiguous, Text: c.display(name), Easing: c.Run.MayBeEasing(sample)}
	return c.Run.UnknownVariable(u)
}

// display returns the name of a property as a user reads it.
func (c *Cascade) display(name string) string { return c.Run.Show(name, "#{", "}") }
