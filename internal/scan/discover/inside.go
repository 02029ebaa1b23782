package discover

import (
	"os"
	"path/filepath"
	"slices"
)

// Holds reports whether a file lies in the folder or below it, or a link there
// leads to it. That includes all that the walk left out.
func (l Listing) Holds(file string) bool {
	around := surroundings(file)
	return slices.ContainsFunc(l.tops, func(top string) bool {
		info, err := os.Stat(top)
		return err == nil && slices.ContainsFunc(around, func(a os.FileInfo) bool { return os.SameFile(a, info) })
	})
}

// surroundings returns a file and the folders above it: where it really is, and
// along the path that it is named by.
func surroundings(file string) (around []os.FileInfo) {
	resolved, err := filepath.EvalSymlinks(file)
	if err != nil {
		return nil
	}
	if !filepath.IsAbs(resolved) {
		resolved = filepath.Join(RealPath("."), resolved)
	}
	named, _ := filepath.Abs(file)
	for _, path := range []string{resolved, named} {
		for below := ""; path != below; below, path = path, filepath.Dir(path) {
			if info, err := os.Stat(path); err == nil {
				around = append(around, info)
			}
		}
	}
	return around
}
