package tokens

// A scope is the layers as one token sees them. It holds for the token's own
// aliases, and for all the aliases that lead on from those.
//
// Say that light.json and dark.json each define "ease", and "fade" as an alias of
// it. dark.json overrides the "fade" of light.json, which is listed all the same,
// with the value that it had before. So in its scope dark.json is hidden.
type scope struct {
	step *step // the token's place in a merge order, or nil

	// These are set only if other layers define the token's path too. All other
	// tokens of a step share one scope.
	token *node
	path  []string

	evaluations map[part]*evaluation
}

// ownScope returns the scope in which a token is listed.
func (n *node) ownScope() *scope {
	n.catalog.prepare()
	if n.knownScope != nil {
		return n.knownScope
	}
	mainStep := n.layer.mainStep()
	if n.needsOwnScope() {
		n.knownScope = &scope{step: mainStep, token: n, path: n.path()}
	} else {
		n.knownScope = n.catalog.sharedScope(mainStep)
	}
	return n.knownScope
}

// needsOwnScope reports whether a token has a reference, and may be overridden, by a file or by a set.
func (n *node) needsOwnScope() bool {
	if len(n.catalog.layers) <= 1 || !hasReference(n.value()) {
		return false
	}
	n.catalog.updateIndexes()
	path := n.path()
	return n.catalog.fileIndex.count(path)+n.catalog.setIndex.count(path) > 1
}

// sharedScope returns the scope of the tokens of a step, or of no step, that nothing overrides.
func (c *Catalog) sharedScope(at *step) *scope {
	if c.sharedScopes[at] == nil {
		c.sharedScopes[at] = &scope{step: at}
	}
	return c.sharedScopes[at]
}

// evaluationOf returns the one evaluation that a part has in the scope.
func (s *scope) evaluationOf(p part) *evaluation {
	if s.evaluations == nil {
		s.evaluations = map[part]*evaluation{}
	}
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
	return isLater && s.isTokenDefinedIn(l)
}

// isTokenDefinedIn reports whether a layer has a token at the path of the scope's token.
func (s *scope) isTokenDefinedIn(l *layer) bool {
	if s.token == nil {
		return false
	}
	m, _ := l.root.descend(s.path)
	return m.node != nil && m.isToken()
}
