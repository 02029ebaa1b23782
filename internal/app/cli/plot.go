package cli

import (
	"errors"
	"io"
	"slices"

	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/internal/app/flags"
	"github.com/shadowplot/shadowplot/internal/scan"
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
	console
	printing *printing
	flags    *flags.Flags
	input    *scan.Options
}

func declarePlot(c console, set *flags.Set) action {
	job := &plotJob{console: c}
	to := declareTarget(c, set)
	to.declareRebuilding(set)
	job.printing = declarePrinting(set)
	job.flags, job.input = flags.Declare(set), flags.DeclareInput(set)
	return func(args []string) error {
		if len(args) == 0 {
			return flags.Usagef("no input; try shadowplot ease-in, or see shadowplot --help")
		}
		job.printing.aimAt(to)
		to.mayBePicture = job.printing.template != ""
		job.input.Output, job.input.Live = to.path, true
		job.input.Page = job.printing.isPage() && !job.flags.IsOverlay()
		return to.build(args, func(p *product) error { return job.prepare(p, args) })
	}
}

// prepare reads the inputs, and gives the product a function that plots their curves.
func (job *plotJob) prepare(p *product, args []string) error {
	loaded, err := job.scan(args, *job.input)
	p.dependOn(loaded)
	p.warnings = loaded.Warnings
	if job.printing.template != "" {
		p.inputs = append(p.inputs, job.printing.template)
	}
	if err != nil {
		return err
	}
	// A template, too, may print the cards of the format html.
	if loaded.Project == nil && (job.flags.ApplyToProject(nil).Cards || job.printing.format == "html") {
		if loaded.Curves, err = loaded.PickCards(job.input.Only); err != nil {
			return err
		}
	}
	options, curves := job.flags.Apply(loaded.Curves)
	if loaded.Project != nil {
		options = job.flags.ApplyToProject(loaded.Project)
		curves = loaded.Curves
	}
	if err := job.printing.apply(&options); err != nil {
		return err
	}
	p.content = func(w io.Writer) error {
		warnings, err := generator.Render(w, options, curves...)
		p.warnings = slices.Clip(loaded.Warnings)
		for _, warning := range warnings {
			p.warnings = append(p.warnings, errors.New(warning.String()))
		}
		return job.printing.placeTemplateError(err)
	}
	return nil
}
