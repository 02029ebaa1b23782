package packages

import (
	"path/filepath"
	"strings"
)

// ResolveStylesheet returns the CSS file that an @import means to a bundler, or "".
// It may be one of a dependency that is installed.
func (f *Finder) ResolveStylesheet(importer, specifier string) string {
	f.mutex.Lock()
	defer f.mutex.Unlock()
	from := filepath.Dir(importer)
	if path := f.firstFile(join(from, specifier), "", ".css"); path != "" || isRelative(specifier) {
		return path
	}
	if path := f.byName(importer, specifier); filepath.Ext(path) == ".css" {
		return path
	}
	name := Name(specifier)
	subpath := strings.TrimPrefix(specifier[len(name):], "/")
	folder := f.ownPackage(from, name)
	if folder == "" {
		folder = f.installed(from, name)
	}
	if folder == "" {
		return ""
	}
	return f.stylesheetIn(folder, subpath)
}

// stylesheetIn returns the CSS file that a package offers under a subpath, or "".
func (f *Finder) stylesheetIn(folder, subpath string) string {
	manifest := f.manifest(folder)
	export := manifest.Get("exports").Get(strings.TrimSuffix("./"+subpath, "/"))
	targets := []string{export.Scalar(), export.Get("style").Scalar(), export.Get("default").Scalar()}
	if subpath == "" {
		targets = append(targets, manifest.Get("style").Scalar(), manifest.Get("main").Scalar(), "index.css")
	}
	for _, target := range append(targets, subpath, subpath+".css") {
		if path := join(folder, target); filepath.Ext(path) == ".css" && f.isFile(path) {
			return path
		}
	}
	return ""
}
