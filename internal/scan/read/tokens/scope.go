package tokens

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
	return isLater && overriding.node != nil && overriding.isToken()
}
