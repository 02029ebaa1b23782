package markdown

import (
	"strings"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"

	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// A fence runs from its first backtick or tilde through its last.
type fence struct {
	start, end int
	body       string
	newline    string // starts another line within the same quote or list item
}

// findFences returns the page's fences in order. One that is only shown, inside
// another fence, indented code or raw HTML, is not among them.
func findFences(file *source.File) ([]fence, error) {
	if err := checkNesting(file); err != nil {
		return nil, err
	}
	page := []byte(file.Text)
	document := parser.NewParser(parser.WithBlockParsers(parser.DefaultBlockParsers()...)).Parse(text.NewReader(page))
	var fences []fence
	err := ast.Walk(document, func(n ast.Node, entering bool) (ast.WalkStatus, error) {
		block, ok := n.(*ast.FencedCodeBlock)
		if !ok || !entering || string(block.Language(page)) != "shadowplot" {
			return ast.WalkContinue, nil
		}
		f, err := measure(file, block, page)
		fences = append(fences, f)
		return ast.WalkContinue, err
	})
	return fences, err
}

// checkNesting counts the markers of quotes and lists that open each line.
func checkNesting(file *source.File) error {
	offset := 0
	for line := range strings.Lines(file.Text) {
		rest := strings.TrimLeft(line, " \t>-*+.)0123456789")
		markers, depth := line[:len(line)-len(rest)], 0
		for _, marker := range [...]string{">", "- ", "* ", "+ ", ". ", ") "} {
			depth += strings.Count(markers, marker)
		}
		if depth > limit.Depth {
			return file.At(offset).Errorf("%w", limit.ErrNesting)
		}
		offset += len(line)
	}
	return nil
}

// measure finds the two lines that goldmark leaves out of a block.
func measure(file *source.File, block *ast.FencedCodeBlock, page []byte) (fence, error) {
	info := block.Info.Segment
	lineStart := strings.LastIndexByte(file.Text[:info.Start], '\n') + 1
	opening := strings.TrimRight(file.Text[lineStart:info.Start], " \t")
	prefix := strings.TrimRight(opening, opening[len(opening)-1:])
	marker := opening[len(prefix):]

	f := fence{start: lineStart + len(prefix), newline: "\n"}
	restOfLine, _, _ := strings.Cut(file.Text[info.Start:], "\n")
	if strings.HasSuffix(restOfLine, "\r") {
		f.newline = "\r\n"
	}
	f.newline += strings.Map(func(r rune) rune {
		if r == '>' || r == '\t' {
			return r
		}
		return ' ' // in place of a list's marker
	}, prefix)
	f.body = strings.TrimPrefix(restOfLine, "shadowplot") + "\n" + string(block.Lines().Value(page))

	closingStart := min(info.Start+len(restOfLine)+1, len(page))
	if lines := block.Lines(); lines.Len() > 0 {
		closingStart = lines.At(lines.Len() - 1).Stop
	}
	closing, _, _ := strings.Cut(file.Text[closingStart:], "\n")
	closing = strings.TrimRight(closing, " \t\r")
	if bare := strings.TrimLeft(closing, " \t>"); !strings.HasPrefix(bare, marker) || strings.Trim(bare, marker[:1]) != "" ||
		strings.Count(closing, ">") != strings.Count(prefix, ">") {
		return fence{}, file.At(f.start).Errorf("this fence is never closed")
	}
	f.end = closingStart + len(closing)
	return f, nil
}
