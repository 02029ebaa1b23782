package sass

import "github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"

// A snapshot is what an @import at the top level of a file has done to its scope. Other files
// that import the same sheet in the same state share the snapshot, and skip the walk. So a
// thousand components that each import a thousand variables do not take a million steps.
type snapshot struct {
	below   *snapshot      // the one that the scope had before
	members map[key]*value // that the walk has set; never changed, since a scope's own members hide them

	reads    map[key]*value // each name that the walk looked up, with the scope's own value at the time, or nil
	setReads int            // how many of reads are not nil

	missingBefore, missingAfter string // see module.missingURL
	capturesScope               bool   // a value refers to the scope itself, so no other scope can share it
}

// snapshotUse is the part of a scope that concerns snapshots.
type snapshotUse struct {
	snapshot      *snapshot // the last one that it shares
	snapshotCount int       // how many it shares or has tried to record
	recording     *snapshot // the one that is being recorded, or nil
}

const (
	maxSnapshotsOfSheet = 8  // since each is tried at each import of the sheet
	maxSnapshotsOfScope = 32 // since a name is looked for in each
)

// An importHistory belongs to a sheet that is imported.
type importHistory struct {
	walks     int
	snapshots []*snapshot
}

// importWithSnapshots has the effect of walkImport, but uses or records a snapshot where it can.
func (f frame) importWithSnapshots(target *sheet.Sheet) {
	if !f.canUseSnapshot() {
		f.walkImport(target)
		return
	}
	history := f.importHistories[target]
	for _, s := range history.snapshots {
		if f.scope.matches(s) {
			f.scope.share(s)
			return
		}
	}
	// Most sheets are imported once, so the first walk records no snapshot.
	if history.walks == 0 || history.walks > maxSnapshotsOfSheet {
		f.walkImport(target)
	} else if s := f.recordImport(target); s != nil {
		history.snapshots = append(history.snapshots, s)
		f.scope.share(s)
		f.isRetained = true
	}
	history.walks++
	f.importHistories[target] = history
}

// canUseSnapshot reports whether the members of the scope are all that an import here depends on.
func (f frame) canUseSnapshot() bool {
	s := f.scope
	if s.module == nil || s.recording != nil || s.snapshotCount >= maxSnapshotsOfScope {
		return false
	}
	isCertain := f.journal == nil && !f.Dead && !f.Uncertain
	hasOnlyMembers := s.importedForwards == nil && s.volatile == nil
	return isCertain && hasOnlyMembers && f.config == nil
}

// recordImport walks a sheet. It returns a snapshot, or nil if the walk did more than set members.
func (f frame) recordImport(target *sheet.Sheet) *snapshot {
	global, m := f.scope, f.scope.module
	s := &snapshot{
		below:         global.snapshot,
		members:       map[key]*value{},
		reads:         map[key]*value{},
		missingBefore: m.missingURL,
	}
	sideEffects := func() int { return f.CascadeSize() + len(m.uses) + len(f.undo) }
	before := sideEffects()
	global.recording = s
	f.walkImport(target)
	global.recording = nil
	if f.Err != nil || s.capturesScope || !f.canUseSnapshot() || sideEffects() != before {
		global.snapshotCount++ // a failed try counts too, for the time that it takes
		return nil
	}
	s.missingAfter = m.missingURL
	for k, old := range s.reads { // frame.set reads a member before it writes it
		if old != nil {
			s.setReads++
		}
		if v := global.members[k]; v != old {
			s.members[k] = v
		}
	}
	return s
}

// matches reports whether a walk in this scope would read the values that the snapshot's walk read.
func (s *scope) matches(recorded *snapshot) bool {
	if s.snapshot != recorded.below || s.module.missingURL != recorded.missingBefore {
		return false
	}
	same := 0
	for k, v := range s.members {
		read, wasRead := recorded.reads[k]
		if !wasRead || v == nil {
			continue
		}
		if read == nil || !v.isSame(read) {
			return false
		}
		same++
	}
	return same == recorded.setReads
}

// share gives the scope the members of a snapshot, in place of its own of those names.
func (s *scope) share(recorded *snapshot) {
	kept := map[key]*value{}
	for k, v := range s.members {
		if recorded.members[k] == nil {
			kept[k] = v
		}
	}
	s.members = kept
	s.module.missingURL = recorded.missingAfter
	s.snapshot = recorded
	s.snapshotCount++
}

// member returns the value of a name in this very scope or in its snapshots, or nil.
func (s *scope) member(k key) *value {
	v := s.members[k]
	if s.recording != nil {
		if _, wasRead := s.recording.reads[k]; !wasRead {
			s.recording.reads[k] = v
		}
	}
	for layer := s.snapshot; v == nil && layer != nil; layer = layer.below {
		v = layer.members[k]
	}
	return v
}

// isSame reports whether two values are mere text, and cannot be told apart.
func (v *value) isSame(other *value) bool {
	if !v.isMereText() || !other.isMereText() {
		return false
	}
	return v.text == other.text && v.name == other.name && v.shape == other.shape && v.reported == other.reported
}

func (v *value) isMereText() bool {
	isCollection := v.entries != nil || v.arguments != nil
	isCallable := v.callable != nil || v.mixin.scope != nil
	return !isCollection && !isCallable && v.caller == nil
}
