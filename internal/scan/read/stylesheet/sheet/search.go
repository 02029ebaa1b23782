package sheet

import (
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/outline"
)

// search looks for the file of a URL: beside the importer, on the load paths, in
// node_modules, and last among the inputs.
func (r *Run) search(request importRequest) loaded {
	url, isPackage := strings.CutPrefix(request.url, "pkg:")
	isNoFile := strings.Contains(url, ":") || strings.HasPrefix(url, "//") // sass:math, or on the web
	if url == "" || isNoFile || !IsKnown(url) {
		return loaded{}
	}
	if rest, ok := strings.CutPrefix(url, "~"); ok { // webpack's sign for a package
		url = strings.TrimPrefix(rest, "/")
		isPackage = true
	}
	if path.IsAbs(url) {
		if file := r.fileAt(filepath.FromSlash(url), request); file.exists() {
			return file
		}
		return r.amongInputs(url[1:], request)
	}
	folders := r.LoadPaths
	if !isPackage {
		folders = slices.Concat([]string{request.folder}, r.LoadPaths)
	}
	for _, folder := range folders {
		if file := r.fileAt(filepath.Join(r.absolute(folder), url), request); file.exists() {
			return file
		}
	}
	if strings.HasPrefix(url, ".") {
		return loaded{}
	}
	if file := r.inPackage(url, request); file.exists() {
		return file
	}
	return r.amongInputs(url, request)
}

// fileAt returns the file that an absolute path means in an import.
func (r *Run) fileAt(name string, request importRequest) loaded {
	for _, paths := range spellings(name, request) {
		if file := r.loadFirst(paths, request.syntax); file.exists() {
			return file
		}
	}
	return loaded{}
}

// spellings returns the files that a path may mean: with an extension, as a partial,
// as an index. They come in groups of equal rank, the preferred group first.
func spellings(name string, request importRequest) [][]string {
	switch syntax := request.syntax; {
	case isStylesheet(name) && syntax.IsSass():
		return [][]string{withPartials(name, "")}
	case isStylesheet(name):
		return [][]string{{name}}
	case syntax == outline.Less && filepath.Ext(name) != "":
		return [][]string{{name}, {name + ".less"}}
	case syntax == outline.Less:
		return [][]string{{name + ".less"}}
	case syntax == outline.CSS:
		return [][]string{{name + ".css"}}
	case syntax == outline.PostCSS:
		return [][]string{withPartials(name, ".pcss", ".postcss", ".css")}
	}
	var groups [][]string
	if request.isAtImport {
		groups = append(groups, withPartials(name, ".import.scss"))
	}
	return append(groups,
		withPartials(name, ".scss", ".sass"),
		[]string{name + ".css"},
		withPartials(filepath.Join(name, "index"), ".scss", ".sass"),
	)
}

// withPartials returns a path with each extension, both with an underscore and without.
func withPartials(name string, extensions ...string) (paths []string) {
	folder, base := filepath.Split(name)
	for _, extension := range extensions {
		paths = append(paths, folder+"_"+base+extension, name+extension)
	}
	return paths
}

// amongInputs returns the one input whose path ends with a URL. It stands in for
// the load paths and aliases, such as @/, that only the project's bundler knows.
func (r *Run) amongInputs(url string, request importRequest) loaded {
	wanted := modulePath(filepath.FromSlash("/" + strings.TrimLeft(url, "@/")))
	var only *Sheet
	for _, s := range r.inputsByStem[filepath.Base(wanted)] {
		if s.Syntax.Dialect() != request.syntax.Dialect() || !strings.HasSuffix(modulePath(s.path), wanted) {
			continue
		}
		if only != nil {
			return loaded{}
		}
		only = s
	}
	// vendor/_a.scss, which imports vendor/a, does not mean itself.
	namesFolder := strings.Contains(url, "/") && !strings.HasPrefix(url, "@")
	if only == nil || namesFolder && filepath.Dir(only.path) == request.folder {
		return loaded{}
	}
	return loaded{sheet: only}
}

// modulePath returns a path without the underscore, the extension or a final "index".
func modulePath(name string) string {
	folder, base := filepath.Split(name)
	if isStylesheet(base) {
		base = strings.TrimSuffix(base, filepath.Ext(base))
	}
	base = strings.TrimPrefix(base, "_")
	if base == "index" {
		return filepath.Clean(folder)
	}
	return folder + base
}
