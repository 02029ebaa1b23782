package sheet

import (
	"slices"

	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// A siteKey finds the earlier site that a new one may repeat.
type siteKey struct {
	at                              int
	name, value, caller, conditions string
	dead, uncertain                 bool
}

func (s *Site) key() siteKey {
	return siteKey{
		at: s.At, name: s.Name, value: s.Value.S, caller: s.Rule.Caller, conditions: s.Rule.Conditions,
		dead: s.Dead, uncertain: s.Uncertain,
	}
}

type faultKey struct {
	at      source.Place
	message string
}

// compactSites drops the new sites of a sheet that repeat earlier ones, and counts the others.
func (r *Run) compactSites(s *Sheet) {
	if s.countedSites > len(s.Sites) { // they have become findings, and are gone
		s.countedSites = 0
		s.siteIndex = nil
	}
	kept, added := s.Sites[:s.countedSites], s.Sites[s.countedSites:]
	isWalkedAgain := len(kept) > 0 && len(added) > 0
	if isWalkedAgain && s.siteIndex == nil {
		s.siteIndex = make(map[siteKey]int, len(kept))
		for i := range kept {
			s.siteIndex[kept[i].key()] = i
		}
	}
	for i := range added {
		site := &added[i]
		if s.siteIndex != nil {
			if earlier, ok := s.siteIndex[site.key()]; ok && site.repeats(&kept[earlier]) {
				continue
			}
			s.siteIndex[site.key()] = len(kept)
		}
		r.countSite(site)
		kept = append(kept, *site)
	}
	clear(s.Sites[len(kept):])
	s.Sites = kept
	s.countedSites = len(kept)
}

// compactFaults is compactSites for faults. One that exceeds a limit is never dropped.
func (r *Run) compactFaults(s *Sheet) {
	added := slices.DeleteFunc(s.Faults[s.countedFaults:], func(f Fault) bool {
		message := f.Err.Error()
		if !r.seenFaults.IsFirst(faultKey{at: f.At, message: message}) {
			return !limit.Exceeded(f.Err)
		}
		r.keptBytes += faultBytes + len(message)
		return false
	})
	if len(s.Faults) > s.countedFaults+len(added) {
		s.Faults = slices.Concat(s.Faults[:s.countedFaults], added) // a copy, so that the repeats leave no room behind
	}
	s.countedFaults = len(s.Faults)
}

// repeats reports whether a site can only give the findings of another with the same key.
func (s *Site) repeats(other *Site) bool {
	return s.isSameDeclaration(other) && s.hasSameNeighbors(other) && s.isSameToCascade(other)
}

func (s *Site) isSameDeclaration(other *Site) bool {
	if s.Kind != other.Kind || s.Property != other.Property || s.Exported != other.Exported {
		return false
	}
	return s.Rule.Keyframes == other.Rule.Keyframes && slices.Equal(s.Value.marks, other.Value.marks)
}

// hasSameNeighbors compares the other declarations of two rules, which decide durations and defaults.
func (s *Site) hasSameNeighbors(other *Site) bool {
	isLonghand := s.Kind == TimingFunction || s.Kind == Duration
	if isLonghand && s.Durations().S != other.Durations().S {
		return false
	}
	return s.Serial == other.Serial && (s.Serial == 0 || s.Rule.hasSameMotion(other.Rule))
}

// isSameToCascade reports whether the cascade surely treats two sites alike.
func (s *Site) isSameToCascade(other *Site) bool {
	hasVar := s.hasVar()
	if !hasVar && s.Kind != Custom {
		return true
	}
	if a, b := s.Rule.Entry, other.Rule.Entry; a != b {
		mayChangeSelectors := a.Scoping != b.Scoping || a.Extenders != nil || b.Extenders != nil
		mayChangeValues := hasVar && (a.hasProperties || b.hasProperties)
		if mayChangeSelectors || mayChangeValues {
			return false
		}
	}
	return s.Rule.Layer == other.Rule.Layer && s.Rule.selectors.equals(other.Rule.selectors)
}

// hasVar reports whether the site's value, or the duration that goes with it, has a var().
func (s *Site) hasVar() bool {
	return HasVar(s.Value.S) || s.Kind == TimingFunction && HasVar(s.Durations().S)
}

// CascadeSize returns a number that grows with all that the current walk gives to
// the cascade or asks of it. A statement that makes it grow must be walked in each entry.
func (c Context) CascadeSize() int {
	size := len(c.Properties) + len(c.Rule.Entry.Layers)
	for _, extenders := range c.Rule.Entry.Extenders {
		size += len(extenders)
	}
	for _, s := range c.touched {
		for i := s.countedSites; i < len(s.Sites); i++ {
			if s.Sites[i].hasVar() {
				size++
			}
		}
	}
	return size
}
