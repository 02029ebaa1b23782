package packages

import (
	"cmp"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/bmatcuk/doublestar/v4"

	"github.com/shadowplot/shadowplot/internal/syntax/tree"
)

// A workspace is a repository of several packages.
type workspace struct {
	root     string
	patterns []string     // of the packages' folders
	settings []*tree.Node // each may have catalogs

	// These are nil until members is asked.
	folders []string            // of the packages, in order
	byName  map[string]string   // the same
	users   map[string][]string // by a package's name, the folders of those that list it
}

// Members returns the folders of the packages in the workspace that a folder is in.
func (f *Finder) Members(folder string) []string {
	f.mutex.Lock()
	defer f.mutex.Unlock()
	return f.members(folder).folders
}

// Dependents returns the packages of a workspace that may use the one in a folder:
// those that depend on it, directly or not. A library that none lists may be imported
// by its path, so then all the others count.
func (f *Finder) Dependents(root string) []string {
	f.mutex.Lock()
	defer f.mutex.Unlock()
	w := f.members(root)
	if w.byName[f.nameIn(root)] != root {
		return nil
	}
	reached, isReached := []string{root}, map[string]bool{root: true}
	for i := 0; i < len(reached); i++ { // it grows on the way
		for _, user := range w.users[f.nameIn(reached[i])] {
			if !isReached[user] {
				reached, isReached[user] = append(reached, user), true
			}
		}
	}
	isApplication := f.manifest(root).Get("scripts").Has("dev", "start")
	if len(reached) == 1 && !isApplication {
		return slices.DeleteFunc(slices.Clone(w.folders), func(member string) bool { return member == root })
	}
	return reached[1:]
}

// ownPackage returns the folder of a package that is the project's own, or "".
func (f *Finder) ownPackage(from, name string) string {
	if name == "" || strings.ContainsAny(name, ":#") {
		return ""
	}
	if folder := f.installed(from, name); folder != "" {
		owner := filepath.Dir(strings.TrimSuffix(folder, string(filepath.Separator)+filepath.FromSlash(name)))
		return followLink(owner, folder)
	}
	wanted, listedIn := f.listed(from, name)
	protocol, rest, _ := strings.Cut(wanted, ":")
	switch {
	case protocol == "npm":
		return ""
	case protocol == "file", protocol == "link", protocol == "portal", protocol == "workspace" && isRelative(rest):
		return join(listedIn, rest)
	}
	if root := f.root(from); root != "" && f.nameIn(root) == name && f.manifest(root).Get("exports") != nil {
		return root // a package may import itself
	}
	return f.members(from).byName[name]
}

// workspaceOf returns the workspace that a folder is in. If there is none, it is empty.
func (f *Finder) workspaceOf(folder string) *workspace {
	return f.workspaces.Get(folder, func() *workspace {
		manifest := f.manifest(folder)
		settings := cmp.Or(f.document(filepath.Join(folder, "pnpm-workspace.yaml")), manifest.Get("workspaces"))
		if settings != nil {
			return &workspace{
				root:     folder,
				patterns: cmp.Or(settings.Get("packages"), settings).Texts(),
				settings: []*tree.Node{settings, manifest, f.document(filepath.Join(folder, ".yarnrc.yml"))},
			}
		}
		if parent := filepath.Dir(folder); parent != folder {
			return f.workspaceOf(parent)
		}
		return &workspace{}
	})
}

// catalogued returns the range that a catalog has for a package, or "".
func (w *workspace) catalogued(catalog, name string) string {
	catalog = cmp.Or(catalog, "default")
	for _, settings := range w.settings {
		entry := settings.Get("catalogs").Get(catalog).Get(name)
		if entry == nil && catalog == "default" {
			entry = settings.Get("catalog").Get(name)
		}
		if entry != nil {
			return entry.Scalar()
		}
	}
	return ""
}

// members returns the workspace of a folder, with its packages listed.
func (f *Finder) members(folder string) *workspace {
	w := f.workspaceOf(folder)
	if w.byName != nil {
		return w
	}
	w.byName, w.users = map[string]string{}, map[string][]string{}
	for _, member := range w.matchingFolders() {
		name := f.nameIn(member)
		if name == "" || w.byName[name] != "" {
			continue
		}
		w.folders, w.byName[name] = append(w.folders, member), member
		for _, list := range dependencyLists {
			for entry := range f.manifest(member).Get(list).All {
				w.users[entry.Key] = append(w.users[entry.Key], member)
			}
		}
	}
	return w
}

// matchingFolders returns those that fit the patterns, in order. A pattern after ! takes folders away.
func (w *workspace) matchingFolders() (folders []string) {
	isExcluded := func(folder string) bool {
		return slices.ContainsFunc(w.patterns, func(pattern string) bool {
			return strings.HasPrefix(pattern, "!") && doublestar.MatchUnvalidated(path.Clean(pattern[1:]), folder)
		})
	}
	for _, pattern := range w.patterns {
		matches, _ := doublestar.Glob(ownFolders{os.DirFS(w.root)}, path.Clean(pattern)) // a bad pattern has none
		for _, match := range slices.DeleteFunc(matches, isExcluded) {
			folders = append(folders, filepath.Join(w.root, match))
		}
	}
	slices.Sort(folders)
	return folders
}

// ownFolders is a file system that lists no files, links, hidden folders or node_modules.
type ownFolders struct{ fs.FS }

func (o ownFolders) ReadDir(name string) ([]fs.DirEntry, error) {
	entries, err := fs.ReadDir(o.FS, name)
	return slices.DeleteFunc(entries, func(entry fs.DirEntry) bool {
		return !entry.IsDir() || entry.Name() == "node_modules" || entry.Name()[0] == '.'
	}), err
}
