package sheet

import (
	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/outline"
)

// A Context is where a walk is. It is passed by value, so a block's changes end with the block.
type Context struct {
	*Run
	Sheet *Sheet
	Rule  *Rule
	Depth int // of blocks, mixins and imports

	VariablesOnly bool // the walk is only for the sake of variables
	Dead          bool // in a branch that is not taken
	Uncertain     bool // in a branch that may not be taken

	propertiesOnly bool // the walk is only for the sake of custom properties
}

// In returns the context at the start of another sheet.
func (c Context) In(s *Sheet) Context {
	if !c.VariablesOnly {
		s.isReached = true
	}
	c.Sheet = s
	return c
}

// Deeper returns the context one block, mixin or import further in.
func (c Context) Deeper() Context {
	c.Depth++
	if c.Depth > limit.WalkDepth {
		c.Fail(limit.ErrWalkDepth)
	}
	return c
}

// IsReporting reports whether the sites that are found here are kept, to become findings.
func (c Context) IsReporting() bool { return c.Sheet.isInput && !c.VariablesOnly && !c.propertiesOnly }

// emitsCSS reports whether what stands here may be in the compiler's output.
func (c Context) emitsCSS() bool { return !c.VariablesOnly && !c.Dead }

// A statement is one step. A long one or a call is several.
const (
	stepsPerCall = 10
	bytesPerStep = 128
)

// Step counts a statement, and reports whether the walk may go on.
func (c Context) Step(s *outline.Statement) bool {
	if c.Err != nil {
		return false
	}
	c.at = c.Sheet.File.At(s.At)
	c.touch(c.Sheet)
	c.checkMemory(c.Sheet)
	if s.Kind == outline.Call || s.Name == "@include" || s.Name == "@import" {
		c.CountSteps(stepsPerCall)
	}
	c.CountSteps(1 + (len(s.Name)+len(s.Value)+len(c.Rule.Conditions))/bytesPerStep)
	return c.Err == nil
}

// Warn records a fault at an offset. If the sheet is not an input, the fault is reported with its entry's.
func (c Context) Warn(severity finding.Severity, at int, name string, err error) {
	if !c.emitsCSS() {
		return
	}
	input := c.Sheet
	if !input.isInput {
		input = c.Rule.Entry.Sheet
	}
	input.Faults = append(input.Faults, Fault{At: c.Sheet.File.At(at), Name: name, Err: err, Severity: severity})
}
