package audit

import (
	"cmp"
	"path"
	"strconv"
	"strings"
	"unicode"

	"github.com/shadowplot/shadowplot/internal/base/lazy"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
)

// canReferTo reports whether the language of a place can refer to a definition.
func canReferTo(definition, place *finding.Finding) bool {
	switch definition.Language {
	case finding.CSS:
		return takesVar(place)
	case finding.Script:
		return place.Language == finding.Script && place.Form == definition.Form && place.Class == ""
	}
	return place.Language == definition.Language
}

// takesVar reports whether var() works at a place.
func takesVar(place *finding.Finding) bool {
	switch place.Language {
	case finding.CSS:
		return !place.NoProperties
	case finding.Sass, finding.Less: // a variable may end up in a keyframe
		return !place.NoProperties && place.Role != finding.Definition
	}
	return false
}

// comesTooLate reports whether a definition stands below a place, in a language that minds the order.
func comesTooLate(definition, place *finding.Finding) bool {
	mindsOrder := definition.Language == finding.Sass || definition.Language == finding.Script
	return mindsOrder && fileOf(definition) == fileOf(place) && definition.At.Offset > place.At.Offset
}

// takesKeyword reports whether a keyword of CSS, such as ease-in, works at a place.
func takesKeyword(place *finding.Finding) bool {
	if place.Language == finding.Script {
		return place.Form == finding.AsText
	}
	return place.Language != finding.Data
}

// reference returns how the name of a definition is written in place of a literal.
func reference(definition, literal *finding.Finding) string {
	name := definition.Curve.Name
	switch definition.Language {
	case finding.CSS:
		return "var(" + name + ")"
	case finding.Data:
		return "{" + name + "}"
	case finding.Script:
		return scriptReference(name)
	case finding.Sass:
		return sassReference(definition, literal)
	}
	return name
}

// scriptReference writes ease.in-out as ease["in-out"].
func scriptReference(name string) string {
	keys := strings.Split(name, ".")
	for i, key := range keys[1:] {
		if isIdentifier(key) {
			keys[i+1] = "." + key
		} else {
			keys[i+1] = "[" + strconv.Quote(key) + "]"
		}
	}
	return strings.Join(keys, "")
}

// sassReference writes $eases.out as map.get(tokens.$eases, "out").
func sassReference(definition, literal *finding.Finding) string {
	keys := strings.Split(definition.Curve.Name, ".")
	text := namespace(definition, literal) + keys[0]
	if len(keys) > 1 {
		text = "map.get(" + text + `, "` + strings.Join(keys[1:], `", "`) + `")`
	}
	if strings.HasPrefix(literal.Curve.Name, "--") { // in a custom property, Sass leaves a bare variable as text
		text = "#{" + text + "}"
	}
	return text
}

func isIdentifier(key string) bool {
	isInvalid := func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) && r != '_' && r != '$' }
	return key != "" && !unicode.IsDigit(rune(key[0])) && !strings.ContainsFunc(key, isInvalid)
}

// useRule matches @use "url" as alias. Its groups are the URL and the alias.
var useRule = lazy.Regexp(`@use\s+["']([^"']+)["'](?:\s+as\s+([\w*-]+))?`)

// namespace returns the prefix, such as "tokens.", under which the file of a literal has
// loaded that of a definition, or its folder. It is "" if the file has no such @use.
func namespace(definition, literal *finding.Finding) string {
	if fileOf(definition) == fileOf(literal) {
		return ""
	}
	const reach = 4 << 10 // @use comes before all else
	head := literal.At.File.Text[:min(literal.At.Offset, reach)]
	for _, module := range []string{sassModule(fileOf(definition)), sassModule(folderOf(definition))} {
		for _, groups := range useRule().FindAllStringSubmatch(head, -1) {
			url, alias := groups[1], groups[2]
			if sassModule(url) == module && alias != "*" {
				return cmp.Or(alias, module) + "."
			}
		}
	}
	return ""
}

// sassModule returns the tokens of src/_tokens.scss.
func sassModule(url string) string {
	stem, _, _ := strings.Cut(strings.TrimPrefix(path.Base(url), "_"), ".")
	return stem
}
