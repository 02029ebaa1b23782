package script

import (
	"cmp"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read"
	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// document keeps what was seen, and lets go of the tokens.
func (r *reading) document(run *Run) read.Document {
	for i, seen := range r.sightings {
		if proof, ok := r.proven[seen.at]; ok && seen.via == nil {
			if seen.curve == nil || seen.curve.String() != proof.curve.String() { // a use knows best which library is meant
				r.sightings[i].curve, r.sightings[i].form = proof.curve, proof.form
			}
			delete(r.proven, seen.at)
		}
	}
	for _, proof := range r.proven {
		r.sightings = append(r.sightings, proof)
	}
	file, sightings, warnings, imports := r.file, r.sightings, r.warnings, r.imports
	if len(sightings)+len(warnings)+len(imports) == 0 {
		return read.Document{}
	}
	slices.SortStableFunc(sightings, func(a, b sighting) int { return a.at - b.at })
	slices.SortStableFunc(warnings, func(a, b warning) int { return a.at - b.at })
	declare := func() {
		for _, w := range warnings {
			run.files[w.kind]++
		}
		for _, use := range imports {
			run.imported[use.name] = true
		}
		for _, seen := range sightings {
			if seen.defines && seen.path != nil && (seen.shared || strings.HasPrefix(seen.path.name, "--")) {
				run.define(seen)
			}
		}
	}
	return read.Document{Declare: declare, Collect: func(found *finding.List) {
		found.Findings = slices.Grow(found.Findings, len(sightings))
		for _, seen := range sightings {
			seen.collect(found, file, run)
		}
		run.warnOfImports(found, file, imports)
		for _, w := range warnings {
			run.warn(found, file.At(w.at), w)
		}
	}}
}

// isNews reports whether a topic comes up for the first time in the run.
func (run *Run) isNews(topic string) bool {
	said := run.said[topic]
	run.said[topic] = true
	return !said
}

func (run *Run) warn(found *finding.List, at source.Place, w warning) {
	switch files := run.files[w.kind]; {
	case w.severity == finding.Invalid:
		found.Reject(at, w.path.String(), w.err)
	case w.kind == "" || files == 1:
		found.Skip(at, w.path.String(), w.err)
	case files > 1:
		found.Skip(at, w.path.String(), fmt.Errorf("%w (the first of %d files)", w.err, files))
		run.files[w.kind] = 0
	}
}

func (s sighting) collect(found *finding.List, file *source.File, run *Run) {
	f := finding.Finding{
		Curve: generator.Curve{Name: s.path.String(), Easing: s.curve},
		Role:  finding.Use, At: file.At(s.at), Duration: s.duration,
		Via: s.via.String(), Literal: s.literal, Language: finding.Script, Shared: s.shared, Form: s.form,
	}
	if f.Curve.Name == "" {
		f.Curve.Name = cmp.Or(strings.TrimSuffix(filepath.Base(file.Name), filepath.Ext(file.Name)), "script")
	}
	if s.defines && s.path != nil {
		f.Role, f.NameAt, f.Curve.Description = finding.Definition, file.At(s.path.at), description(file.Text[:s.path.begin])
		if strings.HasPrefix(s.path.name, "--") {
			f.Language = finding.CSS
		}
	}
	if s.pending != nil {
		run.expand(found, &f, s.pending)
	}
	if f.Curve.Easing != nil {
		found.Add(f)
	}
}

// description returns the text of the /** comment */ that before ends with. In a
// script one may follow other code on its line, and /// is a directive.
func description(before string) string {
	const reach = 4 << 10
	before = before[max(0, len(before)-reach):]
	start := strings.LastIndex(before, "/*")
	if start < 0 || !strings.HasSuffix(strings.TrimSpace(before), "*/") {
		return ""
	}
	return spot.Description(before[start:])
}
