package less

import (
	"maps"
	"slices"

	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/outline"
)

// A segment is the top-level statements of an imported file, from one import or
// call to the next. All entries share it, so that a thousand of them do not each
// define its names and walk its statements again.
//
// The global scope of the first entry that walks it is its baseline. A statement is done once it has
// been walked with the meanings that its names have there. Only an entry that changes one of those
// names walks it again. A statement that depends on the entry in another way is never done.
type segment struct {
	body  []outline.Statement
	names scope // what it defines, without an environment

	baseline   *scope
	pending    []int            // the indexes of the statements that are not done, in order
	dependents map[string][]int // the indexes of those that are done, by each name that they look up
}

// segmentUse is the part of a compilation that concerns segments.
type segmentUse struct {
	hasSegment      map[*segment]bool          // those of its global scope
	segmentProgress map[*segment]int           // the offset that the walk of each has come to
	changedNames    map[*scope]map[string]bool // the results of changedSince

	// dependsOnEntry is set by a statement that must be walked in every entry, whatever its
	// variables are. Such a one adds to the cascade or asks of it, or depends on the order of the walk.
	dependsOnEntry bool
}

func newSegmentUse() segmentUse {
	return segmentUse{
		hasSegment:      map[*segment]bool{},
		segmentProgress: map[*segment]int{},
		changedNames:    map[*scope]map[string]bool{},
	}
}

// endsSegment reports whether a statement may define other names in each entry.
func endsSegment(s outline.Statement) bool {
	return s.Kind == outline.Call || isVariableCall(&s) || isImport(&s)
}

// segmentAt returns the segment that some statements start with.
func (f frame) segmentAt(body []outline.Statement) *segment {
	if known := f.segments[&body[0]]; known != nil {
		return known
	}
	if end := slices.IndexFunc(body, endsSegment); end >= 0 {
		body = body[:end]
	}
	seg := &segment{body: body, dependents: map[string][]int{}}
	for i := range body {
		seg.names.declare(f.node(&body[i]), nil)
		seg.pending = append(seg.pending, i)
	}
	f.segments[&body[0]] = seg
	return seg
}

// walkSegment walks the statements that may give something new in this entry.
func (f frame) walkSegment(seg *segment) {
	if seg.baseline == nil {
		seg.baseline = f.global
	}
	changed := f.changedSince(seg.baseline)
	isChanged := func(name string) bool { return changed[name] }
	pending := seg.pending
	seg.pending = nil
	toWalk := slices.Concat(pending, seg.dependentsOf(changed))
	slices.Sort(toWalk)
	for _, i := range slices.Compact(toWalk) {
		f.segmentProgress[seg] = seg.body[i].At
		lookups, dependsOnEntry := f.trace(&seg.body[i])
		if _, wasPending := slices.BinarySearch(pending, i); !wasPending {
			continue
		}
		if dependsOnEntry || slices.ContainsFunc(lookups, isChanged) {
			seg.pending = append(seg.pending, i)
			continue
		}
		for _, name := range lookups {
			seg.dependents[name] = append(seg.dependents[name], i)
		}
	}
	f.segmentProgress[seg] = seg.body[len(seg.body)-1].At + 1
}

// dependentsOf returns the statements that are done and look up one of some names.
func (seg *segment) dependentsOf(names map[string]bool) (statements []int) {
	fewer := maps.Keys(names) // either map may be large, so go through the smaller
	if len(seg.dependents) < len(names) {
		fewer = maps.Keys(seg.dependents)
	}
	for name := range fewer {
		if names[name] {
			statements = append(statements, seg.dependents[name]...)
		}
	}
	return statements
}

// trace walks a statement. It returns the names that it looks up in the global scope,
// and whether what it gives depends on the entry in some other way.
func (f frame) trace(s *outline.Statement) (lookups []string, dependsOnEntry bool) {
	if !f.Step(s) {
		return nil, true
	}
	f.global.lookups = map[string]bool{}
	f.dependsOnEntry = false
	f.env.clearCache() // a cached value would hide its lookups
	f.statement(s)
	lookups = slices.Collect(maps.Keys(f.global.lookups))
	f.global.lookups = nil
	return lookups, f.dependsOnEntry || f.Err != nil
}

// changedSince returns the global names that may mean something else in this entry than in a baseline.
func (c *compilation) changedSince(baseline *scope) map[string]bool {
	if changed := c.changedNames[baseline]; changed != nil {
		return changed
	}
	// What either entry defines outside its segments counts, but for variables that both write alike.
	changed := map[string]bool{}
	c.global.addNamesTo(changed)
	for name := range baseline.variables {
		changed[name] = true
	}
	for name, v := range c.global.variables {
		if isWrittenAlike(v, baseline.variables[name]) {
			delete(changed, name)
		}
	}
	// So does what a segment defines, unless both entries have it.
	common := commonSegments(c.global.segments, baseline.segments)
	for _, seg := range slices.Concat(c.global.segments, baseline.segments) {
		if !common[seg] {
			seg.names.addNamesTo(changed)
		}
	}
	c.changedNames[baseline] = changed
	return changed
}

// isWrittenAlike reports whether two variables, either of which may be nil, are declared with the same text.
func isWrittenAlike(a, b *variable) bool {
	isPlain := func(v *variable) bool { return v != nil && v.isDeclaration() && !v.Block }
	return isPlain(a) && isPlain(b) && a.Value == b.Value
}

// commonSegments returns those that are in both lists.
// If they stand in different orders it returns none, since then they override each other differently.
func commonSegments(a, b []*segment) map[*segment]bool {
	ofA, ofB := onlyThoseIn(a, setOf(b)), onlyThoseIn(b, setOf(a))
	if !slices.Equal(ofA, ofB) {
		return nil
	}
	return setOf(ofA)
}

func setOf(list []*segment) map[*segment]bool {
	set := make(map[*segment]bool, len(list))
	for _, seg := range list {
		set[seg] = true
	}
	return set
}

func onlyThoseIn(list []*segment, set map[*segment]bool) []*segment {
	return slices.DeleteFunc(slices.Clone(list), func(seg *segment) bool { return !set[seg] })
}
