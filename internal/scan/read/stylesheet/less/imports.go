package less

import (
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/outline"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
)

func isImport(s *outline.Statement) bool { return s.Kind == outline.AtRule && s.Name == "@import" }

// chooseImporters decides which statement imports each file. Less imports a file
// once: where it is nearest to the entry, which need not be where it comes first.
func (f frame) chooseImporters() {
	f.importer = map[*sheet.Sheet]*outline.Statement{f.Sheet: {}} // no real statement imports the entry
	f.VariablesOnly = true                                        // the walk will give the warnings
	for queue := []*sheet.Sheet{f.Sheet}; len(queue) > 0; queue = queue[1:] {
		f.Sheet = queue[0]
		for _, s := range f.Sheet.Imports {
			for _, url := range f.URLs(s) {
				target := f.Find(s, url)
				if target != nil && target.Syntax == outline.Less && f.importer[target] == nil {
					f.importer[target] = s
					queue = append(queue, target)
				}
			}
		}
	}
}

// importedSheet returns the sheet of @import (options) "url".
// It is nil if the file is not found, or if another statement imports it.
func (f frame) importedSheet(s *outline.Statement) *sheet.Sheet {
	f.dependsOnEntry = true
	urls := f.URLs(s)
	if len(urls) == 0 {
		return nil
	}
	url := f.interpolate(sheet.Written(urls[0], s.ValueAt)).S
	f.env.clearCache() // more variables are to come
	options, _, _ := strings.Cut(s.Value, urls[0])
	target := f.Find(s, url)
	if target == nil {
		isLeftToBrowser := strings.Contains(url, "//") || strings.HasSuffix(url, ".css")
		if f.missingURL == "" && !isLeftToBrowser && !strings.Contains(options, "optional") {
			f.missingURL = f.Display(url)
		}
		return nil
	}
	if target.Syntax != outline.Less || strings.Contains(options, "multiple") {
		return target
	}
	if f.importer[target] == nil { // its URL has a variable, so chooseImporters could not tell
		f.importer[target] = s
	}
	if f.importer[target] != s {
		return nil
	}
	return target
}
