package sheet

import (
	"encoding/json"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/outline"
)

// search looks for the file of a URL: beside the importer, on the load paths, in
// node_modules, and last among the inputs.
func (r *Run) search(q request) loading {
	url, isPackage := strings.CutPrefix(q.url, "pkg:")
	if url == "" || strings.Contains(url, ":") || strings.HasPrefix(url, "//") || !IsKnown(url) {
		return loading{} // sass:math, or on the web
	}
	if rest, ok := strings.CutPrefix(url, "~"); ok {
		url, isPackage = strings.TrimPrefix(rest, "/"), true
	}
	if path.IsAbs(url) {
		if l := r.fileOf(filepath.FromSlash(url), q); l.exists() {
			return l
		}
		return r.amongInputs(url[1:], q)
	}
	folders := []string{q.folder}
	if isPackage {
		folders = nil
	}
	for _, folder := range slices.Concat(folders, r.LoadPaths) {
		if l := r.fileOf(filepath.Join(r.absolute(folder), url), q); l.exists() {
			return l
		}
	}
	if strings.HasPrefix(url, ".") {
		return loading{}
	}
	if l := r.inPackage(url, q); l.exists() {
		return l
	}
	return r.amongInputs(url, q)
}

// fileOf tries the spellings of a path: with an extension, as a partial, as an index.
func (r *Run) fileOf(name string, q request) loading {
	partials := func(name string, extensions ...string) (paths []string) {
		folder, base := filepath.Split(name)
		for _, extension := range extensions {
			paths = append(paths, folder+"_"+base+extension, name+extension)
		}
		return paths
	}
	_, hasExtension := syntaxOf(filepath.Ext(name))
	var tiers [][]string
	switch {
	case hasExtension && q.syntax.IsSass():
		tiers = [][]string{partials(name, "")}
	case hasExtension:
		tiers = [][]string{{name}}
	case q.syntax == outline.Less && filepath.Ext(name) != "":
		tiers = [][]string{{name}, {name + ".less"}}
	case q.syntax == outline.Less:
		tiers = [][]string{{name + ".less"}}
	case q.syntax == outline.CSS:
		tiers = [][]string{{name + ".css"}}
	case q.syntax == outline.PostCSS:
		tiers = [][]string{partials(name, ".pcss", ".postcss", ".css")}
	default:
		if q.legacy {
			tiers = [][]string{partials(name, ".import.scss")}
		}
		tiers = append(tiers, partials(name, ".scss", ".sass"), []string{name + ".css"}, partials(filepath.Join(name, "index"), ".scss", ".sass"))
	}
	for _, paths := range tiers {
		if l := r.open(paths, q.syntax); l.exists() {
			return l
		}
	}
	return loading{}
}

// inPackage looks for a URL such as @scope/name/motion in node_modules.
func (r *Run) inPackage(url string, q request) loading {
	parts := strings.Split(url, "/")
	length := 1
	if strings.HasPrefix(url, "@") {
		length = min(2, len(parts))
	}
	folder, rest := r.packageFolder(q.folder, path.Join(parts[:length]...)), path.Join(parts[length:]...)
	if folder == "" {
		return loading{}
	}
	var manifest map[string]any
	if file, err := r.Open(r.relative(filepath.Join(folder, "package.json"))); err == nil {
		_ = json.Unmarshal([]byte(file.Text), &manifest) // without one, the plain paths remain
	}
	conditions := []string{"style", "default"}
	if q.syntax.IsSass() {
		conditions = []string{"sass", "style", "default"}
	} else if q.syntax == outline.Less {
		conditions = []string{"less", "style", "default"}
	}
	exports, _ := manifest["exports"].(map[string]any)
	targets := []string{target(exports[strings.TrimSuffix("./"+rest, "/")], conditions), rest}
	if rest == "" {
		targets = []string{targets[0], target(exports, conditions), target(manifest, conditions[:1]), "index", target(manifest, conditions)}
	}
	for _, name := range targets {
		if name == "" {
			continue
		}
		if l := r.fileOf(filepath.Join(folder, name), q); l.exists() {
			return l
		}
	}
	return loading{}
}

// target returns the stylesheet that a part of a package.json gives under some conditions.
func target(value any, conditions []string) string {
	if name, ok := value.(string); ok {
		if _, isSheet := syntaxOf(path.Ext(name)); isSheet {
			return name
		}
	}
	if choices, ok := value.(map[string]any); ok {
		for _, condition := range conditions {
			if name := target(choices[condition], conditions); name != "" {
				return name
			}
		}
	}
	return ""
}

// packageFolder returns where a package really is, as seen from a folder, or "".
func (r *Run) packageFolder(from, name string) string {
	folder, ok := r.packages[[2]string{from, name}]
	if ok || r.NoFiles {
		return folder
	}
	folder = filepath.Join(from, "node_modules", name)
	if info, err := os.Stat(folder); err == nil && info.IsDir() {
		folder, _ = filepath.EvalSymlinks(folder)
	} else if folder = ""; filepath.Dir(from) != from {
		folder = r.packageFolder(filepath.Dir(from), name)
	}
	if r.packages == nil {
		r.packages = map[[2]string]string{}
	}
	r.packages[[2]string{from, name}] = folder
	return folder
}

// Installs reports whether a package.json above a sheet mentions a package.
func (r *Run) Installs(s *Sheet, name string) bool {
	for below, folder := s.path, filepath.Dir(s.path); below != folder; below, folder = folder, filepath.Dir(folder) {
		if file, err := r.Open(r.relative(filepath.Join(folder, "package.json"))); err == nil && strings.Contains(file.Text, `"`+name+`"`) {
			return true
		}
	}
	return false
}

// amongInputs returns the one input whose path ends with a URL. It stands in for
// the load paths and aliases, such as @/, that only the project's bundler knows.
func (r *Run) amongInputs(url string, q request) loading {
	wanted := modulePath(filepath.FromSlash("/" + strings.TrimLeft(url, "@/")))
	var only *Sheet
	for _, s := range r.byStem[filepath.Base(wanted)] {
		if s.Syntax.Dialect() == q.syntax.Dialect() && strings.HasSuffix(modulePath(s.path), wanted) {
			if only != nil {
				return loading{}
			}
			only = s
		}
	}
	if only == nil || filepath.Dir(only.path) == q.folder && strings.Contains(url, "/") && !strings.HasPrefix(url, "@") {
		return loading{} // vendor/_a.scss, which imports vendor/a, does not mean itself
	}
	return loading{sheet: only}
}

// modulePath returns a path without the underscore, the extension or a final "index".
func modulePath(name string) string {
	folder, base := filepath.Split(name)
	if _, ok := syntaxOf(filepath.Ext(base)); ok {
		base = strings.TrimSuffix(base, filepath.Ext(base))
	}
	if base = strings.TrimPrefix(base, "_"); base == "index" {
		return filepath.Clean(folder)
	}
	return folder + base
}
