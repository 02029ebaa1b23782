package packages

import "path/filepath"

// ResolveStylesheet returns the CSS file that an @import means to a bundler, or "".
// It may be one of a dependency that is installed.
func (f *Finder) ResolveStylesheet(importer, specifier string) string {
	paths := append([]string{join(filepath.Dir(importer), specifier)}, f.StylesheetPaths(importer, specifier, "style")...)
	f.mutex.Lock()
	defer f.mutex.Unlock()
	for _, path := range paths {
		if file := f.firstFile(path, "", ".css"); file != "" {
			return file
		}
	}
	return ""
}
