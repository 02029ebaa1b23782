package script

import (
	"cmp"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// document keeps what was seen, and lets go of the tokens.
func (r *reading) document(run *Run) read.Document {
	for i, seen := range r.sightings {
		if proof, ok := r.proven[seen.at]; ok && seen.via == nil {
			r.sightings[i].curve = proof.curve // a use knows best which library is meant
			delete(r.proven, seen.at)
		}
	}
	for _, proof := range r.proven {
		r.sightings = append(r.sightings, proof)
	}
	file, sightings, warnings := r.file, r.sightings, r.warnings
	if len(sightings)+len(warnings) == 0 {
		return read.Document{}
	}
	slices.SortStableFunc(sightings, func(a, b sighting) int { return a.at - b.at })
	slices.SortStableFunc(warnings, func(a, b warning) int { return a.at - b.at })
	declare := func() {
		for _, w := range warnings {
			run.files[w.kind]++
		}
	}
	return read.Document{Declare: declare, Collect: func(found *finding.List) {
		found.Findings = slices.Grow(found.Findings, len(sightings))
		for _, seen := range sightings {
			seen.collect(found, file, run.project.Properties)
		}
		for _, w := range warnings {
			run.warn(found, file.At(w.at), w)
		}
	}}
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

func (s sighting) collect(found *finding.List, file *source.File, properties read.Properties) {
	f := finding.Finding{
		Curve: generator.Curve{Name: s.path.String(), Easing: s.curve},
		Role:  finding.Use, At: file.At(s.at), Duration: s.duration,
		Via: s.via.String(), Literal: s.literal, Language: finding.Script, Shared: s.shared,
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
		if err := expand(&f, *s.pending, properties); err != nil {
			found.Skip(f.At, f.Curve.Name, err)
		}
	}
	if f.Curve.Easing != nil {
		found.Add(f)
	}
}

// expand gives f the curve of CSS with a var() in it. A lone var() that is no
// easing is no fault, since it may be any part of a shorthand.
func expand(f *finding.Finding, css string, properties read.Properties) error {
	expanded, err := properties.Expand(css)
	if err == nil {
		f.Curve.Easing, err = easing.Parse(strings.TrimSpace(expanded))
	}
	if reference, lone := strings.CutPrefix(css, "var("); lone && !limit.Exceeded(err) {
		name, _, _ := strings.Cut(strings.TrimSuffix(reference, ")"), ",")
		if known, _ := properties.Expand("var(" + name + ")"); known == expanded {
			f.Via = strings.TrimSpace(name)
		}
		return nil
	}
	if strings.Contains(expanded, "var(") {
		return fmt.Errorf("a custom property in %s has no known value; add the file that defines it", suggest.Quote(css))
	}
	return err
}

// description returns the text of the /** comment */ that before ends with, less its @tags.
func description(before string) string {
	const reach = 4 << 10
	before = strings.TrimSuffix(strings.TrimRight(before[max(0, len(before)-reach):], " \t"), "\n") // an empty line parts them
	body, ok := strings.CutSuffix(strings.TrimRight(before, " \t"), "*/")
	start := strings.LastIndex(body, "/*")
	if !ok || start < 0 || !strings.HasPrefix(body[start:], "/**") {
		return ""
	}
	var words []string
	for line := range strings.Lines(body[start+len("/**"):]) {
		if line = strings.TrimLeft(line, "* \t"); strings.HasPrefix(line, "@") {
			break
		}
		words = append(words, strings.Fields(line)...)
	}
	return strings.Join(words, " ")
}
