package packages

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"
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
		path = f.moduleAt(from, specifier)
	} else {
		path = f.byName(importer, specifier)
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

// byName returns the file of a bare specifier, which is one that is not relative, or "".
func (f *Finder) byName(importer, specifier string) string {
	ways := []func(importer, specifier string) string{f.byConfig, f.byImports, f.byFramework, f.byPackage}
	for _, find := range ways {
		if path := find(importer, specifier); path != "" {
			return path
		}
	}
	return ""
}

// byFramework knows the aliases of SvelteKit and Nuxt. They stand in a generated
// tsconfig.json, which a clone does not have.
func (f *Finder) byFramework(importer, specifier string) string {
	alias, rest, _ := strings.Cut(specifier, "/")
	var folders []string
	switch alias {
	case "$lib":
		folders = []string{"src/lib"}
	case "~", "@":
		folders = []string{"app", ".", "src"}
	case "~~", "@@":
		folders = []string{"."}
	case "#shared":
		folders = []string{"shared"}
	default:
		return ""
	}
	root := f.root(filepath.Dir(importer))
	if root == "" {
		return ""
	}
	if isNuxts := alias != "$lib"; isNuxts && f.withExtension(filepath.Join(root, "nuxt.config")) == "" {
		return ""
	}
	for _, folder := range folders {
		if path := f.moduleAt(root, folder+"/"+rest); path != "" {
			return path
		}
	}
	return ""
}

// moduleAt returns the file that a path from a folder means, or "".
func (f *Finder) moduleAt(from, relative string) string {
	path := join(from, relative)
	last := relative[strings.LastIndexByte(relative, '/')+1:]
	if namesFolder := last == "" || last == "." || last == ".."; !namesFolder {
		if file := f.fileAt(path); file != "" {
			return file
		}
	}
	if f.isFolder(path) {
		if file := f.mainOf(path); file != "" {
			return file
		}
	}
	return f.withExtension(filepath.Join(path, "index"))
}

// fileAt returns the file at a path that may lack its extension, or "".
func (f *Finder) fileAt(path string) string {
	extension := filepath.Ext(path)
	if extension != "" && f.isFile(path) {
		return path
	}
	var sources []string // TypeScript has a file imported by the name of its output
	switch extension {
	case ".js", ".jsx":
		sources = []string{".ts", ".tsx", ".jsx"}
	case ".mjs":
		sources = []string{".mts"}
	case ".cjs":
		sources = []string{".cts"}
	}
	if file := f.firstFile(strings.TrimSuffix(path, extension), sources...); file != "" {
		return file
	}
	return f.withExtension(path)
}

// withExtension returns the file that has a path and then an extension, or "".
func (f *Finder) withExtension(path string) string {
	return f.firstFile(path,
		".ts", ".tsx", ".js", ".jsx", ".mjs", ".mts", ".cjs", ".cts", ".json",
		".native.ts", ".native.tsx", ".native.js", ".native.jsx", ".ios.ts", ".ios.tsx", ".ios.js", ".ios.jsx")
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
