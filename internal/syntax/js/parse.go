package js

import (
	"errors"
	"strings"

	"github.com/ije/esbuild-internal/config"
	"github.com/ije/esbuild-internal/js_ast"
	"github.com/ije/esbuild-internal/js_parser"
	"github.com/ije/esbuild-internal/logger"
)

// A fault is why code cannot be parsed, at an offset of that code.
type fault struct {
	at  int
	err error
}

// parse returns a Block of code that stands at an offset of the file.
func (p *Program) parse(code string, offset int, dialect Dialect, inMarkup bool) (*Node, error) {
	failure := checkSize(code)
	var tree js_ast.AST
	if failure == nil {
		tree, failure = runParser(code, dialect)
	}
	var block *Node
	if failure == nil {
		block, failure = convert(p, &tree, code, offset, inMarkup)
	}
	if failure != nil {
		return nil, p.File.At(offset+failure.at).Errorf("%w", failure.err)
	}
	return block, nil
}

// runParser fails only where esbuild stops. It goes on past lesser faults, such
// as a name that is declared twice, and so do we.
func runParser(code string, dialect Dialect) (js_ast.AST, *fault) {
	var last logger.MsgData
	log := logger.Log{
		AddMsg: func(message logger.Msg) {
			if message.Kind == logger.Error {
				last = message.Data
			}
		},
		HasErrors: func() bool { return false },
	}
	options := config.Options{
		TS: config.TSOptions{
			Parse:  dialect.TypeScript,
			Config: config.TSConfig{VerbatimModuleSyntax: config.True}, // markup may use an import that the script does not
		},
		JSX:     config.JSXOptions{Parse: dialect.JSX, Preserve: true},
		Defines: &config.ProcessedDefines{}, // spares it listing the browser's globals
	}
	file := logger.Source{
		Contents: code,
		KeyPath:  logger.Path{Text: "/node_modules/code"}, // there it does not look for what to warn of
	}
	tree, ok := js_parser.Parse(log, file, js_parser.OptionsFromConfig(&options))
	if !ok {
		return tree, faultOf(last, code)
	}
	return tree, nil
}

func faultOf(message logger.MsgData, code string) *fault {
	if message.Location == nil {
		return &fault{err: errors.New("cannot be parsed")}
	}
	lineStart := 0
	for range message.Location.Line - 1 {
		lineStart += strings.IndexByte(code[lineStart:], '\n') + 1
	}
	return &fault{
		at:  min(lineStart+message.Location.Column, len(code)),
		err: errors.New(strings.ToLower(message.Text[:1]) + message.Text[1:]),
	}
}
