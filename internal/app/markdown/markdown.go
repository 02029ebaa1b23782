// Package markdown replaces the shadowplot fences of a page with their plots,
// adds a stamp at the end, and leaves every other byte as it is.
package markdown

import (
	"bytes"
	"errors"
	"fmt"
	"path/filepath"
	"strings"
	"unicode/utf8"

	"github.com/shadowplot/shadowplot/internal/app/inline"
	"github.com/shadowplot/shadowplot/internal/app/output"
	"github.com/shadowplot/shadowplot/internal/base/stamp"
	"github.com/shadowplot/shadowplot/internal/scan"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// Options say how a page is read and written.
type Options struct {
	Strict bool   // every fence has the flag --strict
	MDX    bool   // the page is MDX
	Output string // the file that the page is written to, or ""
	Images string // a folder: each plot is an image there, and the page links to it
}

// A Result is a rewritten page. After an error it still has the inputs so far.
type Result struct {
	Page     []byte
	Images   []output.File // for the caller to write
	Warnings []error
	Loaded   []scan.Result // what the fences read
}

// Rewrite returns the page of the given name with its fences replaced.
func Rewrite(name string, page []byte, options Options) (Result, error) {
	text, encoding := source.Decode(page), source.EncodingOf(page)
	r := rewriter{Options: options, name: name, file: &source.File{Name: source.DisplayName(name), Text: text}}
	onlyCR := strings.Contains(text, "\r") && !strings.Contains(text, "\n")
	if onlyCR {
		r.file.Text = strings.ReplaceAll(text, "\r", "\n")
	}
	fences, warnings, err := findFences(r.file, options.MDX)
	r.result.Warnings = warnings
	if err != nil {
		return r.result, err
	}
	if same, _ := encoding.NewEncoder().Bytes([]byte(text)); !bytes.Equal(same, page) || strings.IndexByte(text, 0) == 1 {
		return Result{}, fmt.Errorf("%s: cannot tell its encoding; save it as UTF-8", r.file.Name)
	}
	r.plotter = inline.Plotter{Flags: []string{fmt.Sprint("--strict=", options.Strict)}, Output: options.Output}
	rewritten, err := r.replace(fences)
	if r.result.Loaded = r.plotter.Loaded; err != nil {
		return r.result, err
	}
	rewritten = r.stamped(rewritten)
	if onlyCR {
		rewritten = bytes.ReplaceAll(rewritten, []byte("\n"), []byte("\r"))
	}
	isNew := func(c rune) bool { return c >= utf8.RuneSelf && !strings.Contains(text, string(c)) }
	if !utf8.ValidString(text) && bytes.ContainsFunc(bytes.ToValidUTF8(rewritten, nil), isNew) {
		const fault = "a plot has characters that the page's encoding lacks; save it as UTF-8"
		return r.result, fmt.Errorf("%s: %s", r.file.Name, fault)
	}
	r.result.Page, err = encoding.NewEncoder().Bytes(rewritten)
	return r.result, err
}

type rewriter struct {
	Options
	name    string
	file    *source.File
	plotter inline.Plotter
	result  Result
}

func (r *rewriter) replace(fences []*fence) ([]byte, error) {
	var page bytes.Buffer
	copied := 0
	for _, f := range fences {
		lines, err := r.linesFor(f)
		if err != nil {
			return nil, err
		}
		page.WriteString(r.file.Text[copied:f.start])
		page.WriteString(strings.ReplaceAll(strings.Join(lines, "\n"), "\n", f.newline))
		if f.beforeText && (!r.MDX || r.Images != "") { // which would otherwise join the plot's block
			page.WriteString(strings.TrimRight(f.newline, " \t"))
		}
		copied = f.end
	}
	page.WriteString(r.file.Text[copied:])
	return page.Bytes(), nil
}

// stamped adds the stamp as a block of its own. It stands last, since front matter must be first.
func (r *rewriter) stamped(page []byte) []byte {
	comment := "\n<!-- " + stamp.Blank + " -->\n"
	if r.MDX {
		comment = "\n{/* " + stamp.Blank + " */}\n"
	}
	if !bytes.HasSuffix(page, []byte("\n")) {
		comment = "\n" + comment
	}
	if strings.Contains(r.file.Text, "\r\n") {
		comment = strings.ReplaceAll(comment, "\n", "\r\n")
	}
	return []byte(stamp.Fill(string(page) + comment))
}

// linesFor returns what takes the place of a fence.
func (r *rewriter) linesFor(f *fence) ([]string, error) {
	plot, err := r.plot(f)
	switch {
	case err != nil:
		return nil, err
	case r.Images != "":
		image, err := r.image(plot)
		if f.afterText { // an image is a paragraph of its own
			return []string{"", image}, err
		}
		return []string{image}, err
	case r.MDX:
		return asMDX(plot.Text), nil
	case f.nested:
		return asNestedHTML(plot.Text), nil
	}
	return asHTML(plot.Text), nil
}

func (r *rewriter) plot(f *fence) (inline.Plot, error) {
	format := "snippet"
	if r.Images != "" {
		format = "svg"
	}
	place := func(err error) error {
		if fault, ok := errors.AsType[*inline.Fault](err); ok {
			return r.file.At(f.pageOffset(fault.Offset)).Errorf("%w", fault)
		}
		return err
	}
	// In MDX, a component may leave any plot out of the page.
	request := inline.Request{Text: f.text(), Dir: filepath.Dir(r.name), Format: format, Fence: true, Alone: r.MDX}
	plot, err := r.plotter.Plot(request)
	for _, w := range plot.Warnings {
		r.result.Warnings = append(r.result.Warnings, place(w))
	}
	return plot, place(err)
}
