// Package discover lists the files of a project that are worth reading. It goes
// by their names alone.
package discover

import (
	"errors"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/bmatcuk/doublestar/v4"
)

// A Filter says which files are wanted.
type Filter struct {
	Wants   func(extension string) bool // such as ".css"
	Exclude []string                    // globs that pass CheckExclude
	Dir     string                      // what a path in Exclude may start from, besides the folder itself
}

// A Listing is what a walk found. Its paths start with the folder as it was named.
type Listing struct {
	Files   []File
	Folders []string // all that were looked into
	Ignores []string // the .gitignore files that had a say, or would have

	LinksOut []File // that lead out of the folder, and are not followed
}

// A File is a plain file, or else something that could not be looked into.
type File struct {
	Path string
	Real string // absolute and free of links, so the same for the same file
	Err  error
}

// Walk lists a folder, depth first and by name. What only a link within it leads to
// comes last, and nothing comes twice.
func Walk(folder string, filter Filter) Listing {
	root := entry{path: folder, real: RealPath(folder)}
	above, ignores := rulesAbove(root.real)
	listing := walk(root, above, filter)
	if len(listing.Files) == 0 && above.ignores("any name", false) {
		listing = walk(root, nil, filter) // "dist/*" means the folder, which is read since it is named
	}
	listing.Ignores = append(listing.Ignores, ignores...)
	return listing
}

// RealPath returns the absolute path of a file, free of links if it exists.
func RealPath(name string) string {
	name, _ = filepath.Abs(name)
	if resolved, err := filepath.EvalSymlinks(name); err == nil {
		return resolved
	}
	return name
}

// An entry is a file or a folder on the way.
type entry struct {
	path, real string
	inside     string // its path from the root, with slashes
	rules      rules  // of the folders above it
}

type walker struct {
	Listing
	filter   Filter
	excluded func(inside string) bool
	seen     map[string]bool // by real path
	links    []entry
}

func walk(root entry, above rules, filter Filter) Listing {
	w := walker{filter: filter, excluded: filter.excluder(root.path), seen: map[string]bool{}}
	root.rules = above
	w.folder(root)
	for i := 0; i < len(w.links); i++ {
		link := w.links[i]
		link.real = RealPath(link.path)
		switch info, err := os.Stat(link.path); {
		case err != nil && w.wants(link, false):
			w.Files = append(w.Files, File{Path: link.path, Real: link.real, Err: err})
		case err != nil, holds(link.real, root.real):
		case holds(root.real, link.real):
			w.visit(link, info.Mode())
		case w.wants(link, info.IsDir()):
			w.LinksOut = append(w.LinksOut, File{Path: link.path, Real: link.real})
		}
	}
	return w.Listing
}

// holds reports whether path is folder, or lies in it.
func holds(folder, path string) bool {
	relative, err := filepath.Rel(folder, path)
	return err == nil && filepath.IsLocal(relative)
}

// visit passes over pipes and devices, which might never end.
func (w *walker) visit(e entry, mode fs.FileMode) {
	switch {
	case mode&fs.ModeSymlink != 0:
		w.links = append(w.links, e)
	case w.seen[e.real]:
	case mode.IsDir() && w.wants(e, true):
		w.folder(e)
	case mode.IsRegular() && w.wants(e, false):
		w.seen[e.real] = true
		w.Files = append(w.Files, File{Path: e.path, Real: e.real})
	}
}

func (w *walker) folder(e entry) {
	w.seen[e.real], w.Folders = true, append(w.Folders, e.path)
	members, err := os.ReadDir(e.path)
	if err != nil {
		w.Files = append(w.Files, File{Path: e.path, Real: e.real, Err: err})
	}
	has := func(name string) bool {
		return slices.ContainsFunc(members, func(m fs.DirEntry) bool { return m.Name() == name })
	}
	if has(".git") {
		e.rules = nil // a repository of its own
	}
	if e.inside != "" {
		e.inside += "/"
	}
	if has(ignoreFile) {
		name := filepath.Join(e.path, ignoreFile)
		w.Ignores = append(w.Ignores, name)
		e.rules = append(slices.Clip(e.rules), ruleFile{patterns: readPatterns(name), below: e.inside})
	}
	path, realPath := prefixOf(e.path), prefixOf(e.real)
	for _, member := range members {
		name := member.Name()
		w.visit(entry{path: path + name, real: realPath + name, inside: e.inside + name, rules: e.rules}, member.Type())
	}
}

// prefixOf returns what filepath.Join puts before the name of each member of a folder.
func prefixOf(folder string) string { return strings.TrimSuffix(filepath.Join(folder, "x"), "x") }

func (w *walker) wants(e entry, isFolder bool) bool {
	name := strings.ToLower(filepath.Base(e.path))
	if isFolder && (name == "node_modules" || name[0] == '.') {
		return false
	}
	if !isFolder && (!w.filter.Wants(filepath.Ext(name)) || isByproduct(name)) {
		return false
	}
	return !e.rules.ignores(e.inside, isFolder) && !w.excluded(e.inside)
}

// isByproduct reports whether a tool writes files of this name: minified code,
// type declarations, source maps, lock files, and the side files of macOS and Emacs.
func isByproduct(name string) bool {
	stem := strings.TrimSuffix(name, filepath.Ext(name))
	endsIn := func(text string, ends ...string) bool {
		return slices.ContainsFunc(ends, func(end string) bool { return strings.HasSuffix(text, end) })
	}
	return strings.Contains(name, ".min.") || strings.HasPrefix(name, "._") || strings.HasPrefix(name, ".#") ||
		endsIn(name, ".d.ts", ".d.mts", ".d.cts", ".js.map.json", ".css.map.json") ||
		endsIn(name, ".json", ".yaml", ".yml") && endsIn(stem, "-lock", ".lock", "shrinkwrap")
}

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
