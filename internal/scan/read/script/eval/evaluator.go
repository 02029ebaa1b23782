package eval

import (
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
func (e *Evaluator) Values(node *js.Node) []Value { return e.topOf(e.program).values(node) }

// Place returns that of a node of the program.
func (e *Evaluator) Place(node *js.Node) Place { return e.topOf(e.program).place(node) }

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

func (e *Evaluator) topOf(program *js.Program) *scope {
	if e.scopes[program] == nil {
		e.scopes[program] = &scope{Evaluator: e, program: program, cache: map[*js.Node][]Value{}}
	}
	return e.scopes[program]
}

func (s *scope) place(node *js.Node) Place { return Place{Program: s.program, Node: node, At: node.At} }

// written returns a value that is written out as a node.
func (s *scope) written(kind Kind, node *js.Node) Value {
	return Value{Kind: kind, Number: node.Number, Origin: s.place(node), scope: s}
}

func (s *scope) unknown(node *js.Node, why string) []Value {
	return []Value{s.written(Unknown, node).unknown(why)}
}

func (s *scope) exceed(node *js.Node, err error) {
	if s.err == nil {
		s.err = &LimitError{At: s.place(node), Err: err}
	}
}

// A LimitError is a limit that was exceeded at a place.
type LimitError struct {
	At  Place
	Err error
}

func (e *LimitError) Error() string { return e.Err.Error() }

func (e *LimitError) Unwrap() error { return e.Err }

// spend counts steps, and reports whether to go on.
func (s *scope) spend(node *js.Node, steps int) bool {
	if s.steps += steps; s.steps > limit.ScriptSteps {
		s.exceed(node, limit.ErrScriptSteps)
	}
	return s.err == nil
}

// deeper runs work that follows a name, within the limit on chains of those.
func (s *scope) deeper(node *js.Node, work func() []Value) []Value {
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

// values works each node out once.
func (s *scope) values(node *js.Node) []Value {
	values, begun := s.cache[node]
	switch {
	case values != nil:
		return values
	case begun:
		return s.unknown(node, "it is defined by itself, in a cycle of names or imports")
	}
	s.cache[node] = nil
	values = s.evaluate(node)
	if !s.spend(node, len(values)) || len(values) == 0 {
		values = s.unknown(node, "")
	}
	if len(values) > mostValues {
		values = append(values[:mostValues:mostValues], s.unknown(node, tooMany)...)
	}
	s.cache[node] = values
	return values
}

func (s *scope) evaluate(node *js.Node) []Value {
	switch node.Kind {
	case js.Nothing:
		return []Value{s.written(Nothing, node)}
	case js.Boolean:
		return []Value{s.written(Boolean, node)}
	case js.Number:
		return []Value{s.written(Number, node)}
	case js.Array:
		return []Value{s.written(Array, node)}
	case js.Object:
		return []Value{s.written(Object, node)}
	case js.Function:
		return []Value{s.written(Function, node)}
	case js.String, js.Template:
		return s.fill(s.outline(node), node)
	case js.Name:
		return s.deeper(node, func() []Value { return s.variable(node) })
	case js.Parameter:
		return s.parameter(node)
	case js.Import:
		return []Value{s.module(node, node.Text)}
	case js.Member:
		return s.member(node)
	case js.Index:
		return s.index(node)
	case js.Call:
		return s.result(node)
	case js.Unary:
		return s.unary(node)
	case js.Binary:
		return s.binary(node)
	case js.Conditional:
		return s.conditional(node)
	case js.Default:
		return s.or(node, isNothing)
	case js.Assignment:
		if node.Text == "=" {
			return s.values(node.Children[1])
		}
	}
	return s.unknown(node, "")
}
