package tokens

import (
	"cmp"
	"path"
	"slices"
	"strings"
)

// A view is the project as one token sees it, which holds for all the aliases
// that lead on from that token.
type view struct {
	home *step // the token's, if it is in a plan

	// token is set if other layers define its name too. It is then read as it
	// stood before they overrode it: a light theme does not see the dark one.
	token *node
	path  []string

	readings map[part]*reading
}

// ownView returns the view in which a token is listed.
func (n *node) ownView() *view {
	l := n.library
	if l.prepare(); n.view != nil {
		return n.view
	}
	home, keys := n.layer.home(), n.path()
	if len(l.layers) > 1 && hasReference(n.value()) && l.indexOf(n.layer.whole != nil).count(keys) > 1 {
		n.view = &view{home: home, token: n, path: keys}
	} else {
		n.view = l.sharedView(home)
	}
	return n.view
}

// sharedView returns the view of the tokens that nothing overrides.
func (l *Library) sharedView(home *step) *view {
	if l.views[home] == nil {
		l.views[home] = &view{home: home}
	}
	return l.views[home]
}

// hides reports whether a layer overrides the token of the view.
func (v *view) hides(y *layer) bool {
	if v.token == nil {
		return false
	}
	isLater := y.compare(v.token.layer) > 0
	if v.home != nil {
		isLater = y != v.token.layer && y.rankIn(v.home) > v.home.rank
	}
	return isLater && y != v.token.layer.whole && v.isRedefinedIn(y)
}

// isRedefinedIn reports whether a layer has a token at the path of the view's.
func (v *view) isRedefinedIn(y *layer) bool {
	m, _ := y.top.descend(v.path)
	return v.token != nil && m.node != nil && m.isToken()
}

// A choice is what an alias means. It is sure only if the rivals agree.
type choice struct {
	winner match
	rivals []match
	fix    string // what would settle it
	byName bool   // the order of file names settles it, though the user may not know
}

// choose picks among the matches of an alias in n, of which there is at least
// one. The winner is missing if a plan leaves them all out.
func (n *node) choose(matches []match, v *view) choice {
	matches = prefer(matches, match.isToken)
	matches = prefer(matches, func(m match) bool { return !v.hides(m.layer) })
	if home := cmp.Or(v.home, n.layer.home()); home != nil && len(matches) > 0 {
		if c := home.choose(matches); c.winner.node != nil {
			return c
		}
		if matches = slices.DeleteFunc(slices.Clone(matches), func(m match) bool { return m.layer.rankIn(home) > 0 && !m.layer.isOff }); len(matches) == 0 {
			return choice{}
		}
	}
	if last := matches[len(matches)-1]; !last.layer.file.InFolder || len(matches) == 1 {
		return choice{winner: last}
	}
	// A folder may hold many packages and themes, and the user gave them no order.
	nearest := 0
	for _, m := range matches {
		nearest = max(nearest, closeness(n.layer, m.layer))
	}
	matches = prefer(matches, func(m match) bool { return closeness(n.layer, m.layer) == nearest })
	c := choice{winner: matches[len(matches)-1], fix: "name the files in their order, or --exclude one", byName: true}
	for _, m := range matches {
		if m.layer.file != c.winner.layer.file && c.winner.layer.file != n.layer.file {
			c.rivals = append(c.rivals, m)
			c.byName = c.byName && path.Dir(m.layer.file.Name) == path.Dir(c.winner.layer.file.Name)
		}
	}
	return c
}

// prefer returns the matches that pass a test, or all if none does.
func prefer(matches []match, test func(match) bool) []match {
	if len(matches) == 1 {
		return matches
	}
	if kept := slices.DeleteFunc(slices.Clone(matches), func(m match) bool { return !test(m) }); len(kept) > 0 {
		return kept
	}
	return matches
}

// closeness is higher the more folders two layers share on their way from the
// top. At the same count, a file in the last shared folder is closer than one below it.
func closeness(from, to *layer) (score int) {
	a, b := from.file.Name, to.file.Name
	for {
		folder, restA, isFolder := strings.Cut(a, "/")
		other, restB, isDeeper := strings.Cut(b, "/")
		switch {
		case !isDeeper:
			return score + 1
		case !isFolder || folder != other:
			return score
		}
		a, b, score = restA, restB, score+2
	}
}
