package inline

import (
	"errors"
	"os"
	"path/filepath"
	"strings"

	"github.com/shadowplot/shadowplot/internal/app/flags"
	"github.com/shadowplot/shadowplot/internal/base/lazy"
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

// The grammar of metadata: the words after a fence's language that are for a site's highlighter.
// A key with an unquoted value is known by name, or ease=in, a slip for ease-in, would pass for one.
const (
	quoted    = `"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'`
	bareValue = `[^\s"'{}\[\]]+`
	label     = `\[[^\[\]]*\]`
	pattern   = `/(?:[^/\\]|\\.)+/`
	lines     = `[1-9]\d*(?:-\d+)?`

	attribute = `[a-zA-Z][\w-]*=(?:` + quoted + `|\{[^{}]*\}|` + label + `|` + pattern + `|true|false)`
	setting   = `(?:title|filename|frame|lang|mark|ins|del|collapseStyle|hangingIndent|startLineNumber|` +
		`showLineNumbers|:line-numbers|linenums|hl_lines)=` + bareValue
	toggle = `showLineNumbers|:(?:no-)?line-numbers|copy|wrap|preserveIndent|useDiffSyntax|` +
		`live|noInline|npm2yarn|twoslash`

	hugoOption = `(?i:lineNos|lineNoStart|lineAnchors|hl_lines|style|tabWidth|wrapperClass|class|id)=` + bareValue
	classOrID  = `[.#][a-zA-Z_][\w-]*`
	// Expressive Code's {"A":3} has a label that is no key of a spring, as in {"mass":3}.
	labelledLines = `["'](?:\w|\d+|[^"']*[ :][^"']*)["']:\s*` + lines

	inBraces = lines + `|` + labelledLines + `|` + classOrID + `|` + attribute + `|` + setting + `|` + hugoOption
	braces   = `\{\s*(?:` + inBraces + `)(?:[\s,]+(?:` + inBraces + `))*[\s,]*\}(?:#\w+)?`
	marked   = pattern + `(?:` + lines + `,?)*(?:#\w+)?`
)

var (
	// Parts may touch, as in :line-numbers{2}.
	metadataWord = lazy.Regexp(
		`^((?:` + strings.Join([]string{attribute, setting, toggle, braces, label}, "|") + `)+|` + marked + `)(?:\s|$)`)
	// Brackets that start with two numbers hold a cubic-bezier, right or wrong, and not the label of a tab.
	numberList = lazy.Regexp(`^\[\s*[-+.\d][^\s,\]]*[\s,]+[-+.\d]`)
	// "ease :line-numbers" only looks like a declaration.
	beforeLineNumbers = lazy.Regexp(`^[^:]*\s:(?:no-)?line-numbers`)
)

// metadata tells a site's words from ours, on the opening line of a fence.
type metadata struct {
	flags *flags.Set
	dir   string // what file names start from
}

// leading returns the site's word that starts the rest of the line, or "".
func (m *metadata) leading(rest string, before []word) string {
	match := metadataWord().FindStringSubmatch(rest)
	if match == nil || numberList().MatchString(rest) || m.awaitsValue(before) {
		return ""
	}
	key, _, _ := strings.Cut(match[1], "=")
	if m.flags.Lookup(key) != nil { // color="red" lacks its dashes, which is an error
		return ""
	}
	if m.namesFile(rest) { // a folder may well be called copy or [slug]
		return ""
	}
	return match[1]
}

// awaitsValue reports whether the last of words is a flag that takes the next.
func (m *metadata) awaitsValue(words []word) bool {
	if len(words) == 0 {
		return false
	}
	last := words[len(words)-1].text
	return strings.HasPrefix(last, "-") && m.flags.TakesValue(last)
}

// namesFile reports whether text starts with the name of a file or a folder.
func (m *metadata) namesFile(text string) bool {
	name, _, err := cutWord(text)
	if err != nil {
		return false
	}
	if !filepath.IsAbs(name) {
		name = filepath.Join(m.dir, name)
	}
	_, err = os.Stat(name)
	return err == nil
}
