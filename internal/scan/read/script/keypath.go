package script

import (
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/suggest"
)

// A keyPath is the name of a constant or a function, and the keys below it, such as
// theme.easing.sharp. It is what a finding is called. A nil *keyPath has no names.
type keyPath struct {
	parent *keyPath
	name   string
	at     int // of the name
	depth  int
}

// newKeyPath returns the path of a name by itself.
func newKeyPath(name string, at int) *keyPath { return &keyPath{name: name, at: at, depth: 1} }

// child returns the path of a name below p, which may be nil. Past a dozen names,
// each takes the place of the last.
func (p *keyPath) child(name string, at int) *keyPath {
	const most = 12
	switch {
	case p == nil:
		return newKeyPath(name, at)
	case p.depth == most:
		p = p.parent
	}
	return &keyPath{parent: p, name: name, at: at, depth: p.depth + 1}
}

// names returns them from the first to the last, each cut to a length that can be shown.
func (p *keyPath) names() []string {
	const longest = 60
	var names []string
	for ; p != nil; p = p.parent {
		if p.name != "" {
			names = append(names, suggest.Shorten(p.name, longest))
		}
	}
	slices.Reverse(names)
	return names
}

func (p *keyPath) String() string { return strings.Join(p.names(), ".") }

// endsNear reports whether the last name of p, or the one before it, is one of some names.
func (p *keyPath) endsNear(names ...string) bool {
	return p != nil && (slices.Contains(names, p.name) || p.parent != nil && slices.Contains(names, p.parent.name))
}
