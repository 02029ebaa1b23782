package cli

import (
	"fmt"
	"os"
	"slices"

	"github.com/shadowplot/shadowplot/internal/app/flags"
	"github.com/shadowplot/shadowplot/internal/app/output"
)

// A product is what a command has to write, and what it was made from.
type product struct {
	content  output.Content
	inputs   []string // files and folders
	warnings []error
}

// A recipe reads the inputs afresh and fills in a product, as far as it gets.
type recipe func(*product) error

// A target is where a command's result goes, and when.
type target struct {
	console
	path         string
	check, watch bool
}

func declareTarget(c console, set *flags.Set) *target {
	t := &target{console: c}
	set.Group("Output")
	set.StringVarP(&t.path, "output", "o", "", "write to `FILE`, atomically, unless it is already current")
	return t
}

func (t *target) declareRebuilding(set *flags.Set) {
	set.BoolVar(&t.check, "check", false, "write nothing, and exit 1 if the file of -o is stale")
	set.BoolVar(&t.watch, "watch", false, "write again whenever an input changes")
}

func (t *target) isStdout() bool { return t.path == "" || t.path == "-" || t.path == "/dev/stdout" }

// build makes the product of the given inputs once, or with --watch until stopped.
func (t *target) build(args []string, prepare recipe) error {
	switch {
	case t.check && t.watch:
		return flags.Usagef("--check and --watch do not go together")
	case t.check && t.isStdout():
		return flags.Usagef("--check needs -o FILE, the file to check")
	case t.watch && t.isStdout():
		return flags.Usagef("--watch needs -o FILE, the file to keep current")
	case t.watch && slices.Contains(args, "-"):
		return flags.Usagef("--watch cannot read standard input again; name the file")
	case t.watch:
		return t.keepCurrent(prepare)
	}
	var p product
	_, err := t.deliver(&p, prepare, slices.Contains(args, "-"))
	t.warn(p.warnings)
	return err
}

// deliver makes the product and writes or checks it.
func (t *target) deliver(p *product, prepare recipe, readsStdin bool) (changed bool, err error) {
	if err := prepare(p); err != nil {
		return false, err
	}
	switch {
	case t.isStdout():
		return true, stdoutError(p.content(t.stdout))
	case t.isAmong(p.inputs, readsStdin):
		return false, errOverwritesInput(t.path)
	case !t.check:
		return output.Write(t.path, p.content)
	}
	current, err := output.IsCurrent(t.path, p.content)
	if err == nil && !current {
		err = fmt.Errorf("%s is stale or missing; run the same command without --check", t.path)
	}
	return false, err
}

func errOverwritesInput(path string) error {
	return fmt.Errorf("%s is an input, and is never overwritten; give -o another file", path)
}

// isAmong reports whether the output file is an input, under any name or link.
func (t *target) isAmong(inputs []string, readsStdin bool) bool {
	written, err := os.Stat(t.path)
	if err != nil || !written.Mode().IsRegular() {
		return false
	}
	same := func(read os.FileInfo, err error) bool { return err == nil && os.SameFile(read, written) }
	if stdin, ok := t.stdin.(*os.File); ok && readsStdin && same(stdin.Stat()) {
		return true
	}
	return slices.ContainsFunc(inputs, func(input string) bool { return same(os.Stat(input)) })
}
