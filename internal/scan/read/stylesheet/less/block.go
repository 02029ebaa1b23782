package less

import "github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/outline"

// block walks some statements in a scope of their own.
func (f frame) block(body []outline.Statement) {
	inner, nodes := f.open(body)
	hasScope := inner.env != f.env
	for i, n := range nodes {
		inner.Sheet = n.sheet
		if !inner.Step(n.Statement) {
			return
		}
		switch seg := inner.segments[n.Statement]; {
		case seg != nil && inner.isAtTopLevel() && inner.hasSegment[seg]:
			inner.walkSegment(seg)
		case n.Kind == outline.Call && hasScope:
			inner.walkNumberedCall(n.Statement, i+1)
		default:
			inner.statement(n.Statement)
		}
	}
}

// open defines all the names of a block: its own, those of its imports, and those that its calls leak.
// It returns the frame within the block, and the statements with the imports in place.
// If the block defines no name, that frame has the environment of f, and so keeps its cache.
func (f frame) open(body []outline.Statement) (frame, []node) {
	local, outer := &scope{}, f.env
	f.Context = f.Deeper()
	f.env = outer.with(local)
	if f.global == nil {
		f.global = local
	}
	nodes := f.gather(make([]node, 0, len(body)), body, local)
	for i, n := range nodes {
		if n.Kind == outline.Call {
			f.leakCall(n, i+1)
		} else if v := f.calledVariable(n.Statement); v != nil {
			f.unlockMixins(v, local)
		}
	}
	if local.isEmpty() {
		f.env = outer
	}
	return f, nodes
}

// gather appends the statements of a body, with its imports in place, and defines their
// names in a scope. Of a segment it appends the first statement, which stands for all.
func (f frame) gather(nodes []node, body []outline.Statement, local *scope) []node {
	isImportedAtTop := local == f.global && !f.isAtTopLevel()
	for len(body) > 0 && f.Step(&body[0]) {
		n, length := f.node(&body[0]), 1
		switch {
		case isImport(n.Statement):
			nodes = f.gatherImport(nodes, n, local)
		case isImportedAtTop && !endsSegment(body[0]):
			seg := f.segmentAt(body)
			local.addSegment(seg, f.env)
			f.hasSegment[seg] = true
			nodes = append(nodes, n)
			length = len(seg.body)
		default:
			local.declare(n, f.env)
			nodes = append(nodes, n)
		}
		body = body[length:]
	}
	return nodes
}

// gatherImport appends the statements of an imported file of Less. Any other @import stays as it is.
func (f frame) gatherImport(nodes []node, n node, local *scope) []node {
	target := f.importedSheet(n.Statement)
	if target == nil || target.Syntax != outline.Less {
		return append(nodes, n)
	}
	f.Context = f.In(target).Deeper()
	return f.gather(nodes, target.Body, local)
}
