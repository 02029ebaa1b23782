package eval

import (
	"strconv"
	"strings"

	"github.com/shadowplot/shadowplot/internal/syntax/js"
)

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
				seen[key] = true
				keys = append(keys, key)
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
