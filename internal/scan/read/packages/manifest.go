package packages

import (
	"path/filepath"
	"slices"

	"github.com/shadowplot/shadowplot/internal/syntax/tree"
)

// manifestName is that of the file which makes its folder the root of a package.
const manifestName = "package.json"

// manifest returns the package.json of a folder, or nil.
func (f *Finder) manifest(folder string) *tree.Node {
	return f.document(filepath.Join(folder, manifestName))
}

// roots returns each folder that has a package.json, from one folder upwards.
func (f *Finder) roots(from string) (roots []string) {
	for root := f.root(from); root != "" && !slices.Contains(roots, root); root = f.root(filepath.Dir(root)) {
		roots = append(roots, root)
	}
	return roots
}

// root returns the first of roots, or "".
func (f *Finder) root(from string) string {
	return f.nearestRoots.get(from, func() string {
		if f.isFile(filepath.Join(from, manifestName)) {
			return from
		}
		if parent := filepath.Dir(from); parent != from {
			return f.root(parent)
		}
		return ""
	})
}

// Root returns the folder of the package.json that is nearest to a file, or "".
func (f *Finder) Root(file string) string {
	if f == nil {
		return ""
	}
	f.mutex.Lock()
	defer f.mutex.Unlock()
	return f.root(filepath.Dir(file))
}

// Roots returns each folder that has a package.json, from one folder upwards.
func (f *Finder) Roots(folder string) []string {
	f.mutex.Lock()
	defer f.mutex.Unlock()
	return f.roots(folder)
}

// Owner returns the folder of the package that a file belongs to, or "". Unlike Root,
// it passes over a package.json that only guides tools.
func (f *Finder) Owner(file string) string {
	f.mutex.Lock()
	defer f.mutex.Unlock()
	for _, folder := range f.roots(filepath.Dir(file)) {
		if !onlyGuidesTools(f.manifest(folder)) {
			return folder
		}
	}
	return ""
}

// onlyGuidesTools reports whether a package.json makes no package, as the one that
// Angular puts in src/app to say whether its code has side effects.
func onlyGuidesTools(manifest *tree.Node) bool {
	return hasAnyKey(manifest, "sideEffects", "type") && !hasAnyKey(manifest,
		"version", "main", "exports", "scripts", "dependencies", "devDependencies", "peerDependencies")
}

func hasAnyKey(object *tree.Node, keys ...string) bool {
	return slices.ContainsFunc(keys, func(key string) bool { return object.Get(key) != nil })
}

// Name returns that of the package in a folder, or "".
func (f *Finder) Name(folder string) string {
	f.mutex.Lock()
	defer f.mutex.Unlock()
	return f.nameIn(folder)
}

func (f *Finder) nameIn(folder string) string { return f.manifest(folder).Get("name").Scalar() }

// Lists reports whether the package.json of a folder depends on any of some packages.
func (f *Finder) Lists(folder string, names ...string) bool {
	f.mutex.Lock()
	defer f.mutex.Unlock()
	return slices.ContainsFunc(names, func(name string) bool { return f.dependency(folder, name) != nil })
}

var dependencyLists = []string{"dependencies", "devDependencies", "optionalDependencies", "peerDependencies"}

// dependency returns the entry for a package in the package.json of a folder, or nil.
func (f *Finder) dependency(folder, name string) *tree.Node {
	manifest := f.manifest(folder)
	for _, list := range dependencyLists {
		if entry := manifest.Get(list).Get(name); entry != nil {
			return entry
		}
	}
	return nil
}

// listed returns what the nearest package.json that lists a package asks for, and its folder.
func (f *Finder) listed(from, name string) (wanted, listedIn string) {
	for _, folder := range f.roots(from) {
		if entry := f.dependency(folder, name); entry != nil {
			return entry.Scalar(), folder
		}
	}
	return "", ""
}

// installed returns the folder of a package in the nearest node_modules that has it, or "".
func (f *Finder) installed(from, name string) string {
	for folder := range upFrom(from) {
		modules := filepath.Join(folder, "node_modules")
		// isFile has a missing file watched, so it is asked only where npm may install one.
		mayGetModules := f.manifest(folder) != nil || f.isFolder(modules)
		path := filepath.Join(modules, name)
		if mayGetModules && (f.isFile(filepath.Join(path, manifestName)) || f.isFolder(path)) { // stylesheets need no manifest
			return path
		}
	}
	return ""
}
