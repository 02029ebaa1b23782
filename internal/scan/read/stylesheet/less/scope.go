package less

import (
	"maps"
	"slices"

	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/outline"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// An environment is the scopes that a place sees, the nearest first.
type environment struct {
	scopes []*scope
	cache  map[*variable]*source.Value // the variables that have been evaluated in it
}

// clearCache must be called when a name may come to mean something else.
func (e *environment) clearCache() { e.cache = nil }

// with returns the environment that has one more scope, the nearest.
func (e *environment) with(inner *scope) *environment {
	return &environment{scopes: slices.Concat([]*scope{inner}, e.scopes)}
}

// calledFrom returns the environment of a mixin that is defined in e: e itself, and then its caller's.
func (e *environment) calledFrom(caller *environment) *environment {
	scopes := make([]*scope, 0, len(e.scopes)+len(caller.scopes))
	scopes = append(scopes, e.scopes...)
	for _, s := range caller.scopes {
		if !slices.Contains(e.scopes, s) {
			scopes = append(scopes, s)
		}
	}
	return &environment{scopes: scopes}
}

// variable returns that of the nearest scope which has one of the name, or nil.
func (e *environment) variable(name string) *variable {
	for _, s := range e.scopes {
		if v := s.variable(name); v != nil && !s.hides(v) {
			return v
		}
	}
	return nil
}

// A scope has the variables and the mixins of one block, or the parameters of one call.
type scope struct {
	variables   map[string]*variable
	mixins      map[string][]*mixin // several may have one name, and a call runs all that match
	currentCall int                 // the number of its call that is being walked, or 0; see leak.go

	// In the global scope, a name that is not in those maps may be in a segment.
	segments         []*segment
	segmentEnv       *environment         // in which their names count as defined
	segmentVariables map[string]*variable // those that have been looked up; nil if no segment has it
	lookups          map[string]bool      // if not nil, it gets every name that is looked up
}

func (s *scope) isEmpty() bool { return s.variables == nil && s.mixins == nil && s.segments == nil }

// declare defines the variable or the mixin of a statement, if it is one.
func (s *scope) declare(n node, env *environment) {
	switch n.Kind {
	case outline.Variable:
		s.define(n.Name, &variable{node: n, name: n.Name, env: env})
	case outline.Rule:
		if m := parseMixin(n, env); m != nil {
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

// addSegment defines the names of a segment, as if it stood after all that the scope has so far.
func (s *scope) addSegment(seg *segment, env *environment) {
	s.segments = append(s.segments, seg)
	s.segmentEnv = env
	s.segmentVariables = nil
	for name := range s.variables {
		if seg.names.variables[name] != nil {
			delete(s.variables, name)
		}
	}
	for name, list := range s.mixins {
		s.mixins[name] = s.appendSegmentMixins(list, seg, name)
	}
}

// variableNames returns, in order, the names of the variables that are not in segments.
func (s *scope) variableNames() []string { return slices.Sorted(maps.Keys(s.variables)) }

// addNamesTo adds to a set the names of the variables and mixins that are not in segments.
func (s *scope) addNamesTo(set map[string]bool) {
	for name := range s.variables {
		set[name] = true
	}
	for name := range s.mixins {
		set[name] = true
	}
}

func (s *scope) noteLookup(name string) {
	if s.lookups != nil {
		s.lookups[name] = true
	}
}

// variable returns the last one of a name in this very scope, or nil.
func (s *scope) variable(name string) *variable {
	s.noteLookup(name)
	if v := s.variables[name]; v != nil || s.segments == nil {
		return v
	}
	v, isKnown := s.segmentVariables[name]
	if !isKnown {
		v = s.lastInSegments(name)
		if s.segmentVariables == nil {
			s.segmentVariables = map[string]*variable{}
		}
		s.segmentVariables[name] = v
	}
	return v
}

func (s *scope) lastInSegments(name string) *variable {
	for _, seg := range slices.Backward(s.segments) {
		if v := seg.names.variables[name]; v != nil {
			return &variable{node: v.node, name: name, env: s.segmentEnv}
		}
	}
	return nil
}

func (s *scope) mixinsNamed(name string) []*mixin {
	s.noteLookup(name)
	if list, ok := s.mixins[name]; ok {
		return list // it has those of the segments too
	}
	var list []*mixin
	for _, seg := range s.segments {
		list = s.appendSegmentMixins(list, seg, name)
	}
	return list
}

// appendSegmentMixins appends this scope's copies of a segment's mixins of one name.
func (s *scope) appendSegmentMixins(list []*mixin, seg *segment, name string) []*mixin {
	for _, shared := range seg.names.mixins[name] {
		m := *shared
		m.env = s.segmentEnv
		m.segment = seg
		list = append(list, &m)
	}
	return list
}
