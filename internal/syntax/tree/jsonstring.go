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
		code, ok := hex(text, `\x`, 2)
		if !ok {
			return "", 0
		}
		return string(code), len(`\x00`)
	case 'u':
		return unescapeUTF16(text)
	}
	return string(r), 1 + size
}

// unescapeUTF16 reads one escape such as \u00e9, or two that are a surrogate pair.
func unescapeUTF16(text string) (meaning string, length int) {
	const one = len(`\u0000`)
	first, ok := hex(text, `\u`, 4)
	if !ok {
		return "", 0
	}
	second, ok := hex(text[one:], `\u`, 4)
	if pair := utf16.DecodeRune(first, second); ok && pair != utf8.RuneError {
		return string(pair), 2 * one
	}
	return string(first), one
}

// hex reads a prefix and so many hexadecimal digits.
func hex(text, prefix string, digits int) (rune, bool) {
	text, ok := strings.CutPrefix(text, prefix)
	if !ok || len(text) < digits {
		return 0, false
	}
	code, err := strconv.ParseUint(text[:digits], 16, 16)
	return rune(code), err == nil
}
