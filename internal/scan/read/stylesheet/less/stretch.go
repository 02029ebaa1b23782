package less

import (
	"maps"
	"slices"

	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/outline"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
)

// A stretch is the top-level statements of an imported file, from one import or
// call to the next. All entries share it, so that a thousand of them do not each
// define its names and walk its statements again.
//
// A statement is settled once it has been walked with the meanings that its names
// have in the baseline. Only an entry that changes one of those walks it again.
type stretch struct {
	sheet *sheet.Sheet
	body  []outline.Statement
	names scope // without their views

	baseline   *scope           // the top level of the first entry
	unsettled  []int            // indexes of body
	dependents map[string][]int // the settled statements that look up each name
}

func endsStretch(s outline.Statement) bool {
	isCall := s.Kind == outline.Call || s.Kind == outline.AtRule && s.Value == "()"
	return isCall || s.Kind == outline.AtRule && s.Name == "@import"
}

// stretchAt returns the stretch that some statements start with.
func (f frame) stretchAt(body []outline.Statement) *stretch {
	if known := f.stretches[&body[0]]; known != nil {
		return known
	}
	if end := slices.IndexFunc(body, endsStretch); end >= 0 {
		body = body[:end]
	}
	st := &stretch{sheet: f.Sheet, body: body, dependents: map[string][]int{}}
	for i := range body {
		st.names.declare(line{&body[i], f.Sheet}, nil)
		st.unsettled = append(st.unsettled, i)
	}
	f.stretches[&body[0]] = st
	return st
}

// walkStretch walks the statements that may give something new in this entry.
func (f frame) walkStretch(st *stretch) {
	if st.baseline == nil {
		st.baseline = f.top
	}
	changed := f.changedSince(st.baseline)
	unsettled := st.unsettled
	due := slices.Concat(unsettled, st.dependingOn(changed))
	slices.Sort(due)
	st.unsettled = nil
	for _, i := range slices.Compact(due) {
		f.passed[st] = st.body[i].At
		sought, needsEntry := f.trace(&st.body[i])
		switch _, isUnsettled := slices.BinarySearch(unsettled, i); {
		case !isUnsettled:
		case needsEntry || slices.ContainsFunc(sought, func(name string) bool { return changed[name] }):
			st.unsettled = append(st.unsettled, i)
		default:
			for _, name := range sought {
				st.dependents[name] = append(st.dependents[name], i)
			}
		}
	}
	f.passed[st] = st.body[len(st.body)-1].At + 1
}

// dependingOn goes through the smaller of two maps.
func (st *stretch) dependingOn(changed map[string]bool) (statements []int) {
	names := maps.Keys(changed)
	if len(st.dependents) < len(changed) {
		names = maps.Keys(st.dependents)
	}
	for name := range names {
		if changed[name] {
			statements = append(statements, st.dependents[name]...)
		}
	}
	return statements
}

// trace walks a statement. It returns the names that it looks up at the top level,
// and whether what it gives depends on the entry in some other way.
func (f frame) trace(s *outline.Statement) (sought []string, needsEntry bool) {
	if !f.Step(s) {
		return nil, true
	}
	f.top.sought, f.needsEntry, f.view.memo = map[string]bool{}, false, nil
	f.statement(s)
	sought, f.top.sought = slices.Collect(maps.Keys(f.top.sought)), nil
	return sought, f.needsEntry || f.Err != nil
}

// changedSince returns the names that may mean something else here than in a baseline.
func (e *entry) changedSince(baseline *scope) map[string]bool {
	if changed := e.changed[baseline]; changed != nil {
		return changed
	}
	changed := map[string]bool{}
	e.top.addNames(changed)
	for name := range baseline.variables {
		changed[name] = true
	}
	for name, v := range e.top.variables {
		if v.isWrittenLike(baseline.variables[name]) {
			delete(changed, name)
		}
	}
	ours, theirs := e.top.stretches, baseline.stretches
	common := setOf(keep(ours, setOf(theirs)))
	if !slices.Equal(keep(ours, common), keep(theirs, common)) {
		clear(common) // they override each other in another order
	}
	for _, st := range slices.Concat(ours, theirs) {
		if !common[st] {
			st.names.addNames(changed)
		}
	}
	e.changed[baseline] = changed
	return changed
}

// isWrittenLike reports whether two variables are declared with the same text.
func (v *variable) isWrittenLike(other *variable) bool {
	isPlain := func(v *variable) bool { return v != nil && v.Statement != nil && !v.Block }
	return isPlain(v) && isPlain(other) && v.Value == other.Value
}

func setOf(list []*stretch) map[*stretch]bool {
	set := make(map[*stretch]bool, len(list))
	for _, st := range list {
		set[st] = true
	}
	return set
}

func keep(list []*stretch, set map[*stretch]bool) []*stretch {
	return slices.DeleteFunc(slices.Clone(list), func(st *stretch) bool { return !set[st] })
}
