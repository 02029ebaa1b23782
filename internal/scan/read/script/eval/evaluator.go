package eval

import (
	"fmt"
	"slices"

	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/syntax/js"
)

// A Loader returns the program that another imports. For a package that is not
// the project's own it returns nil, and no error.
type Loader func(importer *js.Program, specifier string) (*js.Program, error)

// An Evaluator answers for the expressions of one program. It only reads the
// programs that it is given, so several evaluators may share them.
type Evaluator struct {
	// Follows, if set, says which calls are worked out. The others stay as they are written.
	Follows func(call *js.Node) bool
	// StandIn, if set, may return a program whose export stands for a key of an unknown
	// object that is known by its name, as the transitions of a theme are.
	StandIn func(object, key string) *js.Program

	program *js.Program
	load    Loader
	scopes  map[*js.Program]*scope

	depth int // how many names are being followed
	calls int // how many functions are being followed
	steps int
	bytes int // of the strings that have been joined
	err   error
}

// New returns an Evaluator. Without a Loader, every import is an External.
func New(program *js.Program, load Loader) *Evaluator {
	return &Evaluator{program: program, load: load, scopes: map[*js.Program]*scope{}}
}

// Values returns each value that an expression may have, which is at least one.
func (e *Evaluator) Values(node *js.Node) []Value { return e.topScope(e.program).values(node) }

// Place returns that of a node of the program.
func (e *Evaluator) Place(node *js.Node) Place { return e.topScope(e.program).place(node) }

// Err returns the first limit that was exceeded. Since then, all is Unknown.
func (e *Evaluator) Err() error { return e.err }

// A scope is the top of a program, or one call of a function.
type scope struct {
	*Evaluator
	program *js.Program
	cache   map[*js.Node][]Value // nil for a node that is being worked out

	function *js.Node // that is called
	call     Value    // has the arguments
	outer    *scope   // in which the function was made
}

// topScope returns the scope of a program outside any call.
func (e *Evaluator) topScope(program *js.Program) *scope {
	if e.scopes[program] == nil {
		e.scopes[program] = &scope{Evaluator: e, program: program, cache: map[*js.Node][]Value{}}
	}
	return e.scopes[program]
}

func (s *scope) place(node *js.Node) Place { return Place{Program: s.program, Node: node, At: node.At} }

// newValue returns a value that is written out as a node.
func (s *scope) newValue(kind Kind, node *js.Node) Value {
	return Value{Kind: kind, Number: node.Number, Origin: s.place(node), scope: s}
}

// unknown returns the one value of a node that cannot be evaluated. The reason may be "".
func (s *scope) unknown(node *js.Node, why string) []Value {
	return []Value{s.newValue(Unknown, node).Opaque(why)}
}

// exceed records the first limit that is exceeded.
func (s *scope) exceed(node *js.Node, err error) {
	at := node.At
	if s.program != s.Evaluator.program { // a limit that is met in an import stands at the start of the file
		at = 0
	}
	if s.err == nil {
		s.err = s.Evaluator.program.File.At(at).Errorf("%w", err)
	}
}

// nodesPerStep is how many nodes can be looked through in the time of one step of evaluation.
const nodesPerStep = 64

// spend counts steps, and reports whether to go on.
func (s *scope) spend(node *js.Node, steps int) bool {
	s.steps += steps
	if s.steps > limit.ScriptSteps {
		s.exceed(node, limit.ErrScriptSteps)
	}
	return s.err == nil
}

// nested runs work that may recurse, as following a name does, within the limit on depth.
// Past a limit, it returns an Unknown and does not run it.
func (s *scope) nested(node *js.Node, work func() []Value) []Value {
	if s.depth == limit.Depth {
		s.exceed(node, limit.ErrAliasChain)
	}
	if !s.spend(node, 1) {
		return s.unknown(node, "")
	}
	s.depth++
	defer func() { s.depth-- }()
	return work()
}

