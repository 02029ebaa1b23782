package sass

import (
	"cmp"
	"path/filepath"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/outline"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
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
	volatileMark // says that a function assigns the variable of that name, at times that are not known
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
	imports       *imports     // more members, of a global scope; see cache.go
	forwarded     map[key]slot // by the @forward rules of the files that it has imported with @import
}

// member returns the value of a name in this very scope, or nil.
func (s *scope) member(k key) *value {
	v := s.members[k]
	for link := s.imports; v == nil && link != nil; link = link.earlier {
		v = link.members[k]
	}
	return v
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
	if found := s.forwarded[k]; found.exists() || s.member(k) == nil {
		return found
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
	if f.journal != nil {
		*f.journal = append(*f.journal, saved{slot: s, value: s.get()})
	}
	if m := s.scope.module; m != nil && m.isLoaded {
		f.diverge()
		f.undo = append(f.undo, saved{slot: s, value: s.get()})
	}
	s.scope.members[s.key] = v
}

// setLocal defines a variable in the current scope.
func (f frame) setLocal(name string, v *value) { f.set(f.scope.slot(variableKey(name)), v) }

// restore puts saved values back, the last first.
func restore(values []saved) {
	for _, old := range slices.Backward(values) {
		old.scope.members[old.key] = old.value
	}
}

// variable returns the value of $name, or of namespace.$name.
func (f frame) variable(namespace, name string) *value {
	found := f.find(namespace, variableKey(name))
	switch {
	case found.exists() && found.scope.member(key{kind: volatileMark, name: found.key.name}) != nil:
		return f.unknown(sheet.Unknown{Text: name, Easing: f.MayBeEasing(found.get().text)})
	case found.exists():
		return found.get()
	case namespace == "":
		return cmp.Or(f.valueElsewhere("", name), f.unknown(sheet.Lacking(name, f.currentModule().missingURL)))
	case f.file.namespaces[namespace] == nil && f.valueElsewhere(namespace, name) != nil:
		return f.valueElsewhere(namespace, name)
	}
	return f.unknown(sheet.Lacking(namespace+"."+name, f.namespace(namespace).missingURL))
}

// valueElsewhere returns the value that the other inputs give a variable, or nil. With a namespace,
// only the files of that name count.
func (f frame) valueElsewhere(namespace, name string) (v *value) {
	if known, ok := f.elsewhere[namespace+name]; ok {
		return known
	}
	f.elsewhere[namespace+name] = nil // which ends a cycle
	alone := frame{Context: f.Deeper(), compilation: f.compilation, scope: &scope{module: &module{}}, file: &file{}}
	alone.VariablesOnly = true
	for _, d := range f.DefinedElsewhere(name) {
		if namespace != "" && filepath.Base(sheet.ModulePath(d.Sheet.Path)) != namespace {
			continue
		}
		alone.Sheet = &sheet.Sheet{} // so that no input is its own
		written := parseAssignment(d.Statement).expression
		other := alone.define(sheet.Site{Name: name}, written, f.tokens(written))
		if v != nil && (other.entries != nil || !sheet.SameValue(v.text, other.text)) {
			v = f.unknown(sheet.Unknown{Reason: sheet.Ambiguous, Text: name, Easing: f.MayBeEasing(v.text)})
			break
		}
		v = other
	}
	f.elsewhere[namespace+name] = v
	return v
}

// An assignment is the statement namespace.$name: expression !default !global.
type assignment struct {
	namespace, name     string
	expression          sheet.Text
	isDefault, isGlobal bool
}

func parseAssignment(s *outline.Statement) assignment {
	namespace, name, _ := strings.Cut(s.Name, "$")
	a := assignment{namespace: strings.TrimSuffix(namespace, "."), name: "$" + name[:csstoken.NameLength(name)]}
	a.expression, a.isGlobal = sheet.CutFlag(sheet.WrittenValue(s), "global")
	a.expression, a.isDefault = sheet.CutFlag(a.expression, "default")
	if !a.isGlobal { // the flags may stand in either order
		a.expression, a.isGlobal = sheet.CutFlag(a.expression, "global")
	}
	return a
}

// assign reports the declaration of a variable, and stores its value.
func (f frame) assign(s *outline.Statement) {
	a := parseAssignment(s)
	k := variableKey(a.name)
	target, earlier := f.targetOf(a, k)
	// What "with (…)" gives counts only for the first !default of its name at the top level of a module.
	var configured *value
	if m := f.scope.module; a.isDefault && m != nil && f.config != nil && m.configured.IsFirst(k) {
		configured = f.config(k)
	}
	isOverridden := a.isDefault && (configured.isSet() || earlier.get().isSet())
	isExported := target.exists() && target.scope.module != nil && !k.isPrivate() && f.Sheet.IsFile()
	site := sheet.Site{Kind: sheet.Variable, Name: a.name, At: s.At, Exported: isExported, Dead: isOverridden}
	v := f.define(site, a.expression, f.tokens(a.expression))
	if target.exists() && configured.isSet() {
		f.set(target, configured)
	} else if target.exists() && !isOverridden {
		f.set(target, v)
	}
}

// targetOf returns the slot that an assignment writes to, and the one that its name has meant so far.
// There is no target in a module that is built in or not found.
func (f frame) targetOf(a assignment, k key) (target, earlier slot) {
	if a.isGlobal {
		f.scope = f.scope.global()
	}
	earlier = f.find(a.namespace, k)
	switch {
	case earlier.exists() && (a.namespace != "" || !f.scope.shadows(earlier.scope)):
		return earlier, earlier
	case a.namespace == "":
		return f.scope.slot(k), earlier
	case k.isPrivate():
		return slot{}, earlier
	}
	// The module may have the variable from a file that is not found.
	return f.namespace(a.namespace).scope.slot(k), earlier
}

// shadows reports whether an assignment in s makes a new variable, though outer has one of that name.
// Only a global variable is shadowed, and not from within just @if and loops.
func (s *scope) shadows(outer *scope) bool {
	for s.isFlowControl {
		s = s.parent
	}
	return outer.module != nil && s.module == nil
}
