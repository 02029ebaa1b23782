package less

import (
	"maps"
	"slices"

	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/outline"
)

// A scope has the names of one block.
type scope struct {
	variables map[string]*variable
	mixins    map[string][]*mixin
	call      int // that is in hand. It does not see what it and later ones leak.

	// At the top level, a name that is not in those maps may be in a stretch.
	stretches []*stretch
	view      *view                // from which their names are seen
	borrowed  map[string]*variable // those of their variables that have been looked up
	sought    map[string]bool      // if not nil, it gets every name that is looked up
}

// declare defines the variable or the mixin of a line, if it is one.
func (s *scope) declare(l line, where *view) {
	switch l.Kind {
	case outline.Variable:
		s.define(l.Name, &variable{line: l, name: l.Name, view: where})
	case outline.Rule:
		if m := parseMixin(l, where); m != nil {
			s.addMixin(m)
		}
	}
}

func (s *scope) define(name string, v *variable) {
	if s.variables == nil {
		s.variables = map[string]*variable{}
	}
	s.variables[name] = v
}

func (s *scope) addMixin(m *mixin) {
	if s.mixins == nil {
		s.mixins = map[string][]*mixin{}
	}
	s.mixins[m.name] = append(s.mixinsNamed(m.name), m)
}

// addStretch defines the names of a stretch after those so far.
func (s *scope) addStretch(st *stretch, where *view) {
	s.stretches, s.view, s.borrowed = append(s.stretches, st), where, nil
	for name := range s.variables {
		if st.names.variables[name] != nil {
			delete(s.variables, name)
		}
	}
	for name, list := range s.mixins {
		s.mixins[name] = s.appendMixins(list, st, name)
	}
}

func (s *scope) isEmpty() bool { return s.variables == nil && s.mixins == nil && s.stretches == nil }

// names returns those of the variables that are not in stretches.
func (s *scope) names() []string { return slices.Sorted(maps.Keys(s.variables)) }

// addNames adds those of the variables and mixins that are not in stretches to a set.
func (s *scope) addNames(set map[string]bool) {
	for name := range s.variables {
		set[name] = true
	}
	for name := range s.mixins {
		set[name] = true
	}
}

func (s *scope) variable(name string) *variable {
	if s.sought != nil {
		s.sought[name] = true
	}
	if v := s.variables[name]; v != nil || s.stretches == nil {
		return v
	}
	if s.borrowed == nil {
		s.borrowed = map[string]*variable{}
	}
	if _, isKnown := s.borrowed[name]; !isKnown {
		s.borrowed[name] = s.lastInStretches(name)
	}
	return s.borrowed[name]
}

func (s *scope) lastInStretches(name string) *variable {
	for _, st := range slices.Backward(s.stretches) {
		if v := st.names.variables[name]; v != nil {
			return &variable{line: v.line, name: name, view: s.view}
		}
	}
	return nil
}

func (s *scope) mixinsNamed(name string) []*mixin {
	if s.sought != nil {
		s.sought[name] = true
	}
	list, isOwn := s.mixins[name]
	if !isOwn {
		for _, st := range s.stretches {
			list = s.appendMixins(list, st, name)
		}
	}
	return list
}

func (s *scope) appendMixins(list []*mixin, st *stretch, name string) []*mixin {
	for _, shared := range st.names.mixins[name] {
		m := *shared
		m.view, m.stretch = s.view, st
		list = append(list, &m)
	}
	return list
}
