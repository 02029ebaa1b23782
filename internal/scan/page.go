package scan

import (
	"cmp"
	"errors"
	"path/filepath"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/internal/base/once"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read/tailwind"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// layOutPage sets Curves and Project for a reference page. It reports false, and
// sets neither, if the inputs give no such page: they are one curve, or none.
func (r *Result) layOutPage(globs []string) bool {
	curves, implied, motions := r.cards(globs)
	r.Motions = motions
	if len(r.Folders) == 0 && len(curves) < 2 || len(curves)+len(implied) == 0 {
		return false
	}
	r.Curves, r.Project = curves, &generator.Project{Implied: implied}
	for _, c := range curves {
		if group := c.Usage.Group; group != "" && !slices.Contains(r.Project.Groups, group) {
			r.Project.Groups = append(r.Project.Groups, group)
		}
	}
	r.listFaults()
	return true
}

// PickCards is Pick for curves that go on cards. Each has the heading of its card.
func (r Result) PickCards(globs []string) ([]generator.Curve, error) {
	if curves, _, _ := r.cards(globs); len(curves) > 0 {
		return curves, nil
	}
	return r.Pick(globs)
}

// cards returns the curves of the rows that match, each with its Usage; the curves that
// are played where none is written; and the motions of both.
func (r Result) cards(globs []string) (curves, implied []generator.Curve, shown []*finding.Motion) {
	rows, findings := r.PickRows(globs), r.Findings
	if len(globs) > 0 {
		findings = withPickedNames(findings, globs)
	}
	plotted := map[string][]int{} // the indices of the rows, by value
	for i, row := range rows {
		curves = append(curves, row.Curve)
		plotted[row.Curve.String()] = append(plotted[row.Curve.String()], i)
	}
	for _, m := range finding.Motions(findings) {
		named := m.Usage()
		unnamed := named
		unnamed.Unnamed = true
		isShown := len(globs) == 0 || !m.IsWritten() && matchesAny(m.Heading, globs)
		var unplotted []generator.Curve
		for _, c := range m.Spellings {
			indices := plotted[c.String()]
			if indices == nil {
				c.Name, c.Usage = m.Heading, &unnamed
				unplotted = append(unplotted, c)
			}
			for _, i := range indices {
				isShown, curves[i].Usage = true, &named
				if f := rows[i].Finding; f.Role == finding.Use && !f.IsName() {
					curves[i].Usage = &unnamed
				}
			}
		}
		if isShown {
			implied, shown = append(implied, unplotted...), append(shown, m)
		}
	}
	return curves, implied, shown
}

// withPickedNames returns the findings as the globs see them: a definition that
// does not match has no name, so it heads no card.
func withPickedNames(findings []finding.Finding, globs []string) []finding.Finding {
	findings = slices.Clone(findings)
	for i, f := range findings {
		if f.IsName() && !matchesAny(f.Curve.Name, globs) {
			findings[i].Curve.Name = ""
		}
	}
	return findings
}

// listFaults gives the page each place that could not be read, and each line that must change, once.
func (r *Result) listFaults() {
	var seen once.Set[generator.Warning]
	for _, remark := range r.Remarks {
		list, at := &r.Project.Unread, remark.At
		if remark.Severity == finding.Invalid {
			list, at = &r.Project.Mistakes, cmp.Or(remark.Origin, remark.At)
		}
		fault := generator.Warning{Curve: at.Source(), Text: publicReason(remark)}
		if remark.Severity != finding.Note && seen.IsFirst(fault) {
			*list = append(*list, fault)
		}
	}
}

// publicReason words a warning for a page. That is published, and the warning
// itself may quote any text of any file.
func publicReason(w finding.Warning) string {
	_, isUnset := errors.AsType[finding.UnsetError](w.Err)
	switch {
	case w.Severity == finding.Invalid:
		return "the browser or the library does not play this as it is written"
	case w.Topic == linkTopic:
		return "a symbolic link out of the folder is not followed"
	case w.Topic == leftOutTopic, w.Topic == syntaxTopic:
		return "the file could not be opened or parsed"
	case isUnset:
		return "a custom property is defined in none of the files"
	case w.Topic == tailwind.UnreadTopic:
		return "what a class plays depends on a plugin, a theme or a value that was not read"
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
		rename(remark.Origin)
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
