// Package cssfmt lays out the nested rules that a template prints: nested for
// SCSS, flat for CSS, or minified. A template then states each rule once, and
// need not mind its white space.
package cssfmt

import (
	"errors"
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/limit"
)

// A rule is a selector or an at-rule, and what stands in its braces.
type rule struct {
	head         string
	declarations []string
	rules        []*rule
}

func (r *rule) empty() bool {
	for _, c := range r.rules {
		if !c.empty() {
			return false
		}
	}
	return len(r.declarations) == 0
}

var errUnbalanced = errors.New("the braces of the rules do not match")

// parse reads rules, less the comments that stand between statements. Siblings
// with one head merge.
func parse(text string) (*rule, error) {
	type path struct {
		parent *rule
		head   string
	}
	open, seen := []*rule{{}}, map[path]*rule{}
	for text = strings.TrimSpace(text); text != ""; text = strings.TrimSpace(text) {
		if strings.HasPrefix(text, "/*") {
			_, text, _ = strings.Cut(text[2:], "*/")
			continue
		}
		end := index(text, terminator)
		if end < 0 {
			return nil, errUnbalanced
		}
		current, statement := open[len(open)-1], oneLine(text[:end])
		if text[end] == '{' {
			at := path{parent: current, head: statement}
			if seen[at] == nil {
				seen[at] = &rule{head: statement}
				current.rules = append(current.rules, seen[at])
			}
			open = append(open, seen[at])
		} else if statement != "" {
			current.declarations = append(current.declarations, statement)
		}
		if text[end] == '}' {
			open = open[:len(open)-1]
		}
		if len(open) == 0 {
			return nil, errUnbalanced
		}
		if len(open) > limit.Depth {
			return nil, limit.ErrNesting
		}
		text = text[end+1:]
	}
	if len(open) > 1 {
		return nil, errUnbalanced
	}
	return open[0], nil
}

// A class is what a byte means to index.
type class uint8

const (
	plain class = iota
	literal
	opener
	closer
	comma
	terminator
)

var classes = [256]class{
	'"': literal, '\'': literal, '\\': literal, '(': opener, '[': opener, ')': closer, ']': closer,
	',': comma, '{': terminator, '}': terminator, ';': terminator,
}

// index finds the first byte of a class that stands outside strings, escapes
// and brackets, or returns -1.
func index(text string, wanted class) int {
	depth := 0
	for i := 0; i < len(text); i++ {
		switch c := classes[text[i]]; {
		case c == plain:
		case c == literal:
			i += literalLength(text[i:]) - 1
		case c == opener:
			depth++
		case c == closer:
			depth--
		case c == wanted && depth == 0:
			return i
		}
	}
	return -1
}

// literalLength measures the string or the escape that text starts with.
func literalLength(text string) int {
	if text[0] == '\\' {
		return min(2, len(text))
	}
	for i := 1; i < len(text); i++ {
		switch text[i] {
		case '\\':
			i++
		case text[0]:
			return i + 1
		}
	}
	return len(text)
}

// cutComma cuts the first item off a list with commas.
func cutComma(list string) (item, rest string) {
	if i := index(list, comma); i >= 0 {
		return list[:i], strings.TrimLeft(list[i+1:], " ")
	}
	return list, ""
}

// oneLine joins the lines of a statement. No string holds a line break.
func oneLine(statement string) string {
	statement = strings.TrimSpace(statement)
	if !strings.Contains(statement, "\n") {
		return statement
	}
	var joined strings.Builder
	joined.Grow(len(statement))
	for line := range strings.Lines(statement) {
		line = strings.TrimSpace(line)
		if line == "" {
			continue
		}
		if joined.Len() > 0 && line[0] != ',' {
			joined.WriteByte(' ')
		}
		joined.WriteString(line)
	}
	return joined.String()
}
