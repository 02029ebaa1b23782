package sass

import (
	"slices"
	"strings"
)

// A key names a member of a scope: a variable, a mixin or a function.
type key struct {
	kind memberKind
	name string // see normalize
}

type memberKind byte

const (
	variableMember memberKind = iota
	mixinMember
	functionMember
)

func variableKey(name string) key { return key{kind: variableMember, name: normalize(name)} }
func mixinKey(name string) key    { return key{kind: mixinMember, name: normalize(name)} }
func functionKey(name string) key { return key{kind: functionMember, name: normalize(name)} }

// normalize returns a name without its $, and with - for _, which are the same to Sass.
func normalize(name string) string {
	return strings.ReplaceAll(strings.TrimPrefix(name, "$"), "_", "-")
}

func (k key) isPrivate() bool { return strings.HasPrefix(k.name, "-") }

// A scope has the members that a module or a block defines.
type scope struct {
	parent        *scope
	module        *module // if this is the module's global scope
	isFlowControl bool    // it is the scope of an @if or a loop
	members       map[key]*value

	importedForwards []forwarding // the @forward rules of the files that it has imported with @import
	volatile         map[key]bool // the variables that a function assigns, at times that are not known
	snapshotUse
}

// A slot is where a member is kept. Its scope is nil if there is no such member.
type slot struct {
	scope *scope
	key   key
}

func (s *scope) slot(k key) slot { return slot{scope: s, key: k} }

func (s slot) exists() bool { return s.scope != nil }

// get returns the value in the slot, or nil.
func (s slot) get() *value {
	if !s.exists() {
		return nil
	}
	return s.scope.member(s.key)
}

// global returns the outermost scope around s, which is that of a module.
func (s *scope) global() *scope {
	for s.parent != nil {
		s = s.parent
	}
	return s
}

// find returns the slot of the member that a name means here. The namespace may be "".
func (f frame) find(namespace string, k key) slot {
	if namespace != "" {
		return f.namespace(namespace).find(k)
	}
	for s := f.scope; s != nil; s = s.parent {
		if found := s.findLocal(k); found.exists() {
			return found
		}
	}
	for _, m := range f.file.globalModules {
		if found := m.find(k); found.exists() {
			return found
		}
	}
	return slot{}
}

// findLocal looks in s, but not in the scopes around it.
func (s *scope) findLocal(k key) slot {
	for _, forwarded := range slices.Backward(s.importedForwards) {
		if found := forwarded.find(k); found.exists() {
			return found
		}
	}
	if s.member(k) == nil {
		return slot{}
	}
	return s.slot(k)
}

// A saved value is one that a slot has held. It is nil if the slot was empty.
type saved struct {
	slot
	value *value
}

// set stores a value, and remembers the old one wherever it may have to come back.
func (f frame) set(s slot, v *value) {
	if s.scope.members == nil {
		s.scope.members = map[key]*value{}
	}
	old := saved{slot: s, value: s.get()}
	if f.journal != nil {
		*f.journal = append(*f.journal, old)
	}
	m := s.scope.module
	if m != nil || f.mixin == nil { // the locals of a mixin end with it
		f.allocatedBytes += valueBytes + len(v.text)
	}
	if m != nil && m.isLoaded {
		f.noteChange(m, old)
	}
	s.scope.members[s.key] = v
}

// restore puts saved values back, the last first.
func restore(values []saved) {
	for _, old := range slices.Backward(values) {
		old.scope.members[old.key] = old.value
	}
}
