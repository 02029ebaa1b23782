package less

import (
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/outline"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
)

// assignImports decides which statement imports each file. Less imports a file
// once: where it is nearest to the entry, which need not be where it comes first.
func (f frame) assignImports() {
	f.importer = map[*sheet.Sheet]*outline.Statement{f.Sheet: {}}
	f.VariablesOnly = true
	for queue := []*sheet.Sheet{f.Sheet}; len(queue) > 0; queue = queue[1:] {
		f.Sheet = queue[0]
		for _, s := range f.Sheet.Imports {
			for _, url := range f.URLs(s) {
				if target := f.Find(s, url); target != nil && target.Syntax == outline.Less && f.importer[target] == nil {
					f.importer[target], queue = s, append(queue, target)
				}
			}
		}
	}
}

// target returns the sheet of an import, unless another statement imports it.
func (f frame) target(s *outline.Statement) *sheet.Sheet {
	f.needsEntry = true
	urls := f.URLs(s)
	if len(urls) == 0 {
		return nil
	}
	url := f.interpolate(sheet.Written(urls[0], s.ValueAt)).S
	f.view.memo = nil // more variables are to come
	options, _, _ := strings.Cut(s.Value, urls[0])
	target := f.Find(s, url)
	switch {
	case target == nil:
		if f.missing == "" && !strings.Contains(url, "//") && !strings.HasSuffix(url, ".css") && !strings.Contains(options, "optional") {
			f.missing = f.Display(url)
		}
	case target.Syntax != outline.Less, strings.Contains(options, "multiple"):
	case f.importer[target] == nil: // its URL has a variable
		f.importer[target] = s
	case f.importer[target] != s:
		return nil
	}
	return target
}
