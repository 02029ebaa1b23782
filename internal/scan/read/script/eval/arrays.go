package eval

import (
	"slices"
	"strconv"

	"github.com/shadowplot/shadowplot/internal/syntax/js"
)

// Items returns the values of each item of an Array. If it cannot tell how many
// there are, the last is an Unknown that stands for the rest.
func (v Value) Items() [][]Value {
	lists, _ := v.itemLists()
	for i, list := range lists {
		lists[i] = v.inner(list)
		for j, item := range lists[i] {
			lists[i][j] = v.afterChanges(strconv.Itoa(i), item)
		}
	}
	return lists
}

func (v Value) itemLists() (lists [][]Value, complete bool) {
	if v.Kind != Array {
		return nil, false
	}
	return v.scope.list(v.Origin.Node.Children)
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
			known = array.Kind == Array && (i == 0 || len(items) == len(lists))
			if !known {
				return nil
			}
			if i == 0 {
				lists = make([][]Value, len(items))
			}
			for j := range items {
				lists[j] = append(lists[j], items[j]...)
			}
		}
		return nil
	})
	if !known {
		return nil, false
	}
	return lists, true
}

// item returns the values of array[key].
func (v Value) item(key string) []Value {
	i, err := strconv.Atoi(key)
	if err != nil || i < 0 {
		return []Value{v.Opaque("")}
	}
	return v.scope.nth(v.Origin.Node.Children, i, v.Origin)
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
	var values []Value
	s := v.scope
	node := v.Origin.Node
	return s.nested(node, func() []Value {
		for _, items := range Combine(v.Items()...) {
			var texts []Text
			for i, item := range items {
				if i > 0 {
					texts = append(texts, textOf(separator, Piece{Origin: v.Place()}))
				}
				texts = append(texts, item.asText())
			}
			joined := s.join(node, texts...)
			if len(items) > 0 {
				joined.when = items[0].when
			}
			values = append(values, joined)
		}
		return values
	})
}
