package tokens

import (
	"cmp"
	"path"
	"slices"

	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// A choice is what an alias means where several layers define it. It is certain
// only if all the alternatives have the same value as the best match.
type choice struct {
	best         match
	alternatives []match
	advice       string // how the user can settle it
	isByFileName bool   // they are in one folder, where the last file counts, though the user may not know
}

// isEmpty reports whether the alias means nothing, since no layer that defines it applies.
func (c choice) isEmpty() bool { return c.best.node == nil }

// choose picks among the matches of an alias in n. There must be at least one,
// and they must be in the order of their layers. The first rule that applies decides:
//
//  1. In a merge order, the match that is merged last.
//  2. Among files that the user named, the last.
//  3. In a folder, the nearest.
func (n *node) choose(matches []match, s *scope) choice {
	matches = prefer(matches, match.isToken)
	matches = prefer(matches, func(m match) bool { return !s.hides(m.layer) })

	if at := cmp.Or(s.step, n.layer.mainStep()); at != nil {
		if c := at.choose(matches); !c.isEmpty() {
			return c
		}
		// Layers outside the order may fill the gap, and so may disabled sets.
		isInOtherContext := func(m match) bool { return m.layer.rankIn(at.order) > 0 && !m.layer.isDisabled }
		matches = slices.DeleteFunc(slices.Clone(matches), isInOtherContext)
	}
	switch last := len(matches) - 1; {
	case last < 0:
		return choice{}
	case last == 0, !matches[last].layer.file.InFolder:
		return choice{best: matches[last]}
	}
	return chooseNearest(matches, n.layer.file)
}

// chooseNearest picks among the files of a folder. That may hold many packages and
// themes, and the user gave them no order.
func chooseNearest(matches []match, from *source.File) choice {
	farness := func(m match) int { return distance(from.Name, m.layer.file.Name) }
	least := farness(slices.MinFunc(matches, func(a, b match) int { return farness(a) - farness(b) }))
	nearest := prefer(matches, func(m match) bool { return farness(m) == least })
	c := choice{
		best:         nearest[len(nearest)-1],
		advice:       "name the files in their order, or --exclude one",
		isByFileName: true,
	}
	bestFile := c.best.layer.file
	if bestFile == from { // an alias that means its own file's token surprises nobody
		return c
	}
	for _, m := range nearest {
		if m.layer.file == bestFile {
			continue
		}
		c.alternatives = append(c.alternatives, m)
		if path.Dir(m.layer.file.Name) != path.Dir(bestFile.Name) {
			c.isByFileName = false
		}
	}
	return c
}

// prefer returns the matches that pass a test, or all if none does.
func prefer(matches []match, test func(match) bool) []match {
	if len(matches) == 1 || !slices.ContainsFunc(matches, test) {
		return matches
	}
	return slices.DeleteFunc(slices.Clone(matches), func(m match) bool { return !test(m) })
}

// distance gives 2 for each folder on the way up from one file to a folder that holds another.
// It gives 1 more if that file is not in the folder itself, but further down.
func distance(from, to string) int {
	way := foldersAbove(from)
	for down, folder := range foldersAbove(to) {
		if up := slices.Index(way, folder); up >= 0 {
			return 2*up + min(down, 1)
		}
	}
	return 2 * len(way)
}

// A scope is the layers as one token sees them. It holds for the token's own
// aliases, and for all the aliases that lead on from those.
//
// Say that light.json and dark.json each define "ease", and "fade" as an alias of
// it. dark.json overrides the "fade" of light.json, which is listed all the same,
// with the value that it had before. So in its scope dark.json is hidden.
type scope struct {
	token *node // nil for the $extends of a group, from which no layer is hidden
	step  *step // the token's place in a merge order, or nil

	evaluations map[part]*evaluation
}

// evaluationOf returns the one evaluation that a part has in the scope.
func (s *scope) evaluationOf(p part) *evaluation {
	if s.evaluations[p] == nil {
		s.evaluations[p] = &evaluation{part: p, scope: s}
	}
	return s.evaluations[p]
}

// hides reports whether a layer overrides the scope's token, and so is not seen.
func (s *scope) hides(l *layer) bool {
	if s.token == nil || l == s.token.layer || l == s.token.layer.fileLayer {
		return false
	}
	isLater := l.compare(s.token.layer) > 0
	if s.step != nil {
		isLater = l.rankIn(s.step.order) > s.step.rank
	}
	overriding, _ := l.root.descend(s.token.path())
	return isLater && slices.ContainsFunc(overriding, match.isToken)
}
