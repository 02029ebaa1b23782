package cli

import (
	"cmp"
	"errors"
	"strings"

	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/internal/app/flags"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// printing is the flags that say in what language plots are written.
type printing struct {
	format, template string
	columns          int // of the terminal, or 0
}

func declarePrinting(set *flags.Set) *printing {
	p := &printing{}
	formats := strings.Join(generator.Formats(), ", ")
	set.StringVarP(&p.format, "format", "f", "", "the `FORMAT`: "+formats+" (by -o's extension, else css)")
	set.Offer("format", generator.Formats()...)
	set.StringVar(&p.template, "template", "", "print with the Go text/template in `FILE`")
	return p
}

// aimAt goes by the name of the output file, unless a format was given, and by the
// width of a terminal.
func (p *printing) aimAt(to *target) {
	p.format = cmp.Or(p.format, generator.FormatOf(to.path))
	if to.isStdout() {
		p.columns = terminalColumns(to.stdout)
	}
}

// isPage reports whether the plots go on a page of ours.
func (p *printing) isPage() bool { return p.format == "html" && p.template == "" }

func (p *printing) apply(options *generator.Options) error {
	options.Format, options.Columns = p.format, p.columns
	if p.template == "" {
		return nil
	}
	data, err := source.Read(p.template, nil)
	if err != nil {
		return err
	}
	options.Template = source.Decode(data)
	if options.Template == "" {
		return errors.New(p.template + ": the template is empty")
	}
	return nil
}

// placeTemplateError makes a fault in the user's template one of bad input, at
// its file and line.
func (p *printing) placeTemplateError(err error) error {
	if templateErr, ok := errors.AsType[placeable](err); ok {
		return templateErr.In(p.template)
	}
	return err
}

// A placeable error knows its line, but not the name of its file.
type placeable interface {
	error
	In(file string) *source.Error
}
