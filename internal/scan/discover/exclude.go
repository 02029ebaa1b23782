package discover

import (
	"errors"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/bmatcuk/doublestar/v4"
)

// CheckExclude reports a pattern for Filter.Exclude that is malformed.
func CheckExclude(glob string) error {
	if glob == "" || !doublestar.ValidatePattern(filepath.ToSlash(glob)) {
		return errors.New("not a glob; use *, **, ?, [a-z] and {a,b}")
	}
	return nil
}

// excluder returns the test of Exclude for the paths inside a folder. A glob
// without a slash matches a name at any depth. Any other matches a path: from
// the folder, from Dir, or absolute.
func (f Filter) excluder(folder string) func(inside string) bool {
	dir, _ := filepath.Abs(f.Dir)
	absolute, _ := filepath.Abs(folder)
	fromDir, _ := filepath.Rel(dir, absolute)
	starts := []string{"", filepath.ToSlash(fromDir), filepath.ToSlash(absolute)}
	return func(inside string) bool {
		return slices.ContainsFunc(f.Exclude, func(glob string) bool {
			glob = strings.TrimSuffix(filepath.ToSlash(glob), "/")
			if !strings.Contains(glob, "/") {
				return doublestar.MatchUnvalidated(glob, path.Base(inside))
			}
			return slices.ContainsFunc(starts, func(start string) bool {
				return doublestar.MatchUnvalidated(path.Clean(glob), path.Join(start, inside))
			})
		})
	}
}
