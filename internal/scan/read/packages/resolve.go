package packages

import (
	"cmp"
	"fmt"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/syntax/tree"
)

// Resolve returns the absolute path of the script or JSON file that a file imports.
// It returns "" for a dependency, and for a file of another kind. A relative import
// that is not found is an error.
func (f *Finder) Resolve(importer, specifier string) (string, error) {
	isForBundler := strings.ContainsAny(specifier, "?!") // as in ./a.js?raw, which is not the script
	if f == nil || isForBundler {
		return "", nil
	}
	f.mutex.Lock()
	defer f.mutex.Unlock()
	from := filepath.Dir(importer)
	var path string
	if isRelative(specifier) {
		path = f.firstScript(join(from, specifier) + folderSign(specifier))
	} else if path = f.firstScript(f.aliased(importer, specifier, scripts)...); path == "" {
		path = f.firstScript(f.inPackage(f.ownPackage(from, Name(specifier)), specifier, scripts)...)
	}
	if entersDependency(from, path) {
		path = followLink(from, path)
	}
	if path == "" && isRelative(specifier) && f.shouldExist(from, specifier) {
		return "", fmt.Errorf("%q is not found", specifier)
	}
	if !isReadable(path) {
		return "", nil
	}
	return path, nil
}

// StylesheetPaths returns the paths that a specifier which is not relative may mean in a
// stylesheet, the best first. They may lack an extension, or the underscore of a partial.
// The condition is that of the importer's language: "sass", "less" or "style".
func (f *Finder) StylesheetPaths(importer, specifier, condition string) []string {
	if f == nil {
		return nil
	}
	f.mutex.Lock()
	defer f.mutex.Unlock()
	l := language{conditions: []string{condition, "style", "default"}, fields: []string{condition, "style", "main"}}
	folder := f.packageFolder(filepath.Dir(importer), Name(specifier))
	if target, err := filepath.EvalSymlinks(folder); folder != "" && err == nil {
		folder = target // pnpm keeps a package's own dependencies beside its real folder
	}
	paths := slices.Concat(f.aliased(importer, specifier, l), f.inPackage(folder, specifier, l))
	return slices.DeleteFunc(paths, func(path string) bool { return isReadable(path) || isDeclarations(path) })
}

// inPackage returns the paths that a specifier may mean in the folder of its package, which may be "".
func (f *Finder) inPackage(folder, specifier string, l language) []string {
	if folder == "" {
		return nil
	}
	subpath := strings.TrimSuffix("."+specifier[len(Name(specifier)):], "/")
	return l.paths(folder, f.targets(folder, subpath, l))
}

// aliased returns the paths that a specifier may mean by the project's aliases: those of
// tsconfig.json, the "imports" of package.json, and those of a framework.
func (f *Finder) aliased(importer, specifier string, l language) []string {
	paths := f.byConfig(importer, specifier)
	root := f.root(filepath.Dir(importer))
	if root == "" {
		return paths
	}
	for _, target := range l.choose(f.match(f.manifest(root).Get("imports"), specifier)) {
		if isRelative(target) {
			paths = append(paths, l.paths(root, []string{target})...)
		} else {
			paths = append(paths, f.inPackage(f.ownPackage(root, Name(target)), target, l)...)
		}
	}
	alias, rest, _ := strings.Cut(specifier, "/")
	for _, folder := range f.frameworkFolders(root, alias) {
		paths = append(paths, filepath.Join(root, folder, rest))
	}
	return paths
}

// frameworkFolders knows the aliases of SvelteKit and Nuxt. They stand in a generated
// tsconfig.json, which a clone does not have.
func (f *Finder) frameworkFolders(root, alias string) []string {
	nuxts := map[string][]string{
		"~": {"app", ".", "src"}, "@": {"app", ".", "src"},
		"~~": {"."}, "@@": {"."}, "#shared": {"shared"},
	}
	switch {
	case alias == "$lib":
		return []string{"src/lib"}
	case nuxts[alias] != nil && f.fileAt(filepath.Join(root, "nuxt.config")) != "":
		return nuxts[alias]
	}
	return nil
}

// folderSign returns a separator for a specifier such as ".." or "./a/", which cannot mean a file.
func folderSign(specifier string) string {
	if last := specifier[strings.LastIndexByte(specifier, '/')+1:]; last == "" || isRelative(last) {
		return string(filepath.Separator)
	}
	return ""
}

