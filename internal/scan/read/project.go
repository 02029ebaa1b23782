package read

import (
	"io/fs"
	"path/filepath"
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read/packages"
	"github.com/shadowplot/shadowplot/internal/scan/read/shorthand"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// A Project is what the readers of one run share. While files are being parsed,
// only its Parser method, its Finder and its Inputs may be used.
type Project struct {
	source.Resolver // follows aliases, within the limits of the run

	Readers    []Reader
	Inputs     []string         // the absolute paths of the files that the run reads
	LoadPaths  []string         // folders where imports are looked for
	NoFiles    bool             // no import may be opened
	Finder     *packages.Finder // nil under NoFiles
	Properties Properties       // the stylesheet reader supplies them

	// Opened lists the files that imports were looked for in, found or not.
	Opened []string
	opened map[string]opening
}

// Properties are the custom properties of a run, as other formats see them.
type Properties interface {
	// Define adds a property from a file that is no stylesheet.
	Define(name string, text func() (string, error))
	// Expand replaces the var() references in CSS text that belongs to no rule.
	// Those whose value is not known stay.
	Expand(text string) (string, error)
	// Values returns each value that a property may have on an element of which
	// nothing is known. It is nil if none is set.
	Values(name string) ([]string, error)
	// Read reads each value that CSS text may become there, once its var() are replaced.
	Read(property shorthand.Property, text string, own OwnValues) ([]Reading, error)
}

// OwnValues returns the values that a script or a theme gives to a custom property, or nil
// to leave that to the stylesheets.
type OwnValues func(name string) []string

// UnknownValue stands for a value of a custom property that is not known.
const UnknownValue = ""

// A Reading is a value with its var() replaced.
type Reading struct {
	shorthand.Value
	Via     []string // for each layer, the custom property that its easing comes through, or ""
	Unknown error    // why a var() has no known value, or nil
}

// Parser returns the parser of an extension such as ".scss", or nil. With it and
// source.File.Excerpt, one language can hold another.
func (p *Project) Parser(extension string) Parser {
	for _, r := range p.Readers {
		for known := range strings.FieldsSeq(r.Extensions) {
			if strings.EqualFold(known, extension) {
				return r.Parse
			}
		}
	}
	return nil
}

type opening struct {
	file *source.File
	err  error
}

// Open reads a file that an input imports, once however often it is asked for.
// The error of one that is not there is fs.ErrNotExist.
func (p *Project) Open(name string) (*source.File, error) {
	name = filepath.Clean(name)
	o, ok := p.opened[name]
	if !ok {
		if p.opened == nil {
			p.opened = map[string]opening{}
		}
		o.err = fs.ErrNotExist
		if !p.NoFiles {
			o.file, o.err = source.OpenRegular(name)
			p.Opened = append(p.Opened, name)
		}
		p.opened[name] = o
	}
	return o.file, o.err
}

// Link calls that of each reader.
func (p *Project) Link() {
	for _, r := range p.Readers {
		if r.Link != nil {
			r.Link()
		}
	}
}

// Finish calls that of each reader, unless the run has failed.
func (p *Project) Finish(found *finding.List) {
	for _, r := range p.Readers {
		if r.Finish != nil && found.Fatal == nil {
			r.Finish(found)
		}
	}
}
