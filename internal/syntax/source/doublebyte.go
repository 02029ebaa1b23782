package source

import (
	"regexp"
	"strings"
	"unicode/utf8"
)

// Shift_JIS, GBK, EUC-KR and Big5 spell a character in two bytes. Nothing tells
// them apart for certain, so they are not decoded. Their ASCII reads well as
// Windows-1252, but their other text is garbled, and the second byte of a
// character may be taken for a backslash or a bracket.

// EncodingAdvice is the cause and the fix for such a file.
const EncodingAdvice = "the file is not UTF-8, and seems to be in Shift_JIS, GBK, EUC-KR, Big5 or the like; " +
	"save it as UTF-8"

// looksDoubleByte reports whether more of the bytes beyond ASCII start a pair
// than stand alone or within a Latin word, as accents and dashes do.
func looksDoubleByte(data []byte) bool {
	const leastSecondByte = 0x40
	at := func(i int) byte {
		if i < 0 || i >= len(data) {
			return 0
		}
		return data[i]
	}
	pairs, singles, pairEnd := 0, 0, 0
	for i := 0; i < len(data); i++ {
		if data[i] < utf8.RuneSelf {
			continue
		}
		second := at(i + 1)
		followsLetter := i != pairEnd && isLetter(at(i-1))
		startsWord := isLetter(second) && isLetter(at(i+2))
		inWord := followsLetter && (isLetter(second) || isLetter(at(i+2)))
		if second < leastSecondByte || startsWord || inWord {
			singles++
			continue
		}
		pairs++
		i++
		pairEnd = i + 1
	}
	return pairs > singles
}

func isLetter(c byte) bool { return 'a' <= c|0x20 && c|0x20 <= 'z' }

// falseSyntax returns the offset of the first character, outside of comments,
// whose second byte reads as punctuation. Without one it returns -1.
func falseSyntax(text string) int {
	const comment = `(?s:/\*.*?\*/)|(?s:<!--.*?-->)|(?m:(?:^|\s)(?://|# ).*)`
	pattern := regexp.MustCompile(comment + "|([^\\x00-\\x7f][\\\\{}\\[\\]`])")
	for offset := 0; ; {
		match := pattern.FindStringSubmatchIndex(text[offset:])
		if match == nil {
			return -1
		}
		if start := match[2]; start >= 0 {
			return offset + start
		}
		offset += match[1]
	}
}

// FalseSyntax returns the first place where a double-byte encoding may have
// misled a parser, if there is one.
func (f *File) FalseSyntax() (Place, bool) {
	if !f.doubleByte || f.falseSyntaxAt < 0 {
		return Place{}, false
	}
	return f.At(f.falseSyntaxAt), true
}

// Garbles reports whether text from the file, such as a name, is not what its author wrote.
func (f *File) Garbles(text string) bool {
	return f.doubleByte && strings.ContainsFunc(text, func(r rune) bool { return r >= utf8.RuneSelf })
}

// IsDoubleByte reports whether the file seems to be in a double-byte encoding.
func (f *File) IsDoubleByte() bool { return f.doubleByte }
