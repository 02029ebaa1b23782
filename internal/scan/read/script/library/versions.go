package library

import (
	"fmt"
	"maps"
	"path/filepath"
	"slices"

	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read/packages"
)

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
