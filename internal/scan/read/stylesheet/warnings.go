package stylesheet

import (
	"fmt"

	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// There is one warning for each thing to fix, not one for each use of it.

// emit adds a warning, unless its place has had the same.
func (c *collector) emit(f sheet.Fault) {
	if !c.warned.IsFirst(fmt.Sprint(f.At.File.Name, f.At.Offset, f.Err)) {
		return
	}
	c.found.Warn(f.At, f.Name, f.Severity, "", f.Err)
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
	if _, ok := c.faultPlaces[err.Error()]; !ok {
		c.faultPlaces[err.Error()] = fault.At
	}
	c.emit(fault)
}

// reportIndirectFaults reports, once all inputs are read, those that have no warning where they are written.
// If one has, and it breaks a declaration, that warning becomes finding.Invalid.
func (c *collector) reportIndirectFaults() {
	reachesBrowser := map[source.Place]bool{}
	for _, f := range c.indirectFaults {
		at, hasWarning := c.faultPlaces[f.Err.Error()]
		switch {
		case hasWarning && f.Severity == finding.Invalid:
			reachesBrowser[at] = true
		case !hasWarning && c.warned.IsFirst(f.Err.Error()):
			c.emit(f)
		}
	}
	for i, w := range c.found.Warnings {
		if reachesBrowser[w.At] {
			c.found.Warnings[i].Severity = finding.Invalid
		}
	}
	c.indirectFaults = nil
}
