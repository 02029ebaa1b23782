package script

import (
	"strings"
	"unicode"

	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/syntax/jstree"
)

// A scope is a block or a function. Its names are listed when one is first needed.
type scope struct {
	parent     *scope
	depth      int
	code       []jstree.Span
	parameters jstree.Span
	bindings   map[string]*binding
	exports    map[string]bool // the names in export { … } and the like
}

// A binding is what a name stands for.
type binding struct {
	at, begin int   // as in a path
	value     value // empty if it is not known
	constant  bool  // otherwise it holds only while nothing assigns to it
	exported  bool
	function  jstree.Span // the declaration of a function, from its name on

	module string // that it is imported from
	member string // of that module; "" for the whole or its default
}

func (s *scope) block(code, parameters jstree.Span) *scope {
	return &scope{parent: s, depth: s.depth + 1, code: []jstree.Span{code}, parameters: parameters}
}

// hiding returns a scope in which the names in some texts have no known value.
func (s *scope) hiding(texts []string) *scope {
	if len(texts) == 0 {
		return s
	}
	return &scope{parent: s, depth: s.depth, bindings: namesIn(texts)}
}

// namesIn returns the words of some code, up to as many as a scope keeps.
func namesIn(texts []string) map[string]*binding {
	names, unknown := map[string]*binding{}, &binding{}
	for _, text := range texts {
		for name := range strings.FieldsFuncSeq(text, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) && r != '_' && r != '$' }) {
			if len(names) < limit.ScriptParts {
				names[name] = unknown
			}
		}
	}
	return names
}

// lookUp returns nil for a name that the file does not declare.
func (s *scope) lookUp(name string) *binding {
	for ; s != nil; s = s.parent {
		if b := s.names()[name]; b != nil {
			return b
		}
		if s.isCrowded() {
			return &binding{}
		}
	}
	return nil
}

// isCrowded reports whether the scope has more names than are kept. Any name
// may be one of the rest.
func (s *scope) isCrowded() bool { return len(s.bindings)+len(s.exports) >= limit.ScriptParts }

// isExported reports whether a list of exports has the name.
func (s *scope) isExported(name string) bool {
	s.names()
	return s.exports[name]
}

func (s *scope) names() map[string]*binding {
	if s.bindings != nil {
		return s.bindings
	}
	s.bindings, s.exports = map[string]*binding{}, map[string]bool{}
	s.bindPattern(s.parameters, false, "")
	for _, code := range s.code {
		var imported jstree.Span // the names of an import, until its module is seen
		for c := range code.Clauses() {
			switch {
			case s.isCrowded():
				return s.bindings
			case isImport(c):
				imported = code.From(c.Rest())
			case c.Is("from") && c.Rest().Kind() == jstree.String && !imported.Empty():
				s.bindImports(imported.Before(c.Span), unquote(c.Rest()))
				imported = jstree.Span{}
			default:
				s.declare(c)
			}
		}
	}
	return s.bindings
}

// isImport is not true of import("m") or import.meta.
func isImport(c jstree.Clause) bool {
	return c.Is("import") && c.Rest().Kind() != jstree.Parens && c.Rest().Kind() != jstree.Dot
}

func (s *scope) declare(c jstree.Clause) {
	for c.Is("default") || c.Is("async") {
		c.Span = c.Rest()
	}
	_, initial, _ := c.Cut("=")
	switch {
	case c.Declarer != "" && c.Kind() == jstree.Name:
		b := &binding{at: c.Start(), begin: c.Begin, constant: c.Declarer == "const", exported: c.Exported}
		// A component's "export let" is a default, and a second var assigns again.
		if (b.constant || !c.Exported) && s.bindings[c.Text()] == nil {
			b.value, b.module = value{initial, s}, required(initial)
		}
		s.bindings[c.Text()] = b
	case c.Declarer != "":
		s.bindPattern(c.First(), false, required(initial))
	case c.Is("function"), c.Is("class"):
		s.bindings[c.Rest().Text()] = &binding{function: c.Rest()}
	case c.Exported:
		s.export(c.Span)
	case c.Is("exports"), c.Is("module"):
		s.export(initial)
	}
}

func (s *scope) export(names jstree.Span) {
	if names.Kind() != jstree.Braces {
		s.exports[names.Source()] = true
	}
	for c := range names.Inside().Clauses() {
		s.exports[c.Text()] = true
	}
}

// bindPattern declares parameters, or what a destructuring takes from a module.
func (s *scope) bindPattern(pattern jstree.Span, keyed bool, module string) {
	for c := range pattern.Clauses() {
		target := c.Span
		if target.Is("...") {
			target = target.Rest()
		} else if keyed && target.Rest().Is(":") {
			target = target.Rest().Rest()
		}
		if s.isCrowded() {
			return
		}
		if target.Kind() == jstree.Name {
			s.bindings[target.Text()] = &binding{module: module, member: c.Text()}
		} else {
			s.bindPattern(target.Inside(), target.Kind() == jstree.Braces, module)
		}
	}
}

// bindImports declares what stands between "import" and "from".
func (s *scope) bindImports(names jstree.Span, module string) {
	for tail := range names.Tails() {
		if tail.Kind() == jstree.Name && !tail.Is("as") && !tail.Is("type") {
			s.bindings[tail.Text()] = &binding{module: module}
		}
		for c := range tail.Inside().Clauses() {
			local := c.Span
			if local.Rest().Is("as") {
				local = local.Rest().Rest()
			}
			s.bindings[local.Text()] = &binding{module: module, member: strings.TrimPrefix(c.Text(), "default")}
		}
	}
}

// required returns the module of require("m"), also inside a compiler's wrapper.
func required(code jstree.Span) string {
	for code.Kind() == jstree.Name && code.Rest().Kind() == jstree.Parens {
		argument := code.Rest().Inside()
		if code.Is("require") && argument.Kind() == jstree.String {
			return unquote(argument)
		}
		code = argument
	}
	return ""
}
