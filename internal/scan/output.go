package scan

import (
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/lazy"
	"github.com/shadowplot/shadowplot/internal/base/stamp"
	"github.com/shadowplot/shadowplot/internal/scan/discover"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// This file keeps shadowplot's own output out of a scan: it only repeats curves from elsewhere.

// cssValue is that of a declaration, which may have Sass's interpolation, or end a style attribute.
const cssValue = `(?:#\{[^{}]*\}|[^;{}"])*`

var (
	// plotPart is the rule of a plot's part, a plot's animation with its longhands, or
	// a plot's custom property.
	plotPart = lazy.Regexp(`(?:\.|class~=")shadowplot-[^{};]*\{(?:#\{[^{}]*\}|[^{}])*` +
		`|animation(?:-name)?:[^;{}"]*shadowplot-` + cssValue + `(?:;\s*animation-` + cssValue + `)*` +
		`|--shadowplot-[\w-]+:` + cssValue)
	timing = lazy.Regexp(`(?:-[a-z]+-)?(?:animation|transition|--shadowplot-)[\w-]*:` + cssValue)
	label  = lazy.Regexp(`(content:\s*(?:var\(--shadowplot-[^)]*\)\s*)?|aria-label=|readonly value=)"((?:[^"\\\n]|\\.)*)"`)
)

// withoutPastedPlots returns text with spaces in place of the animations and the
// labels of its plots. Offsets and lines stay.
func withoutPastedPlots(text string) string {
	text = plotPart().ReplaceAllStringFunc(text, func(part string) string {
		return timing().ReplaceAllStringFunc(part, blank)
	})
	return label().ReplaceAllStringFunc(text, func(part string) string {
		groups := label().FindStringSubmatch(part)
		return groups[1] + `"` + blank(groups[2]) + `"`
	})
}

func blank(text string) string {
	spaces := []byte(text)
	for i, c := range spaces {
		if c != '\n' {
			spaces[i] = ' '
		}
	}
	return string(spaces)
}

// isOwnOutput reports whether an import leads to what the run itself writes.
func (o Options) isOwnOutput(name string) bool {
	if o.Output == "" || discover.RealPath(name) != discover.RealPath(o.Output) {
		return false
	}
	file, err := source.OpenRegular(name)
	return errors.Is(err, os.ErrNotExist) || err == nil && (file.Text == "" || stamp.Has(file.Text))
}

var rootRule = lazy.Regexp(`\*/\s*:root\s*\{([^}]*)\}`)

// generatedProperties returns the custom properties of a stylesheet that to-linear wrote.
func generatedProperties(file *source.File) map[string]string {
	if !strings.EqualFold(filepath.Ext(file.Name), ".css") {
		return nil
	}
	values := map[string]string{}
	for _, rule := range rootRule().FindAllStringSubmatch(file.Text, 1) {
		for declaration := range strings.SplitSeq(rule[1], ";") {
			if name, value, ok := strings.Cut(declaration, ":"); ok {
				values[strings.TrimSpace(name)] = strings.TrimSpace(value)
			}
		}
	}
	return values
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
	output, err := source.OpenRegular(r.Output)
	if err != nil || len(r.result.Folders) == 0 {
		return
	}
	properties := generatedProperties(output)
	found.Warnings = slices.DeleteFunc(found.Warnings, func(w finding.Warning) bool {
		unset, ok := errors.AsType[finding.UnsetError](w.Err)
		return ok && properties[unset.Property] != ""
	})
}
