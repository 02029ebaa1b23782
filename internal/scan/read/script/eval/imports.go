package eval

import (
	"fmt"
	"math"

	"github.com/shadowplot/shadowplot/internal/syntax/js"
)

// module returns the exports of a module that a node imports. Those of a package are an
// External. Those of one of the project's files are an Object whose scope is that file,
// and whose Get calls exportValues.
func (s *scope) module(node *js.Node, specifier string) Value {
	v := s.newValue(External, node)
	var program *js.Program
	var err error
	if s.load != nil {
		program, err = s.load(s.program, specifier)
	}
	switch {
	case err != nil:
		return v.Opaque(err.Error())
	case program == nil:
		v.Export.Module = specifier
	default:
		v.Kind = Object
		v.scope = s.topScope(program)
	}
	return v
}

// externalMember returns owner.key of an External.
func (s *scope) externalMember(owner Value, key string, node *js.Node) Value {
	v := s.newValue(External, node)
	v.Export = owner.Export
	v.when = owner.when
	switch {
	case owner.Export.IsCall:
		v.Export = Export{Module: owner.Export.Module, Name: key, Receiver: &owner}
	case owner.Export.Name == "Math" && key == "PI":
		return s.number(node, math.Pi)
	case owner.Export.Name != "":
		v.Export.Name += "." + key
	case key != "default": // the default export is the module itself
		v.Export.Name = key
	}
	return v
}

// exportValues returns the values of an export of the scope's program.
func (s *scope) exportValues(name string, importer *js.Node) []Value {
	if values := s.findExport(name, importer, map[*js.Program]bool{}); values != nil {
		return values
	}
	if name == "default" && s.program.Exports["default"] == nil { // the exports of CommonJS, as one object
		return []Value{s.newValue(Object, importer)}
	}
	return s.unknown(s.program.Root, fmt.Sprintf("the file that it is imported from does not export %q", name))
}

// findExport looks among the program's own exports, and then in the modules of its
// export *. It returns nil if there is no such export.
func (s *scope) findExport(name string, importer *js.Node, searched map[*js.Program]bool) []Value {
	if searched[s.program] {
		return nil
	}
	searched[s.program] = true
	if node := s.program.Exports[name]; node != nil {
		return s.nested(node, func() []Value { return s.values(node) })
	}
	if whole := s.program.CommonJS; whole != nil {
		return s.nested(whole, func() (values []Value) {
			if name == "default" {
				return s.values(whole)
			}
			for _, exports := range s.values(whole) {
				values = append(values, s.access(exports, name, &js.Node{Kind: js.Member})...)
			}
			return values
		})
	}
	if name == "default" { // export * leaves it out
		return nil
	}
	if s.program.LikelyReexport != nil {
		if values := s.findReexport(name, importer, searched, s.program.LikelyReexport(name)...); values != nil {
			return values
		}
	}
	return s.findReexport(name, importer, searched, s.program.Reexports...)
}

// findReexport looks in some modules. A package among them may export any name, and so comes last.
func (s *scope) findReexport(name string, importer *js.Node, searched map[*js.Program]bool, modules ...string) []Value {
	var fromPackage []Value
	for _, specifier := range modules {
		switch other := s.module(importer, specifier); other.Kind {
		case External:
			fromPackage = append(fromPackage, s.externalMember(other, name, &js.Node{Kind: js.Member}))
		case Object:
			find := func() []Value { return other.scope.findExport(name, importer, searched) }
			if values := s.nested(importer, find); values != nil {
				return values
			}
		}
	}
	return fromPackage
}
