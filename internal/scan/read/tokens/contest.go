package tokens

import (
	"path"
	"slices"
	"sort"
	"strings"
)

// A contest is the definitions of one alias, as the files of one folder find
// them. It is kept so that thousands of files with the same names do not each
// go through all the others. It changes no choice.
type contest struct {
	matches []match
	threats map[string]threat // by the path of a view's token
	usual   choice            // in the views that hide no match, once made
}

// A threat is what the matches can do to the views of one path.
type threat struct {
	lastOrder int  // of the last match that no such view hides
	mayHide   bool // some match's layer defines the path too
}

// contests are those of one folder at a time, which bounds their memory.
type contests struct {
	folder string
	layers int // how many were published
	of     map[contestKey]*contest
}

type contestKey struct {
	alias     string
	inSet     bool
	isDoubted bool
}

// meaning returns what a reference in the reading stands for.
func (r *reading) meaning(reference string) (choice, error) {
	all := &r.library.contests
	if folder := path.Dir(r.layer.file.Name); all.folder != folder || all.layers != len(r.library.layers) {
		*all = contests{folder, len(r.library.layers), map[contestKey]*contest{}}
	}
	key := contestKey{reference, r.layer.whole != nil, r.layer.isDoubted}
	isShared := strings.HasPrefix(reference, "{") && r.layer.order != 0
	if !isShared || all.of[key] == nil {
		matches, err := r.lookUp(reference)
		if err != nil {
			return choice{}, err
		}
		if !isShared || len(matches) == 1 {
			r.isContested = r.isContested || len(matches) > 1
			return r.choose(matches, r.view), nil
		}
		all.of[key] = &contest{matches: prefer(matches, match.isToken), threats: map[string]threat{}}
	}
	r.isContested = true
	return all.of[key].choose(r), nil
}

func (x *contest) choose(r *reading) choice {
	v, y, t := r.view, r.layer, x.threatTo(r.view)
	isPlanned := v.home != nil || y.home() != nil
	// The alias's own file settles it if its plan is all in that file, or if every later one is hidden.
	if (v.token == nil || v.token.layer.file == y.file) && (isPlanned && y.whole != nil && v.home == y.home() || !isPlanned && t.lastOrder <= y.order) {
		if own := x.matches[x.from(y.order):x.from(y.order+1)]; len(own) > 0 {
			if c := r.choose(own, v); c.winner.node != nil && !v.hides(c.winner.layer) && (!isPlanned || !c.winner.layer.isOff || y.isOff) {
				return c
			}
		}
	}
	if isPlanned || t.mayHide {
		return r.choose(x.matches, v)
	}
	if x.usual.winner.node != nil && x.usual.winner.layer.file != y.file {
		return x.usual
	}
	c := r.choose(x.matches, v)
	if c.winner.layer.file != y.file { // its own would have no rivals
		c.rivals = slices.CompactFunc(c.rivals, v.areAlike)
		x.usual = c
	}
	return c
}

// from returns the index of the first match of an order or later.
func (x *contest) from(order int) int {
	return sort.Search(len(x.matches), func(i int) bool { return x.matches[i].layer.order >= order })
}

func (x *contest) threatTo(v *view) threat {
	key := strings.Join(v.path, "\x00")
	t, ok := x.threats[key]
	if !ok {
		for _, m := range x.matches {
			if v.isRedefinedIn(m.layer) {
				t.mayHide = true
			} else {
				t.lastOrder = m.layer.order
			}
		}
		x.threats[key] = t
	}
	return t
}

// areAlike reports whether two matches have the same value in every view.
func (v *view) areAlike(a, b match) bool {
	if !a.isToken() || !b.isToken() || hasReference(a.value()) || hasReference(b.value()) {
		return false
	}
	_, first, errA := v.read(a, "")
	_, second, errB := v.read(b, "")
	return errA == nil && errB == nil && first == second
}
