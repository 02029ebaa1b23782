package packages

import (
	"maps"
	"path/filepath"
	"slices"
	"strings"
)

// Lists reports whether the package.json of a folder depends on a package.
func (f *Finder) Lists(folder, name string) bool {
	f.mutex.Lock()
	defer f.mutex.Unlock()
	_, lister := f.listed(folder, name)
	return lister == folder
}

// Members returns the folders of the packages in the workspace that a folder is in.
func (f *Finder) Members(folder string) []string {
	f.mutex.Lock()
	defer f.mutex.Unlock()
	w := f.workspaceOf(folder)
	f.member(w, "") // finds them all
	return slices.Sorted(maps.Values(w.members))
}

// Name returns that of the package in a folder, or "".
func (f *Finder) Name(folder string) string {
	f.mutex.Lock()
	defer f.mutex.Unlock()
	return f.nameIn(folder)
}

// CanStart reports whether the package in a folder has a script that starts it,
// as an application does.
func (f *Finder) CanStart(folder string) bool {
	f.mutex.Lock()
	defer f.mutex.Unlock()
	scripts := f.manifest(folder).Get("scripts")
	return scripts.Get("dev") != nil || scripts.Get("start") != nil
}

// ScriptAt returns the script that has a path and then an ending, or "".
func (f *Finder) ScriptAt(stem string) string {
	f.mutex.Lock()
	defer f.mutex.Unlock()
	return f.firstFile(stem, ".js", ".cjs", ".mjs", ".ts", ".cts", ".mts")
}

// ResolveStylesheet returns the CSS file that an @import means to a bundler, or "".
// It may be one of a dependency that is installed.
func (f *Finder) ResolveStylesheet(importer, specifier string) string {
	f.mutex.Lock()
	defer f.mutex.Unlock()
	from := filepath.Dir(importer)
	if path := f.firstFile(join(from, specifier), "", ".css"); path != "" || isRelative(specifier) {
		return path
	}
	if path := f.named(importer, specifier); filepath.Ext(path) == ".css" {
		return path
	}
	steps := strings.Split(specifier, "/")
	nameLength := 1
	if strings.HasPrefix(specifier, "@") {
		nameLength = min(2, len(steps))
	}
	name, subpath := strings.Join(steps[:nameLength], "/"), strings.Join(steps[nameLength:], "/")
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
