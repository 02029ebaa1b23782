package sheet

import (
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

// Find returns the sheet that a URL of a statement means, or nil. It warns of a file that cannot be read.
func (c Context) Find(s *outline.Statement, url string) *Sheet {
	file := c.find(s, url)
	if file.err != nil {
		c.Warn(finding.Unknown, s.At, "cannot import "+url, file.err)
	}
	return file.sheet
}

func (c Context) find(s *outline.Statement, url string) loaded {
	request := importRequest{
		folder:     filepath.Dir(c.Sheet.path),
		url:        url,
		syntax:     c.Sheet.Syntax,
		isAtImport: s.Name == "@import",
	}
	if c.Sheet.File.Name == "" { // so its path is the working folder
		request.folder = c.Sheet.path
	}
	if file, ok := c.byRequest[request]; ok {
		return file
	}
	file := c.search(request)
	if file.sheet != nil && !canImport(request.syntax, file.sheet.Syntax) {
		file = loaded{}
	}
	if c.byRequest == nil {
		c.byRequest = map[importRequest]loaded{}
	}
	c.byRequest[request] = file
	return file
}

func canImport(from, to outline.Syntax) bool {
	return to == outline.CSS || to == from || from.IsSass() && to.IsSass()
}

// importedBy returns the sheets that some inputs import, directly or not.
func (r *Run) importedBy(inputs []*Sheet) map[*Sheet]bool {
	imported := map[*Sheet]bool{}
	for queue := slices.Clone(inputs); len(queue) > 0; queue = queue[1:] {
		c := Context{Run: r, Sheet: queue[0]}
		for _, s := range c.Sheet.Imports {
			for _, url := range c.URLs(s) {
				target := c.find(s, url).sheet
				if target == nil || target == c.Sheet || imported[target] {
					continue
				}
				imported[target] = true
				if !target.isInput {
					queue = append(queue, target)
				}
			}
		}
		r.Err = nil // the walk meets it again, and knows where
	}
	return imported
}
