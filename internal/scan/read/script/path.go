package script

import (
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/suggest"
)

// A path is a constant or a function, and the keys below it.
type path struct {
	parent *path
	name   string
	at     int // of the name
	depth  int
}

// root returns the path of a name by itself.
func root(name string, at int) *path { return &path{name: name, at: at, depth: 1} }

// child returns the path of a name below p, which may be nil. Past a dozen names,
// each takes the place of the last.
func (p *path) child(name string, at int) *path {
	const most = 12
	switch {
	case p == nil:
		return root(name, at)
	case p.depth == most:
		p = p.parent
	}
	return &path{parent: p, name: name, at: at, depth: p.depth + 1}
}

func (p *path) names() []string {
	var names []string
	for ; p != nil; p = p.parent {
		if p.name != "" {
			names = append(names, suggest.Shorten(p.name, 60))
		}
	}
	slices.Reverse(names)
	return names
}

func (p *path) String() string { return strings.Join(p.names(), ".") }

// isWithin reports whether p or the key above it is one of the names.
func (p *path) isWithin(names ...string) bool {
	return p != nil && (slices.Contains(names, p.name) || p.parent != nil && slices.Contains(names, p.parent.name))
}
