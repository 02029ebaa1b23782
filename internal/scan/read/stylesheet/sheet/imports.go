package sheet

import (
	"errors"
	"io/fs"
	"path/filepath"
	"slices"
	"strings"

	"github.com/tdewolff/parse/v2/css"

	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/outline"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// syntaxOf returns the syntax of a file's extension, if it is that of a stylesheet.
func syntaxOf(extension string) (outline.Syntax, bool) {
	switch strings.ToLower(extension) {
	case ".css":
		return outline.CSS, true
	case ".scss":
		return outline.SCSS, true
	case ".sass":
		return outline.Indented, true
	case ".pcss", ".postcss":
		return outline.PostCSS, true
	case ".less":
		return outline.Less, true
	case ".styl":
		return outline.Stylus, true
	}
	return 0, false
}

type files struct {
	workingFolder string
	byPath        map[string]loading
	byStem        map[string][]*Sheet // the inputs, by the last part of a URL for them
	found         map[request]loading
	packages      map[[2]string]string // by the folder that asks, and their names
}

type loading struct {
	sheet *Sheet
	err   error
}

func (l loading) exists() bool { return l.sheet != nil || l.err != nil }

// A request is all that decides which file a URL means.
type request struct {
	folder, url string
	syntax      outline.Syntax
	legacy      bool // it is that of Sass's @import
}

func (r *Run) register(s *Sheet) {
	if r.byPath[s.path].sheet == nil {
		r.remember(s.path, loading{sheet: s})
		stem := filepath.Base(modulePath(s.path))
		r.byStem[stem] = append(r.byStem[stem], s)
	}
}

func (r *Run) remember(path string, l loading) {
	if r.byPath == nil {
		r.byPath, r.byStem = map[string]loading{}, map[string][]*Sheet{}
	}
	r.byPath[path] = l
}

// URLs returns those of an @use, @forward or @import.
func (c Context) URLs(s *outline.Statement) []string {
	var urls []string
	for _, item := range csstoken.Split(c.Tokens(s.Value, c.Sheet.Syntax.Dialect())) {
		if len(item) > 0 && item[0].Type == css.LeftParenthesisToken { // Less's options
			item = item[len(csstoken.Group(item)):]
		}
		switch {
		case len(item) == 0:
		case item[0].Type == css.StringToken:
			urls = append(urls, item[0].Unquoted())
		case item[0].Type == css.URLToken:
			urls = append(urls, strings.Trim(item[0].Text[len("url("):], `"' )`))
		case c.Sheet.Syntax == outline.Indented:
			urls = append(urls, csstoken.Join(item))
		}
	}
	return urls
}

// Find returns the sheet that a URL of a statement means, or nil.
func (c Context) Find(s *outline.Statement, url string) *Sheet {
	l := c.find(s, url)
	if l.err != nil {
		c.Warn(finding.Unknown, s.At, "cannot import "+url, l.err)
	}
	return l.sheet
}

func (c Context) find(s *outline.Statement, url string) loading {
	q := request{filepath.Dir(c.Sheet.path), url, c.Sheet.Syntax, s.Name == "@import"}
	if c.Sheet.File.Name == "" {
		q.folder = c.Sheet.path
	}
	l, ok := c.found[q]
	if !ok {
		if c.found == nil {
			c.found = map[request]loading{}
		}
		l = c.search(q)
		if s := l.sheet; s != nil && !canImport(q.syntax, s.Syntax) {
			l = loading{}
		}
		c.found[q] = l
	}
	return l
}

func canImport(from, to outline.Syntax) bool {
	return to == outline.CSS || to == from || from.IsSass() && to.IsSass()
}

// open returns the first of some paths that is an input, or else a file.
func (r *Run) open(paths []string, syntax outline.Syntax) loading {
	if i := slices.IndexFunc(paths, func(path string) bool { return r.byPath[path].exists() }); i >= 0 {
		return r.byPath[paths[i]]
	}
	for _, path := range paths {
		file, err := r.Open(r.relative(path))
		if errors.Is(err, fs.ErrNotExist) {
			continue
		}
		l := loading{err: err}
		if own, known := syntaxOf(filepath.Ext(path)); known {
			syntax = own
		}
		if err == nil {
			if l.sheet, l.err = Parse(file, syntax); l.err != nil {
				l.sheet = nil
			} else {
				l.sheet.path = path
			}
		}
		r.remember(path, l)
		return l
	}
	return loading{}
}

// relative returns a path as messages should show it.
func (r *Run) relative(path string) string {
	if rest, ok := strings.CutPrefix(path, r.absolute(".")+string(filepath.Separator)); ok {
		return rest
	}
	return path
}

// importedBy returns the sheets that some inputs import, directly or not.
func (r *Run) importedBy(inputs []*Sheet) map[*Sheet]bool {
	imported, queue := map[*Sheet]bool{}, slices.Clone(inputs)
	for ; len(queue) > 0; queue = queue[1:] {
		c := Context{Run: r, Sheet: queue[0]}
		for _, s := range c.Sheet.Imports {
			for _, url := range c.URLs(s) {
				if found := c.find(s, url).sheet; found != nil && found != c.Sheet && !imported[found] {
					if imported[found] = true; !found.input {
						queue = append(queue, found)
					}
				}
			}
		}
		r.Err = nil // the walk meets it again, and knows where
	}
	return imported
}
