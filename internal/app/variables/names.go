package variables

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/shadowplot/shadowplot/internal/base/suggest"
)

// giveNames names the variables, and drops one that would only repeat another. Of
// different easings that want one name, the first keeps it and the others are numbered.
// None gets a name that is reserved.
func (s *Sheet) giveNames(reserved map[string]bool) (warnings []error) {
	var kept, converted []*Variable
	wanted := map[string]bool{}
	for _, v := range s.Variables {
		v.Name = s.wantedName(v)
		for _, key := range s.keys(v, v.Name) {
			wanted[key] = true
		}
		// The project's own variables choose first, so that they keep their meaning.
		if s.sigil()+v.Name == v.row.Curve.Name {
			kept = append(kept, v)
		} else {
			converted = append(converted, v)
		}
	}
	type declaration struct{ key, value, duration string }
	declared, repeats := map[declaration]bool{}, map[*Variable]bool{}
	given, lastNumber := map[string]bool{}, map[string]int{}
	for _, v := range slices.Concat(kept, converted) {
		d := declaration{key: s.keys(v, v.Name)[0], value: v.Value, duration: v.Duration}
		if declared[d] {
			repeats[v] = true
			continue
		}
		declared[d] = true
		base := v.Name
		isTaken := func(key string) bool {
			isAnothers := v.Name != base && wanted[key]
			return given[key] || reserved[s.sigil()+key] || isAnothers
		}
		for slices.ContainsFunc(s.keys(v, v.Name), isTaken) {
			lastNumber[base] = max(1, lastNumber[base]) + 1
			v.Name = base + "-" + strconv.Itoa(lastNumber[base])
		}
		for _, key := range s.keys(v, v.Name) {
			given[key] = true
		}
		if v.Name != base {
			warnings = append(warnings, remark(v.row, "written as %s, since its name is taken", s.sigil()+v.Name))
		}
	}
	s.Variables = slices.DeleteFunc(s.Variables, func(v *Variable) bool { return repeats[v] })
	return warnings
}

func (s Sheet) sigil() string {
	if s.Format == "scss" {
		return "$"
	}
	return "--"
}

// keys returns the names that a variable would take up, as the language compares them.
func (s Sheet) keys(v *Variable, name string) []string {
	if s.Format == "scss" {
		name = strings.ReplaceAll(name, "_", "-")
	}
	if v.Duration != "" {
		return []string{name, name + "-duration"}
	}
	return []string{name}
}

// wantedName keeps the name of a variable of the sheet's own language.
func (s Sheet) wantedName(v *Variable) string {
	name, isVariable := strings.CutPrefix(v.row.Curve.Name, s.sigil())
	isForeign := func(r rune) bool { return !isInWord(r) && r != '-' && r != '_' }
	if isVariable && startsWithLetter(name) && !strings.ContainsFunc(name, isForeign) {
		return name
	}
	return hyphenated(name)
}

// hyphenated returns a name in lower case, with hyphens between its words. It starts with a letter.
func hyphenated(name string) string {
	words := strings.FieldsFunc(suggest.SplitCamel(name), func(r rune) bool { return !isInWord(r) })
	if len(words) == 0 || !startsWithLetter(words[0]) {
		words = slices.Insert(words, 0, "easing")
	}
	return strings.Join(words, "-")
}

func isInWord(r rune) bool { return unicode.In(r, unicode.Letter, unicode.Digit, unicode.Mark) }

func startsWithLetter(name string) bool {
	first, _ := utf8.DecodeRuneInString(name)
	return unicode.IsLetter(first)
}
