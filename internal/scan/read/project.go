package read

import (
	"io/fs"
	"path/filepath"
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/read/packages"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// A Project is what the readers of one run share. While files are being parsed,
// only its Parser method may be used, and NewFinder by one goroutine.
type Project struct {
	source.Resolver // follows aliases, within the limits of the run

	Readers    []Reader
	LoadPaths  []string   // folders where imports are looked for
	NoFiles    bool       // no import may be opened
	Properties Properties // the stylesheet reader supplies them

	// Opened lists the files that imports were looked for in, found or not.
	Opened []string
	opened map[string]opening

	finders []*packages.Finder
}

// NewFinder returns a Finder whose faults will be among ConfigFaults.
func (p *Project) NewFinder() *packages.Finder {
	finder := packages.NewFinder()
	p.finders = append(p.finders, finder)
	return finder
}

// ConfigFaults returns the syntax errors of the package.json, tsconfig.json and their
// kin that readers have consulted. One may stand several times.
func (p *Project) ConfigFaults() (faults []*source.Error) {
	for _, finder := range p.finders {
		faults = append(faults, finder.Faults()...)
	}
	return faults
}

// Properties are the custom properties of a run, as other formats see them.
type Properties interface {
	// Define adds a property from a file that is no stylesheet.
	Define(name string, text func() (string, error))
	// Expand replaces the var() references in CSS text that belongs to no rule.
	// Those whose value is not known stay.
	Expand(text string) (string, error)
	// Values returns each value that a property may have on an element of which
	// nothing is known, with "" for one that cannot be told. It is nil if none is set.
	Values(name string) ([]string, error)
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
