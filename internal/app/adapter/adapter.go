// Package adapter answers the adapters of the npm package. One run of the
// program makes all the plots of a page or a stylesheet. npm/lib/ask.js is the
// other end, and the two are always of one version.
package adapter

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/app/inline"
	"github.com/shadowplot/shadowplot/internal/base/printable"
)

type question struct {
	Format string   // css or snippet
	Flags  []string // for every plot
	Plots  []inline.Request
}

type answer struct {
	Plots   []plot   `json:"plots"`
	Files   []string `json:"files"`
	Folders []string `json:"folders"`
}

type plot struct {
	Text     string    `json:"text"` // a stylesheet or a snippet
	Warnings []message `json:"warnings"`
	Error    *message  `json:"error,omitempty"`
	Needs    []string  `json:"needs,omitempty"` // after an error, the paths where a change may mend it; some may not exist
}

// A message gives its word by a line of the plot's text, counted from 0, and the
// rest of that line. A column would not do: hosts strip a fence's indentation.
type message struct {
	Text string `json:"text"`
	Line int    `json:"line"`
	Rest string `json:"rest"`
}

// Answer reads a question in JSON, and writes the answer.
func Answer(from io.Reader, to io.Writer) error {
	var q question
	if err := json.NewDecoder(from).Decode(&q); err != nil {
		return fmt.Errorf("this command is for the npm package, and reads its JSON: %w", err)
	}
	a := answer{Plots: []plot{}}
	plotter := inline.Plotter{Flags: q.Flags}
	for _, request := range q.Plots {
		request.Format, request.Fence = q.Format, q.Format == "snippet"
		made, err := plotter.Plot(request)
		p := plot{Text: made.Text, Warnings: []message{}}
		for _, w := range made.Warnings {
			p.Warnings = append(p.Warnings, newMessage(w, request.Text))
		}
		if err != nil {
			p.Error, p.Needs = new(newMessage(err, request.Text)), made.Paths
		}
		a.Plots = append(a.Plots, p)
	}
	for _, loaded := range plotter.Loaded {
		a.Files, a.Folders = append(a.Files, loaded.Files...), append(a.Folders, loaded.Folders...)
	}
	a.Files, a.Folders = existing(a.Files), existing(a.Folders)
	return json.NewEncoder(to).Encode(a)
}

func newMessage(err error, text string) message {
	offset := 0
	if fault, ok := errors.AsType[*inline.Fault](err); ok {
		offset = fault.Offset
	}
	rest, _, _ := strings.Cut(text[offset:], "\n")
	return message{
		Text: printable.Line(err.Error()),
		Line: strings.Count(text[:offset], "\n"),
		Rest: strings.TrimSpace(rest),
	}
}

// existing returns each path once, and absolute, as hosts need it. It leaves out those
// that were looked for in vain: a bundler takes a missing dependency for a broken import.
func existing(paths []string) []string {
	kept := []string{}
	for _, path := range paths {
		absolute, _ := filepath.Abs(path)
		if _, err := os.Stat(absolute); err == nil {
			kept = append(kept, absolute)
		}
	}
	slices.Sort(kept)
	return slices.Compact(kept)
}
