// Package inline makes the plots that a user's own file asks for, in a Markdown
// fence or a PostCSS at-rule. Either holds the words of a command line.
package inline

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/pflag"

	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/internal/app/flags"
	"github.com/shadowplot/shadowplot/internal/base/lazy"
	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/scan"
)

// A Request asks for one plot.
type Request struct {
	Text     string // inputs and flags, as the user wrote them
	Dir      string // what its file names start from
	Format   string
	Selector string // unless the text gives one
	Alone    bool   // its rules may not apply, as under @media, so it shares none with other plots
	Fence    bool   // the text's first line follows the language of a fence, and may have a site's own words
}

// A Plot is the answer to a Request.
type Plot struct {
	Text     string
	Words    []string // of the request
	Curves   []generator.Curve
	Paths    []string // the files and folders that it depends on, even after an error
	Warnings []error  // each is a *Fault, or has its place in a file that was read
}

// A Fault is a message about the word at an offset in the text of a request.
// It does not unwrap: a bad flag here is bad input, not bad usage.
type Fault struct {
	Offset int
	Err    error
}

func (f *Fault) Error() string { return f.Err.Error() }

// A Plotter answers the requests of one page or stylesheet.
type Plotter struct {
	Flags  []string // stand before the words of every request
	Output string   // the file that the plots go to, which no folder gives

	Loaded []scan.Result // what the plots so far depend on, even after an error

	shared generator.Shared
	cached map[string]scan.Result
	dots   int // in the plots so far, counted by their commas
}

// Plot answers one request. Its error is a *Fault.
func (p *Plotter) Plot(r Request) (plot Plot, err error) {
	set := flags.NewSet()
	plotFlags, input := flags.Declare(set), flags.DeclareInput(set)
	set.Advice = "use inputs and plot flags here, and none that writes or runs anything"
	set.SetNormalizeFunc(migrateFlag)

	var site *metadata
	if r.Fence {
		site = &metadata{flags: set, dir: r.Dir}
	}
	words, err := splitWords(r.Text, site)
	if err != nil {
		return plot, err
	}
	for _, w := range words {
		plot.Words = append(plot.Words, w.text)
	}
	fault := func(arg int, err error) error {
		if arg < len(p.Flags) {
			return &Fault{Err: err}
		}
		return &Fault{Offset: words[arg-len(p.Flags)].offset, Err: err}
	}

	inputs, err := set.Read(slices.Concat(p.Flags, plot.Words))
	if err != nil {
		return plot, fault(set.Places.Last, err)
	}
	if len(inputs) == 0 {
		return plot, &Fault{Err: errors.New("no input; give a curve or a file")}
	}

	only := input.Only
	input.Dir, input.Output, input.Only, input.Live = r.Dir, p.Output, nil, true
	result, err := p.load(inputs, *input, &plot)
	plot.Paths = slices.Concat(result.Folders, result.Files)
	if err != nil {
		return plot, fault(set.Places.Inputs[culprit(inputs, *input, err)], err)
	}
	pick := result.Pick
	if plotFlags.Cards {
		pick = result.PickCards
	}
	curves, err := pick(only)
	if err != nil {
		if migrated, missing := pick(migrateNames(only)); missing == nil {
			curves, err = migrated, nil
		}
	}
	if err != nil {
		return plot, fault(set.Places.Flags["only"], err)
	}

	options, curves := plotFlags.Apply(curves)
	options.Format = r.Format
	options.Selector = cmp.Or(options.Selector, r.Selector)
	if !r.Alone {
		options.Shared = &p.shared
	}
	var text strings.Builder
	warnings, err := generator.Render(&text, options, curves...)
	at := set.Places.Inputs[0]
	for _, w := range warnings {
		plot.Warnings = append(plot.Warnings, fault(at, errors.New(w.String())))
	}
	p.dots += strings.Count(text.String(), ",")
	if p.dots > limit.RunDots {
		err = fmt.Errorf("the page is %w", limit.ErrRunDots)
	}
	if bad, ok := errors.AsType[*generator.OptionError](err); ok {
		if flag, given := set.Places.Flags[bad.Option]; given {
			at = flag
		}
	}
	if err != nil {
		return plot, fault(at, flags.Explain(err))
	}
	plot.Text, plot.Curves = text.String(), curves
	return plot, nil
}

// migrateFlag gives today's name for a flag of a stored fence or rule.
func migrateFlag(_ *pflag.FlagSet, name string) pflag.NormalizedName {
	if name == "no-informations" {
		return "no-labels"
	}
	return pflag.NormalizedName(name)
}

var mixinHead = lazy.Regexp(`([.#][-\w]+)\([^)]*\)( when .*)?`)

// migrateNames gives today's names for those of a stored --only. A Less mixin's once had
// its parameters and its guard, as in .fade(@time).
func migrateNames(globs []string) (migrated []string) {
	for _, glob := range globs {
		migrated = append(migrated, mixinHead().ReplaceAllString(glob, "$1"))
	}
	return migrated
}

// load reads a list of inputs once, however many requests pick a curve from it.
func (p *Plotter) load(inputs []string, options scan.Options, plot *Plot) (scan.Result, error) {
	if p.cached == nil {
		p.cached = map[string]scan.Result{}
	}
	key := fmt.Sprintf("%q %#v", inputs, options)
	if result, ok := p.cached[key]; ok {
		return result, nil
	}
	result, err := scan.Load(inputs, options)
	p.Loaded = append(p.Loaded, result)
	plot.Warnings = result.Warnings
	if err == nil {
		p.cached[key] = result
	}
	return result, err
}

// culprit returns the index of the input that failed: the last from which on they still fail alike.
func culprit(inputs []string, options scan.Options, failure error) int {
	for i := len(inputs) - 1; i > 0; i-- {
		if _, err := scan.Read(inputs[i:], options); err != nil && err.Error() == failure.Error() {
			return i
		}
	}
	return 0
}
