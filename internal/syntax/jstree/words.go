package jstree

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

func isDigit(c byte) bool { return '0' <= c && c <= '9' }

func isWord(c byte) bool {
	return 'a' <= c|0x20 && c|0x20 <= 'z' || isDigit(c) || c == '_' || c == '$' || c == '#' || c >= utf8.RuneSelf
}

// wideSpace measures the white space outside ASCII that text starts with.
func wideSpace(text string) int {
	if r, size := utf8.DecodeRuneInString(text); unicode.IsSpace(r) || r == '\uFEFF' {
		return size
	}
	return 0
}

func wordLength(text string) int {
	for i := 1; i < len(text); i++ {
		if c := text[i]; !isWord(c) || c >= utf8.RuneSelf && wideSpace(text[i:]) > 0 {
			return i
		}
	}
	return len(text)
}

// wordKind tells keywords from names, given the token before. Words such as if
// and this need no kind of their own.
func wordKind(word string, before Kind, beforeText string) Kind {
	if before == Dot {
		return Name
	}
	switch word {
	case "const":
		if beforeText == "as" {
			return Name
		}
		return Prefix
	case "async", "await", "case", "class", "default", "delete", "do", "else", "export", "function",
		"import", "let", "new", "return", "throw", "typeof", "var", "void", "yield":
		return Prefix
	case "as", "extends", "implements", "in", "instanceof", "of", "satisfies":
		if before.endsOperand() {
			return Infix
		}
	}
	return Name
}

func numberLength(text string) int {
	dotted := false
	for i := range len(text) {
		switch c := text[i]; {
		case c == '.' && !dotted:
			dotted = true
		case (c == '-' || c == '+') && text[i-1]|0x20 == 'e' && text[1]|0x20 != 'x':
		case !isWord(c) || c >= utf8.RuneSelf:
			return i
		}
	}
	return len(text)
}

// operatorLength leaves >> as two, since they may close type arguments.
func operatorLength(text string) int {
	if len(text) < 2 {
		return 1
	}
	switch text[:2] {
	case "==", "!=", "&&", "||", "??", "**", "<<":
		if strings.HasPrefix(text[2:], "=") {
			return 3
		}
		return 2
	case "=>", "<=", ">=", "++", "--", "+=", "-=", "*=", "/=", "%=", "&=", "|=", "^=":
		return 2
	case "?.":
		if len(text) > 2 && !isDigit(text[2]) {
			return 2
		}
	case "..":
		if strings.HasPrefix(text, "...") {
			return 3
		}
	}
	return 1
}

// startsOperand reports whether a value follows on the same line, as it does
// after a ">" that compares.
func startsOperand(text string) bool {
	text = strings.TrimLeft(text, " ")
	return text != "" && (isWord(text[0]) || strings.IndexByte(`-+!~"'`, text[0]) >= 0)
}

// skipSpace moves past white space and comments.
func (l *lexer) skipSpace() bool {
	for l.at < len(l.text) {
		switch c := l.text[l.at]; {
		case c <= ' ':
			l.at++
		case c == '/' && l.peek(1) == '*':
			length := strings.Index(l.text[l.at+2:], "*/")
			if length < 0 {
				return l.fail(l.at, nil)
			}
			l.at += length + len("/**/")
		case c == '/' && l.peek(1) == '/', c == '#' && l.at == 0 && l.peek(1) == '!':
			line, _, _ := strings.Cut(l.text[l.at:], "\n")
			l.at += len(line)
		case c >= utf8.RuneSelf && wideSpace(l.text[l.at:]) > 0:
			l.at += wideSpace(l.text[l.at:])
		default:
			return true
		}
	}
	return true
}
