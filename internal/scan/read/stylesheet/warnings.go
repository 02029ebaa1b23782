package stylesheet

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/outline"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// There is one warning for each thing to fix, not one for each use of it.

// emit adds a warning, unless its place has had the same.
func (c *collector) emit(f sheet.Fault) {
	if c.warned.IsFirst(fmt.Sprint(f.At.File.Name, f.At.Offset, f.Err)) {
		c.found.Warn(f.At, f.Name, f.Severity, "", f.Err)
	}
}

// report adds a warning about a site, at an offset.
func (c *collector) report(s *sheet.Site, at int, severity finding.Severity, err error) {
	c.emit(sheet.Fault{At: c.sheet.File.At(at), Name: s.Name, Err: err, Severity: severity})
}

// reportFault reports a fault in a part of a value. One that comes through a variable is
// indirect. That waits, in case it is reported where it is written, maybe in a later input.
func (c *collector) reportFault(s *sheet.Site, part sheet.Text, severity finding.Severity, err error) {
	c.faults++
	origin := part.Origin(0)
	fault := sheet.Fault{At: c.sheet.File.At(origin.At), Name: s.Name, Err: err, Severity: severity}
	if !origin.Written {
		c.indirectFaults = append(c.indirectFaults, fault)
		return
	}
	c.faultPlaces[err.Error()] = cmp.Or(c.faultPlaces[err.Error()], fault.At)
	c.emit(fault)
}

// reportIndirectFaults reports, once all inputs are read, those that have no warning where they are written.
// If one has, and it breaks a declaration, that warning becomes finding.Invalid.
func (r *Run) reportIndirectFaults(found *finding.List) {
	reachesBrowser := map[source.Place]bool{}
	for _, f := range r.indirectFaults {
		at, hasWarning := r.faultPlaces[f.Err.Error()]
		switch {
		case hasWarning && f.Severity == finding.Invalid:
			reachesBrowser[at] = true
		case !hasWarning && r.warned.IsFirst(f.Err.Error()):
			found.Warn(f.At, f.Name, f.Severity, "", f.Err)
		}
	}
	for i, w := range found.Warnings {
		if reachesBrowser[w.At] {
			found.Warnings[i].Severity = finding.Invalid
		}
	}
}

// An unknownPart is a part of a site's value that is not known, and that may be an easing or a part of one.
type unknownPart struct {
	sheet.Unknown
	site       *sheet.Site
	at         int
	inFunction bool // it stands among the arguments of an easing function
	isGuess    bool // nothing but its place suggests an easing
}

// reportUnknown warns of an unknown part, unless its cause has had a warning.
func (c *collector) reportUnknown(u unknownPart) {
	if u.Reason == sheet.NoWarning || u.Reason == sheet.Parameter && !u.inFunction {
		return
	}
	cause, severity := u.cause(), u.severity()
	hasWarning := c.warned.Has(fmt.Sprint(cause, finding.Unknown)) // a graver warning may follow a milder
	if !hasWarning && c.warned.IsFirst(fmt.Sprint(cause, severity)) {
		c.report(u.site, u.at, severity, u.explain())
	}
}

// cause returns a text that is the same for the parts that one change would mend.
func (u unknownPart) cause() string {
	switch u.Reason {
	case sheet.Broken: // a cycle is the same from each of its names
		return strings.Join(slices.Compact(slices.Sorted(strings.FieldsSeq(u.Detail))), " ")
	case sheet.Parameter: // each mixin has its own
		return cmp.Or(u.Detail, u.Text) + u.site.Name
	}
	return cmp.Or(u.Detail, u.Text)
}

// severity returns finding.Possible for what should not fail --strict.
func (u unknownPart) severity() finding.Severity {
	// What a use refers to may well come from the page, or from a file that is not given.
	isAbsent := u.Reason == sheet.Unset || u.Reason == sheet.Undefined || u.Reason == sheet.MissingImport
	isSurelyEasing := u.inFunction || isNamedAsEasing(u.site)
	if u.isGuess || isAbsent && !isSurelyEasing {
		return finding.Possible
	}
	return finding.Unknown
}

// explain says why the part is not known, and what would mend that.
func (u unknownPart) explain() error {
	entry := u.site.Rule.Entry.Sheet
	switch err := u.Explain(); {
	case err != nil:
		return err
	case u.Reason == sheet.Undefined:
		return fmt.Errorf("%s is not defined; add the file that defines it, or %s", u.Text, compileAdvice(entry))
	case entry.Syntax == outline.CSS && u.inFunction:
		return errors.New("only a browser can compute " + suggest.Quote(u.Text))
	}
	return fmt.Errorf("cannot compute %s; %s", suggest.Quote(u.Text), compileAdvice(entry))
}

// compileAdvice says how to have an entry compiled.
func compileAdvice(entry *sheet.Sheet) string {
	name := entry.File.Name
	hasNoFile := name == "" || name == source.DisplayName("-")
	switch {
	case hasNoFile && entry.Syntax == outline.Less:
		name = "in.less"
	case hasNoFile:
		name = "in.scss"
	case !entry.IsFile() || entry.Syntax == outline.CSS:
		return "give shadowplot the CSS that it compiles to"
	}
	compilers := map[outline.Syntax]string{outline.Less: "lessc", outline.Stylus: "stylus -p", outline.PostCSS: "postcss"}
	return fmt.Sprintf("compile it first: %s %s | shadowplot -", cmp.Or(compilers[entry.Syntax], "sass"), name)
}
