package sass

import (
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/outline"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// variable returns the value of $name, or of namespace.$name.
func (f frame) variable(namespace, name string) *value {
	found := f.find(namespace, variableKey(name))
	switch {
	case found.exists() && found.scope.volatile[found.key]:
		return f.unknown(sheet.Unknown{Reason: sheet.Computed, Text: name, Easing: f.MayBeEasing(found.get().text)})
	case found.exists():
		return found.get()
	case namespace != "":
		return f.undefined(namespace+"."+name, f.namespace(namespace))
	}
	fallback, isAmbiguous := f.fallbackValue(variableKey(name))
	switch {
	case fallback == nil:
		return f.undefined(name, f.currentModule())
	case isAmbiguous:
		return f.unknown(sheet.Unknown{Reason: sheet.Ambiguous, Text: name, Easing: f.MayBeEasing(fallback.text)})
	}
	return fallback
}

// undefined returns the value of a variable that a module lacks.
func (f frame) undefined(name string, m *module) *value {
	if m.missingURL != "" {
		return f.unknown(sheet.Unknown{Reason: sheet.MissingImport, Text: name, Detail: m.missingURL})
	}
	return f.unknown(sheet.Unknown{Reason: sheet.Undefined, Text: name})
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
	a.expression, a.isGlobal = sheet.CutFlag(writtenValue(s), "global")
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
	var configured *value
	if a.isDefault {
		configured = f.takeConfigured(k)
	}
	isOverridden := a.isDefault && (configured.isSet() || earlier.get().isSet())
	isGlobal := target.exists() && target.scope.module != nil
	site := sheet.Site{
		Kind:     sheet.Variable,
		Name:     a.name,
		At:       s.At,
		Exported: isGlobal && !k.isPrivate() && f.Sheet.IsFile(),
		Dead:     isOverridden,
	}
	v := f.define(site, a.expression, f.tokens(a.expression))
	if !target.exists() {
		return
	}
	if configured.isSet() {
		f.set(target, configured)
	} else if !isOverridden {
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
	if outer.module == nil {
		return false
	}
	for s.module == nil && s.isFlowControl {
		s = s.parent
	}
	return s.module == nil
}

// takeConfigured returns the value that "with (…)" gives a variable, or nil.
// It counts only for the first !default of that name at the top level of a module.
func (f frame) takeConfigured(k key) *value {
	m := f.scope.module
	if m == nil || f.config == nil || m.configured[k] {
		return nil
	}
	v := f.config(k)
	m.configured[k] = true
	return v
}
