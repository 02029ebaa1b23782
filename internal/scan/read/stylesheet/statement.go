package stylesheet

import (
	"path/filepath"
	"slices"
	"strings"

	"github.com/tdewolff/parse/v2/css"

	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// statement reads what stands before a ";" or a "}".
func (s *sheet) statement(tokens []csstoken.Token, b *block) {
	if len(tokens) < 2 {
		return
	}
	colon := firstColon(tokens)
	switch keyword := tokens[0].Text; {
	case colon > 0 && (colon == 1 || tokens[0].Type != css.AtKeywordToken):
		s.declaration(tokens[:colon], tokens[colon+1:], b)
	case keyword == "@include":
		s.include(tokens[1:], b)
	case keyword == "@return":
		s.add(arguments, "", tokens[0].Offset, tokens[1:], b)
	case keyword == "@use":
		s.use(tokens[1:])
	case s.dialect == csstoken.Less && keyword[0] == '.':
		s.include(tokens[1:], b)
	}
}

// firstColon returns the index of a colon that comes before any bracket, or -1.
func firstColon(tokens []csstoken.Token) int {
	i := slices.IndexFunc(tokens, func(t csstoken.Token) bool { return t.Type == css.ColonToken || t.Nesting() != 0 })
	if i < 0 || tokens[i].Type != css.ColonToken {
		return -1
	}
	return i
}

func firstOpener(tokens []csstoken.Token) int {
	return slices.IndexFunc(tokens, func(t csstoken.Token) bool { return t.Nesting() > 0 })
}

func (s *sheet) declaration(property, tokens []csstoken.Token, b *block) {
	var flags []string
	for n := len(tokens); n >= 2 && tokens[n-2].Text == "!"; n -= 2 {
		flags, tokens = append(flags, tokens[n-1].Text), tokens[:n-2]
	}
	switch name, offset := csstoken.Join(property), property[0].Offset; {
	case len(tokens) == 0:
	case name == "initial-value" && b != nil && strings.HasPrefix(b.name, "--"):
		s.scope.defineCustom(s.add(variable, b.name, offset, tokens, b), false)
	case strings.HasPrefix(name, "--"):
		v := s.add(variable, name, offset, tokens, b)
		v.expandName()
		s.scope.defineCustom(v, slices.Contains(flags, "important"))
	case len(property) == 1 && s.isVariable(property[0]):
		v := s.add(variable, name, offset, tokens, b)
		s.scope.assign(v, slices.Contains(flags, "global"), slices.Contains(flags, "default"))
		s.addEntries(v, tokens)
	case isTimingProperty(name):
		s.add(timing, "", offset, tokens, b)
	}
}

func isTimingProperty(name string) bool {
	name = strings.ToLower(name)
	return strings.HasSuffix(name, "transition") || strings.HasSuffix(name, "animation") || strings.HasSuffix(name, "timing-function")
}

// include reads the call of a mixin, from its name on.
func (s *sheet) include(tokens []csstoken.Token, b *block) {
	start := firstOpener(tokens)
	if start < 0 {
		return
	}
	args, _ := csstoken.Inside(csstoken.Group(tokens[start:]))
	name := strings.TrimRight(csstoken.Join(tokens[:start+1]), " (")
	switch name = name[strings.LastIndex(name, ".")+1:]; {
	case len(args) == 0:
	case name == "cubic-bezier":
		s.add(articleUse, "", tokens[0].Offset, args, b)
	case isTimingProperty(name):
		s.add(timing, "", tokens[0].Offset, args, b)
	default:
		s.add(arguments, "", tokens[0].Offset, args, b)
	}
}

// use reads @use "module" as namespace with ($variable: value), from the string on.
func (s *sheet) use(tokens []csstoken.Token) {
	module := s.modulePath(tokens[0].Unquoted())
	namespace := filepath.Base(module)
	if len(tokens) > 2 && tokens[1].Text == "as" {
		namespace = tokens[2].Text
	}
	s.modules[namespace] = module
	if start := firstOpener(tokens); start > 0 {
		settings, _ := csstoken.Inside(tokens[start:])
		for _, setting := range csstoken.Split(settings) {
			if len(setting) > 2 && setting[0].Type == csstoken.Variable && setting[1].Type == css.ColonToken {
				s.declaration(setting[:1], setting[2:], nil)
			}
		}
	}
}

// modulePath returns one spelling for all that name a Sass file: an absolute
// path without the underscore, the extension or a final "index".
func (s *sheet) modulePath(reference string) string {
	folder, name := filepath.Split(s.file.Sibling(reference))
	if name, _, _ = strings.Cut(strings.TrimPrefix(name, "_"), "."); name == "index" {
		return filepath.Clean(folder)
	}
	return folder + name
}

// add records a value, of one token or more.
func (s *sheet) add(r role, name string, offset int, tokens []csstoken.Token, b *block) *value {
	if r != variable && b != nil {
		name = b.name
	}
	s.scope.count++
	v := &value{
		role: r, name: name, text: s.file.Text[tokens[0].Offset:tokens[len(tokens)-1].End()],
		offset: offset, order: s.scope.count, sheet: s, block: b,
	}
	s.values = append(s.values, v)
	return v
}
