package packages

import (
	"cmp"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/syntax/tree"
)

// A workspace is a repository of several packages.
type workspace struct {
	root     string
	patterns []string          // of the packages' folders
	settings []*tree.Node      // each may have catalogs
	members  map[string]string // the folders by their packages' names; nil until asked for
}

// Members returns the folders of the packages in the workspace that a folder is in.
func (f *Finder) Members(folder string) []string {
	f.mutex.Lock()
	defer f.mutex.Unlock()
	return f.memberFolders(folder)
}

func (f *Finder) memberFolders(folder string) []string {
	return slices.Sorted(maps.Values(f.membersOf(f.workspaceOf(folder))))
}

// Dependents returns the packages of a workspace that may use the one in a folder:
// those that depend on it, directly or not. A library that none lists may be imported
// by its path, so then all the others count.
func (f *Finder) Dependents(root string) []string {
	f.mutex.Lock()
	defer f.mutex.Unlock()
	members := f.memberFolders(root)
	if !slices.Contains(members, root) {
		return nil
	}
	reached := []string{root}
	for i := 0; i < len(reached); i++ { // it grows on the way
		name := f.nameIn(reached[i])
		for _, member := range members {
			if !slices.Contains(reached, member) && f.dependency(member, name) != nil {
				reached = append(reached, member)
			}
		}
	}
	isApplication := hasAnyKey(f.manifest(root).Get("scripts"), "dev", "start")
	if len(reached) == 1 && !isApplication {
		return slices.DeleteFunc(members, func(member string) bool { return member == root })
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
		return f.links.get(folder, func() string { return followLink(owner, folder) })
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
	return f.membersOf(f.workspaceOf(from))[name]
}

// workspaceOf returns the workspace that a folder is in. If there is none, it is empty.
func (f *Finder) workspaceOf(folder string) *workspace {
	return f.workspaces.get(folder, func() *workspace {
		manifest := f.manifest(folder)
		settings := cmp.Or(f.document(filepath.Join(folder, "pnpm-workspace.yaml")), manifest.Get("workspaces"))
		if settings != nil {
			return &workspace{
				root:     folder,
				patterns: texts(cmp.Or(settings.Get("packages"), settings)),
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

// membersOf returns the folders of a workspace's packages, by their names.
func (f *Finder) membersOf(w *workspace) map[string]string {
	if w.members != nil {
		return w.members
	}
	var folders []string
	excluded := map[string]bool{}
	for _, pattern := range w.patterns {
		pattern, excludes := strings.CutPrefix(pattern, "!")
		for _, folder := range f.glob(w.root, pattern) {
			folders = append(folders, folder)
			excluded[folder] = excluded[folder] || excludes
		}
	}
	w.members = map[string]string{}
	for _, folder := range folders {
		if name := f.nameIn(folder); !excluded[folder] && w.members[name] == "" {
			w.members[name] = folder
		}
	}
	return w.members
}

// glob returns the folders that fit a pattern, in which ** stands for any number of them.
func (f *Finder) glob(root, pattern string) []string {
	folders := []string{root}
	for step := range strings.SplitSeq(pattern, "/") {
		var next []string
		for _, folder := range folders {
			next = f.globStep(next, folder, step)
		}
		slices.Sort(next)
		folders = slices.Compact(next)
	}
	return folders
}

// globStep appends the folders in a folder that fit one step of a pattern.
func (f *Finder) globStep(found []string, folder, step string) []string {
	if !strings.ContainsAny(step, "*?[") {
		if path := filepath.Join(folder, step); f.isFolder(path) {
			return append(found, path)
		}
		return found
	}
	if step == "**" {
		found = append(found, folder)
	}
	for _, name := range f.subfolders(folder) {
		if step == "**" {
			found = f.globStep(found, filepath.Join(folder, name), step)
		} else if fits, _ := filepath.Match(step, name); fits {
			found = append(found, filepath.Join(folder, name))
		}
	}
	return found
}

// subfolders leaves out links, hidden folders and node_modules.
func (f *Finder) subfolders(folder string) []string {
	return f.listings.get(folder, func() []string {
		var names []string
		entries, _ := os.ReadDir(folder) // one that cannot be read has no packages
		for _, entry := range entries {
			if name := entry.Name(); entry.IsDir() && name != "node_modules" && name[0] != '.' {
				names = append(names, name)
			}
		}
		return names
	})
}
