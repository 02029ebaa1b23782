package variables

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/shadowplot/shadowplot/internal/base/once"
	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/base/unique"
)

// giveNames names the variables, and drops one that would only repeat another. Of
// different easings that want one name, the first keeps it and the others are numbered.
// None gets a name that is reserved.
func (s *Sheet) giveNames(reserved map[string]bool) (warnings []error) {
	var names unique.Names
	for name := range reserved {
		names.Give(strings.TrimPrefix(name, s.sigil()))
	}
	var own, converted []*Variable
	for _, v := range s.Variables {
		v.Name = s.wantedName(v)
		names.Want(s.key(v.Name))
		// The project's own variables choose first, so that they keep their meaning.
		if s.sigil()+v.Name == v.row.Curve.Name {
			own = append(own, v)
		} else {
			converted = append(converted, v)
		}
	}
	type declaration struct{ key, value, duration string }
	var declared once.Set[declaration]
	repeats := map[*Variable]bool{}
	for _, v := range slices.Concat(own, converted) {
		key := s.key(v.Name)
		if !declared.IsFirst(declaration{key: key, value: v.Value, duration: v.Duration}) {
			repeats[v] = true
			continue
		}
		var suffixes []string
		if v.Duration != "" {
			suffixes = []string{"-duration"}
		}
		if number := strings.TrimPrefix(names.Give(key, suffixes...), key); number != "" {
			v.Name += number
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

// key returns a name as the language compares it.
func (s Sheet) key(name string) string {
	if s.Format == "scss" {
		return strings.ReplaceAll(name, "_", "-")
	}
	return name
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
