package audit

import (
	"path"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read/packages"
)

// names knows how far each of a project's names is meant to reach. It goes by
// where a name stands and who uses it, never by how it reads.
type names struct {
	values   map[name]*finding.Family     // nil for a name with several, as under two themes
	users    map[*finding.Finding]folders // those that refer to a definition
	groups   map[groupKey]*group
	hasUses  map[string]bool // by file
	packages *packages.Finder
}

type name struct {
	text     string
	language finding.Language
}

type folders map[string]bool

// A group is the written-out definitions that stand side by side: in one file,
// and under one key. With several curves it is a palette.
type group struct {
	curves        map[*finding.Family]bool
	isUsed        bool
	isUsedOutside bool // of its own folder
}

type groupKey struct {
	file, parent string
	language     finding.Language
	isShared     bool
}

// manyFolders is how many must use a name to make it the project's, wherever it stands.
const manyFolders = 3

func newNames(families []*finding.Family) *names {
	n := &names{
		values:   map[name]*finding.Family{},
		users:    map[*finding.Finding]folders{},
		groups:   map[groupKey]*group{},
		hasUses:  map[string]bool{},
		packages: packages.NewFinder(),
	}
	for _, family := range families {
		users := usersByName(family)
		for _, definition := range family.Definitions {
			n.users[definition] = users[definition.Curve.Name]
			n.addValue(definition, family)
			n.addToGroup(definition, family)
		}
		for _, use := range family.Uses {
			if use.Role == finding.Use {
				n.hasUses[fileOf(use)] = true
			}
		}
	}
	return n
}

// usersByName returns the folders that refer to each name of a curve.
func usersByName(family *finding.Family) map[string]folders {
	users := map[string]folders{}
	for _, f := range slices.Concat(family.Definitions, family.Uses) {
		via := f.Via
		if _, variable, hasNamespace := strings.Cut(via, ".$"); hasNamespace { // Sass's tokens.$ease
			via = "$" + variable
		}
		if via == "" {
			continue
		}
		if users[via] == nil {
			users[via] = folders{}
		}
		users[via][folderOf(f)] = true
	}
	return users
}

// addValue notes the curve of a name, or that it has several.
func (n *names) addValue(definition *finding.Finding, family *finding.Family) {
	if definition.Language == finding.Script && !definition.Shared {
		return // another file's constant of the same name is no second value
	}
	key := nameOf(definition)
	if earlier, isKnown := n.values[key]; isKnown && earlier != family {
		family = nil
	}
	n.values[key] = family
}

func (n *names) addToGroup(definition *finding.Finding, family *finding.Family) {
	if isAlias(definition) {
		return
	}
	key := groupOf(definition)
	g := n.groups[key]
	if g == nil {
		g = &group{curves: map[*finding.Family]bool{}}
		n.groups[key] = g
	}
	g.curves[family] = true
	for folder := range n.users[definition] {
		g.isUsed = true
		g.isUsedOutside = g.isUsedOutside || !isWithin(folder, folderOf(definition))
	}
}

// hasOneValue reports whether a name always means its curve, and no duration with it.
func (n *names) hasOneValue(definition *finding.Finding) bool {
	return !hasDuration(definition) && n.values[nameOf(definition)] != nil
}

// isProjectWide reports whether a name is meant for every folder of its package.
func (n *names) isProjectWide(definition *finding.Finding) bool {
	if len(n.users[definition]) >= manyFolders {
		return true
	}
	if !n.looksShared(definition) {
		return false
	}
	g := n.groups[groupOf(definition)]
	isOnRoot := definition.Language == finding.CSS && definition.Shared
	isUnusedPalette := len(g.curves) > 1 && !g.isUsed
	return isOnRoot || g.isUsedOutside || isUnusedPalette
}

// looksShared reports whether a definition stands where shared ones do: in a palette,
// or in a file that plays nothing itself.
func (n *names) looksShared(definition *finding.Finding) bool {
	if isAlias(definition) {
		return false
	}
	return len(n.groups[groupOf(definition)].curves) > 1 || !n.hasUses[fileOf(definition)]
}

// isMeantFor reports whether a place is within the reach of a name.
func (n *names) isMeantFor(definition, place *finding.Finding) bool {
	switch {
	case fileOf(definition) == fileOf(place):
		return true
	case !definition.Shared, n.packages.Owner(fileOf(definition)) != n.packages.Owner(fileOf(place)):
		return false
	}
	isOwnFolder := isWithin(folderOf(place), folderOf(definition))
	return n.isProjectWide(definition) || isOwnFolder && n.looksShared(definition)
}

// mostUsedFirst returns the definitions to choose from. They are few, which keeps the time linear.
func (n *names) mostUsedFirst(definitions []*finding.Finding) []*finding.Finding {
	const most = 20
	sorted := slices.Clone(definitions)
	slices.SortStableFunc(sorted, func(a, b *finding.Finding) int { return len(n.users[b]) - len(n.users[a]) })
	return sorted[:min(len(sorted), most)]
}

func nameOf(definition *finding.Finding) name {
	return name{text: definition.Curve.Name, language: definition.Language}
}

func groupOf(definition *finding.Finding) groupKey {
	name := definition.Curve.Name
	return groupKey{
		file:     fileOf(definition),
		parent:   name[:max(0, strings.LastIndexByte(name, '.'))],
		language: definition.Language,
		isShared: definition.Shared,
	}
}

func isAlias(definition *finding.Finding) bool { return definition.Via != "" }

// hasDuration reports whether a definition has a duration other than a spring's own.
func hasDuration(definition *finding.Finding) bool {
	curve := definition.Curve.Easing
	return definition.Duration > 0 && (curve == nil || definition.Duration != curve.Duration())
}

func fileOf(f *finding.Finding) string {
	if f.At.File == nil {
		return ""
	}
	return f.At.File.Name
}

func folderOf(f *finding.Finding) string { return path.Dir(fileOf(f)) }

func isWithin(folder, outer string) bool {
	return outer == "." || folder == outer || strings.HasPrefix(folder, outer+"/")
}
