package sheet

import (
	"cmp"
	"errors"
	"io/fs"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/tdewolff/parse/v2/css"

	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/outline"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// An importRequest is all that decides which file a URL means.
type importRequest struct {
	folder, url string
	syntax      outline.Syntax // of the importer
	isAtImport  bool           // and not @use or @forward
}

// URLs returns those of an @use, @forward or @import.
func (c Context) URLs(s *outline.Statement) []string {
	var urls []string
	for _, item := range csstoken.Split(c.Tokens(s.Value, c.Sheet.Syntax.Dialect())) {
		if len(item) > 0 && item[0].Type == css.LeftParenthesisToken { // Less's options
			item = item[len(csstoken.Group(item)):]
		}
		if len(item) == 0 {
			continue
		}
		switch first := item[0]; {
		case first.Type == css.StringToken:
			urls = append(urls, first.Unquoted())
		case first.Type == css.URLToken:
			urls = append(urls, strings.Trim(first.Text[len("url("):], `"' )`))
		case c.Sheet.Syntax == outline.Indented: // which needs no quotes
			urls = append(urls, csstoken.Join(item))
		}
	}
	return urls
}

// Find is Import for the current sheet. It warns of a file that cannot be read, and returns nil for that too.
func (c Context) Find(s *outline.Statement, url string) *Sheet {
	imported := c.Import(c.Sheet, s, url)
	if imported != nil && imported.Err != nil {
		c.Warn(finding.Unknown, s.At, "cannot import "+url, imported.Err)
		return nil
	}
	return imported
}

// Import returns the sheet that a URL of a statement means. It is nil if there is no such file.
func (r *Run) Import(importer *Sheet, s *outline.Statement, url string) *Sheet {
	from := importer.Syntax
	request := importRequest{folder: filepath.Dir(importer.Path), url: url, syntax: from, isAtImport: s.Name == "@import"}
	if importer.File.Name == "" { // so its path is the working folder
		request.folder = importer.Path
	}
	found, ok := r.byRequest[request]
	if !ok {
		found = r.search(request)
		r.byRequest[request] = found
	}
	if found != nil && (found.Syntax == outline.CSS || found.Syntax == from || from.IsSass() && found.Syntax.IsSass()) {
		return found
	}
	return nil
}

// imported returns the sheets that the inputs import, directly or not.
func (r *Run) imported() map[*Sheet]bool {
	imported := map[*Sheet]bool{}
	for queue := slices.Clone(r.Inputs); len(queue) > 0; queue = queue[1:] {
		for _, target := range (Context{Run: r, Sheet: queue[0]}).AllImports() {
			if !imported[target.Sheet] && !target.Sheet.isInput {
				queue = append(queue, target.Sheet)
			}
			imported[target.Sheet] = true
		}
		r.Err = nil // the walk meets it again, and knows where
	}
	return imported
}

// AllImports returns each other sheet that the current one imports, with the statement that does.
func (c Context) AllImports() (all []Node) {
	for _, s := range c.Sheet.Imports {
		for _, url := range c.URLs(s) {
			if target := c.Import(c.Sheet, s, url); target != nil && target != c.Sheet {
				all = append(all, Node{Statement: s, Sheet: target})
			}
		}
	}
	return all
}

// IsLeftToBrowser reports whether a compiler leaves the @import of a URL as it is.
func IsLeftToBrowser(url string) bool {
	return strings.Contains(url, "//") || strings.HasSuffix(url, ".css")
}

// search looks for the file of a URL: beside the importer, on the load paths, where the
// project's packages and aliases say, and last among the inputs.
func (r *Run) search(request importRequest) *Sheet {
	url, isPackage := strings.CutPrefix(request.url, "pkg:")
	isNoFile := strings.Contains(url, ":") || strings.HasPrefix(url, "//") // sass:math, or on the web
	if url == "" || isNoFile || !IsKnown(url) {
		return nil
	}
	if !strings.HasPrefix(url, "~/") && url[0] == '~' { // webpack's sign for a package
		url, isPackage = url[1:], true
	}
	var paths []string
	switch {
	case path.IsAbs(url):
		paths = append(paths, filepath.FromSlash(url))
	case !isPackage:
		paths = append(paths, filepath.Join(request.folder, url))
	}
	for _, folder := range r.LoadPaths {
		paths = append(paths, filepath.Join(r.absolute(folder), url))
	}
	if found := r.fileAt(paths, request); found != nil || strings.HasPrefix(url, ".") {
		return found
	}
	condition := [...]string{csstoken.CSS: "style", csstoken.SCSS: "sass", csstoken.Less: "less"}[request.syntax.Dialect()]
	paths = r.Finder.StylesheetPaths(filepath.Join(request.folder, "importer"), url, condition)
	return cmp.Or(r.fileAt(paths, request), r.amongInputs(strings.TrimLeft(url, "~/"), request))
}

// fileAt returns the first file that one of some absolute paths means in an import.
func (r *Run) fileAt(names []string, request importRequest) *Sheet {
	for _, name := range names {
		for _, paths := range spellings(name, request) {
			if found := r.Load(request.syntax, paths...); found != nil {
				return found
			}
		}
	}
	return nil
}

// spellings returns the files that a path may mean: with an extension, as a partial,
// as an index. They come in groups of equal rank, the preferred group first.
func spellings(name string, request importRequest) [][]string {
	switch syntax := request.syntax; {
	case isStylesheet(name) && syntax.IsSass():
		return [][]string{withPartials(name, "")}
	case isStylesheet(name):
		return [][]string{{name}}
	case syntax == outline.Less && filepath.Ext(name) != "":
		return [][]string{{name}, {name + ".less"}}
	case syntax == outline.Less:
		return [][]string{{name + ".less"}}
	case syntax == outline.CSS:
		return [][]string{{name + ".css"}}
	case syntax == outline.PostCSS:
		return [][]string{withPartials(name, ".pcss", ".postcss", ".css")}
	}
	var groups [][]string
	if request.isAtImport {
		groups = append(groups, withPartials(name, ".import.scss"))
	}
	return append(groups,
		withPartials(name, ".scss", ".sass"),
		[]string{name + ".css"},
		withPartials(filepath.Join(name, "index"), ".scss", ".sass"),
	)
}

// withPartials returns a path with each extension, both with an underscore and without.
func withPartials(name string, extensions ...string) (paths []string) {
	folder, base := filepath.Split(name)
	for _, extension := range extensions {
		paths = append(paths, folder+"_"+base+extension, name+extension)
	}
	return paths
}

// amongInputs returns the one input whose path ends with a URL. It stands in for
// the load paths and aliases, such as @/, that only the project's bundler knows.
func (r *Run) amongInputs(url string, request importRequest) *Sheet {
	wanted := ModulePath(filepath.FromSlash("/" + strings.TrimLeft(url, "@/")))
	var only *Sheet
	for _, s := range r.inputsByStem[filepath.Base(wanted)] {
		if s.Syntax.Dialect() != request.syntax.Dialect() || !strings.HasSuffix(ModulePath(s.Path), wanted) {
			continue
		}
		if only != nil {
			return nil
		}
		only = s
	}
	// vendor/_a.scss, which imports vendor/a, does not mean itself.
	namesFolder := strings.Contains(url, "/") && !strings.HasPrefix(url, "@")
	if only == nil || namesFolder && filepath.Dir(only.Path) == request.folder {
		return nil
	}
	return only
}

// ModulePath returns a path without the underscore, the extension or a final "index".
func ModulePath(name string) string {
	folder, base := filepath.Split(name)
	if isStylesheet(base) {
		base = strings.TrimSuffix(base, filepath.Ext(base))
	}
	base = strings.TrimPrefix(base, "_")
	if base == "index" {
		return filepath.Clean(folder)
	}
	return folder + base
}

// syntaxes has that of each extension.
var syntaxes = map[string]outline.Syntax{
	".css": outline.CSS, ".scss": outline.SCSS, ".sass": outline.Indented, ".less": outline.Less,
	".pcss": outline.PostCSS, ".postcss": outline.PostCSS, ".styl": outline.Stylus,
}

func isStylesheet(name string) bool {
	_, ok := syntaxes[strings.ToLower(filepath.Ext(name))]
	return ok
}

// Load returns the first of some absolute paths that is an input or has been loaded, or else the first that
// is a file, or nil. That has the syntax of its importer unless its extension tells another.
func (r *Run) Load(importer outline.Syntax, paths ...string) *Sheet {
	for _, name := range paths {
		if s := r.byPath[name]; s != nil {
			return s
		}
	}
	for _, name := range paths {
		file, err := r.Open(strings.TrimPrefix(name, r.workingFolder+string(filepath.Separator))) // as messages show it
		if errors.Is(err, fs.ErrNotExist) {
			continue
		}
		s := &Sheet{Err: err}
		if err == nil {
			syntax, ok := syntaxes[strings.ToLower(filepath.Ext(name))]
			if !ok {
				syntax = importer
			}
			s = Parse(file, syntax)
		}
		s.Path = name
		r.byPath[name] = s
		return s
	}
	return nil
}

func (r *Run) absolute(name string) string {
	if filepath.IsAbs(name) {
		return filepath.Clean(name)
	}
	return filepath.Join(r.workingFolder, name)
}
