package packages

import (
	"path/filepath"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/syntax/tree"
)

// byPackage resolves a specifier that names one of the project's own packages.
func (f *Finder) byPackage(importer, specifier string) string {
	name := Name(specifier)
	folder := f.ownPackage(filepath.Dir(importer), name)
	if folder == "" {
		return ""
	}
	subpath := "." + specifier[len(name):]
	if path := f.firstSource(folder, exported(f.manifest(folder), subpath)); path != "" {
		return path
	}
	if subpath == "." {
		if path := f.mainOf(folder); path != "" {
			return path
		}
	}
	return f.firstSource(folder, []string{subpath, "src/" + subpath})
}

// byImports resolves a #specifier by the "imports" of the nearest package.json.
func (f *Finder) byImports(importer, specifier string) string {
	if !strings.HasPrefix(specifier, "#") {
		return ""
	}
	root := f.root(filepath.Dir(importer))
	if root == "" {
		return ""
	}
	for _, target := range targetsOf(matchPattern(f.manifest(root).Get("imports"), specifier)) {
		path := ""
		if isRelative(target) {
			path = f.sourceOf(root, target)
		} else {
			path = f.byPackage(importer, target)
		}
		if path != "" {
			return path
		}
	}
	return ""
}

// mainOf returns the file that a folder's package.json gives as its entry, or "".
func (f *Finder) mainOf(folder string) string {
	var targets []string
	for _, key := range []string{"source", "module", "main"} {
		if target := f.manifest(folder).Get(key); target.Is(tree.String) {
			targets = append(targets, target.Text)
		}
	}
	return f.firstSource(folder, targets)
}

func (f *Finder) firstSource(folder string, targets []string) string {
	for _, target := range targets {
		if path := f.sourceOf(folder, target); path != "" {
			return path
		}
	}
	return ""
}

// sourceOf returns the file that a package's target means, or "". For dist/a.js that
// is src/a.ts, whether or not the package has been built.
func (f *Finder) sourceOf(folder, target string) string {
	target = filepath.ToSlash(filepath.Clean(target))
	candidates := []string{target}
	if stem, ok := stemOfOutput(target); ok {
		candidates = []string{"src/" + stem, target, stem}
	}
	for _, candidate := range candidates {
		path := filepath.Join(folder, candidate)
		if file := f.fileAt(path); path != folder && file != "" && !isDeclarations(file) {
			return file
		}
		if file := f.withExtension(filepath.Join(path, "index")); file != "" {
			return file
		}
	}
	return ""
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

// exported returns the targets that "exports" has for a subpath, such as "./a".
func exported(manifest *tree.Node, subpath string) []string {
	exports := manifest.Get("exports")
	hasSubpaths := exports.Is(tree.Object) && len(exports.Children) > 0 && isRelative(exports.Children[0].Key)
	switch {
	case hasSubpaths:
		return targetsOf(matchPattern(exports, subpath))
	case subpath == ".":
		return targetsOf(exports, "")
	}
	return nil
}

// targetsOf returns the targets under the conditions that a bundler for the browser
// sets, and after them those under the others. Star takes the place of "*".
func targetsOf(entry *tree.Node, star string) []string {
	if entry.Is(tree.String) {
		return []string{strings.ReplaceAll(entry.Text, "*", star)}
	}
	conditions := []string{"", "source", "svelte", "browser", "module", "import", "default"} // an array's key is ""
	var likely, others []string
	for choice := range entry.All {
		if slices.Contains(conditions, choice.Key) {
			likely = append(likely, targetsOf(choice, star)...)
		} else {
			others = append(others, targetsOf(choice, star)...)
		}
	}
	return append(likely, others...)
}

// matchPattern returns the member of "paths", "exports" or "imports" whose key fits
// a specifier best, and what the key's "*" stands for.
func matchPattern(patterns *tree.Node, specifier string) (best *tree.Node, star string) {
	if exact := patterns.Get(specifier); exact != nil {
		return exact, ""
	}
	longest := -1
	for pattern := range patterns.All {
		prefix, suffix, hasStar := strings.Cut(pattern.Key, "*")
		rest, hasPrefix := strings.CutPrefix(specifier, prefix)
		middle, hasSuffix := strings.CutSuffix(rest, suffix)
		isBetter := len(prefix) > longest || len(prefix) == longest && len(middle) < len(star)
		if hasStar && hasPrefix && hasSuffix && isBetter {
			best, star = pattern, middle
			longest = len(prefix)
		}
	}
	return best, star
}
