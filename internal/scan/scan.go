// Package scan turns the inputs of a command, which are curves and the names
// of files, into curves.
package scan

import (
	"errors"
	"fmt"
	"io"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// Options say where inputs are read from, and which curves are kept.
type Options struct {
	Dir     string    // what relative file names start from
	Stdin   io.Reader // nil where "-" is not allowed
	NoFiles bool      // every input is the text of a curve
	Only    []string  // globs, of which a name must match one
	Strict  bool      // a curve that cannot be read is an error
}

// A Result is what Load read. Even after an error, it has the warnings so far
// and all the files that were named.
type Result struct {
	Curves   []generator.Curve
	Findings []finding.Finding // every definition and use, whatever Only says
	Warnings []error
	Files    []string
}

// Load reads all inputs. It is an error if they hold no curve.
func Load(args []string, options Options) (Result, error) {
	var (
		result    Result
		documents []read.Document
		failure   error
	)
	project := newProject()
	project.NoFiles = options.NoFiles
	for _, arg := range joinNumbers(args) {
		document, err := options.load(arg, project, &result)
		if failure == nil {
			failure = err
		}
		documents = append(documents, document)
	}
	if failure != nil {
		return result, failure
	}
	var found finding.List
	all := read.Join(documents...)
	all.Declare()
	all.Collect(&found)
	if result.Files = append(result.Files, project.Opened...); found.Fatal != nil {
		return result, found.Fatal
	}
	result.Findings = found.Findings
	for _, w := range found.Warnings {
		if _, inFile := errors.AsType[*source.Error](w.Err); w.Severity != finding.Note && (options.Strict || !inFile) {
			return Result{Files: result.Files}, w.Err
		}
		result.Warnings = append(result.Warnings, w.Err)
	}
	if result.Curves = finding.Curves(found.Findings); len(result.Curves) == 0 {
		return result, noCurve(args)
	}
	var err error
	result.Curves, err = KeepOnly(result.Curves, options.Only)
	return result, err
}

// load reads one input, as a curve if it is one, and otherwise as a file.
func (o Options) load(arg string, project *read.Project, result *Result) (read.Document, error) {
	name := arg
	if !filepath.IsAbs(arg) && arg != "-" {
		name = filepath.Join(o.Dir, arg)
	}
	switch {
	case arg == "-" && o.Stdin == nil:
		return read.Document{}, errors.New(`standard input, "-", cannot be read here`)
	case arg != "-":
		document, err := parseText(project, arg)
		if o.NoFiles || err == nil && !IsDeclaration(arg) || !isFileName(arg, name) {
			return document, err
		}
		result.Files = append(result.Files, name)
	}
	data, err := source.Read(name, o.Stdin)
	if err != nil {
		return read.Document{}, err
	}
	return parseFile(project, source.NewFile(filepath.ToSlash(source.DisplayName(name)), data))
}

// isFileName reports whether an input names a file, or was meant to.
func isFileName(arg, name string) bool {
	if _, err := os.Stat(name); err == nil {
		return true
	}
	extension := strings.TrimPrefix(filepath.Ext(arg), ".")
	isWord := extension != "" && strings.Trim(strings.ToLower(extension), "abcdefghijklmnopqrstuvwxyz5") == "" && extension[0] != '5'
	return !IsDeclaration(arg) && !strings.Contains(arg, "cubic-bezier.com") && (isWord || strings.Contains(arg, "/") && !strings.Contains(arg, "("))
}

func noCurve(args []string) error {
	if len(args) != 1 {
		return errors.New("no curve in any of the inputs")
	}
	return fmt.Errorf("no curve in %s", suggest.Quote(source.DisplayName(args[0])))
}

// CheckGlob reports a pattern for Only that is malformed.
func CheckGlob(glob string) error {
	if _, err := path.Match(glob, ""); err != nil {
		return errors.New("not a glob; use *, ? and [a-z]")
	}
	return nil
}

// KeepOnly returns the curves whose names match a glob, or all if there is none.
func KeepOnly(curves []generator.Curve, globs []string) ([]generator.Curve, error) {
	if len(globs) == 0 {
		return curves, nil
	}
	// In a name a slash is nothing special, so * must match it too.
	plain := func(text string) string { return strings.ReplaceAll(text, "/", "\x00") }
	var kept []generator.Curve
	var names []string
	for _, c := range curves {
		names = append(names, c.Name)
		if slices.ContainsFunc(globs, func(glob string) bool {
			matches, _ := path.Match(plain(glob), plain(c.Name))
			return matches || glob == c.Name
		}) {
			kept = append(kept, c)
		}
	}
	if kept == nil {
		return nil, fmt.Errorf("no curve's name matches %s; %s", suggest.Quote(strings.Join(globs, " or ")),
			suggest.Fix(globs[0], names, "`shadowplot list` shows the names"))
	}
	return kept, nil
}
