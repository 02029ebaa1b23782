package script

import (
	"cmp"
	"strconv"
	"time"

	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/syntax/jstree"
)

// An object is the properties of an object literal, or the items of an array.
type object struct {
	properties map[string]property
	open       bool   // it spreads something that is not known
	preset     string // of react-spring, if it spreads one
}

func (o *object) has(key string) bool { return !o.properties[key].Empty() }

// isOn reports whether an option may be set.
func (o *object) isOn(key string) bool {
	p := o.properties[key]
	return !p.Empty() && p.Source() != "false" && p.Source() != "undefined"
}

// A property is a value, with the offset of its key.
type property struct {
	value
	at          int
	replaceable bool // by a later spread
}

// cutKey returns the key and the value of a property. Those of { ease } are one.
func cutKey(c jstree.Span) (key string, v jstree.Span, ok bool) {
	switch {
	case c.Single() && c.Kind() == jstree.Name:
		return c.Text(), c, true
	case !c.Rest().Is(":"):
		return "", c, false
	case c.Kind() == jstree.Brackets && c.Inside().Single():
		return unquote(c.Inside()), c.Rest().Rest(), true
	}
	return unquote(c), c.Rest().Rest(), true
}

// object lists the properties of v, which has none unless it is a literal.
func (r *reading) object(v value) *object {
	if o := r.objects[v.Span]; o != nil {
		return o
	}
	o := &object{properties: map[string]property{}}
	if !v.is(jstree.Braces) && !v.is(jstree.Brackets) {
		return o
	}
	r.objects[v.Span] = o
	r.spend(v.Start(), 128)
	if r.spreading++; r.spreading > limit.Depth {
		r.exceed(v.Start(), limit.ErrAliasChain)
	}
	for c := range v.Inside().Clauses() {
		switch key, item, ok := cutKey(c.Span); {
		case !r.spend(v.Start(), 64):
		case c.Is("..."):
			r.spread(o, r.resolve(v.with(c.Rest())))
		case v.Kind() == jstree.Brackets && !o.open:
			o.properties[strconv.Itoa(len(o.properties))] = property{value: v.with(c.Span), at: c.Start()}
		case v.Kind() == jstree.Braces && ok && c.Kind() != jstree.Brackets:
			o.properties[key] = property{value: v.with(item), at: c.Start()}
		}
	}
	r.spreading--
	return o
}

func (r *reading) spread(into *object, from value) {
	if names, rest := cutReference(from.Span); rest.Empty() {
		if preset, ok := presetName(r.origin(names, from.scope)); ok {
			into.preset = preset
			delete(into.properties, "tension")
			delete(into.properties, "friction")
			return
		}
	}
	if !from.is(jstree.Braces) {
		into.open = true
		for key, p := range into.properties {
			p.replaceable = true
			into.properties[key] = p
		}
		r.spend(from.Start(), len(into.properties))
		return
	}
	o := r.object(from)
	into.open, into.preset = into.open || o.open, cmp.Or(o.preset, into.preset)
	r.spend(from.Start(), 64*len(o.properties))
	for key, p := range o.properties {
		into.properties[key] = p
	}
}

// member returns the value of a key, if that is certain.
func (r *reading) member(v value, key string) property {
	if p := r.object(v).properties[key]; !p.replaceable {
		return p
	}
	return property{}
}

// sibling returns another property of the object that a value stands in, or the
// argument of another call in its chain. It looks at the first few only, since
// options are few and themes may be vast.
func (s site) sibling(key string) value {
	count := 0
	if s.siblings.is(jstree.Braces) {
		for c := range s.siblings.Inside().Clauses() {
			if name, v, ok := cutKey(c.Span); ok && name == key {
				return s.siblings.with(v)
			}
			if count++; count == 40 {
				break
			}
		}
		return value{}
	}
	for tail := range s.siblings.Tails() {
		if tail.Is(key) && tail.Rest().Kind() == jstree.Parens {
			return s.siblings.with(tail.Rest().Inside())
		}
		if count++; count == 80 {
			break
		}
	}
	return value{}
}

// hasSibling does not count a group of tokens, such as a theme's durations.
func (s site) hasSibling(key string) bool {
	v := s.sibling(key)
	return !v.Empty() && !v.is(jstree.Braces)
}

// duration returns the time that stands beside an easing, or 0. A bare number
// counts only where its unit is known.
func (r *reading) duration(s site) time.Duration {
	key := "duration"
	switch s.key() {
	case "transitionTimingFunction", "animationTimingFunction":
		key = s.key()[:len(s.key())-len("TimingFunction")] + "Duration"
	case "transition-timing-function", "animation-timing-function":
		key = s.key()[:len(s.key())-len("timing-function")] + "duration"
	}
	v := r.resolve(s.sibling(key))
	if v.is(jstree.String) {
		return parseTime(unquote(v.Span))
	}
	n, ok := r.number(v)
	switch library := r.libraryAt(s); {
	case !ok || key != "duration":
		return 0
	case s.millis:
		return parseTime(strconv.FormatFloat(n, 'f', -1, 64) + "ms")
	case s.key() == "ease" && library != 0 && library&^(motion|gsap) == 0:
		return parseTime(strconv.FormatFloat(n, 'f', -1, 64) + "s")
	}
	return 0
}
