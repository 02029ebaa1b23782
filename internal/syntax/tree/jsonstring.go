package tree

import (
	"encoding/json"
	"strconv"
	"strings"
	"unicode/utf8"
)

// string reads a string in either kind of quotes.
func (p *jsonParser) string() (string, error) {
	start, quote := p.at, p.text[p.at]
	p.at++
	var unescaped strings.Builder
	from := p.at // the start of what is not yet in unescaped
	for p.at < len(p.text) && p.text[p.at] != '\n' {
		switch p.text[p.at] {
		case quote:
			rest := p.text[from:p.at]
			p.at++
			if unescaped.Len() == 0 { // as in most strings, which so need no copy
				return rest, nil
			}
			return unescaped.String() + rest, nil
		case '\\':
			unescaped.WriteString(p.text[from:p.at])
			text, length := unescape(p.text[p.at:])
			if length == 0 {
				return "", p.expected(`an escape such as \n or \u00e9`)
			}
			unescaped.WriteString(text)
			p.at += length
			from = p.at
		default:
			p.at++
		}
	}
	return "", p.file.At(start).Errorf("this string has no closing quote")
}

// unescape reads the escape that text starts with. A bad one has no length.
func unescape(text string) (meaning string, length int) {
	r, size := utf8.DecodeRuneInString(text[1:])
	if i := strings.IndexRune("bfnrtv0", r); i >= 0 {
		return "\b\f\n\r\t\v\x00"[i : i+1], 2
	}
	switch r {
	case '\n': // the string goes on in the next line
		return "", 2
	case 'x':
		if code, _, _, err := strconv.UnquoteChar(text, 0); err == nil {
			return string(code), len(`\x00`)
		}
		return "", 0
	case 'u':
		const one = len(`\u0000`)
		for strings.HasPrefix(text[length:], `\u`) && length+one <= len(text) { // two may be a surrogate pair
			length += one
		}
		if json.Unmarshal([]byte(`"`+text[:length]+`"`), &meaning) != nil {
			return "", 0
		}
		return meaning, length
	}
	return string(r), 1 + size
}
