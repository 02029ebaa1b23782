package js

import (
	"path/filepath"

	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// A Dialect says which syntax is allowed besides that of JavaScript.
type Dialect struct{ TypeScript, JSX bool }

// A Program is the code of one file. That of a component comes in pieces, which
// share their top-level names.
type Program struct {
	File *source.File
	Path string // of the file, from the root
	Root *Node  // a Block

	Exports   map[string]*Node // by their names, of which one may be "default"
	Reexports []string         // the modules of export * from
	CommonJS  *Node            // what is assigned to module.exports, or nil
	Modules   []string         // all that it imports

	// LikelyReexport, if set, returns those of Reexports that seem to export a name.
	LikelyReexport func(name string) []string

	top    map[string]*Binding // the top-level names and the globals
	hidden map[string]*Binding // see Hide
}

// NewProgram returns a Program with none of the file in it yet.
func NewProgram(file *source.File) *Program {
	return &Program{
		File:    file,
		Path:    file.Sibling(filepath.Base(file.Name)),
		Root:    &Node{Kind: Block},
		Exports: map[string]*Node{},
		top:     map[string]*Binding{},
		hidden:  map[string]*Binding{},
	}
}

// Parse reads a whole file, as AddStatements does.
func Parse(file *source.File, dialect Dialect) (*Program, error) {
	p := NewProgram(file)
	return p, p.AddStatements(0, len(file.Text), dialect)
}

// ParseJSON reads a file of JSON as a module.
func ParseJSON(file *source.File) (*Program, error) {
	p := NewProgram(file)
	value, err := p.Expression(0, len(file.Text), Dialect{})
	if err != nil {
		return nil, err
	}
	p.Root.Add(New(Export, 0, "", value))
	p.CommonJS = value
	return p, nil
}

// AddStatements parses the file between two offsets, and adds that to Root.
// Of code that the parser refuses, or that has too many tokens, it adds what it
// can, and the error is a warning for the user. Only code that is nested too
// deep adds nothing, and only then is the error a limit.Error.
func (p *Program) AddStatements(start, end int, dialect Dialect) error {
	block, failure := p.parseOrRecover(snippet{code: p.File.Text[start:end], offset: start, dialect: dialect})
	if block != nil {
		p.Root.Add(block.Children...)
	}
	if failure == nil {
		return nil
	}
	place := p.File.At(min(max(failure.at, start), end))
	if block == nil {
		return place.Errorf("%w", failure.err)
	}
	return place.Errorf("part of this script cannot be parsed, so easings in it may be missed: %s", failure.err.Error())
}

// Expression parses the code between two offsets of a component's markup. It
// does not add it to Root. Statements, as of an event's handler, give a Block.
func (p *Program) Expression(start, end int, dialect Dialect) (*Node, error) {
	s := snippet{code: p.File.Text[start:end], offset: start, dialect: dialect, inMarkup: true}
	block, failure := p.parse(s.wrapped("(", "\n)"))
	if failure == nil && len(block.Children) == 1 {
		return block.First(), nil
	}
	if failure != nil {
		block, failure = p.parse(s)
	}
	if failure != nil {
		return nil, p.File.At(failure.at).Errorf("%w", failure.err)
	}
	return block, nil
}

// Hide declares a name for the markup, as a loop there does. It has no known
// value in any later Expression.
func (p *Program) Hide(name string) { p.hidden[name] = &Binding{Name: name, Declared: true} }

// Overwrite notes that a top-level variable is set from outside the code.
func (p *Program) Overwrite(name string) {
	if b := p.Lookup(name); !b.Constant {
		b.Writes = append(b.Writes, &Node{Kind: Other})
	}
}

// Lookup returns the top-level variable or the global of a name.
func (p *Program) Lookup(name string) *Binding {
	b := p.top[name]
	if b == nil {
		b = &Binding{Name: name}
		p.top[name] = b
	}
	return b
}

// UsesGlobal reports whether the code has a name that it does not declare.
func (p *Program) UsesGlobal(name string) bool { return p.top[name] != nil && !p.top[name].Declared }
