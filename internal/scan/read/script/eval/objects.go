package eval

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/once"
	"github.com/shadowplot/shadowplot/internal/syntax/js"
)

// member returns the values of a.b. An imported name is one too: a member of its module.
func (s *scope) member(node *js.Node) []Value {
	var values []Value
	for _, owner := range s.values(node.First()) {
		values = append(values, s.access(owner, node.Text, node)...)
	}
	return withoutTypeErrors(values)
}

// index returns the values of table[key]. For a key that is not known, those are all of the table's.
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
			subject := fingerprint(node.Children[1])
			for _, name := range keys {
				values = append(values, assuming(s.access(table, name, node), s.assume(subject, name))...)
			}
			if !complete {
				values = append(values, s.unknown(node, "")...)
			}
		default:
			values = append(values, s.unknown(node, table.Why)...)
		}
	}
	return withoutTypeErrors(values)
}

// access returns the values of owner.key, which is written as a node.
func (s *scope) access(owner Value, key string, node *js.Node) []Value {
	if !owner.IsKnown() && s.StandIn != nil && !owner.Place().IsZero() {
		if program := s.StandIn(owner.Place().Node.Text, key); program != nil {
			owner = Value{Kind: Object, Origin: Place{Node: &js.Node{Kind: js.Import}}, scope: s.topScope(program)}
		}
	}
	if owner.Kind == External {
		return []Value{s.externalMember(owner, key, node)}
	}
	if !owner.IsSet() {
		return []Value{{Kind: Nothing, Origin: s.place(node), Why: typeError, when: owner.when}}
	}
	values := owner.Get(key)
	for i, v := range values {
		values[i] = v.reachedBy(s.place(node))
	}
	return values
}

// typeError marks the Nothing that comes of asking null for a key.
const typeError = "null has no keys"

// withoutTypeErrors leaves out the cases in which a.b would throw, unless that is all.
func withoutTypeErrors(values []Value) []Value {
	throws := func(v Value) bool { return v.Why == typeError }
	if all(values, throws) {
		return values
	}
	return slices.DeleteFunc(values, throws)
}

// Get returns the values of a key. They are Unknown if v is not known, and
// Nothing if it has no such key.
func (v Value) Get(key string) []Value {
	var values []Value
	switch {
	case v.Kind == Object && v.Origin.Node.Kind == js.Import:
		values = v.scope.exportValues(key, v.Origin.Node)
	case v.Kind == Object:
		values = v.property(key, v.Origin.Node.Children)
	case v.Kind == Array:
		values = []Value{v.Opaque("")}
		if i, err := strconv.Atoi(key); err == nil && i >= 0 {
			values = v.scope.nth(v.Origin.Node.Children, i, v.Origin)
		}
	case v.Kind == Unknown, v.Kind == External:
		return []Value{v.Opaque(v.Reason())}
	case v.Kind == Function, v.Kind == String:
		return []Value{v.Opaque("")}
	default:
		return []Value{{Kind: Nothing, Origin: v.Origin, Reference: v.Reference, when: v.when}}
	}
	values = v.inner(values)
	for i, field := range values {
		values[i] = v.afterChanges(key, field)
		if field.Holder != nil && !v.Reference.IsZero() {
			holder := field.Holder.reachedBy(v.Reference)
			values[i].Holder = &holder
		}
	}
	return values
}

// afterChanges makes a field Unknown if the code writes to it.
func (v Value) afterChanges(key string, field Value) Value {
	v.scope.spend(v.Origin.Node, len(v.changes))
	for _, path := range v.changes {
		if path[0] != key && path[0] != js.AnyKey {
			continue
		}
		if len(path) == 1 {
			return field.Opaque("the code changes it")
		}
		field.changes = append(slices.Clip(field.changes), path[1:])
	}
	return field
}

// property looks for a key among some properties of v, from the last to the first.
func (v Value) property(key string, properties []*js.Node) []Value {
	s := v.scope
	s.spend(v.Origin.Node, len(properties)/nodesPerStep)
	for i, p := range slices.Backward(properties) {
		earlier := func() []Value { return v.property(key, properties[:i]) }
		switch {
		case p.Kind == js.Spread:
			return s.nested(p, func() []Value { return s.spreadOver(earlier, p, key) })
		case p.IsComputed():
			return s.nested(p, func() []Value { return s.computedOver(earlier, p, key) })
		case p.Text == key:
			values := slices.Clone(s.values(p.First()))
			holder := v // a copy, or v would be put on the heap at each call
			for j := range values {
				values[j].Holder = &holder
			}
			return values
		}
	}
	return []Value{{Kind: Nothing, Origin: v.Origin}}
}

