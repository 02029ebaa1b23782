package finding

import (
	"path"
	"slices"
	"strings"
)

// group puts each motion in the group of the name that heads it. Constants that only
// their own file uses make no group, though they may join one.
func group(motions []*Motion, findings []Finding) {
	families, _ := Families(findings)
	groupOf := map[*Finding]string{}
	for i, name := range groupsOf(families) {
		groupOf[families[i].Head] = name
	}
	members := map[string]int{}
	for _, m := range motions {
		if m.Head != nil && !m.isLocal(m.Head) {
			members[groupOf[m.Head]]++
		}
	}
	for _, m := range motions {
		if name := groupOf[m.Head]; members[name] >= 2 {
			m.Group = name
		}
	}
}

// Groups returns all that a motion's Group might be, in the order of the source.
func Groups(findings []Finding) (names []string) {
	families, of := Families(findings)
	groupOf := map[*Family]string{}
	for i, name := range groupsOf(families) {
		groupOf[families[i]] = name
	}
	seen := map[string]bool{"": true}
	for i, family := range of {
		name, f := groupOf[family], &findings[i]
		if !seen[name] && f.Role == Definition && f.Curve.Name == family.Head.Curve.Name {
			seen[name], names = true, append(names, name)
		}
	}
	return names
}

// groupsOf returns the group of each family, or "". A project groups its names
// by key path, as in easing.enter; by number, as in --ease-in-1 to --ease-in-5;
// or else by file. A group of one is none.
func groupsOf(families []*Family) []string {
	groups := make([]string, len(families))
	for _, way := range []struct {
		key   func(*Finding) string
		least int
	}{{keyPath, 2}, {series, 3}, {fileName, 2}} {
		keys, counts := make([]string, len(families)), map[string]int{}
		for i, family := range families {
			if family.Head != nil && groups[i] == "" {
				keys[i] = way.key(family.Head)
				counts[keys[i]]++
			}
		}
		for i, key := range keys {
			if key != "" && counts[key] >= way.least {
				groups[i] = key
			}
		}
	}
	return groups
}

func keyPath(f *Finding) string {
	parent := f.Curve.Name[:max(0, strings.LastIndexByte(f.Curve.Name, '.'))]
	if strings.Contains(parent, " / ") { // the layers of an animation
		return ""
	}
	return parent
}

func series(f *Finding) string {
	stem := strings.TrimRight(f.Curve.Name, "0123456789")
	if stem == f.Curve.Name {
		return ""
	}
	return strings.TrimRight(stem, "-_. ")
}

// fileName has the folder too, where the name alone says little.
func fileName(f *Finding) string {
	if f.At.File == nil {
		return ""
	}
	folder, name := path.Split(f.At.File.Name)
	stem, _, _ := strings.Cut(strings.TrimPrefix(name, "_"), ".")
	if folder != "" && slices.Contains([]string{"index", "variables", "vars", "styles", "style", "constants"}, stem) {
		return path.Base(folder) + "/" + name
	}
	return name
}
