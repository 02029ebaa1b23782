package scan

import (
	"errors"
	"path/filepath"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/internal/base/once"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// layOutPage sets Curves and Project for a reference page. It reports false, and
// sets nothing, if the inputs give no such page: they are one curve, or none.
func (r *Result) layOutPage(globs []string) bool {
	rows := r.PickRows(globs)
	if len(r.Folders) == 0 && len(rows) < 2 {
		return false
	}
	findings := r.Findings
	if len(globs) > 0 {
		findings = withPickedNames(findings, globs)
	}
	plotted := map[string][]int{} // the indices of the rows, by value
	curves := make([]generator.Curve, len(rows))
	for i, row := range rows {
		curves[i] = row.Curve
		plotted[row.Curve.String()] = append(plotted[row.Curve.String()], i)
	}
	project := &generator.Project{Groups: finding.Groups(findings), Unread: unread(r.Remarks)}
	for _, m := range finding.Motions(findings) {
		named, unnamed := m.Usage(), m.Usage()
		unnamed.Unnamed = true
		isShown := len(globs) == 0 || !m.IsWritten() && matchesAny(m.Heading, globs)
		var implied []generator.Curve
		for _, c := range m.Spellings {
			indices := plotted[c.String()]
			if indices == nil {
				c.Name, c.Usage = m.Heading, &unnamed
				implied = append(implied, c)
			}
			for _, i := range indices {
				isShown, curves[i].Usage = true, &named
				if rows[i].Finding.Role == finding.Use {
					curves[i].Usage = &unnamed
				}
			}
		}
		if isShown {
			project.Implied = append(project.Implied, implied...)
			r.Motions = append(r.Motions, m)
		}
	}
	if len(curves)+len(project.Implied) == 0 {
		return false
	}
	r.Curves, r.Project = curves, project
	return true
}

// withPickedNames returns the findings as the globs see them: a definition that
// does not match has no name, so it heads no card.
func withPickedNames(findings []finding.Finding, globs []string) []finding.Finding {
	findings = slices.Clone(findings)
	for i, f := range findings {
		if f.Role == finding.Definition && !matchesAny(f.Curve.Name, globs) {
			findings[i].Curve.Name = ""
		}
	}
	return findings
}

// unread returns each place that could not be read, once, with its reason.
func unread(remarks []finding.Warning) []generator.Warning {
	var places []generator.Warning
	var seen once.Set[source.Place]
	for _, remark := range remarks {
		if remark.Severity != finding.Note && seen.IsFirst(remark.At) {
			places = append(places, generator.Warning{Curve: remark.At.Source(), Text: publicReason(remark)})
		}
	}
	return places
}

// publicReason words a warning for a page. That is published, and the warning
// itself may quote any text of any file.
func publicReason(w finding.Warning) string {
	_, isUnset := errors.AsType[finding.UnsetError](w.Err)
	switch {
	case w.Topic == linkTopic:
		return "a symbolic link out of the folder is not followed"
	case w.Topic == leftOutTopic, w.Topic == syntaxTopic:
		return "the file could not be opened or parsed"
	case isUnset:
		return "a custom property is defined in none of the files"
	case w.Severity == finding.Invalid:
		return "the value is invalid, so it is not played"
	case w.Severity == finding.Possible:
		return "what is played depends on something that was not read"
	}
	return "the easing cannot be worked out from the source"
}

// shortenPaths renames the files for a page, which must not tell where the project lies.
func (r *Result) shortenPaths(args []string, options Options) {
	var renamed once.Set[*source.File]
	rename := func(at source.Place) {
		if at.Source() != "" && renamed.IsFirst(at.File) {
			at.File.Name = filepath.ToSlash(publicPath(at.File.Name, args, options))
		}
	}
	for _, f := range r.Findings {
		rename(f.At)
		rename(f.NameAt)
	}
	for _, remark := range r.Remarks {
		rename(remark.At)
	}
}

// publicPath returns the path of a file from the input that holds it, after that input's
// name. A file that was only imported keeps its own name, or its path in a package.
func publicPath(file string, args []string, options Options) string {
	file, _ = filepath.Abs(file)
	here, _ := filepath.Abs(options.Dir)
	for _, arg := range args {
		input, _ := filepath.Abs(options.path(arg))
		inside, err := filepath.Rel(input, file)
		switch {
		case err != nil || !filepath.IsLocal(inside):
			continue
		case input == here:
			return inside
		case filepath.IsAbs(arg):
			arg = filepath.Base(arg)
		}
		return filepath.Join("/", arg, inside)[1:] // less any ../
	}
	if _, inPackage, ok := strings.Cut(filepath.ToSlash(file), "/node_modules/"); ok {
		return inPackage
	}
	return filepath.Base(file)
}