// spreadOver returns the values of a key after a spread, given those before it.
func (s *scope) spreadOver(earlier func() []Value, spread *js.Node, key string) []Value {
	var values []Value
	sources := s.values(spread.First())
	for i, source := range sources {
		if len(sources) > 1 { // all the keys come from the same one, as in ...(given ?? {})
			source.when = append(slices.Clip(source.when), s.assume(spread, i))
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
		values[i] = v.Opaque("something that is spread into its object may set it")
		values[i].Holder = v.Holder
		values[i].Spread = &Spread{Source: source, Before: v}
	}
	return values
}

// Keys returns the keys of an Object or an Array, and whether those are all.
func (v Value) Keys() (keys []string, complete bool) {
	switch {
	case v.Kind == Array:
		lists, complete := v.scope.list(v.Origin.Node.Children)
		for i := range lists {
			keys = append(keys, strconv.Itoa(i))
		}
		return keys, complete
	case v.Kind != Object:
		return nil, v.IsKnown()
	case v.Origin.Node.Kind == js.Import:
		module := v.scope.program
		return slices.Sorted(maps.Keys(module.Exports)), len(module.Reexports) == 0 && module.CommonJS == nil
	}
	var seen once.Set[string]
	complete = true
	for _, p := range v.Origin.Node.Children {
		more, known := v.scope.keysOf(p)
		complete = complete && known
		keys = append(keys, slices.DeleteFunc(more, func(key string) bool { return !seen.IsFirst(key) })...)
	}
	return keys, complete
}

// Entries yields each of the Keys, with each value that it may have.
func (v Value) Entries(yield func(string, Value) bool) {
	keys, _ := v.Keys()
	for _, key := range keys {
		for _, field := range v.Get(key) {
			if !yield(key, field) {
				return
			}
		}
	}
}

// keysOf returns the keys that a property or a spread gives to its object.
func (s *scope) keysOf(p *js.Node) (keys []string, complete bool) {
	complete = s.spend(p, 1)
	switch {
	case p.Kind == js.Spread:
		s.nested(p, func() []Value {
			for _, source := range s.values(p.First()) {
				more, known := source.Keys()
				keys = append(keys, more...)
				complete = complete && known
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

// Items returns the values of each item of an Array. If it cannot tell how many
// there are, the last is an Unknown that stands for the rest.
func (v Value) Items() [][]Value {
	if v.Kind != Array {
		return nil
	}
	lists, _ := v.scope.list(v.Origin.Node.Children)
	for i, list := range lists {
		lists[i] = v.inner(list)
		for j, item := range lists[i] {
			lists[i][j] = v.afterChanges(strconv.Itoa(i), item)
		}
	}
	return lists
}

// list works out the items of an array or the arguments of a call.
func (s *scope) list(nodes []*js.Node) (lists [][]Value, complete bool) {
	for _, node := range nodes {
		if node.Kind != js.Spread {
			lists = append(lists, s.values(node))
			continue
		}
		spread, known := s.spreadItems(node)
		lists = append(lists, spread...)
		if !known || !s.spend(node, len(spread)) {
			return append(lists, s.unknown(node, "")), false
		}
	}
	return lists, true
}

// spreadItems knows the items if every array that may be spread has as many.
func (s *scope) spreadItems(spread *js.Node) (lists [][]Value, known bool) {
	s.nested(spread, func() []Value {
		for i, array := range s.values(spread.First()) {
			items := array.Items()
			if i == 0 {
				lists = make([][]Value, len(items))
			}
			if known = array.Kind == Array && len(items) == len(lists); !known {
				lists = nil
				break
			}
			for j := range items {
				lists[j] = append(lists[j], items[j]...)
			}
		}
		return nil
	})
	return lists, known
}

// nth evaluates one item of an array, or one argument of a call, and no other if it can.
// Past the last it is Nothing, at the place of the whole.
func (s *scope) nth(nodes []*js.Node, i int, whole Place) []Value {
	isSpread := func(n *js.Node) bool { return n.Kind == js.Spread }
	s.spend(whole.Node, min(i, len(nodes))/nodesPerStep)
	if i < len(nodes) && !slices.ContainsFunc(nodes[:i+1], isSpread) {
		return s.values(nodes[i])
	}
	if slices.ContainsFunc(nodes, isSpread) {
		lists, complete := s.list(nodes)
		if i < len(lists) {
			return lists[i]
		}
		if !complete {
			return lists[len(lists)-1] // the Unknown that stands for the rest
		}
	}
	return []Value{{Kind: Nothing, Origin: whole}}
}

// joinItems returns the values of array.join(separator).
func (v Value) joinItems(separator string) []Value {
	between := v.scope.literal(separator, v.Place())
	return v.scope.nested(v.Origin.Node, func() []Value {
		return compute(v.Items(), func(items []Value) Value {
			var parts []Value
			for _, item := range items {
				parts = append(parts, between, item)
			}
			return v.Join(parts[min(1, len(parts)):]...)
		})
	})
}
