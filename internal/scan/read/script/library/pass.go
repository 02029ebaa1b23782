package library

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read/packages"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/csstext"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
)

// A Pass takes what the libraries report of one file.
type Pass struct {
	File     string           // its path
	Packages *packages.Finder // nil where no other file may be opened
	Facts    *Facts
	Player   string // the name of the library that is asked, or of the part of it that plays
	Reports  []Report

	// Spell returns the spelling of an easing function that belongs to no library,
	// such as a project's own cubicBezier(…), as Library.Ease does.
	Spell func(eval.Value) (string, error)

	takesOldest bool   // of the versions that a range allows
	openPackage string // the one whose version was asked for, if it may have several
}

// A Report is what a library makes of a value: a curve, CSS, a fault or nothing.
type Report struct {
	Value    eval.Value
	Curve    easing.Function
	Duration time.Duration // zero if it is not known
	Form     finding.Form
	Literal  bool // the curve's numbers are written out

	IsDefault bool   // the code writes no easing, and Value is the call or the options without one
	Library   string // whose default it is

	Defines *eval.Value // the String by which the whole project may name the curve
	Via     string      // such a name, if Value uses one

	CSS *csstext.Easing // if it is CSS text

	Err      error
	Severity finding.Severity
	Topic    string // the same for faults of one kind
	Cause    string // the same for all that have one cause; "" if that is the value itself
}

// Play reports that a value plays a curve, which is spelt as generator.ParseValue reads it.
func (p *Pass) Play(v eval.Value, spelling string, duration time.Duration) {
	c, err := generator.ParseValue(spelling)
	if err != nil {
		p.Fail(v, finding.Unknown, "curve", err)
		return
	}
	isNamed := c.Name != "" || !strings.ContainsAny(spelling, "0123456789")
	report := Report{Value: v, Curve: c.Easing, Duration: cmp.Or(c.Easing.Duration(), duration), Literal: !isNamed}
	if v.Kind == eval.Array {
		report.Form = finding.AsNumbers
	}
	p.Reports = append(p.Reports, report)
}

// Default reports the curve that a call, an element or some options play since
// they write none.
func (p *Pass) Default(v eval.Value, spelling string, duration time.Duration) {
	p.Play(v, spelling, duration)
	if last := p.lastReport(); last.Err == nil {
		last.IsDefault = true
		last.Library = p.Player
		last.Literal = false
	}
}

func (p *Pass) lastReport() *Report { return &p.Reports[len(p.Reports)-1] }

// Ignore reports that values which look like easings rightly play none, as
// an ease beside type: "spring" does. No library is then asked to guess at them.
func (p *Pass) Ignore(values ...eval.Value) {
	for _, v := range values {
		if v.IsSet() {
			p.Reports = append(p.Reports, Report{Value: v})
		}
	}
}

// Invalid reports a value that the library ignores or refuses. The message says
// how to mend it.
func (p *Pass) Invalid(v eval.Value, format string, args ...any) {
	p.Fail(v, finding.Invalid, format, fmt.Errorf(format, args...))
}

// Unread reports a value that plays a curve which we cannot give.
func (p *Pass) Unread(v eval.Value, format string, args ...any) {
	p.Fail(v, finding.Unknown, format, fmt.Errorf(format, args...))
}

// Lacks is Unread for a whole feature of a library, which is one cause wherever it is used.
func (p *Pass) Lacks(v eval.Value, message string) {
	p.Fail(v, finding.Unknown, message, errors.New(message))
	p.lastReport().Cause = message
}

// Unknown reports that something, such as "this easing", depends on a value that
// is not known.
func (p *Pass) Unknown(v eval.Value, what string) {
	p.Fail(v, finding.Unknown, csstext.UnknownTopic, notKnown(what, v))
}

// Fail reports a fault.
func (p *Pass) Fail(v eval.Value, severity finding.Severity, topic string, err error) {
	if _, ok := errors.AsType[unknownError](err); ok {
		topic = csstext.UnknownTopic
	}
	p.Reports = append(p.Reports, Report{Value: v, Err: err, Severity: severity, Topic: topic})
}

// A mistake is the error of spelling an ease that its library ignores or refuses.
type mistake struct{ error }

type unknownError struct{ what, reason string }

func (e unknownError) Error() string { return e.what + " is not known: " + e.reason }

// notKnown returns the error for something that depends on a value which is not known.
func notKnown(what string, v eval.Value) error { return unknownError{what: what, reason: v.Reason()} }

// CSS reports some easings of CSS text, with the duration that holds for a whole text which gives none.
func (p *Pass) CSS(easings []csstext.Easing, duration time.Duration) {
	for _, found := range easings {
		hasNumbers := strings.ContainsAny(found.Value.Text.String, "0123456789")
		report := Report{
			Value:     found.Value,
			CSS:       &found,
			Curve:     found.Curve,
			Duration:  found.Duration,
			Form:      found.Form,
			Literal:   found.Curve != nil && !found.IsDefault && hasNumbers,
			IsDefault: found.IsDefault,
			Err:       found.Err,
			Severity:  found.Severity,
			Topic:     found.Topic,
		}
		if found.IsWhole && report.Duration == 0 {
			report.Duration = duration
		}
		p.Reports = append(p.Reports, report)
	}
}

// Points reports an Array of four numbers as a cubic-bezier().
func (p *Pass) Points(array eval.Value, duration time.Duration) {
	for _, points := range eval.Combine(array.Items()...) {
		if spelling, err := CubicBezier(points); err != nil {
			p.Fail(array, finding.Unknown, "points", err)
		} else {
			p.Play(array, spelling, duration)
		}
	}
}

