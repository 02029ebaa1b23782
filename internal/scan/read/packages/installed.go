package packages

import (
	"path/filepath"

	"github.com/shadowplot/shadowplot/internal/syntax/tree"
)

// Installed returns the folder of a package in the nearest node_modules that has it,
// with links followed, or "". It also returns its package.json, which is nil if the
// package has none: a stylesheet's import needs none.
func (f *Finder) Installed(from, name string) (folder string, manifest *tree.Node) {
	f.mutex.Lock()
	defer f.mutex.Unlock()
	for above := range upFrom(from) {
		link := filepath.Join(above, "node_modules", name)
		if !f.isFolder(link) {
			continue
		}
		if target, err := filepath.EvalSymlinks(link); err == nil {
			return target, f.manifest(target)
		}
	}
	return "", nil
}
