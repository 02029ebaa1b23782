package library

import "slices"

// A Fact is something that one file does and that bears on others, such as giving
// a name to an ease. Its Value is comparable, and holds no part of a tree.
type Fact struct {
	File  string
	At    int // its offset, where the order matters
	Value any
}

// Facts carry what one file sets up to the others. The first walk over a file knows none.
// Once all files are walked, each that asked for a key which any file shared is walked again.
type Facts struct {
	Known  map[string][]Fact // of the whole run, in the order of its files
	Shared map[string][]Fact
	Asked  map[string]bool
}

// NewFacts returns the Facts of a walk that knows some.
func NewFacts(known map[string][]Fact) *Facts {
	return &Facts{Known: known, Shared: map[string][]Fact{}, Asked: map[string]bool{}}
}

// AreOutdated reports whether a first walk asked for any of the run's facts.
func (f *Facts) AreOutdated(known map[string][]Fact) bool {
	for key := range f.Asked {
		if known[key] != nil {
			return true
		}
	}
	return false
}

// Share tells the run a fact, under a key that starts with the library's name. Only
// the first walk's facts are kept, so a fact must not depend on another.
func (p *Pass) Share(key string, at int, value any) {
	fact := Fact{File: p.File, At: at, Value: value}
	if !slices.Contains(p.Facts.Shared[key], fact) {
		p.Facts.Shared[key] = append(p.Facts.Shared[key], fact)
	}
}

// Shared returns the facts that the files of the run share under a key.
func (p *Pass) Shared(key string) []Fact {
	p.Facts.Asked[key] = true
	return p.Facts.Known[key]
}

// agreedValue returns the value of one or more facts, and whether all have the same.
// If a certain file has any of them, only those count.
func agreedValue[T comparable](facts []Fact, file string) (value T, isAgreed bool) {
	isElsewhere := func(f Fact) bool { return f.File != file }
	if inFile := slices.DeleteFunc(slices.Clone(facts), isElsewhere); len(inFile) > 0 {
		facts = inFile
	}
	value, _ = facts[0].Value.(T)
	return value, !slices.ContainsFunc(facts, func(f Fact) bool { return f.Value != value })
}