// values returns those of a node, and evaluates each node only once.
func (s *scope) values(node *js.Node) []Value {
	values, isBegun := s.cache[node]
	if values != nil {
		return values
	}
	if isBegun {
		return s.unknown(node, "it is defined by itself, in a cycle of names or imports")
	}
	s.cache[node] = nil
	values = s.evaluate(node)
	if !s.spend(node, len(values)) || len(values) == 0 {
		values = s.unknown(node, "")
	}
	if len(values) > mostValues {
		values = slices.Concat(values[:mostValues], s.unknown(node, tooMany))
	}
	s.cache[node] = values
	return values
}

// literalKinds has the kind of each node that is a value as it stands.
var literalKinds = [...]Kind{
	js.Nothing: Nothing, js.Boolean: Boolean, js.Number: Number, js.Array: Array, js.Object: Object, js.Function: Function,
}

func (s *scope) evaluate(node *js.Node) []Value {
	if IsText(node) {
		return s.fill(s.outline(node), node)
	}
	switch node.Kind {
	case js.Nothing, js.Boolean, js.Number, js.Array, js.Object, js.Function:
		return []Value{s.newValue(literalKinds[node.Kind], node)}
	case js.Name:
		return s.nested(node, func() []Value { return s.variable(node) })
	case js.Parameter:
		if s.function == node.Parent { // a call of it is being followed
			return s.call.Argument(int(node.Number))
		}
	case js.Import:
		return []Value{s.module(node, node.Text)}
	case js.Member:
		return s.member(node)
	case js.Index:
		return s.index(node)
	case js.Call:
		return s.callResult(node)
	case js.Unary:
		return s.unary(node)
	case js.Binary:
		return s.binary(node)
	case js.Conditional:
		return append(s.branch(node, 1, true), s.branch(node, 2, false)...)
	case js.Default:
		return s.or(node, isNothing)
	case js.Assignment:
		if node.Text == "=" {
			return s.values(node.Children[1])
		}
	}
	return s.unknown(node, "")
}

// variable returns the values of a name.
func (s *scope) variable(name *js.Node) []Value {
	b := name.Binding
	if !b.Declared && len(b.Writes) == 0 {
		global := s.newValue(External, name)
		global.Export.Name = b.Name
		return []Value{global}
	}
	var values []Value
	for _, v := range s.scopeOf(b).assigned(name) {
		if v.Kind == Object || v.Kind == Array {
			s.spend(name, len(b.Changes))
			v.changes = slices.Concat(v.changes, b.Changes)
		}
		values = append(values, v.reachedBy(s.place(name)))
	}
	return values
}

// scopeOf returns the innermost call that a variable's value is written in, or
// else the top of the program.
func (s *scope) scopeOf(b *js.Binding) *scope {
	code := b.Value
	if code == nil && len(b.Writes) > 0 {
		code = b.Writes[0]
	}
	for code != nil && code.IsImplied() && len(code.Children) > 0 { // from a part of a pattern to its whole
		code = code.First()
	}
	for s.outer != nil && (code == s.function || !code.IsWithin(s.function)) {
		s = s.outer
	}
	return s
}

// assigned returns what a variable is declared as or set to. It does not follow the order
// of statements. So a variable is known if it is never changed, or if it is declared
// empty and then plainly assigned to.
func (s *scope) assigned(name *js.Node) []Value {
	b := name.Binding
	switch {
	case b.Value == nil && len(b.Writes) == 0:
		return s.unknown(name, "")
	case b.Value == nil:
		var values []Value
		for i, write := range b.Writes {
			values = append(values, assuming(s.values(write), s.assume(b, i))...)
		}
		return values
	case len(b.Writes) > 0:
		return s.unknown(name, fmt.Sprintf("the code changes %q", b.Name))
	case b.Block != nil && b.Block.Parent != nil && !name.IsWithin(b.Block): // a var whose block may not have run
		return slices.Concat(s.values(b.Value), s.unknown(name, ""))
	}
	return s.values(b.Value)
}
