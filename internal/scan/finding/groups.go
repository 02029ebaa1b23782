package finding

import (
	"path"
	"slices"
	"strings"
)

// group puts each motion in the group of the name that heads it. A project groups its
// names by key path, as in easing.enter; by number, as in --ease-in-1 to --ease-in-5; or
// else by file. Constants that only their own file uses make no group, though they may join one.
func group(motions []*Motion) {
	left := slices.DeleteFunc(slices.Clone(motions), func(m *Motion) bool { return m.Head == nil })
	for _, way := range []struct {
		key   func(*Finding) string
		least int
	}{{keyPath, 2}, {series, 3}, {fileName, 2}} {
		members := map[string]int{}
		for _, m := range left {
			if !m.isLocal(m.Head) {
				members[way.key(m.Head)]++
			}
		}
		for _, m := range left {
			if key := way.key(m.Head); members[key] >= way.least {
				m.Group = key
			}
		}
		left = slices.DeleteFunc(left, func(m *Motion) bool { return m.Group != "" })
	}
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
