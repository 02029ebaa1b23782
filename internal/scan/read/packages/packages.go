// Package packages answers what a project's package.json and tsconfig.json files
// decide: which file an import means, and which version of a library is in use.
//
// Every answer comes from a Finder, which is in this file.
//
//	resolve.go    finds the file of an import, for scripts and stylesheets alike
//	exports.go    does that within a package
//	tsconfig.go   and by the paths of a tsconfig.json
//	manifest.go   finds and reads a package.json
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

	"github.com/shadowplot/shadowplot/internal/syntax/source"
	"github.com/shadowplot/shadowplot/internal/syntax/tree"
)

// A Finder may be used by several goroutines. A nil Finder opens no file. It asks
// the system about each path once, so it serves one run. All paths are absolute.
type Finder struct {
	mutex sync.Mutex // the exported methods hold it

	files        cache[string, bool]
	folders      cache[string, bool]
	nearestRoots cache[string, string]
	documents    cache[string, *tree.Node]
	patterns     cache[*tree.Node, patternIndex]
	configs      cache[string, []*config]  // by folder
	workspaces   cache[string, *workspace] // by folder
	ranges       cache[listing, Range]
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

// A cache holds the answer to each question that has been asked.
type cache[K comparable, V any] map[K]V

func (c *cache[K, V]) get(question K, find func() V) V {
	if *c == nil {
		*c = cache[K, V]{}
	}
	answer, ok := (*c)[question]
	if !ok {
		answer = find()
		(*c)[question] = answer
	}
	return answer
}

// isFile is true of a regular file. It notes the path for TakeConsulted, unless something else is there.
func (f *Finder) isFile(path string) bool {
	return f.files.get(path, func() bool {
		var info fs.FileInfo
		if f.isFolder(filepath.Dir(path)) {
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
	return f.folders.get(path, func() bool {
		info, err := os.Stat(path)
		return err == nil && info.IsDir()
	})
}

// document returns what a JSON or YAML file holds. One that is missing or broken
// gives nil, which has no keys.
func (f *Finder) document(path string) *tree.Node {
	return f.documents.get(path, func() *tree.Node {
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

// texts returns the strings of an array.
func texts(array *tree.Node) []string {
	var all []string
	for element := range array.All {
		if element.Is(tree.String) {
			all = append(all, element.Text)
		}
	}
	return all
}