// CubicBezier spells the curve of some control points.
func CubicBezier(points []eval.Value) (string, error) {
	var numbers []string
	for _, point := range points {
		if point.Kind != eval.Number {
			return "", notKnown("a control point", point)
		}
		numbers = append(numbers, eval.FormatNumber(point.Number))
	}
	return "cubic-bezier(" + strings.Join(numbers, ", ") + ")", nil
}

// Function reports a value that a library calls as an easing, whichever library
// it is from.
func (p *Pass) Function(v eval.Value, duration time.Duration) {
	spelling, err := p.Ease(v)
	switch {
	case err != nil:
		p.Fail(v, finding.Unknown, "function", err)
	case spelling != "":
		p.Play(v, spelling, duration)
	case v.Kind == eval.Function:
		p.Unread(v, "this easing is a function of your own, and no code is run")
	default:
		p.Unknown(v, "this easing")
	}
}

// Ease returns the spelling of a value that is an easing function, as Library.Ease does.
func (p *Pass) Ease(v eval.Value) (string, error) {
	if l := Of(v); l != nil && l.Ease != nil {
		if spelling, err := l.Ease(p, v); spelling != "" || err != nil {
			return spelling, err
		}
	}
	return p.Spell(v)
}

// A Fact is something that one file does and that bears on others, such as giving
// a name to an ease. Its Value is comparable, and holds no part of a tree.
type Fact struct {
	Key   string // starts with the library's name
	File  string
	At    int // its offset, where the order matters
	Value any
}

// Facts carry what one file sets up to the others. The first walk over a file knows none.
// Once all files are walked, each that asked for a key which any file shared is walked again.
type Facts struct {
	Known  map[string][]Fact // of the whole run by their keys, in the order of its files
	Shared []Fact
	Asked  []string
}

// Share tells the run a fact. Only the first walk's facts are kept, so a fact must not depend on another.
func (p *Pass) Share(key string, at int, value any) {
	p.Facts.Shared = append(p.Facts.Shared, Fact{Key: key, File: p.File, At: at, Value: value})
}

// Shared returns the facts that the files of the run share under a key.
func (p *Pass) Shared(key string) []Fact {
	p.Facts.Asked = append(p.Facts.Asked, key)
	return p.Facts.Known[key]
}

// agreedValue returns the value that one or more facts have, or zero if they disagree.
// If a certain file has any of them, only those count.
func agreedValue[T comparable](facts []Fact, file string) (value T, isAgreed bool) {
	isElsewhere := func(f Fact) bool { return f.File != file }
	if inFile := slices.DeleteFunc(slices.Clone(facts), isElsewhere); len(inFile) > 0 {
		facts = inFile
	}
	if slices.ContainsFunc(facts, func(f Fact) bool { return f.Value != facts[0].Value }) {
		return value, false
	}
	return facts[0].Value.(T), true
}

// The same code may play different curves in different versions of a library.

// Version returns the version of the first of some packages that the project has, or
// else the latest. Where it may have several, Ask tries the oldest and the newest.
func (p *Pass) Version(names ...string) packages.Version {
	for _, name := range names {
		r := p.Packages.Range(filepath.Dir(p.File), name)
		if r.Oldest != r.Newest {
			p.openPackage = name
		}
		switch {
		case r == packages.Range{}:
			continue
		case p.takesOldest:
			return r.Oldest
		}
		return r.Newest
	}
	return packages.Latest
}

// Ask returns what a function reports. A curve that depends on which of the allowed
// versions is installed becomes a warning.
func (p Pass) Ask(ask func(*Pass)) []Report {
	oldest := p
	ask(&p)
	if p.openPackage == "" {
		return p.Reports
	}
	oldest.takesOldest = true
	ask(&oldest)
	for i, r := range p.Reports {
		if !slices.ContainsFunc(oldest.Reports, r.PlaysLike) {
			err := fmt.Errorf("this curve depends on the version of %s, which package.json leaves open; "+
				"install it, or add the lock file", p.openPackage)
			p.Reports[i] = Report{Value: r.Value, Err: err, Severity: finding.Unknown, Topic: "version", Cause: err.Error()}
		}
	}
	return p.Reports
}

// PlaysLike reports whether two reports have the same curve, or both have none.
func (r Report) PlaysLike(other Report) bool { return fmt.Sprint(r.Curve) == fmt.Sprint(other.Curve) }

// CheckVersion returns the reports of a library. If the project has a major version
// that we do not know, it takes out the defaults, and adds a warning.
func (p Pass) CheckVersion(l *Library, reports []Report) []Report {
	if len(reports) == 0 {
		return nil
	}
	for _, name := range slices.Sorted(maps.Keys(l.Newest)) {
		version := p.Packages.Range(filepath.Dir(p.File), name).Oldest
		if version.Major <= l.Newest[name] || version == packages.Latest {
			continue
		}
		err := fmt.Errorf("%s %d is newer than shadowplot knows, so its defaults are not listed, "+
			"and its other curves are those of version %d", name, version.Major, l.Newest[name])
		warning := Report{Value: reports[0].Value, Err: err, Severity: finding.Possible, Topic: "version", Cause: err.Error()}
		return append(slices.DeleteFunc(reports, func(r Report) bool { return r.IsDefault }), warning)
	}
	return reports
}
