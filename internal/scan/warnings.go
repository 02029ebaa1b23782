package scan

import (
	"errors"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"

	"github.com/shadowplot/shadowplot/internal/scan/discover"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// mostWarnings is how many a folder should print. More would not be read.
const mostWarnings = 10

// Fold returns the warnings to print. Those of one cause stand once, with a count. Where folders
// still give too many, so do the commonest kinds. A file that was named keeps all its kinds.
func Fold(warnings []finding.Warning) []error {
	errs := make([]error, len(warnings))
	for i, w := range warnings {
		errs[i] = w.Err
	}
	// groups returns the indices of the warnings that are left, by their keys. "" is no key.
	groups := func(keyOf func(finding.Warning) string) (all [][]int, count int) {
		index := map[string]int{}
		for i, w := range warnings {
			key := keyOf(w)
			if key == "" || errs[i] == nil {
				continue
			}
			if _, ok := index[key]; !ok {
				index[key], all = len(all), append(all, nil)
			}
			all[index[key]] = append(all[index[key]], i)
			count++
		}
		return all, count
	}
	fold := func(group []int) {
		if len(group) > 1 {
			note := fmt.Sprintf("and %d more like it, from %s on", len(group)-1, warnings[group[1]].At.Source())
			errs[group[0]] = withNote(errs[group[0]], note)
		}
		for _, other := range group[1:] {
			errs[other] = nil
		}
	}

	causes, _ := groups(func(w finding.Warning) string { return w.Cause })
	for _, cause := range causes {
		fold(cause)
	}
	kinds, inFolders := groups(kindInFolder)
	slices.SortStableFunc(kinds, func(a, b []int) int { return len(b) - len(a) })
	for _, kind := range kinds {
		if inFolders > mostWarnings {
			fold(kind)
			inFolders -= len(kind) - 1
		}
	}
	return slices.DeleteFunc(errs, func(err error) bool { return err == nil })
}

// kindInFolder returns the same for warnings of one kind, and "" outside folders.
func kindInFolder(w finding.Warning) string {
	switch {
	case w.At.File == nil || !w.At.File.InFolder:
		return ""
	case w.Severity == finding.Invalid: // the audit tells them apart
		return "invalid"
	}
	return fmt.Sprint(w.Severity, w.Topic)
}

// withNote adds to the message of an error, which keeps its place.
func withNote(err error, note string) error {
	if placed, ok := errors.AsType[*source.Error](err); ok {
		return &source.Error{Place: placed.Place, At: placed.At, Err: withNote(placed.Err, note)}
	}
	return fmt.Errorf("%w (%s)", err, note)
}

// warnOfConfigs warns once of each broken file that decides how others are read, as package.json does.
func (r *run) warnOfConfigs(found *finding.List) {
	faults := map[string]*source.Error{} // by the real path of the file
	for _, fault := range r.project.Finder.Faults() {
		faults[discover.RealPath(fault.At.File.Name)] = fault
	}
	for _, path := range slices.Sorted(maps.Keys(faults)) {
		fault := faults[path]
		name := relativeName(fault.At.File.Name)
		if in := r.byPath[path]; in != nil {
			if in.err != nil { // it has had its warning as an input
				continue
			}
			name = in.name
		}
		at := source.NewFile(filepath.ToSlash(name), []byte(fault.At.File.Text)).At(fault.At.Offset)
		err := fmt.Errorf("%w; the project is read without the dependencies and paths in this file", fault.Err)
		found.Warn(at, "", finding.Possible, "config", err)
	}
}

// relativeName returns an absolute path as it is seen from the working directory, if that can be told.
func relativeName(path string) string {
	folder, _ := os.Getwd()
	if relative, err := filepath.Rel(folder, path); err == nil {
		return relative
	}
	return path
}
