package audit

import (
	"cmp"
	"path"
	"regexp"
	"strconv"
	"strings"
	"sync"
	"unicode"

	"github.com/shadowplot/shadowplot/internal/scan/finding"
)

// reference returns how the name of d is written in place of the literal f.
func reference(d, f *finding.Finding) string {
	name, keys := d.Curve.Name, strings.Split(d.Curve.Name, ".")
	switch d.Language {
	case finding.CSS:
		return "var(" + name + ")"
	case finding.Data:
		return "{" + name + "}"
	case finding.Script:
		name = keys[0]
		for _, key := range keys[1:] {
			if isIdentifier(key) {
				name += "." + key
			} else {
				name += "[" + strconv.Quote(key) + "]"
			}
		}
	case finding.Sass:
		if name = namespace(d, f) + keys[0]; len(keys) > 1 {
			name = "map.get(" + name + `, "` + strings.Join(keys[1:], `", "`) + `")`
		}
		if strings.HasPrefix(f.Curve.Name, "--") { // where Sass leaves a bare variable as text
			name = "#{" + name + "}"
		}
	}
	return name
}

func isIdentifier(key string) bool {
	return key != "" && !unicode.IsDigit(rune(key[0])) &&
		!strings.ContainsFunc(key, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) && r != '_' && r != '$' })
}

var useRule = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`@use\s+["']([^"']+)["'](?:\s+as\s+([\w*-]+))?`)
})

// namespace returns the prefix, such as "tokens.", under which the file of f has
// loaded that of d or its folder. It is "" if the file has no such rule.
func namespace(d, f *finding.Finding) string {
	module := func(name string) string {
		stem, _, _ := strings.Cut(strings.TrimPrefix(path.Base(name), "_"), ".")
		return stem
	}
	head := f.At.File.Text[:min(f.At.Offset, 4<<10)] // @use comes before all else
	for _, wanted := range []string{module(d.At.File.Name), module(folderOf(d))} {
		for _, rule := range useRule().FindAllStringSubmatch(head, -1) {
			if d.At.File.Name != f.At.File.Name && module(rule[1]) == wanted && rule[2] != "*" {
				return cmp.Or(rule[2], wanted) + "."
			}
		}
	}
	return ""
}
