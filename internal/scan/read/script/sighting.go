package script

import (
	"cmp"
	"strings"
	"time"

	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
)

// A sighting is a finding in few bytes, for the time until Collect.
type sighting struct {
	curve     easing.Function
	pending   *pending // in place of the curve
	path, via *path
	at        int
	duration  time.Duration
	form      finding.Form

	defines, literal, shared bool
}

type warning struct {
	severity finding.Severity
	path     *path
	at       int
	err      error
	kind     string // see skipKind
}

// report notes a curve, in a spelling of generator.Parse, or warns of its fault.
func (r *reading) report(s site, at int, spelling string) {
	if err := r.reportFor(s, at, r.duration(s), spelling); err != nil {
		r.skip(s, at, err)
	}
}

func (r *reading) reportFor(s site, at int, duration time.Duration, spelling string) error {
	f := r.parsed[spelling]
	if f == nil {
		c, err := generator.Parse(spelling)
		if limit.Exceeded(err) {
			r.exceed(at, err)
		}
		if err != nil {
			return err
		}
		if f = c.Easing; len(r.parsed) < 1<<10 {
			r.parsed[spelling] = f
		}
	}
	r.add(s, sighting{curve: f, at: at, duration: cmp.Or(f.Duration(), duration), literal: hasDigit(spelling) && !isNamedEase(spelling)})
	return nil
}

func hasDigit(text string) bool { return strings.ContainsAny(text, "0123456789") }

func (r *reading) add(s site, seen sighting) {
	seen.form = s.form
	if ref := s.through; ref != nil {
		if ref.target != nil && seen.curve != nil {
			r.proven[seen.at] = sighting{curve: seen.curve, path: ref.target, at: seen.at, form: seen.form, defines: true, literal: seen.literal, shared: ref.shared}
		}
		seen.at, seen.via, seen.literal = ref.at, ref.target, false
	}
	if seen.path, seen.defines = s.path, s.defines && !s.plays(); seen.defines {
		seen.shared = s.shared
		if strings.HasPrefix(s.key(), "--") {
			seen.path, seen.shared = root(s.key(), s.path.at, s.path.begin), false
		}
	}
	if r.sightings = append(r.sightings, seen); len(r.sightings) > limit.ScriptParts {
		r.exceed(seen.at, limit.ErrScriptParts)
	}
}

func (r *reading) skip(s site, at int, err error) { r.warn(finding.Unknown, s, at, err) }

// skipKind warns of something that a project does throughout, if it does it at
// all. A run has one warning of each kind, which counts the other files.
func (r *reading) skipKind(kind string, s site, at int, err error) {
	if r.once(kind) {
		r.warnings = append(r.warnings, warning{finding.Unknown, s.path, at, err, kind})
	}
}

// warn notes a fault once, however many uses lead to it.
func (r *reading) warn(severity finding.Severity, s site, at int, err error) {
	if s.through != nil && s.through.target != nil {
		s.path = s.through.target
	}
	if r.once(at) {
		r.warnings = append(r.warnings, warning{severity, s.path, at, err, ""})
	}
	if len(r.warnings) > limit.ScriptParts {
		r.exceed(at, limit.ErrScriptParts)
	}
}

// once reports whether a key is new to this file.
func (r *reading) once(key any) bool {
	seen := r.warned[key]
	r.warned[key] = true
	return !seen
}

func (r *reading) exceed(at int, err error) {
	if r.fatal == nil {
		r.fatal = r.file.At(at).Errorf("%w", err)
	}
}
