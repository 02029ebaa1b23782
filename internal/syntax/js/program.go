package js

import (
	"errors"
	"fmt"
	"path/filepath"
	"strings"
	"unicode/utf8"

	"github.com/ije/esbuild-internal/config"
	"github.com/ije/esbuild-internal/js_ast"
	"github.com/ije/esbuild-internal/js_lexer"
	"github.com/ije/esbuild-internal/js_parser"
	"github.com/ije/esbuild-internal/logger"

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
	block, failure := p.parse(s.wrapped(";(", "\n)")) // without the ";", a lone string would be a directive, as "use strict" is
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

// A fault is why code cannot be parsed, at an offset of the file.
type fault struct {
	at  int
	err error
}

// A snippet is code to give to the parser: a part of a file, perhaps wrapped or mended.
type snippet struct {
	code     string
	offset   int // of the code, in the file
	dialect  Dialect
	inMarkup bool // it sees the names that Program.Hide declares
}

// wrapped returns the snippet with some code around it. Its own code keeps its offsets.
func (s snippet) wrapped(before, after string) snippet {
	s.code = before + s.code + after
	s.offset -= len(before)
	return s
}

// parse returns a Block of the code, or else why there is none.
func (p *Program) parse(s snippet) (block *Node, failure *fault) {
	defer func() {
		if cause := recover(); cause != nil {
			block = nil
			failure = &fault{at: s.offset, err: fmt.Errorf("the parser failed: %v", cause)}
		}
	}()
	if failure := checkSize(s); failure != nil {
		return nil, failure
	}
	tree, failure := runParser(s)
	if failure != nil {
		return nil, failure
	}
	return convert(p, &tree, s)
}

// runParser fails where esbuild stops. It goes on past lesser faults, such as a
// name that is declared twice, and so do we unless they are many.
func runParser(s snippet) (js_ast.AST, *fault) {
	const mostFaults = 100 // esbuild may read all the code to find the line of each
	var last logger.MsgData
	faults := 0
	log := logger.Log{
		AddMsg: func(message logger.Msg) {
			if message.Kind == logger.Error {
				last = message.Data
				faults++
			}
			if faults > mostFaults {
				panic(js_lexer.LexerPanic{}) // which is how esbuild stops itself
			}
		},
		HasErrors: func() bool { return false },
	}
	options := config.Options{
		TS: config.TSOptions{
			Parse: s.dialect.TypeScript,
			// Markup may use an import that the script does not.
			Config: config.TSConfig{VerbatimModuleSyntax: config.True},
		},
		JSX:     config.JSXOptions{Parse: s.dialect.JSX, Preserve: true},
		Defines: &config.ProcessedDefines{}, // spares it listing the browser's globals
	}
	file := logger.Source{
		Contents: s.code,
		KeyPath:  logger.Path{Text: "/node_modules/code"}, // esbuild spends no time on warnings there
	}
	tree, ok := js_parser.Parse(log, file, js_parser.OptionsFromConfig(&options))
	if !ok {
		return tree, faultOf(last, s)
	}
	return tree, nil
}

func faultOf(message logger.MsgData, s snippet) *fault {
	if message.Location == nil {
		return &fault{at: s.offset, err: errors.New("cannot be parsed")}
	}
	const longest = 100 // it quotes a token, which may be of any length
	text := strings.ToLower(message.Text[:1]) + message.Text[1:]
	if len(text) > longest {
		text = strings.ToValidUTF8(text[:longest], "") + "…"
	}
	at := lineStart(s.code, message.Location.Line) + message.Location.Column
	return &fault{at: s.offset + min(at, len(s.code)), err: errors.New(text)}
}

// lineStart returns the offset of a line, as JavaScript counts them from 1.
func lineStart(code string, line int) int {
	at := 0
	for range line - 1 {
		at += max(0, strings.IndexAny(code[at:], "\n\u2028\u2029"))
		_, size := utf8.DecodeRuneInString(code[at:])
		at += size
	}
	return at
}
