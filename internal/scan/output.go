package scan

import (
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/discover"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/generated"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// OutputGivesFindings reads the inputs again, with Options.Output among the files
// of its folder. It reports whether that file has an easing or a warning, or
// changes the easings of others, which are given as they were without it.
func OutputGivesFindings(args []string, options Options, without []finding.Finding) bool {
	output, err := os.Stat(options.Output)
	if err != nil {
		return false
	}
	options.Output = ""
	if slices.Contains(args, "-") { // which cannot be read twice
		args = slices.DeleteFunc(slices.Clone(args), func(arg string) bool { return arg == "-" })
		with, _ := Read(args, options)
		return slices.ContainsFunc(with.Findings, func(f finding.Finding) bool { return isIn(f.At, output) })
	}
	with, _ := Read(args, options)
	isSame := func(a, b finding.Finding) bool { return a.Curve.String() == b.Curve.String() }
	return !slices.EqualFunc(with.Findings, without, isSame) ||
		slices.ContainsFunc(with.Remarks, func(w finding.Warning) bool { return isIn(w.At, output) })
}

func isIn(at source.Place, file os.FileInfo) bool {
	if at.File == nil {
		return false
	}
	info, err := os.Stat(at.File.Name)
	return err == nil && os.SameFile(info, file)
}

// isOwnOutput reports whether an import leads to what the run itself writes.
func (o Options) isOwnOutput(name string) bool {
	if o.Output == "" || discover.RealPath(name) != discover.RealPath(o.Output) {
		return false
	}
	info, err := os.Stat(name)
	return err != nil || info.Size() == 0 || generated.IsFile(name)
}

// defineGeneratedProperties lets var() find the values in the sheets that to-linear wrote
// into the folders. Those give no findings, and any other definition of a name wins.
func (r *run) defineGeneratedProperties() {
	for _, in := range r.inputs {
		for name, value := range in.generatedProperties {
			r.project.Properties.Define(name, func() (string, error) { return value, nil })
		}
	}
}

// dropWarningsOfOutput drops those that miss a property which the run's own output defines.
// That file gives no values, so that what a run writes never depends on the run before.
func (r *run) dropWarningsOfOutput(found *finding.List) {
	if !r.result.OutputInFolder || !strings.EqualFold(filepath.Ext(r.Output), ".css") {
		return
	}
	output, err := source.OpenRegular(r.Output)
	if err != nil {
		return
	}
	properties := generated.Properties(output.Text)
	found.Warnings = slices.DeleteFunc(found.Warnings, func(w finding.Warning) bool {
		unset, ok := errors.AsType[finding.UnsetError](w.Err)
		return ok && properties[unset.Property] != ""
	})
}
