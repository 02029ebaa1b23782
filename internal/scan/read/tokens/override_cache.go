package tokens

import (
	"path"
	"slices"
	"sort"
	"strings"
)

// This file gives the same choices as node.choose, but sooner. Without it, each of
// thousands of files with the same names would go through the tokens of all the others.

// A choiceCache holds the aliases that have several definitions, as the files of
// one folder find them. It starts anew for each folder, which bounds its memory.
type choiceCache struct {
	folder  string
	layers  int // how many were published; one more may change any look-up
	aliases map[aliasKey]*definitions
}

// An aliasKey is all that a look-up depends on, within a folder.
type aliasKey struct {
	alias          string
	isInSet        bool
	isInGuessedSet bool
}

// definitions are the matches of one alias.
type definitions struct {
	matches []match           // in the order of their layers
	hidden  map[string]hiding // by the path of a scope's token
	common  choice            // for the scopes that hide no match; empty until it is made
}

// A hiding says which matches the scopes of the tokens with one path may hide.
// Those are the matches whose layers define that path too.
type hiding struct {
	mayHideAny  bool
	lastVisible int // the position of the last match that no such scope hides
}

// chooseTarget returns what a reference in the value means.
func (e *evaluation) chooseTarget(reference string) (choice, error) {
	cached := e.catalog.cachedAliases(path.Dir(e.layer.file.Name))
	key := aliasKey{alias: reference, isInSet: e.layer.isSetInFile(), isInGuessedSet: e.layer.isGuessed}
	isCacheable := isAlias(reference) && e.layer.isPublished() // other look-ups depend on their own file
	if !isCacheable || cached[key] == nil {
		matches, err := e.lookUp(reference)
		if err != nil {
			return choice{}, err
		}
		if len(matches) == 1 {
			return e.choose(matches, e.scope), nil
		}
		if !isCacheable {
			e.dependsOnScope = true
			return e.choose(matches, e.scope), nil
		}
		cached[key] = &definitions{matches: prefer(matches, match.isToken), hidden: map[string]hiding{}}
	}
	e.dependsOnScope = true
	return cached[key].chooseFor(e), nil
}

// cachedAliases returns the cache for the files of a folder.
func (c *Catalog) cachedAliases(folder string) map[aliasKey]*definitions {
	if c.choices.folder != folder || c.choices.layers != len(c.layers) {
		c.choices = choiceCache{folder: folder, layers: len(c.layers), aliases: map[aliasKey]*definitions{}}
	}
	return c.choices.aliases
}

// chooseFor tries the alias's own file, then the common choice, and only then all the matches.
func (d *definitions) chooseFor(e *evaluation) choice {
	hidden := d.hidingIn(e.scope)
	if e.ownFileMayDecide(hidden) {
		if c, ok := d.chooseInOwnFile(e); ok {
			return c
		}
	}
	if e.isInMergeOrder() || hidden.mayHideAny {
		return e.choose(d.matches, e.scope)
	}
	// A choice of the alias's own file has no alternatives, so it is not the same for other files.
	if !d.common.isEmpty() && d.common.best.layer.file != e.layer.file {
		return d.common
	}
	c := e.choose(d.matches, e.scope)
	if c.best.layer.file != e.layer.file {
		c.alternatives = slices.CompactFunc(c.alternatives, e.scope.areAlwaysEqual)
		d.common = c
	}
	return c
}

func (e *evaluation) isInMergeOrder() bool { return e.scope.step != nil || e.layer.steps != nil }

// ownFileMayDecide reports whether no other file can override a match in the alias's
// own: the whole merge order is in that file, or every later match is hidden.
func (e *evaluation) ownFileMayDecide(hidden hiding) bool {
	isScopeOfOtherFile := e.scope.token != nil && e.scope.token.layer.file != e.layer.file
	if isScopeOfOtherFile {
		return false
	}
	if e.isInMergeOrder() {
		return e.layer.isSetInFile() && e.scope.step == e.layer.mainStep()
	}
	return hidden.lastVisible <= e.layer.position
}

// chooseInOwnFile chooses among the matches in the alias's own file. It fails if
// there is none, or if the best is only a last resort, which another file could beat.
func (d *definitions) chooseInOwnFile(e *evaluation) (c choice, ok bool) {
	matches := d.matches[d.firstFrom(e.layer.position):d.firstFrom(e.layer.position+1)]
	if len(matches) == 0 {
		return choice{}, false
	}
	c = e.choose(matches, e.scope)
	if c.isEmpty() || e.scope.hides(c.best.layer) {
		return choice{}, false
	}
	onlyFillsGap := e.isInMergeOrder() && c.best.layer.isDisabled && !e.layer.isDisabled
	return c, !onlyFillsGap
}

// firstFrom returns the index of the first match whose layer has a position or a later one.
func (d *definitions) firstFrom(position int) int {
	return sort.Search(len(d.matches), func(i int) bool { return d.matches[i].layer.position >= position })
}

func (d *definitions) hidingIn(s *scope) hiding {
	key := strings.Join(s.path, "\x00")
	if known, ok := d.hidden[key]; ok {
		return known
	}
	var h hiding
	for _, m := range d.matches {
		if s.isTokenDefinedIn(m.layer) {
			h.mayHideAny = true
		} else {
			h.lastVisible = m.layer.position
		}
	}
	d.hidden[key] = h
	return h
}

// areAlwaysEqual reports whether two matches have the same value, in this scope and every other.
func (s *scope) areAlwaysEqual(a, b match) bool {
	isConstant := func(m match) bool { return m.isToken() && !hasReference(m.value()) }
	if !isConstant(a) || !isConstant(b) {
		return false
	}
	_, first, errA := s.evaluate(a, "")
	_, second, errB := s.evaluate(b, "")
	return errA == nil && errB == nil && first == second
}
