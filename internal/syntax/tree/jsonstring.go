package tree

import (
	"strconv"
	"strings"
	"unicode/utf16"
	"unicode/utf8"
)

// string reads a string in either kind of quotes.
func (p *jsonParser) string() (string, error) {
	start, quote := p.at, p.text[p.at]
	var unescaped strings.Builder
	from := start + 1
	for p.at++; p.at < len(p.text) && p.text[p.at] != '\n'; {
		switch p.text[p.at] {
		case quote:
			p.at++
			if from == start+1 {
				return p.text[from : p.at-1], nil
			}
			return unescaped.String() + p.text[from:p.at-1], nil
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
	case '\n':
		return "", 2
	case 'x':
		if code, ok := hex(text, `\x`, 2); ok {
			return string(code), 4
		}
	case 'u':
		code, ok := hex(text, `\u`, 4)
		if !ok {
			break
		}
		if low, ok := hex(text[6:], `\u`, 4); ok && utf16.DecodeRune(code, low) != utf8.RuneError {
			return string(utf16.DecodeRune(code, low)), 12
		}
		return string(code), 6
	default:
		return string(r), 1 + size
	}
	return "", 0
}

func hex(text, prefix string, digits int) (rune, bool) {
	text, ok := strings.CutPrefix(text, prefix)
	if !ok || len(text) < digits {
		return 0, false
	}
	code, err := strconv.ParseUint(text[:digits], 16, 16)
	return rune(code), err == nil
}
