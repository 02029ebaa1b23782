package cli

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/internal/app/flags"
	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/scan"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

func plotCommand() command {
	return command{
		usage: "[flags] INPUT...", summary: "plot curves in CSS alone",
		examples: `
shadowplot .32 1 .53 .8                            print the plot's CSS
shadowplot ease-out-bounce --animate -o plot.html  write a page to open
shadowplot ease ease-in-out --overlay -f snippet   compare curves, ready to paste
shadowplot tokens.json styles.scss -o motion.html  document a project's easings`,
		declare: declarePlot,
	}
}

// A plotJob is the main job, with its flags.
type plotJob struct {
	format, template string
	flags            *flags.Flags
	input            *scan.Options
}

func declarePlot(c console, set *flags.Set) action {
	job, to := &plotJob{}, declareTarget(c, set)
	to.declareRebuilding(set)
	set.StringVarP(&job.format, "format", "f", "", "the `FORMAT`: css, scss, html, snippet or json (by -o's extension, else css)")
	set.StringVar(&job.template, "template", "", "print with the Go text/template in `FILE`")
	job.flags, job.input = flags.Declare(set), flags.DeclareInput(set)
	job.input.Stdin = c.stdin
	return func(args []string) error {
		if len(args) == 0 {
			return flags.Usagef("no input; try shadowplot ease-in, or see shadowplot --help")
		}
		if job.format == "" && job.template == "" && slices.Contains([]string{".svg", ".png", ".jpg", ".pdf"}, strings.ToLower(filepath.Ext(to.path))) {
			c.warn([]error{fmt.Errorf("%s gets CSS, not an image; for something to look at, write an .html file", to.path)})
		}
		job.format = cmp.Or(job.format, formatOf(to.path))
		return to.build(args, func(p *product) error { return job.prepare(p, args) })
	}
}

func formatOf(path string) string {
	extension := strings.ToLower(strings.TrimPrefix(filepath.Ext(path), "."))
	if extension == "htm" {
		return "html"
	}
	if slices.Contains([]string{"scss", "html", "json"}, extension) {
		return extension
	}
	return "css"
}

func (job *plotJob) prepare(p *product, args []string) error {
	loaded, err := scan.Load(args, *job.input)
	p.inputs, p.warnings = loaded.Files, loaded.Warnings
	if job.template != "" {
		p.inputs = append(p.inputs, job.template)
	}
	if err != nil && loaded.Files == nil {
		return misspeltCommand(args[0], err)
	} else if err != nil {
		return err
	}
	options, curves := job.flags.Apply(loaded.Curves)
	options.Format = job.format
	if job.template != "" {
		data, err := source.Read(job.template, nil)
		if err != nil {
			return err
		}
		if options.Template, _ = source.Decode(data); options.Template == "" {
			return errors.New(job.template + ": the template is empty")
		}
	}
	p.content = func(w io.Writer) error {
		warnings, err := generator.Render(w, options, curves...)
		p.warnings = slices.Clip(loaded.Warnings)
		for _, warning := range warnings {
			p.warnings = append(p.warnings, errors.New(warning.String()))
		}
		return job.placeTemplateError(err)
	}
	return nil
}

// placeTemplateError makes a fault in the user's template one of bad input, at
// its file and line.
func (job *plotJob) placeTemplateError(err error) error {
	optionErr, ok := errors.AsType[*generator.OptionError](err)
	if !ok || optionErr.Option != "template" {
		return err
	}
	line, message, _ := strings.Cut(strings.TrimPrefix(optionErr.Err.Error(), "template: template:"), ": ")
	if strings.Trim(line, "0123456789:") != "" {
		return &source.Error{Place: job.template, Err: optionErr.Err}
	}
	return &source.Error{Place: job.template + ":" + line, Err: errors.New(suggest.Shorten(message, 300))}
}

// misspeltCommand replaces the error of a first input that was meant as a command.
func misspeltCommand(first string, err error) error {
	var names []string
	for _, sub := range subcommands() {
		names = append(names, sub.name)
	}
	name, ok := suggest.Nearest(first, names)
	if _, parseErr := generator.Parse(first); !ok || parseErr == nil {
		return err
	}
	if name == first {
		return flags.Usagef("the command %s must come first, before any flag", name)
	}
	return fmt.Errorf("%w (or the command %s?)", err, name)
}
