// Package packages answers what a project's package.json and tsconfig.json files
// decide: which file an import means, and which version of a library is in use.
//
// Every answer comes from a Finder. That is in this file, with the reading of package.json.
//
//	resolve.go    finds the file of an import, for scripts and stylesheets alike
//	tsconfig.go   does that by the paths of a tsconfig.json
//	version.go    tells a package's version
//	workspace.go  knows the packages of a monorepo
//	module.go     takes a specifier apart, and opens no file
//
// The resolver is not esbuild's, which needs an installed and built project. A fresh
// clone has no links to the packages of its workspace, and no dist folders.
package packages

import (
	"errors"
	"io/fs"
	"iter"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"github.com/Masterminds/semver/v3"

	"github.com/shadowplot/shadowplot/internal/base/lazy"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
	"github.com/shadowplot/shadowplot/internal/syntax/tree"
)

// A Finder may be used by several goroutines. A nil Finder opens no file. It asks
// the system about each path once, so it serves one run. All paths are absolute.
type Finder struct {
	mutex sync.Mutex // the exported methods hold it

	files        lazy.Map[string, bool]
	folders      lazy.Map[string, bool]
	nearestRoots lazy.Map[string, string]
	documents    lazy.Map[string, *tree.Node]
	patterns     lazy.Map[*tree.Node, patternIndex]
	configs      lazy.Map[string, []*config]  // by folder
	workspaces   lazy.Map[string, *workspace] // by folder
	ranges       lazy.Map[listing, Range]
	locks        lazy.Map[listing, []*semver.Version] // by the folder of the lock file
	consulted    []string
	faults       []*source.Error
}

// NewFinder returns a Finder that has read nothing yet.
func NewFinder() *Finder { return &Finder{} }

// TakeConsulted returns the files that answers have depended on, found or not, in
// order. It leaves out those that it has returned before.
func (f *Finder) TakeConsulted() []string {
	if f == nil {
		return nil
	}
	f.mutex.Lock()
	defer f.mutex.Unlock()
	paths := f.consulted
	f.consulted = nil
	slices.Sort(paths)
	return paths
}

// Faults returns the syntax error of each file that was consulted, and so taken to be empty.
func (f *Finder) Faults() []*source.Error {
	if f == nil {
		return nil
	}
	f.mutex.Lock()
	defer f.mutex.Unlock()
	return slices.Clone(f.faults)
}

// isFile is true of a regular file. It notes the path for TakeConsulted, unless something else is there.
func (f *Finder) isFile(path string) bool {
	return f.files.Get(path, func() bool {
		var info fs.FileInfo
		// Of the many paths that an import may mean, most are in a few folders that do not exist.
		if filepath.Base(path) == manifestName || f.isFolder(filepath.Dir(path)) {
			info, _ = os.Stat(path) // nil if there is none
		}
		if info != nil && !info.Mode().IsRegular() {
			return false
		}
		f.consulted = append(f.consulted, path)
		return info != nil
	})
}

func (f *Finder) isFolder(path string) bool {
	return f.folders.Get(path, func() bool {
		info, err := os.Stat(path)
		return err == nil && info.IsDir()
	})
}

// document returns what a JSON or YAML file holds. One that is missing or broken
// gives nil, which has no keys.
func (f *Finder) document(path string) *tree.Node {
	return f.documents.Get(path, func() *tree.Node {
		if !f.isFile(path) {
			return nil
		}
		file, err := source.OpenRegular(path)
		if err != nil || strings.TrimSpace(file.Text) == "" { // an empty tsconfig.json is valid
			return nil
		}
		root, err := tree.Parse(file)
		if fault, ok := errors.AsType[*source.Error](err); ok && fault.At.File != nil {
			f.faults = append(f.faults, fault)
		}
		if err != nil {
			return nil
		}
		return root
	})
}

// upFrom yields a folder, and then each that it is in.
func upFrom(folder string) iter.Seq[string] {
	return func(yield func(string) bool) {
		for at := folder; yield(at) && filepath.Dir(at) != at; {
			at = filepath.Dir(at)
		}
	}
}

// join is filepath.Join, but an absolute path stands for itself.
func join(folder, path string) string {
	if filepath.IsAbs(path) {
		return filepath.Clean(path)
	}
	return filepath.Join(folder, path)
}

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
	return f.nearestRoots.Get(from, func() string {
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
	return manifest.Has("sideEffects", "type") && !manifest.Has(
		"version", "main", "exports", "scripts", "dependencies", "devDependencies", "peerDependencies")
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
