package stylesheet

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read/naming"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/outline"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// There is one warning for each thing to fix, not one for each use of it.

// A doubt is an unknown that may be an easing, or a part of one.
type doubt struct {
	sheet.Unknown
	site       *sheet.Site
	at         int
	inFunction bool
	isMild     bool // nothing but its place suggests an easing, so it does not fail --strict
}

func (c *collector) emit(f sheet.Fault) {
	if !c.said.IsFirst(fmt.Sprint(f.At.File.Name, f.At.Offset, f.Err)) {
		return
	}
	switch f.Severity {
	case finding.Invalid:
		c.found.Reject(f.At, f.Name, f.Err)
	case finding.Unknown:
		c.found.Skip(f.At, f.Name, f.Err)
	case finding.Note:
		c.found.Note(f.At, "%s%w", strings.TrimPrefix(f.Name+": ", ": "), f.Err)
	}
}

func (c *collector) report(s *sheet.Site, at int, severity finding.Severity, err error) {
	c.emit(sheet.Fault{At: c.sheet.File.At(at), Name: s.Name, Err: err, Severity: severity})
}

func (c *collector) reportFaults() {
	for _, f := range c.sheet.Faults {
		c.emit(f)
	}
}

// blame reports a fault in a part of a value. One that comes through a variable is
// an echo: it waits to see if it is reported where it is written, maybe in a later input.
func (c *collector) blame(s *sheet.Site, part sheet.Text, severity finding.Severity, err error) {
	c.blames++
	origin := part.Origin(0)
	if !origin.Written {
		c.echoes = append(c.echoes, sheet.Fault{At: c.sheet.File.At(origin.At), Name: s.Name, Err: err, Severity: severity})
		return
	}
	if _, ok := c.blamed[err.Error()]; !ok {
		c.blamed[err.Error()] = c.sheet.File.At(origin.At)
	}
	c.report(s, origin.At, severity, err)
}

func (c *collector) reportEchoes() {
	played := map[source.Place]bool{}
	for _, e := range c.echoes {
		if at, ok := c.blamed[e.Err.Error()]; ok {
			played[at] = played[at] || e.Severity == finding.Invalid
		} else if c.said.IsFirst(e.Err.Error()) {
			c.emit(e)
		}
	}
	for i, w := range c.found.Warnings {
		if played[w.At] { // a variable's odd word does reach the browser
			c.found.Warnings[i].Severity = finding.Invalid
		}
	}
	c.echoes = nil
}

func (c *collector) reportDoubt(d doubt) {
	if d.Reason == sheet.NoWarning || d.Reason == sheet.Parameter && !d.inFunction {
		return
	}
	topic := cmp.Or(d.Detail, d.Text)
	switch d.Reason {
	case sheet.Broken: // a cycle is the same from each of its names
		topic = strings.Join(slices.Compact(slices.Sorted(strings.FieldsSeq(d.Detail))), " ")
	case sheet.Parameter: // each mixin has its own
		topic += d.site.Name
	}
	// What a use refers to may well come from the page, or from a file that is not given.
	isAbsent := d.Reason == sheet.Unset || d.Reason == sheet.Undefined || d.Reason == sheet.MissingImport
	severity := finding.Unknown
	namesEasing := defines(d.site) && naming.IsEasing(d.site.Name)
	if d.isMild || isAbsent && !d.inFunction && !namesEasing {
		severity = finding.Note
	}
	hasWarning := c.said.Has(fmt.Sprint(topic, finding.Unknown)) // only a note leaves more to say
	if !hasWarning && c.said.IsFirst(fmt.Sprint(topic, severity)) {
		c.report(d.site, d.at, severity, explain(d))
	}
}

func explain(d doubt) error {
	entry := d.site.Rule.Entry.Sheet
	switch d.Reason {
	case sheet.Undefined:
		return fmt.Errorf("%s is not defined; add the file that defines it, or %s", d.Text, compileAdvice(entry))
	case sheet.Unset:
		return fmt.Errorf("%s is not defined; add the file that defines it", d.Text)
	case sheet.MissingImport:
		return fmt.Errorf("%s may be in %s, which is not found; install it, or give its folder with --load-path", d.Text, suggest.Quote(d.Detail))
	case sheet.Ambiguous:
		if strings.HasPrefix(d.Text, "--") {
			return fmt.Errorf("%s has several values, and only the page decides which holds here", d.Text)
		}
		return fmt.Errorf("%s has different values in several files; add the file that imports them", d.Text)
	case sheet.Broken:
		return errors.New(d.Detail)
	}
	if entry.Syntax == outline.CSS && d.inFunction {
		return errors.New("only a browser can compute " + suggest.Quote(d.Text))
	}
	return fmt.Errorf("cannot compute %s; %s", suggest.Quote(d.Text), compileAdvice(entry))
}

func compileAdvice(s *sheet.Sheet) string {
	compiler, name := "sass", s.File.Name
	switch s.Syntax {
	case outline.Less:
		compiler = "lessc"
	case outline.Stylus:
		compiler = "stylus -p"
	case outline.PostCSS:
		compiler = "postcss"
	}
	if name == "" || name == source.DisplayName("-") {
		if name = "in.scss"; s.Syntax == outline.Less {
			name = "in.less"
		}
	} else if !s.IsFile() || s.Syntax == outline.CSS {
		return "give shadowplot the CSS that it compiles to"
	}
	return fmt.Sprintf("compile it first: %s %s | shadowplot -", compiler, name)
}
