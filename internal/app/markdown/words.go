package markdown

import (
	"errors"
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan"
)

// splitWords cuts the body of a fence into arguments, much as a shell would.
// Brackets hold a word together, so cubic-bezier(0, 0, 1, 1) needs no quotes,
// and nor does a pasted declaration that starts a line. "# " starts a comment.
func splitWords(body string) ([]string, error) {
	var words []string
	for atLineStart := true; body != ""; {
		line, rest, _ := strings.Cut(body, "\n")
		line = strings.TrimSpace(line)
		switch {
		case line == "#" || strings.HasPrefix(line, "# "):
			body, atLineStart = rest, true
		case atLineStart && scan.IsDeclaration(line):
			declaration, _, _ := strings.Cut(line, ";")
			words = append(words, declaration)
			body = strings.TrimPrefix(body[strings.Index(body, declaration)+len(declaration):], ";")
		default:
			if body = strings.TrimLeft(body, " \t\r"); line == "" || line == `\` {
				body, atLineStart = rest, true
				continue
			}
			word, length, err := cutWord(body)
			if err != nil {
				return nil, err
			}
			if length > 0 {
				words = append(words, word)
			}
			body, atLineStart = body[length:], false
		}
	}
	return words, nil
}

// cutWord reads the word that text starts with, and says how long it was written.
func cutWord(text string) (word string, length int, err error) {
	var (
		letters strings.Builder
		quote   byte
		depth   int
	)
	for ; length < len(text); length++ {
		switch c := text[length]; {
		case c == '\\' && quote != '\'' && length+1 < len(text) && strings.IndexByte(`"'\ `, text[length+1]) >= 0:
			length++
			letters.WriteByte(text[length])
		case quote != 0 && c == quote:
			quote = 0
		case quote == 0 && depth == 0 && (c == '"' || c == '\''):
			quote = c
		case quote == 0 && depth == 0 && strings.IndexByte(" \t\r\n", c) >= 0:
			return letters.String(), length, nil
		default:
			if quote == 0 && c == '(' {
				depth++
			} else if quote == 0 && c == ')' && depth > 0 {
				depth--
			}
			letters.WriteByte(c)
		}
	}
	if quote != 0 || depth > 0 {
		return "", 0, errors.New("a quote or a bracket in the fence is never closed")
	}
	return letters.String(), length, nil
}
