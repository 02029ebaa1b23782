package inline

import (
	"os"
	"path/filepath"
	"strings"

	"github.com/shadowplot/shadowplot/internal/app/flags"
	"github.com/shadowplot/shadowplot/internal/base/lazy"
)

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
