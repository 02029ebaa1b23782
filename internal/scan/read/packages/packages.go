// Package packages answers what a project's package.json and tsconfig.json files
// decide: which file an import means, and which version of a library is in use.
//
// Every answer comes from a Finder, which is in this file with its caches.
//
//	manifest.go    finds and reads a package.json
//	resolve.go     finds the script of an import, with tsconfig.go and exports.go
//	stylesheet.go  finds the stylesheet of an @import
//	version.go     tells a package's version
//	workspace.go   knows the packages of a monorepo
//	module.go      takes a specifier apart, and opens no file
package packages

import (
	"errors"
	"iter"
	"maps"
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

	files      cache[bool]
	folders    cache[bool]
	listings   cache[[]string]
	links      cache[string]
	documents  cache[*tree.Node]
	configs    cache[[]*config]    // by folder
	workspaces cache[*workspace]   // by folder
	versions   cache[foundVersion] // by folder and package
	consulted  map[string]bool
	faults     []*source.Error
}

// NewFinder returns a Finder that has read nothing yet.
func NewFinder() *Finder { return &Finder{consulted: map[string]bool{}} }

// TakeConsulted returns the files that answers have depended on, found or not, in
// order. It leaves out those that it has returned before.
func (f *Finder) TakeConsulted() []string {
	if f == nil {
		return nil
	}
	f.mutex.Lock()
	defer f.mutex.Unlock()
	paths := slices.Sorted(maps.Keys(f.consulted))
	clear(f.consulted)
	return paths
}

// Faults returns the syntax error of each file that was consulted, and so taken to be empty.
func (f *Finder) Faults() []*source.Error {
	f.mutex.Lock()
	defer f.mutex.Unlock()
	return slices.Clone(f.faults)
}

// A cache holds an answer for each path.
type cache[T any] map[string]T

func (c *cache[T]) get(path string, find func() T) T {
	if *c == nil {
		*c = cache[T]{}
	}
	answer, ok := (*c)[path]
	if !ok {
		answer = find()
		(*c)[path] = answer
	}
	return answer
}

// isFile is true of a regular file. It notes the path for TakeConsulted, unless something else is there.
func (f *Finder) isFile(path string) bool {
	return f.files.get(path, func() bool {
		if !f.isFolder(filepath.Dir(path)) {
			f.consulted[path] = true
			return false
		}
		info, err := os.Stat(path)
		if err == nil && !info.Mode().IsRegular() {
			return false
		}
		f.consulted[path] = true
		return err == nil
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
		parse := tree.JSON
		if extension := filepath.Ext(path); extension == ".yaml" || extension == ".yml" {
			parse = tree.YAML
		}
		root, err := parse(file)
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
