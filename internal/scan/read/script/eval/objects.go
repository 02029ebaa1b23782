package eval

import (
	"slices"
	"strconv"
	"strings"

	"github.com/shadowplot/shadowplot/internal/syntax/js"
)

func (s *scope) member(node *js.Node) []Value {
	var values []Value
	for _, owner := range s.values(node.First()) {
		values = append(values, s.access(owner, node.Text, node)...)
	}
	return withoutFailures(values)
}

// index gives each value of a table whose key is not known.
func (s *scope) index(node *js.Node) []Value {
	var values []Value
	for _, pair := range Combine(s.values(node.First()), s.values(node.Children[1])) {
		table, key := pair[0], pair[1]
		isTable := table.Kind == Object || table.Kind == Array
		switch {
		case key.IsKnown() && (key.Kind == String || key.Kind == Number):
			values = append(values, s.access(table, key.asText().String, node)...)
		case isTable:
			keys, complete := table.Keys()
			subject := spelling(node.Children[1])
			for _, name := range keys {
				values = append(values, assuming(s.access(table, name, node), s.suppose(subject, name))...)
			}
			if !complete {
				values = append(values, s.unknown(node, "")...)
			}
		default:
			values = append(values, s.unknown(node, table.Why)...)
		}
	}
	return withoutFailures(values)
}

// access returns the values of owner.key, which is written as a node.
func (s *scope) access(owner Value, key string, node *js.Node) []Value {
	if owner.Kind == External {
		return []Value{s.exportBelow(owner, key, node)}
	}
	if !owner.IsSet() {
		return []Value{{Origin: s.place(node), Why: failure, when: owner.when}}
	}
	values := slices.Clone(owner.Get(key))
	for i, v := range values {
		values[i] = v.through(s.place(node))
	}
	return values
}

// failure marks the Nothing that comes of asking null for a key.
const failure = "null has no keys"

// withoutFailures leaves out the cases in which a.b would throw, unless that is all.
func withoutFailures(values []Value) []Value {
	isFailure := func(v Value) bool { return v.Why == failure }
	if all(values, isFailure) {
		return values
	}
	return slices.DeleteFunc(values, isFailure)
}

// Get returns the values of a key. They are Unknown if v is not known, and
// Nothing if it has no such key.
func (v Value) Get(key string) []Value {
	var values []Value
	switch {
	case v.Kind == Object && v.Origin.Node.Kind == js.Import:
		values = v.scope.exported(key, v.Origin.Node)
	case v.Kind == Object:
		values = v.property(key, v.Origin.Node.Children)
	case v.Kind == Array:
		values = v.item(key)
	case v.Kind == Unknown, v.Kind == External:
		return []Value{v.unknown(v.Reason())}
	case v.Kind == Function, v.Kind == String:
		return []Value{v.unknown("")}
	default:
		return []Value{v.missing()}
	}
	values = slices.Clone(assuming(values, v.when...))
	for i, field := range values {
		values[i] = v.afterChanges(key, field).through(v.Reference)
		if field.Holder != nil && !v.Reference.IsZero() {
			holder := field.Holder.through(v.Reference)
			values[i].Holder = &holder
		}
	}
	return values
}

func (v Value) missing() Value { return Value{Origin: v.Origin, Reference: v.Reference, when: v.when} }

// afterChanges makes a field Unknown if the code writes to it.
func (v Value) afterChanges(key string, field Value) Value {
	v.scope.spend(v.Origin.Node, len(v.changes))
	for _, path := range v.changes {
		switch {
		case path[0] != key && path[0] != js.AnyKey:
		case len(path) == 1:
			return field.unknown("the code changes it")
		default:
			field.changes = append(slices.Clip(field.changes), path[1:])
		}
	}
	return field
}

// property looks for a key among some properties of v, from the last to the first.
func (v Value) property(key string, properties []*js.Node) []Value {
	s := v.scope
	s.spend(v.Origin.Node, len(properties)/64)
	for i, p := range slices.Backward(properties) {
		earlier := func() []Value { return v.property(key, properties[:i]) }
		switch {
		case p.Kind == js.Spread:
			return s.deeper(p, func() []Value { return s.spreadOver(earlier, p, key) })
		case p.IsComputed():
			return s.deeper(p, func() []Value { return s.computedOver(earlier, p, key) })
		case p.Text == key:
			values := slices.Clone(s.values(p.First()))
			for j := range values {
				values[j].Holder = &v
			}
			return values
		}
	}
	return []Value{{Origin: v.Origin}}
}

// spreadOver returns the values of a key after a spread, given those before it.
func (s *scope) spreadOver(earlier func() []Value, spread *js.Node, key string) []Value {
	var values []Value
	sources := s.values(spread.First())
	for i, source := range sources {
		if len(sources) > 1 { // all the keys come from the same one, as in ...(given ?? {})
			source.when = append(slices.Clip(source.when), s.suppose(spread, i))
		}
		if source.Kind == Unknown || source.Kind == External {
			values = append(values, replacedBy(source, earlier())...)
			continue
		}
		for _, field := range source.Get(key) {
			isMissing := !field.IsSet() && field.Origin == source.Origin
			if isMissing || source.Kind != Object {
				values = append(values, assuming(earlier(), field.when...)...)
			} else {
				values = append(values, field)
			}
		}
	}
	return values
}

// computedOver returns the values of a key after [name]: value, given those before it.
func (s *scope) computedOver(earlier func() []Value, p *js.Node, key string) []Value {
	var values []Value
	for _, name := range s.values(p.Children[1]) {
		switch name.asText().String {
		case key:
			values = append(values, assuming(s.values(p.First()), name.when...)...)
		case Hole:
			values = append(values, replacedBy(name, earlier())...)
		default:
			values = append(values, assuming(earlier(), name.when...)...)
		}
	}
	return values
}

// replacedBy makes values Unknown, since something unknown may take their place.
func replacedBy(source Value, values []Value) []Value {
	values = slices.Clone(assuming(values, source.when...))
	for i, v := range values {
		values[i] = v.unknown("something that is spread into its object may set it")
		values[i].Holder = v.Holder
		values[i].Spread = &Spread{Source: source, Before: v}
	}
	return values
}

// Keys returns the keys of an Object or an Array, and whether those are all.
func (v Value) Keys() (keys []string, complete bool) {
	switch {
	case v.Kind == Array:
		lists, complete := v.itemLists()
		for i := range lists {
			keys = append(keys, strconv.Itoa(i))
		}
		return keys, complete
	case v.Kind != Object:
		return nil, v.IsKnown()
	case v.Origin.Node.Kind == js.Import:
		return v.scope.exportNames()
	}
	seen := map[string]bool{}
	complete = true
	for _, p := range v.Origin.Node.Children {
		more, known := v.scope.keysOf(p)
		complete = complete && known
		for _, key := range more {
			if !seen[key] {
				seen[key], keys = true, append(keys, key)
			}
		}
	}
	return keys, complete
}

// keysOf returns the keys that a property or a spread gives to its object.
func (s *scope) keysOf(p *js.Node) (keys []string, complete bool) {
	complete = s.spend(p, 1)
	switch {
	case p.Kind == js.Spread:
		s.deeper(p, func() []Value {
			for _, source := range s.values(p.First()) {
				more, known := source.Keys()
				keys, complete = append(keys, more...), complete && known
			}
			return nil
		})
	case p.IsComputed():
		for _, name := range s.values(p.Children[1]) {
			if text := name.asText().String; strings.Contains(text, Hole) {
				complete = false
			} else {
				keys = append(keys, text)
			}
		}
	default:
		keys = []string{p.Text}
	}
	return keys, complete
}
