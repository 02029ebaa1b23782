package js

import (
	"errors"
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/ije/esbuild-internal/config"
	"github.com/ije/esbuild-internal/js_ast"
	"github.com/ije/esbuild-internal/js_lexer"
	"github.com/ije/esbuild-internal/js_parser"
	"github.com/ije/esbuild-internal/logger"
)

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
