package js

import "slices"

// noteWrite takes note that a value is assigned to a name, a key or a pattern.
func (c *converter) noteWrite(target, value *Node) {
	switch target.Kind {
	case Name:
		target.Binding.Writes = append(target.Binding.Writes, value)
	case Member, Index:
		c.changed = append(c.changed, target)
	case Array, Object, Spread:
		for _, part := range target.Children {
			c.noteWrite(part, &Node{Kind: Other, At: part.At})
		}
	case Property, Assignment: // the latter is a default in a pattern
		c.noteWrite(target.First(), value)
	}
}

// noteCall takes note of a call that changes an array or an object.
func (c *converter) noteCall(call *Node) {
	callee := call.First()
	if callee.Kind != Member {
		return
	}
	anyKeyOf := func(object *Node) *Node { return &Node{Kind: Index, Children: []*Node{object}} }
	switch callee.Text {
	case "push", "pop", "shift", "unshift", "splice", "reverse", "sort", "fill", "copyWithin":
		c.changed = append(c.changed, anyKeyOf(callee.First()))
	case "assign", "defineProperty":
		if callee.First().Text == "Object" && len(call.Children) > 1 {
			c.changed = append(c.changed, anyKeyOf(call.Children[1]))
		}
	}
}

// noteChange adds a key that is written to the Changes of its variable, and to
// those of the variables that this is another name for.
func noteChange(target *Node) {
	const mostAliases = 8 // which ends a cycle
	root, keys := target.KeyPath()
	for range mostAliases {
		if root.Kind != Name || !root.Binding.Declared {
			return
		}
		b := root.Binding
		b.Changes = append(b.Changes, keys)
		if b.Value == nil {
			return
		}
		var above []string
		root, above = b.Value.KeyPath()
		keys = slices.Concat(above, keys)
	}
}
