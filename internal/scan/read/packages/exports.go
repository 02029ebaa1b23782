package packages

import (
	"cmp"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/syntax/tree"
)

// A language says how the files of one kind choose among those of a package.
type language struct {
	conditions []string // of "exports" and "imports", which it prefers to the others
	fields     []string // that name a package's entry
	isBuilt    bool     // a package may name the output of a build, whose source is better to read
}

func scripts() language {
	return language{
		conditions: []string{"source", "svelte", "browser", "module", "import", "default"},
		fields:     []string{"source", "module", "main"},
		isBuilt:    true,
	}
}

// packageFolder returns that of one of the project's own packages, or else of an installed one, or "".
func (f *Finder) packageFolder(from, name string) string {
	return cmp.Or(f.ownPackage(from, name), f.installed(from, name))
}

// targets returns the paths, from a package's folder, that a subpath such as "." or "./a"
// may mean. Those of "exports" come first.
func (f *Finder) targets(folder, subpath string, l language) []string {
	manifest := f.manifest(folder)
	exports := manifest.Get("exports")
	var targets []string
	if hasSubpaths := exports.Is(tree.Object) && len(exports.Children) > 0 && isRelative(exports.Children[0].Key); hasSubpaths {
		targets = l.choose(f.match(exports, subpath))
	} else if subpath == "." {
		targets = l.choose(exports, "")
	}
	if subpath == "." {
		for _, field := range l.fields {
			if entry := manifest.Get(field); entry.Is(tree.String) {
				targets = append(targets, entry.Text)
			}
		}
		subpath = "index"
	}
	return append(targets, subpath)
}

// choose returns the targets of an entry of "exports" under the language's conditions,
// and after them those under the others. Star takes the place of "*".
func (l language) choose(entry *tree.Node, star string) []string {
	if entry.Is(tree.String) {
		return []string{strings.ReplaceAll(entry.Text, "*", star)}
	}
	var preferred, others []string
	for choice := range entry.All {
		if entry.Is(tree.Array) || slices.Contains(l.conditions, choice.Key) {
			preferred = append(preferred, l.choose(choice, star)...)
		} else {
			others = append(others, l.choose(choice, star)...)
		}
	}
	return append(preferred, others...)
}

// A patternIndex has the members of "paths", "exports" or "imports", by what their keys have before any "*".
type patternIndex map[string][]*tree.Node

// match returns the member whose key fits a specifier best, and what the key's "*" stands for.
func (f *Finder) match(patterns *tree.Node, specifier string) (best *tree.Node, star string) {
	index := f.patterns.get(patterns, func() patternIndex {
		index := patternIndex{}
		for member := range patterns.All {
			prefix, _, _ := strings.Cut(member.Key, "*")
			index[prefix] = append(index[prefix], member)
		}
		return index
	})
	for end := len(specifier); end >= 0 && best == nil; end-- { // the longest prefix wins
		for _, member := range index[specifier[:end]] {
			_, suffix, hasStar := strings.Cut(member.Key, "*")
			middle, hasSuffix := strings.CutSuffix(specifier[end:], suffix)
			fits := hasSuffix && (hasStar || middle == "")
			if fits && (best == nil || len(middle) < len(star)) {
				best, star = member, middle
			}
		}
	}
	return best, star
}

// paths returns those of some targets in a package. Before a script's dist/a.js comes
// src/a, which is there whether or not the package has been built.
func (l language) paths(folder string, targets []string) (paths []string) {
	for _, target := range targets {
		target = path.Clean(target)
		spellings := []string{target, "src/" + target}
		if stem, ok := stemOfOutput(target); ok && l.isBuilt {
			spellings = []string{"src/" + stem, target, stem, "src/" + target}
		}
		for _, spelling := range spellings {
			paths = append(paths, filepath.Join(folder, spelling))
		}
	}
	return paths
}

// stemOfOutput returns "a/b" for what a build writes, such as dist/esm/a/b.d.ts.
func stemOfOutput(target string) (string, bool) {
	isSource := strings.HasSuffix(target, ".tsx") || strings.HasSuffix(target, ".ts") && !isDeclarations(target)
	outputs := []string{"dist", "build", "lib", "out", "es", "esm", "cjs", "module", "commonjs"}
	first, stem, _ := strings.Cut(target, "/")
	if isSource || !slices.Contains(outputs, first) {
		return "", false
	}
	format, rest, ok := strings.Cut(stem, "/")
	isFormat := format != "lib" && slices.Contains(outputs, format) // dist/lib is built from src/lib
	if ok && (isFormat || format == "src") {
		stem = rest
	}
	for _, extension := range []string{".js", ".mjs", ".cjs", ".ts", ".mts", ".cts", ".d", ".esm", ".es", ".cjs"} {
		stem = strings.TrimSuffix(stem, extension)
	}
	return stem, true
}
