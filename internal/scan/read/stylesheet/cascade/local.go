package cascade

import (
	"strconv"
	"strings"

	"github.com/tdewolff/parse/v2/css"

	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// A name that is local to a file ends with the number of the file between two of
// these, which Unicode keeps for internal use.
const (
	scopedMark = "\uFDD2" // in the scoped styles of a component
	moduleMark = "\uFDD3" // in a CSS module
)

// localize marks the names of a selector that are local to its file, and unwraps :global().
func (c *Cascade) localize(selector string, entry *sheet.Entry) string {
	if entry.Scoping == sheet.Global {
		return selector
	}
	suffix := c.localSuffix(entry)
	t := sheet.Written(selector, 0)
	previous := ""
	replace := func(tokens []csstoken.Token, _ bool) (int, sheet.Text) {
		first, before := tokens[0], previous
		previous = first.Text
		switch pseudoClass := pseudoClassAt(tokens); {
		case pseudoClass == "global": // all that follows is global
			return len(tokens), t.Of(tokens[2:])
		case pseudoClass == "global(":
			call := csstoken.Group(tokens[1:])
			previous = ")"
			return 1 + len(call), sheet.Written(":is("+t.Of(call[1:]).S, 0)
		case isLocalName(first, before, entry.Scoping):
			return 1, sheet.Written(first.Text+suffix, 0)
		}
		return 0, sheet.Text{}
	}
	return strings.TrimSpace(c.Run.Rewrite(t, c.Run.Tokens(selector, csstoken.CSS), replace).S)
}

// pseudoClassAt returns what follows the colon that tokens start with, or "".
func pseudoClassAt(tokens []csstoken.Token) string {
	if len(tokens) < 2 || tokens[0].Text != ":" {
		return ""
	}
	return tokens[1].Text
}

// isLocalName reports whether a token is an id or a class, or in scoped styles also a type.
func isLocalName(t csstoken.Token, before string, scoping sheet.Scoping) bool {
	if t.Type != css.IdentToken {
		return t.Type == css.HashToken
	}
	if before == "." {
		return true
	}
	isType := before != ":"
	return scoping == sheet.Scoped && isType && t.Text != "html" && t.Text != body
}

func (c *Cascade) localSuffix(entry *sheet.Entry) string {
	if c.fileNumbers == nil {
		c.fileNumbers = map[string]string{}
	}
	file := entry.Sheet.File.Name
	if c.fileNumbers[file] == "" {
		c.fileNumbers[file] = strconv.Itoa(len(c.fileNumbers))
	}
	mark := moduleMark
	if entry.Scoping == sheet.Scoped {
		mark = scopedMark
	}
	return mark + c.fileNumbers[file] + mark
}

// unscoped returns a selector of scoped styles as the rules of other files see it.
func unscoped(selector string) string {
	if parts := strings.SplitN(selector, scopedMark, 3); len(parts) == 3 {
		return strings.ReplaceAll(selector, scopedMark+parts[1]+scopedMark, "")
	}
	return selector
}