// firstScript returns the file of the first of some paths that has one, or "". That of a folder is its entry.
func (f *Finder) firstScript(paths ...string) string {
	for _, path := range paths {
		if file := f.fileAt(path); file != "" && !isDeclarations(file) {
			return file
		}
		if !f.isFolder(path) {
			continue
		}
		for _, entry := range scripts.paths(path, f.targets(filepath.Clean(path), ".", scripts)) {
			if file := f.fileAt(entry); file != "" && !isDeclarations(file) {
				return file
			}
		}
	}
	return ""
}

// fileAt returns the file at a path that may lack its extension, or "".
func (f *Finder) fileAt(path string) string {
	extension := filepath.Ext(path)
	if extension != "" && f.isFile(path) {
		return path
	}
	// TypeScript has a file imported by the name of its output.
	sources := map[string]string{".js": ".ts .tsx .jsx", ".jsx": ".ts .tsx .jsx", ".mjs": ".mts", ".cjs": ".cts"}[extension]
	if file := f.firstFile(strings.TrimSuffix(path, extension), strings.Fields(sources)...); file != "" {
		return file
	}
	return f.firstFile(path,
		".ts", ".tsx", ".js", ".jsx", ".mjs", ".mts", ".cjs", ".cts", ".json",
		".native.ts", ".native.tsx", ".native.js", ".native.jsx", ".ios.ts", ".ios.tsx", ".ios.js", ".ios.jsx")
}

// shouldExist reports whether a relative import is one of the project's scripts.
func (f *Finder) shouldExist(from, specifier string) bool {
	const otherKinds = " .css .scss .sass .less .styl .pcss .svg .png .jpg .jpeg .gif .webp .avif .ico .woff .woff2" +
		" .ttf .otf .mp3 .mp4 .webm .wav .vue .svelte .astro .html .md .mdx .txt .yaml .yml .graphql .wasm .node "
	path := filepath.Join(from, specifier)
	isOtherKind := strings.Contains(otherKinds, " "+strings.ToLower(filepath.Ext(path))+" ")
	return !isOtherKind && !entersDependency(from, path) && !f.isFile(path+".d.ts")
}

func isReadable(path string) bool {
	extensions := []string{".ts", ".tsx", ".mts", ".cts", ".js", ".jsx", ".mjs", ".cjs", ".json"}
	return slices.Contains(extensions, strings.ToLower(filepath.Ext(path))) && !isDeclarations(path)
}

func isDeclarations(path string) bool {
	return strings.HasSuffix(path, ".d.ts") || strings.HasSuffix(path, ".d.mts") || strings.HasSuffix(path, ".d.cts")
}

func (f *Finder) firstFile(stem string, extensions ...string) string {
	for _, extension := range extensions {
		if f.isFile(stem + extension) {
			return stem + extension
		}
	}
	return ""
}

// entersDependency reports whether the way from a folder to a path leads into node_modules.
func entersDependency(from, path string) bool {
	way, err := filepath.Rel(from, path)
	return err == nil && slices.Contains(strings.Split(way, string(filepath.Separator)), "node_modules")
}

// followLink returns where a path in node_modules really is, or "" if that is in
// node_modules too. Links in the folder's own path stay as the user wrote them.
func followLink(from, path string) string {
	target, err := filepath.EvalSymlinks(path)
	if err != nil {
		return ""
	}
	for folder := range upFrom(from) {
		realFolder, _ := filepath.EvalSymlinks(folder)
		if way, err := filepath.Rel(realFolder, target); err == nil && filepath.IsLocal(way) {
			target = filepath.Join(folder, way)
			break
		}
	}
	if entersDependency(from, target) {
		return ""
	}
	return target
}

// ScriptAt returns the script whose path is a stem and an extension, or "".
func (f *Finder) ScriptAt(stem string) string {
	f.mutex.Lock()
	defer f.mutex.Unlock()
	return f.firstFile(stem, ".js", ".cjs", ".mjs", ".ts", ".cts", ".mts")
}

// A language says how the files of one kind choose among those of a package.
type language struct {
	conditions []string // of "exports" and "imports", which it prefers to the others
	fields     []string // that name a package's entry
	isBuilt    bool     // a package may name the output of a build, whose source is better to read
}

var scripts = language{
	conditions: []string{"source", "svelte", "browser", "module", "import", "default"},
	fields:     []string{"source", "module", "main"},
	isBuilt:    true,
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
	index := f.patterns.Get(patterns, func() patternIndex {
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
