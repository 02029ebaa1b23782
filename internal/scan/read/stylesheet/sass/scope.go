package sass

import (
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/read/naming"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/outline"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// A value is that of a variable, or else a mixin or a function.
type value struct {
	text     string
	name     string            // of its definition
	passed   bool              // see sheet.Origin
	entries  map[string]*value // if it is a map
	whole    bool              // it is a map whose keys are all known
	easing   bool              // it is a map, or a list of arguments, that may hold one
	callable *callable

	shape     shape     // if it is a list
	arguments []item    // if it is what a parameter with "..." has taken
	mixin     reference // if it comes from meta.get-mixin()
	caller    *caller   // if it is an argument
	wasSpread bool      // it has come through "..."
}

// A key names a member of a scope. To Sass, _ is -.
type key struct {
	kind byte
	name string
}

// The kinds of members.
const (
	variable = '$'
	mixin    = '+'
	function = '('
)

func keyOf(kind byte, name string) key {
	return key{kind, strings.ReplaceAll(strings.TrimPrefix(name, "$"), "_", "-")}
}

func (k key) private() bool { return strings.HasPrefix(k.name, "-") }

type scope struct {
	parent   *scope
	module   *module // if this is its top level
	flow     bool    // it is that of @if or a loop
	members  map[key]*value
	imported []view       // what the files that it imports forward
	volatile map[key]bool // a function changes them, at times that are not known

	shared        *snapshot // the members that it has from imports, in common with other scopes
	sharedImports int
	recording     *snapshot // that is being taken
}

// A slot is where a member is kept.
type slot struct {
	scope *scope
	key   key
}

func (s slot) get() *value {
	if s.scope == nil {
		return nil
	}
	return s.scope.member(s.key)
}

// own returns the slot of a member of this very scope.
func (s *scope) own(k key) (slot, bool) {
	for i := len(s.imported) - 1; i >= 0; i-- {
		if found, ok := s.imported[i].find(k); ok {
			return found, true
		}
	}
	return slot{s, k}, s.member(k) != nil
}

func (s *scope) top() *scope {
	for s.parent != nil {
		s = s.parent
	}
	return s
}

// find returns the slot of the member that a name means here.
func (f frame) find(namespace string, k key) (slot, bool) {
	if namespace != "" {
		return f.namespace(namespace).find(k)
	}
	for s := f.scope; s != nil; s = s.parent {
		if found, ok := s.own(k); ok {
			return found, true
		}
	}
	for _, m := range f.file.stars {
		if found, ok := m.find(k); ok {
			return found, true
		}
	}
	return slot{}, false
}

// variable returns the value of $name, or of namespace.$name.
func (f frame) variable(namespace, name string) *value {
	k := keyOf(variable, name)
	found, ok := f.find(namespace, k)
	u := sheet.Unknown{Reason: sheet.Undefined, Text: name}
	switch {
	case ok && !found.scope.volatile[found.key]:
		return found.get()
	case ok:
		u.Reason, u.Easing = sheet.Computed, f.MayBeEasing(found.get().text)
	case namespace != "":
		u.Text, u.Detail = namespace+"."+name, f.namespace(namespace).missing
	default:
		v, several := f.elsewhere(k)
		if v != nil && !several {
			return v
		}
		if u.Detail = f.scope.top().module.missing; several {
			u.Reason, u.Detail, u.Easing = sheet.Ambiguous, "", f.MayBeEasing(v.text)
		}
	}
	if u.Detail != "" {
		u.Reason = sheet.MissingImport
	}
	return f.unknown(u)
}

func (f frame) unknown(u sheet.Unknown) *value {
	u.Easing = u.Easing || naming.IsEasing(u.Text)
	return &value{text: f.Placeholder(u)}
}

// assign carries out the declaration of a variable.
func (f frame) assign(s *outline.Statement) {
	written, global := sheet.CutFlag(sheet.Written(s.Value, s.ValueAt), "global")
	written, isDefault := sheet.CutFlag(written, "default")
	if !global {
		written, global = sheet.CutFlag(written, "global")
	}
	namespace, name, _ := strings.Cut(s.Name, "$")
	namespace, name = strings.TrimSuffix(namespace, "."), "$"+name[:csstoken.NameLength(name)]
	k := keyOf(variable, name)
	from := f
	if global {
		from.scope = f.scope.top()
	}
	earlier, defined := from.find(namespace, k)
	home := slot{from.scope, k}
	if namespace != "" || defined && from.scope.changes(earlier.scope) {
		home = earlier
	}
	site := sheet.Site{Kind: sheet.Variable, Name: name, At: s.At}
	site.Exported = home.scope != nil && home.scope.module != nil && !k.private() && f.Sheet.IsFile()
	var configured *value
	if m := f.scope.module; isDefault && m != nil && f.config != nil && !m.configured[k] {
		configured, m.configured[k] = f.config(k), true
	}
	site.Dead = configured.isSet() || isDefault && earlier.get().isSet()
	switch v := f.define(site, written, f.tokens(written)); {
	case configured.isSet():
		f.set(home, configured)
	case !site.Dead && home.scope != nil:
		f.set(home, v)
	}
}

func (v *value) isSet() bool { return v != nil && v.text != "null" }

// changes reports whether an assignment in s changes a variable of outer, and
// does not hide it. One at the top level is changed only from within @if and loops.
func (s *scope) changes(outer *scope) bool {
	for outer.module != nil && s.module == nil {
		if !s.flow {
			return false
		}
		s = s.parent
	}
	return true
}

// A change remembers what a slot held before.
type change struct {
	slot
	old *value
}

func (f frame) set(s slot, v *value) {
	if s.scope.members == nil {
		s.scope.members = map[key]*value{}
	}
	before := change{s, s.get()}
	if f.journal != nil {
		*f.journal = append(*f.journal, before)
	}
	if s.scope.module != nil || f.mixin == nil { // the locals of a mixin end with it
		f.made += valueBytes + len(v.text)
	}
	if m := s.scope.module; m != nil && m.done {
		f.undo, f.changed[m] = append(f.undo, before), true
		f.spoil()
	}
	s.scope.members[s.key] = v
}

func rollBack(changes []change) {
	for i := len(changes) - 1; i >= 0; i-- {
		changes[i].scope.members[changes[i].key] = changes[i].old
	}
}
