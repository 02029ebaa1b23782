package sass

import (
	"cmp"
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/outline"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
)

// A snapshot is what an @import at the top level of a file has done to its scope.
// Other files that import the same sheet in the same state share it, and skip the walk.
type snapshot struct {
	below   *snapshot      // that the scope had before
	members map[key]*value // never changed: a scope's own members hide them

	// given has each name that the walk asked for, with the scope's own value at the time, or nil.
	given  map[key]*value
	givens int // how many are not nil

	missingBefore, missingAfter string // see module.missing
	isTied                      bool   // a value refers to the scope itself
}

const (
	mostSnapshots = 8  // that are tried for one sheet
	mostShared    = 32 // imports of one scope, since a name is looked for in each
)

// The history of a sheet that is imported.
type history struct {
	walks     int
	snapshots []*snapshot
}

// importAll carries out an @import, whose files share the scope in hand.
func (f frame) importAll(s *outline.Statement) {
	for _, url := range f.URLs(s) {
		switch target, m := f.Find(s, url), f.scope.top().module; {
		case target == nil && !strings.Contains(url, "//") && !strings.HasSuffix(url, ".css"):
			m.missing = cmp.Or(m.missing, url)
		case target != nil && !f.ImportCSS(s, target) && !f.closesCycle(s, target):
			f.importSheet(target)
		}
	}
}

func (f frame) importSheet(target *sheet.Sheet) {
	if !f.canShare() {
		f.enter(target, &file{imported: true})
		return
	}
	past := f.imports[target]
	for _, s := range past.snapshots {
		if f.scope.fits(s) {
			f.scope.share(s)
			return
		}
	}
	// Most sheets are imported once, so the first walk takes no snapshot.
	if past.walks == 0 || past.walks > mostSnapshots {
		f.enter(target, &file{imported: true})
	} else if s := f.record(target); s != nil {
		past.snapshots = append(past.snapshots, s)
		f.scope.share(s)
		f.isHeld = true
	}
	past.walks++
	f.imports[target] = past
}

// canShare reports whether the members of the scope are all that an import here depends on.
func (f frame) canShare() bool {
	s := f.scope
	if s.module == nil || s.recording != nil || s.sharedImports >= mostShared {
		return false
	}
	isCertain := f.journal == nil && !f.Dead && !f.Uncertain
	return isCertain && f.config == nil && s.imported == nil && s.volatile == nil
}

// record walks a sheet. It returns a snapshot, unless the walk did more than set members.
func (f frame) record(target *sheet.Sheet) *snapshot {
	top, m := f.scope, f.scope.module
	s := &snapshot{below: top.shared, members: map[key]*value{}, given: map[key]*value{}, missingBefore: m.missing}
	effects := func() int { return f.CascadeSize() + len(m.uses) + len(f.undo) }
	before := effects()
	top.recording = s
	f.enter(target, &file{imported: true})
	top.recording = nil
	if f.Err != nil || s.isTied || !f.canShare() || effects() != before {
		top.sharedImports++ // a failed try counts too, for the time that it takes
		return nil
	}
	s.missingAfter = m.missing
	for k, given := range s.given {
		if given != nil {
			s.givens++
		}
		if v := top.members[k]; v != given {
			s.members[k] = v
		}
	}
	return s
}

// fits reports whether a walk in this scope would meet the values that the snapshot's walk met.
func (s *scope) fits(past *snapshot) bool {
	if s.shared != past.below || s.module.missing != past.missingBefore {
		return false
	}
	matches := 0
	for k, own := range s.members {
		given, wasAsked := past.given[k]
		if !wasAsked || own == nil {
			continue
		}
		if given == nil || !own.isSame(given) {
			return false
		}
		matches++
	}
	return matches == past.givens
}

// share gives the scope the members of a snapshot.
func (s *scope) share(past *snapshot) {
	own := map[key]*value{}
	for k, v := range s.members {
		if past.members[k] == nil {
			own[k] = v
		}
	}
	s.members, s.shared, s.module.missing = own, past, past.missingAfter
	s.sharedImports++
}

// member returns the value of a name in this very scope, or nil.
func (s *scope) member(k key) *value {
	v := s.members[k]
	if s.recording != nil {
		if _, wasAsked := s.recording.given[k]; !wasAsked {
			s.recording.given[k] = v
		}
	}
	for past := s.shared; v == nil && past != nil; past = past.below {
		v = past.members[k]
	}
	return v
}

// isSame reports whether two values are plain, and cannot be told apart.
func (v *value) isSame(other *value) bool {
	if !v.isPlain() || !other.isPlain() {
		return false
	}
	return v.text == other.text && v.name == other.name && v.shape == other.shape && v.passed == other.passed
}

func (v *value) isPlain() bool {
	return v.entries == nil && v.callable == nil && v.arguments == nil && v.caller == nil && v.mixin.scope == nil
}
