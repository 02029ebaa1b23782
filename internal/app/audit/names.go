package audit

import (
	"os"
	"path"
	"slices"
	"strings"
	"unicode"

	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
)

// names knows which of a project's names stand for a curve in general, and where
// they can be used. A name such as $card-easing is one component's business.
type names struct {
	values   map[name]*finding.Family // nil for a name with several, as under two themes
	users    map[name]map[string]bool // the folders that refer to each
	packages map[string]string        // for each folder, the nearest with a package.json
}

type name struct {
	text     string
	language finding.Language
}

func nameOf(d *finding.Finding) name { return name{d.Curve.Name, d.Language} }

func folderOf(f *finding.Finding) string { return path.Dir(f.At.File.Name) }

func newNames(families []*finding.Family) *names {
	n := &names{map[name]*finding.Family{}, map[name]map[string]bool{}, map[string]string{}}
	for _, family := range families {
		languages := map[string]finding.Language{}
		for _, d := range family.Definitions {
			languages[d.Curve.Name] = d.Language
			if earlier, ok := n.values[nameOf(d)]; !ok {
				n.values[nameOf(d)] = family
			} else if earlier != family {
				n.values[nameOf(d)] = nil
			}
		}
		for _, f := range slices.Concat(family.Definitions, family.Uses) {
			if f.Via == "" {
				continue
			}
			via := name{f.Via, languages[f.Via]}
			if n.users[via] == nil {
				n.users[via] = map[string]bool{}
			}
			n.users[via][folderOf(f)] = true
		}
	}
	return n
}

// isSound reports whether a name always means its curve and nothing more.
func (n *names) isSound(d *finding.Finding) bool {
	return d.Shared && d.Duration == 0 && d.At.File.Name != "" && n.values[nameOf(d)] != nil
}

// reach is the number of folders that refer to a name.
func (n *names) reach(d *finding.Finding) int { return len(n.users[nameOf(d)]) }

// isGeneral reports whether a name is meant for the whole project: several
// folders use it, or it is no alias, sounds general and is no component's.
func (n *names) isGeneral(d *finding.Finding) bool {
	return n.reach(d) >= 3 || d.Via == "" && soundsGeneral(d.Curve.Name) && !isComponent(d)
}

// soundsGeneral goes by the words before the one that says "easing". They may
// describe a motion, as in $standard-easing, and one may be a prefix if more words
// follow, as in --ui-ease-out. Otherwise they name what moves: $card-easing.
func soundsGeneral(name string) bool {
	const motion = `motion transition transitions animation animations anim theme tokens token sys system global
		base default standard emphasized accelerated decelerated acceleration deceleration enter exit in out
		fast slow swift smooth sharp soft snappy spring bounce linear productive expressive cubic`
	words := strings.FieldsFunc(suggest.SplitCamel(name), func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
	kind := slices.IndexFunc(words, func(word string) bool { return word == "timing" || word == "springs" || spot.SuggestsEasing(word) })
	if kind < 0 {
		return false
	}
	qualified := slices.ContainsFunc(words[kind+1:], func(word string) bool { return !strings.HasPrefix(word, "function") })
	others := slices.DeleteFunc(words[:kind], func(word string) bool { return slices.Contains(strings.Fields(motion), word) })
	return len(others) == 0 || len(others) == 1 && qualified
}

// isToken reports whether a definition is a key such as easing-standard, whatever holds it.
func isToken(d *finding.Finding) bool {
	dot := strings.LastIndexByte(d.Curve.Name, '.')
	key := d.Curve.Name[dot+1:]
	return dot >= 0 && strings.ContainsRune(strings.ReplaceAll(suggest.SplitCamel(key), "-", " "), ' ') && soundsGeneral(key)
}

// isComponent reports whether a definition stands among the files of one component.
func isComponent(d *finding.Finding) bool {
	folders := strings.Split(strings.ToLower(folderOf(d)), "/")
	return slices.Contains(folders[:len(folders)-1], "components")
}

// canReplace reports whether the name of d may stand in place of the literal f.
func (n *names) canReplace(d, f *finding.Finding) bool {
	sameFile := d.At.File.Name == f.At.File.Name
	switch {
	case d == f, f.Role == finding.Definition && f.Duration == 0 && (sameFile || n.isGeneral(f) || isToken(f) || nameOf(d) == nameOf(f)):
		return false // a palette may give one curve two meanings
	case d.Language == finding.CSS:
		if f.Language == finding.Script || f.Language == finding.Data || f.NoProperties || f.Role == finding.Definition && f.Language != finding.CSS {
			return false
		}
	case d.Language == finding.Script && (d.Form != f.Form || f.Form == finding.AsOther):
		return false
	case d.Language != f.Language, sameFile && d.Language != finding.Data && d.Language != finding.Less && d.At.Offset > f.At.Offset:
		return false
	}
	return sameFile && (soundsGeneral(d.Curve.Name) || isComponent(d)) || n.isGeneral(d) && n.packageOf(folderOf(d)) == n.packageOf(folderOf(f))
}

func (n *names) packageOf(folder string) string {
	root, ok := n.packages[folder]
	if !ok {
		root = folder
		if _, err := os.Stat(path.Join(folder, "package.json")); err != nil && path.Dir(folder) != folder {
			root = n.packageOf(path.Dir(folder))
		}
		n.packages[folder] = root
	}
	return root
}
