package packages

import (
	"cmp"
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

// ownPackage returns the folder of a package that is the project's own, or "".
func (f *Finder) ownPackage(from, name string) string {
	if name == "" || strings.ContainsAny(name, ":#") {
		return ""
	}
	if folder := f.installed(from, name); folder != "" {
		owner := filepath.Dir(strings.TrimSuffix(folder, string(filepath.Separator)+filepath.FromSlash(name)))
		return f.links.get(folder, func() string { return followLink(owner, folder) })
	}
	wanted, lister := f.listed(from, name)
	protocol, rest, _ := strings.Cut(wanted, ":")
	switch {
	case protocol == "npm":
		return ""
	case protocol == "file", protocol == "link", protocol == "portal", protocol == "workspace" && isRelative(rest):
		return join(lister, rest)
	}
	if root := f.root(from); root != "" && f.nameIn(root) == name && f.manifest(root).Get("exports") != nil {
		return root // a package may import itself
	}
	return f.member(f.workspaceOf(from), name)
}

func (f *Finder) nameIn(folder string) string { return f.manifest(folder).Get("name").Scalar() }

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

// member returns the folder of a workspace's package, or "".
func (f *Finder) member(w *workspace, name string) string {
	if w.members == nil {
		w.members = map[string]string{}
		var folders []string
		excluded := map[string]bool{}
		for _, pattern := range w.patterns {
			pattern, excludes := strings.CutPrefix(pattern, "!")
			for _, folder := range f.glob(w.root, pattern) {
				folders = append(folders, folder)
				excluded[folder] = excluded[folder] || excludes
			}
		}
		for _, folder := range folders {
			if own := f.nameIn(folder); !excluded[folder] && w.members[own] == "" {
				w.members[own] = folder
			}
		}
	}
	return w.members[name]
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
