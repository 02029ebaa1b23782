package scan

import (
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"

	"github.com/shadowplot/shadowplot/internal/scan/discover"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// warnOfConfigs warns once of each broken file that decides how others are read, as package.json does.
func (r *run) warnOfConfigs(found *finding.List) {
	faults := map[string]*source.Error{} // by the real path of the file
	for _, fault := range r.project.ConfigFaults() {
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
