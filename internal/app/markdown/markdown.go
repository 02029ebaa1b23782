// Package markdown replaces the shadowplot fences of a page with their plots,
// and leaves every other byte as it is.
package markdown

import (
	"bytes"
	"errors"
	"fmt"
	"path/filepath"
	"strings"

	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/internal/app/flags"
	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/scan"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// A Result is a rewritten page. After an error it still has the files so far.
type Result struct {
	Page     []byte
	Warnings []error
	Files    []string // those that the fences name
}

// Rewrite returns the page of the given name with its fences replaced. With
// strict, every fence has the flag --strict.
func Rewrite(name string, page []byte, strict bool) (Result, error) {
	text, encoding := source.Decode(page)
	r := rewriter{file: &source.File{Name: source.DisplayName(name), Text: text}, dir: filepath.Dir(name), strict: strict}
	r.loaded = map[string][]generator.Curve{}
	fences, err := findFences(r.file)
	if err != nil || len(fences) == 0 {
		return Result{Page: page}, err
	}
	if same, _ := encoding.NewEncoder().Bytes([]byte(text)); !bytes.Equal(same, page) {
		return Result{}, fmt.Errorf("%s: cannot tell its encoding; save it as UTF-8", r.file.Name)
	}
	var rewritten bytes.Buffer
	copied := 0
	for _, f := range fences {
		at := r.file.At(f.start)
		snippet, err := r.plot(f.body, at)
		if err != nil {
			return r.Result, at.Errorf("%v", err) // not %w: a bad flag here is bad input, not bad usage
		}
		rewritten.WriteString(text[copied:f.start])
		rewritten.WriteString(asBlock(snippet, f.newline))
		copied = f.end
	}
	rewritten.WriteString(text[copied:])
	if r.Page, err = encoding.NewEncoder().Bytes(rewritten.Bytes()); err != nil {
		return r.Result, fmt.Errorf("%s: a plot has characters that the page's encoding lacks; save it as UTF-8", r.file.Name)
	}
	return r.Result, nil
}

type rewriter struct {
	Result
	file   *source.File
	dir    string
	strict bool
	loaded map[string][]generator.Curve
	dots   int // in the snippets so far, counted by the commas between shadows
}

// plot returns the snippet that a fence asks for.
func (r *rewriter) plot(body string, at source.Place) (string, error) {
	args, err := splitWords(body)
	if err != nil {
		return "", err
	}
	set := flags.NewSet()
	plotFlags, inputOptions := flags.Declare(set), flags.DeclareInput(set)
	set.Advice = "a fence takes inputs and plot flags, and none that writes or runs anything"
	inputs, err := set.Read(args)
	if err != nil {
		return "", err
	}
	if len(inputs) == 0 {
		return "", errors.New("the fence has no input; give it a curve or a file")
	}
	curves, err := r.load(inputs, *inputOptions)
	if err != nil {
		return "", err
	}

	options, curves := plotFlags.Apply(curves)
	options.Format = "snippet"
	var snippet strings.Builder
	warnings, err := generator.Render(&snippet, options, curves...)
	for _, w := range warnings {
		r.Warnings = append(r.Warnings, at.Errorf("%v", w))
	}
	if r.dots += strings.Count(snippet.String(), ","); r.dots > limit.RunDots {
		return "", fmt.Errorf("the page is %w", limit.ErrRunDots)
	}
	return snippet.String(), flags.Explain(err)
}

// load reads a list of inputs once, however many fences pick a curve from it.
func (r *rewriter) load(inputs []string, options scan.Options) ([]generator.Curve, error) {
	strict := options.Strict || r.strict
	key := fmt.Sprintf("%q %v", inputs, strict)
	if r.loaded[key] == nil {
		result, err := scan.Load(inputs, scan.Options{Dir: r.dir, Strict: strict})
		r.Files, r.Warnings = append(r.Files, result.Files...), append(r.Warnings, result.Warnings...)
		if err != nil {
			return nil, err
		}
		r.loaded[key] = result.Curves
	}
	return scan.KeepOnly(r.loaded[key], options.Only)
}

// asBlock makes a snippet one block of raw HTML. Such a block runs from <style>
// to the end of the line of </style>, so the markup goes on that line, and what
// follows the fence needs no blank line before it.
func asBlock(snippet, newline string) string {
	style, markup, _ := strings.Cut(snippet, "</style>")
	style = strings.ReplaceAll(strings.ReplaceAll(style, "\n\n", "\n"), "\n", newline)
	return style + "</style>" + strings.ReplaceAll(markup, "\n", "")
}
