package sheet

import (
	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/base/once"
)

// A sheet is walked once for each entry that imports it. So that a thousand entries
// do not leave a thousand copies, what only repeats an earlier walk is dropped (see
// repeats.go), and the rest counts towards limit.KeptBytes.

// About what each thing takes, with its share of the cascade's tables.
const (
	siteBytes     = 320
	motionBytes   = 192
	markBytes     = 48
	extenderBytes = 48
	propertyBytes = 192
	ruleBytes     = 256
	selectorBytes = 16
	layerBytes    = 128
	faultBytes    = 256
)

// runMemory keeps count of what the walks of a run have left.
type runMemory struct {
	keptBytes         int
	countedProperties int      // how many of the run's are in keptBytes
	touched           []*Sheet // those that the current work may have added to
	seenFaults        once.Set[faultKey]
	lastCountedRule   *Rule
}

// sheetMemory is a sheet's part of that count.
type sheetMemory struct {
	isTouched     bool
	countedSites  int
	countedFaults int
	siteIndex     map[siteKey]int // into Sites; made once the sheet is walked again
}

// touch notes that the current work may add sites or faults to a sheet.
func (r *Run) touch(s *Sheet) {
	if !s.isTouched {
		s.isTouched = true
		r.touched = append(r.touched, s)
	}
}

// checkMemory fails if the run keeps too much, with what the current work has added to a sheet.
func (r *Run) checkMemory(s *Sheet) {
	newSites := max(0, len(s.Sites)-s.countedSites)
	newProperties := len(r.Properties) - r.countedProperties
	if r.keptBytes+newSites*siteBytes+newProperties*propertyBytes > limit.KeptBytes {
		r.Fail(limit.ErrKeptBytes)
	}
}

// closeEntry ends the walk of an entry, given its outermost rule.
func (r *Run) closeEntry(top *Rule) {
	top.Entry.importing = nil
	if layers := len(top.Entry.Layers); layers > 0 { // so it stays among the run's Layered
		r.keptBytes += layers * layerBytes
		r.countRule(top)
	}
}

// compact drops the repeats among what the current work has left, and counts the rest.
func (r *Run) compact() {
	for _, p := range r.Properties[r.countedProperties:] {
		p.Rule.Entry.hasProperties = true
		r.keptBytes += propertyBytes + len(p.Name) + len(p.Value)
		r.countRule(p.Rule)
	}
	r.countedProperties = len(r.Properties)
	for _, s := range r.touched {
		r.compactSites(s)
		r.compactFaults(s)
		s.isTouched = false
	}
	r.touched = r.touched[:0]
}

func (r *Run) countSite(s *Site) {
	r.keptBytes += siteBytes + len(s.Name)
	if s.Value.marks != nil { // so it is no part of the file's text, and its buffer has spare room
		r.keptBytes += 2*len(s.Value.S) + markBytes*len(s.Value.marks)
	}
	r.countRule(s.Rule)
}

// countRule counts a rule that stays in memory, and with it its entry.
func (r *Run) countRule(rule *Rule) {
	if rule == r.lastCountedRule {
		return
	}
	r.lastCountedRule = rule
	r.keptBytes += ruleBytes + len(rule.Conditions) + len(rule.Layer)
	for _, duration := range rule.durations {
		r.keptBytes += ruleBytes + len(duration.S)
	}
	if m := rule.motion; m != nil && !m.isCounted {
		m.isCounted = true
		r.keptBytes += len(m.declarations) * motionBytes
	}
	for list := rule.selectors; list != nil; list = list.parent {
		for _, selector := range list.written {
			r.keptBytes += selectorBytes + len(selector)
		}
	}
	r.countEntry(rule.Entry)
}

func (r *Run) countEntry(entry *Entry) {
	if entry.isCounted {
		return
	}
	entry.isCounted = true
	for _, extenders := range entry.Extenders {
		for _, extender := range extenders {
			r.keptBytes += extenderBytes
			r.countRule(extender)
		}
	}
}
