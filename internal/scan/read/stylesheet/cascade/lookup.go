package cascade

import (
	"errors"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/scan/read/naming"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// lookUp returns the value that an element has or inherits, or else one that holds for all.
func (c *Cascade) lookUp(name string, e element) (value string, found bool) {
	if p := c.property(name); p != nil {
		if value, found := c.cascadedValue(name, p, e); found {
			return value, true
		}
		if p.initial != nil {
			return p.initial.Value, true
		}
	}
	return c.externalValue(name)
}

// cascadedValue returns the value that is declared on an element, or on the nearest ancestor that has one.
func (c *Cascade) cascadedValue(name string, p *property, e element) (value string, found bool) {
	for at, exists := e, true; exists; at, exists = c.parent(at) {
		winner := c.winnerWithOverrides(p, at, at != e)
		if winner.Property == nil || isKeyword(winner.Value, "inherit", "unset", "revert") {
			if p.notInherited {
				break
			}
			continue
		}
		if winner.tied || winner.Uncertain && p.varies || isKeyword(winner.Value, "revert-layer") {
			return c.ambiguous(name, c.computedValue(winner.Property, at)), true
		}
		if isKeyword(winner.Value, "initial") {
			break
		}
		return c.computedValue(winner.Property, at), true
	}
	return "", false
}

// parent returns the nearest ancestor of which something is known. The root has none.
func (c *Cascade) parent(e element) (element, bool) {
	e.selector = c.analyze(e.selector).ancestor
	return e, e.selector != ""
}

func isKeyword(value string, keywords ...string) bool {
	return slices.ContainsFunc(keywords, func(k string) bool { return strings.EqualFold(k, value) })
}

// externalValue returns the value that Define has given a property.
func (c *Cascade) externalValue(name string) (value string, found bool) {
	text := c.external[name]
	if text == nil {
		return "", false
	}
	value, err := text()
	cycle, isCycle := errors.AsType[source.CycleError](err)
	switch {
	case isCycle:
		value = c.Run.Cycle(cycle)
	case limit.Exceeded(err):
		c.Run.Fail(err)
	case err != nil:
		u := sheet.Unknown{Reason: sheet.Broken, Text: name, Detail: err.Error(), Easing: naming.IsEasing(name)}
		value = c.Run.Placeholder(u)
	}
	return value, true
}

// underInterpolatedName returns an unknown if an easing may hide behind a name such as
// --ease-#{$kind}. That may be the name that is asked for, or that of a declaration.
func (c *Cascade) underInterpolatedName(name string) (value string, found bool) {
	i := slices.IndexFunc(c.interpolatedEasings, func(d *sheet.Property) bool { return sheet.MayEqual(d.Name, name) })
	mayBeDeclared := i >= 0
	if mayBeDeclared {
		name = c.interpolatedEasings[i].Name
	}
	u, isInterpolated := c.Run.Unknown(name)
	u.Easing = mayBeDeclared || naming.IsEasing(name)
	if !isInterpolated || !u.Easing {
		return "", false
	}
	return c.Run.Placeholder(u), true
}

// A memoKey is a declaration on an element.
type memoKey struct {
	declaration *sheet.Property
	element     element
}

// A memo is the computed value of a memoKey, and the overrides that could change it.
type memo struct {
	source.Value
	overrides []override
}

// memoBytes is what one counts towards the limit on expansion.
const memoBytes = 64

// computedValue returns the value of a declaration with its var() replaced. Those are
// resolved for the element that it is on, and not for one that inherits it.
func (c *Cascade) computedValue(d *sheet.Property, e element) string {
	hasVar := sheet.HasVar(d.Value)
	key := memoKey{declaration: d, element: e}
	m := c.memos[key]
	if m == nil {
		m = new(memo)
		if hasVar { // a plain value is not worth keeping
			c.memos[key] = m
			c.Run.Fail(c.Run.Spend(memoBytes))
		}
	}
	value, cycle := c.Run.Follow(&m.Value, d.Name, func() string {
		if !hasVar {
			return d.Value
		}
		outer := c.overridesSeen
		c.overridesSeen = nil
		value := substitution{Cascade: c, element: e}.apply(sheet.Written(d.Value, 0))
		m.overrides = c.overridesSeen
		c.overridesSeen = outer
		return value.S
	})
	c.noteOverrides(m.overrides)
	switch {
	case cycle == nil:
		return value
	case c.commonDepth > 0: // the cycle runs through rules that may never match one element
		return c.unset(d.Name)
	}
	return c.Run.Cycle(cycle)
}

// commonValue returns the value that all declarations of a property agree on. It is the
// last resort, for an element that none of them is known to reach.
func (c *Cascade) commonValue(name string) string {
	p := c.property(name)
	if p == nil {
		return c.unset(name)
	}
	if p.common != nil {
		return *p.common
	}
	common := c.unset(name) // what a value gets that refers back to this property
	p.common = &common
	outer := c.overridesSeen
	c.overridesSeen = nil
	c.commonDepth++
	agreed := c.agreedValue(name, p)
	if len(c.overridesSeen) > 0 { // one of its own var() has several values
		agreed = c.ambiguous(name, agreed)
	}
	c.commonDepth--
	c.overridesSeen = outer
	*p.common = agreed
	return agreed
}

// agreedValue compares the declarations of a property, each on the first subject of its rule.
func (c *Cascade) agreedValue(name string, p *property) string {
	agreed, found := c.unset(name), false
	for _, d := range p.declarations {
		if isKeyword(d.Value, "initial", "inherit", "unset", "revert") {
			continue
		}
		value := c.computedValue(d.Property, c.subjects(d.Rule)[0].element)
		if found && !sheet.SameValue(agreed, value) {
			return c.ambiguous(name, agreed+" "+value)
		}
		agreed, found = value, true
	}
	return agreed
}

// unset returns the placeholder of a property that has no value.
func (c *Cascade) unset(name string) string {
	return c.Run.Placeholder(sheet.Unknown{Reason: sheet.Unset, Text: c.display(name), Easing: naming.IsEasing(name)})
}

// ambiguous returns the placeholder of a property that has several values, given a sample of them.
func (c *Cascade) ambiguous(name, sample string) string {
	isEasing := naming.IsEasing(name) || c.Run.MayBeEasing(sample)
	return c.Run.Placeholder(sheet.Unknown{Reason: sheet.Ambiguous, Text: c.display(name), Easing: isEasing})
}
