package sheet

import (
	"slices"

	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/base/once"
	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// A sheet is walked once for each entry that imports it. So that a thousand entries
// do not leave a thousand copies, what only repeats an earlier walk is dropped, and
// the rest counts towards a limit.

// About what each thing takes, with its share of the cascade's tables.
const (
	siteBytes     = 320
	settingBytes  = 192
	markBytes     = 48
	propertyBytes = 192
	ruleBytes     = 256
	layerBytes    = 128
	faultBytes    = 256
)

// kept is the account of what the walks of a run have left.
type kept struct {
	keptBytes      int
	keptProperties int      // how many of the run's have been counted
	visited        []*Sheet // by the work in hand
	faults         once.Set[faultKey]
	lastRule       *Rule // that has been counted
}

// A ledger is a sheet's part of that account.
type ledger struct {
	isVisited             bool
	keptSites, keptFaults int             // how many have been counted
	siteIndex             map[siteKey]int // made once the sheet is walked again
}

type siteKey struct {
	at                              int
	name, value, caller, conditions string
	dead, uncertain                 bool
}

type faultKey struct {
	at      source.Place
	message string
}

func (r *Run) visit(s *Sheet) {
	if !s.isVisited {
		s.isVisited = true
		r.visited = append(r.visited, s)
	}
}

// checkRoom fails if the run, with what the work in hand has added to a sheet, keeps too much.
func (r *Run) checkRoom(s *Sheet) {
	sites, properties := max(0, len(s.Sites)-s.keptSites), len(r.Properties)-r.keptProperties
	if r.keptBytes+sites*siteBytes+properties*propertyBytes > limit.KeptBytes {
		r.Fail(limit.ErrKeptBytes)
	}
}

// closeEntry ends the walk of an entry, given its outermost rule.
func (r *Run) closeEntry(top *Rule) {
	top.Entry.visited = nil
	if layers := len(top.Entry.Layers); layers > 0 { // so it stays among the run's Layered
		r.keptBytes += layers * layerBytes
		r.countRule(top)
	}
}

// settle counts what the work in hand has left, and drops the repeats.
func (r *Run) settle() {
	for _, p := range r.Properties[r.keptProperties:] {
		p.Rule.Entry.hasProperties = true
		r.keptBytes += propertyBytes + len(p.Name) + len(p.Value)
		r.countRule(p.Rule)
	}
	r.keptProperties = len(r.Properties)
	for _, s := range r.visited {
		r.settleSites(s)
		r.settleFaults(s)
		s.isVisited = false
	}
	r.visited = r.visited[:0]
}

func (r *Run) settleSites(s *Sheet) {
	if s.keptSites > len(s.Sites) { // they have been collected
		s.keptSites, s.siteIndex = 0, nil
	}
	sites, fresh := s.Sites[:s.keptSites], s.Sites[s.keptSites:]
	if len(sites) > 0 && len(fresh) > 0 && s.siteIndex == nil {
		s.siteIndex = make(map[siteKey]int, len(sites))
		for i := range sites {
			s.siteIndex[sites[i].key()] = i
		}
	}
	for i := range fresh {
		site := &fresh[i]
		if s.siteIndex != nil {
			if earlier, ok := s.siteIndex[site.key()]; ok && site.repeats(&sites[earlier]) {
				continue
			}
			s.siteIndex[site.key()] = len(sites)
		}
		r.keptBytes += siteBytes + len(site.Name)
		if site.Value.marks != nil {
			r.keptBytes += 2*len(site.Value.S) + markBytes*len(site.Value.marks) // a built text has spare room
		}
		r.countRule(site.Rule)
		sites = append(sites, *site)
	}
	clear(s.Sites[len(sites):])
	s.Sites, s.keptSites = sites, len(sites)
}

func (r *Run) settleFaults(s *Sheet) {
	fresh := slices.DeleteFunc(s.Faults[s.keptFaults:], func(f Fault) bool {
		key := faultKey{at: f.At, message: f.Err.Error()}
		if !r.faults.IsFirst(key) {
			return !limit.Exceeded(f.Err)
		}
		r.keptBytes += faultBytes + len(key.message)
		return false
	})
	if len(s.Faults) > s.keptFaults+len(fresh) {
		s.Faults = slices.Concat(s.Faults[:s.keptFaults], fresh) // a copy, so that the repeats leave no room behind
	}
	s.keptFaults = len(s.Faults)
}

// countRule counts a rule that stays in memory, and with it its entry.
func (r *Run) countRule(rule *Rule) {
	if rule == r.lastRule {
		return
	}
	r.lastRule = rule
	r.keptBytes += ruleBytes + len(rule.Conditions) + len(rule.Layer)
	for _, duration := range rule.durations {
		r.keptBytes += ruleBytes + len(duration.S)
	}
	if m := rule.motion; m != nil && !m.isCounted {
		m.isCounted = true
		r.keptBytes += len(m.settings) * settingBytes
	}
	for s := rule.selector; s != nil; s = s.parent {
		for _, written := range s.written {
			r.keptBytes += 16 + len(written)
		}
	}
	if entry := rule.Entry; !entry.isCounted {
		entry.isCounted = true
		for _, extenders := range entry.Extenders {
			for _, extender := range extenders {
				r.keptBytes += markBytes
				r.countRule(extender)
			}
		}
	}
}

func (s *Site) key() siteKey {
	return siteKey{
		at: s.At, name: s.Name, value: s.Value.S, caller: s.Rule.Caller, conditions: s.Rule.Conditions,
		dead: s.Dead, uncertain: s.Uncertain,
	}
}

// repeats reports whether a site can only give what another with the same key gives.
func (s *Site) repeats(other *Site) bool {
	isSame := s.Kind == other.Kind && s.Exported == other.Exported && s.Property == other.Property &&
		s.Rule.Keyframes == other.Rule.Keyframes && slices.Equal(s.Value.marks, other.Value.marks)
	if !isSame || s.Kind >= TimingFunction && s.Durations().S != other.Durations().S {
		return false
	}
	if s.Serial != other.Serial || s.Serial > 0 && !slices.EqualFunc(s.Rule.Motion(), other.Rule.Motion(), isSameSetting) {
		return false
	}
	usesCascade := s.usesCascade()
	if !usesCascade && s.Kind != Custom {
		return true
	}
	a, b := s.Rule.Entry, other.Rule.Entry
	if a != b {
		if a.Privacy != b.Privacy || a.Extenders != nil || b.Extenders != nil {
			return false
		}
		if usesCascade && (a.hasProperties || b.hasProperties) {
			return false
		}
	}
	return s.Rule.Layer == other.Rule.Layer && s.Rule.selector.equals(other.Rule.selector)
}

func (s *Site) usesCascade() bool {
	return spot.Mentions(s.Value.S, "var(") || s.Kind == TimingFunction && spot.Mentions(s.Durations().S, "var(")
}

func (s *selector) equals(other *selector) bool {
	if s == nil || other == nil {
		return s == other
	}
	return slices.Equal(s.written, other.written) && s.parent.equals(other.parent)
}

// CascadeSize returns a number that grows with all that the walk in hand gives to
// the cascade or asks of it. That must be done again in each entry.
func (c Context) CascadeSize() int {
	size := len(c.Properties) + len(c.Rule.Entry.Layers)
	for _, extenders := range c.Rule.Entry.Extenders {
		size += len(extenders)
	}
	for _, s := range c.visited {
		for i := s.keptSites; i < len(s.Sites); i++ {
			if s.Sites[i].usesCascade() {
				size++
			}
		}
	}
	return size
}
