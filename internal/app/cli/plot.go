package cli

import (
	"cmp"
	"errors"
	"io"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/internal/app/flags"
	"github.com/shadowplot/shadowplot/internal/scan"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

func plotCommand() command {
	return command{
		usage: "[flags] INPUT...", summary: "plot curves in CSS alone",
		examples: `
shadowplot . -o motion.html                        document a project's easings
shadowplot .32 1 .53 .8                            print the plot's CSS
shadowplot ease-out-bounce --animate -o plot.html  write a page to open
shadowplot ease ease-in-out --overlay -f snippet   compare curves, ready to paste`,
		declare: declarePlot,
	}
}

// A plotJob is the main job, with its flags.
type plotJob struct {
	*target
	flags    *flags.Flags
	input    *scan.Options
	template string // its file
}

func declarePlot(c console, set *flags.Set) action {
	job := &plotJob{target: declareTarget(c, set)}
	job.declareRebuilding(set)
	formats := strings.Join(generator.Formats(), ", ")
	format := set.StringP("format", "f", "", "the `FORMAT`: "+formats+" (by -o's extension, else css)")
	set.Offer("format", generator.Formats()...)
	set.StringVar(&job.template, "template", "", "print with the Go text/template in `FILE`")
	job.flags, job.input = flags.Declare(set), flags.DeclareInput(set)
	return func(args []string) error {
		job.flags.Format = cmp.Or(*format, generator.FormatOf(job.path))
		if job.isStdout() {
			job.flags.Columns = terminalColumns(job.stdout)
		}
		job.mayBePicture = job.template != ""
		job.input.Live, job.input.Published = true, job.flags.Format == "html"
		job.input.Page = job.input.Published && job.template == "" && !job.flags.Overlay
		return job.build(args, func(p *product) error { return job.prepare(p, args) })
	}
}

// prepare reads the inputs, and gives the product a function that plots their curves.
func (job *plotJob) prepare(p *product, args []string) error {
	loaded, err := job.read(p, args, *job.input)
	if err := cmp.Or(err, job.readTemplate(p)); err != nil {
		return err
	}
	// A template, too, may print the cards of the format html.
	if loaded.Project == nil && (job.flags.Cards || job.flags.Format == "html") {
		if loaded.Curves, err = loaded.PickCards(job.input.Only); err != nil {
			return err
		}
	}
	job.flags.Project = loaded.Project
	options, curves := job.flags.Apply(loaded.Curves)
	p.content = func(w io.Writer) error {
		warnings, err := generator.Render(w, options, curves...)
		p.warnings = slices.Clip(loaded.Warnings)
		for _, warning := range warnings {
			p.warnings = append(p.warnings, errors.New(warning.String()))
		}
		if templateErr, ok := errors.AsType[placeable](err); ok {
			return templateErr.In(job.template)
		}
		return err
	}
	return nil
}

func (job *plotJob) readTemplate(p *product) error {
	if job.template == "" {
		return nil
	}
	p.inputs = append(p.inputs, job.template)
	data, err := source.Read(job.template, nil)
	if job.flags.Template = source.Decode(data); err == nil && job.flags.Template == "" {
		return errors.New(job.template + ": the template is empty")
	}
	return err
}

// A placeable error is one in the user's template. It knows its line, but not the name of its file.
type placeable interface {
	error
	In(file string) *source.Error
}
