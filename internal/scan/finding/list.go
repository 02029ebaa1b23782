package finding

import (
	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// A List is the findings of a run, in the order of the inputs.
type List struct {
	Findings []Finding
	Warnings []Warning
	Fatal    error // the first limit that was exceeded
}

// A Severity says what a warning is about.
type Severity int

// The severities.
const (
	Note     Severity = iota // no curve is lost
	Possible                 // a curve may be lost, but no plot: what is missing is a use, or lies outside the inputs
	Unknown                  // a curve's value cannot be known
	Invalid                  // the browser would drop it
)

// FailsStrict reports whether --strict makes an error of such a warning.
func (s Severity) FailsStrict() bool { return s == Unknown || s == Invalid }

// A Warning is a remark on a place.
type Warning struct {
	Err      error // prints with its place
	At       source.Place
	Severity Severity
	Topic    string // the same for warnings of one kind; may be ""

	// Origin is where the faulty value is written, if At is only a use of it.
	Origin source.Place

	// Cause is the same for warnings that one edit would mend, as at each use of a
	// constant. It may be "".
	Cause string
}

// An UnsetError is the reason of a warning about a custom property that no input defines.
type UnsetError struct{ Property string }

func (e UnsetError) Error() string {
	return e.Property + " is not defined; add the file that defines it"
}

// Add adds a finding, unless the list is full.
func (l *List) Add(f Finding) {
	if !l.IsOver(f.At) {
		l.Findings = append(l.Findings, f)
	}
}

// IsOver reports whether a reader may as well stop, since a limit has been passed.
func (l *List) IsOver(at source.Place) bool {
	if l.Fatal == nil && at.File != nil && len(l.Findings)+len(l.Warnings) >= limit.Findings {
		l.Fatal = at.Errorf("%w", limit.ErrFindings)
	}
	return l.Fatal != nil
}

// Define adds a curve that a data file names and writes out.
func (l *List) Define(at source.Place, c generator.Curve) {
	l.Add(Finding{Curve: c, Role: Definition, At: at, Literal: true})
}

// Skip records why the value of the named curve cannot be known.
func (l *List) Skip(at source.Place, name string, err error) { l.Warn(at, name, Unknown, "", err) }

// Reject records why the browser would drop the named curve. The error says
// how to mend it.
func (l *List) Reject(at source.Place, name string, err error) { l.Warn(at, name, Invalid, "", err) }

// Warn is Skip or Reject, for a fault that a project may have in many places.
func (l *List) Warn(at source.Place, name string, severity Severity, topic string, err error) {
	if l.IsOver(at) {
		return
	}
	if name != "" {
		name += ": "
	}
	err = at.Errorf("%s%w", name, err)
	if limit.Exceeded(err) {
		l.Fatal = err
		return
	}
	l.Warnings = append(l.Warnings, Warning{Err: err, At: at, Severity: severity, Topic: topic})
}

// Note records something that users should know, and that loses no curve.
func (l *List) Note(at source.Place, format string, args ...any) {
	l.Warnings = append(l.Warnings, Warning{Err: at.Errorf(format, args...), At: at, Severity: Note, Topic: format})
}
