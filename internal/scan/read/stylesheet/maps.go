package stylesheet

import (
	"strings"

	"github.com/tdewolff/parse/v2/css"

	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// addEntries records the entries of a map, or of the maps and the keyword
// arguments in a call such as map.merge().
func (s *sheet) addEntries(m *value, tokens []csstoken.Token) {
	if len(tokens) > 2 && tokens[1].Text == "." {
		tokens = tokens[2:] // a namespace
	}
	inside, ok := csstoken.Inside(tokens)
	if !ok || s.dialect != csstoken.SCSS {
		return
	}
	for _, item := range csstoken.Split(inside) {
		colon := firstColon(item)
		if colon <= 0 || colon == len(item)-1 {
			s.addEntries(m, item)
			continue
		}
		entry := s.add(variable, strings.TrimPrefix(keyOf(item[:colon]), "$"), item[0].Offset, item[colon+1:], m.block)
		if m.entries == nil {
			m.entries = map[string]*value{}
		}
		entry.parent, entry.order, m.entries[entry.name] = m, m.order, entry
		s.addEntries(entry, item[colon+1:])
	}
	m.literalMap = tokens[0].Type == css.LeftParenthesisToken
}

// keyOf returns the key of a map that tokens spell.
func keyOf(tokens []csstoken.Token) string {
	if len(tokens) == 1 {
		return tokens[0].Unquoted()
	}
	return csstoken.Join(tokens)
}
