package inline

import (
	"errors"
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan"
)

// A word is one argument, and the offset at which it is written.
type word struct {
	text   string
	offset int
}

// splitWords cuts text into arguments, much as a shell would. Brackets hold a
// word together, so cubic-bezier(0, 0, 1, 1) needs no quotes, and nor does a
// pasted object, or a declaration that starts a line. "# " starts a comment.
// With site, the first line is that of a fence, and its metadata is left out.
func splitWords(text string, site *metadata) ([]word, error) {
	var words []word
	line, lineEnd := "", -1
	firstLine, _, _ := strings.Cut(text, "\n")
	for at, atLineStart := 0, true; at < len(text); {
		at = len(text) - len(strings.TrimLeft(text[at:], " \t\r"))
		if at > lineEnd {
			line, _, _ = strings.Cut(text[at:], "\n")
			lineEnd = at + len(line)
		}
		line = strings.TrimSpace(text[at:lineEnd])
		passed := ""
		if site != nil && at < len(firstLine) {
			passed = site.leading(firstLine[at:], words)
		}
		switch object := leadingObject(text[at:]); {
		case line == "", line == `\`, line == "#", strings.HasPrefix(line, "# "):
			at, atLineStart = lineEnd+1, true
		case passed != "":
			at += len(passed)
		case atLineStart && scan.IsDeclaration(line) && !beforeLineNumbers().MatchString(line):
			declaration, _, ended := strings.Cut(line, ";")
			at += strings.Index(text[at:], declaration)
			words = append(words, word{text: declaration, offset: at})
			at += len(declaration)
			if ended {
				at++
			}
		case object != "":
			words = append(words, word{text: object, offset: at})
			at, atLineStart = at+len(object), false
		default:
			letters, length, err := cutWord(text[at:])
			if err != nil {
				return nil, &Fault{Offset: at, Err: err}
			}
			words = append(words, word{text: letters, offset: at})
			at, atLineStart = at+length, false
		}
	}
	return words, nil
}

// leadingObject returns the { key: value } that text starts with, or "".
func leadingObject(text string) string {
	if !strings.HasPrefix(text, "{") {
		return ""
	}
	end := 1 + strings.IndexAny(text[1:], "{}")
	object, rest := text[:end+1], text[end+1:]
	if text[end] != '}' || !strings.Contains(object, ":") || rest != "" && strings.IndexByte(" \t\r\n", rest[0]) < 0 {
		return ""
	}
	return object
}

// cutWord reads the word that text starts with, and says how long it was written.
func cutWord(text string) (letters string, length int, err error) {
	var (
		read  strings.Builder
		quote byte
		depth int
	)
	for ; length < len(text); length++ {
		switch c := text[length]; {
		case c == '\\' && quote != '\'' && length+1 < len(text) && strings.IndexByte(`"'\ `, text[length+1]) >= 0:
			length++
			read.WriteByte(text[length])
		case quote != 0 && c == quote:
			quote = 0
		case quote == 0 && depth == 0 && (c == '"' || c == '\''):
			quote = c
		case quote == 0 && depth == 0 && strings.IndexByte(" \t\r\n", c) >= 0:
			return read.String(), length, nil
		default:
			if quote == 0 && c == '(' {
				depth++
			} else if quote == 0 && c == ')' && depth > 0 {
				depth--
			}
			read.WriteByte(c)
		}
	}
	if quote != 0 || depth > 0 {
		return "", 0, errors.New("a quote or a bracket is never closed")
	}
	return read.String(), length, nil
}
