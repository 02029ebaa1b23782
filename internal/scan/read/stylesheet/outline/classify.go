package outline

import (
	"strings"

	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// Whether a block follows the text of a statement.
const (
	withBlock    = true
	withoutBlock = false
)

// A head is the text of a statement up to its semicolon or block, with the landmarks that tell its kind.
type head struct {
	text     string
	at       int // the offset of text in its file
	hasBlock bool

	wordEnd   int    // the first word is any one byte, such as $ or @, and the name after it
	afterWord string // the rest, without its leading space
	colon     int    // the index of the first colon outside brackets; not positive if there is none
}

// classify tells the kind, the name and the value of a statement.
func (p *parser) classify(from span, hasBlock bool) Statement {
	h := head{text: p.text[from.start:from.end], at: from.start, hasBlock: hasBlock, colon: from.colon - from.start}
	if h.text == "" {
		return h.cutAt(Rule, 0)
	}
	h.wordEnd = 1 + csstoken.NameLength(h.text[1:])
	h.afterWord = strings.TrimLeft(h.text[h.wordEnd:], " \t\n")
	switch {
	case p.syntax == Less && h.isLessVariable():
		return h.cutAtColon(Variable)
	case h.text[0] == '@' && h.wordEnd > 1:
		return h.cutAt(AtRule, h.wordEnd)
	case h.text[:h.wordEnd] == "--shadowplot" && h.colonFollowsWord() && !hasBlock:
		return h.plotRule()
	case p.syntax.IsSass():
		return h.classifySass(p.syntax)
	case p.syntax == Less:
		return h.classifyLess()
	case p.syntax == Stylus:
		return h.classifyStylus()
	}
	return h.classifyCSS()
}

func (h *head) classifyCSS() Statement {
	switch {
	case h.hasBlock:
		return h.cutAt(Rule, len(h.text))
	case h.colon > 0:
		return h.cutAtColon(h.propertyKind())
	}
	return h.cutAt(Declaration, 0) // no statement that is known here, but it may hold an easing
}

func (h *head) classifySass(syntax Syntax) Statement {
	isVariable := h.text[0] == '$' || strings.HasPrefix(h.text[h.wordEnd:], ".$")
	switch {
	case syntax == Indented && h.text[0] == '=':
		return h.shorthandFor("@mixin")
	case syntax == Indented && h.text[0] == '+' && h.wordEnd > 1:
		return h.shorthandFor("@include")
	case isVariable && h.colon > 0:
		return h.cutAtColon(Variable)
	case h.hasBlock && h.isNestedProperty():
		return h.cutAtColon(h.propertyKind())
	}
	return h.classifyCSS()
}

// shorthandFor returns the at-rule that the first byte stands for in the indented syntax.
func (h *head) shorthandFor(keyword string) Statement {
	s := h.cutAt(AtRule, 1)
	s.Name = keyword
	return s
}

// isNestedProperty tells "transition: { … }" and "transition: top { … }" from a selector such as "a:hover".
func (h *head) isNestedProperty() bool {
	rest := h.text[h.wordEnd:]
	return h.colon == h.wordEnd && (rest == ":" || strings.HasPrefix(rest, ": "))
}

// isLessVariable tells "@a: 1" and "@a: { … }" from an at-rule such as "@page :first { … }".
func (h *head) isLessVariable() bool {
	return h.text[0] == '@' && h.colonFollowsWord() && (!h.hasBlock || h.afterWord == ":")
}

func (h *head) classifyLess() Statement {
	namesMixin := h.text[0] == '.' || h.text[0] == '#' || strings.HasPrefix(h.text, "each(")
	if namesMixin && !h.hasBlock {
		name, _, _ := strings.Cut(h.text, "(")
		return h.cutAt(Call, len(name))
	}
	return h.classifyCSS()
}

func (h *head) classifyStylus() Statement {
	if length := assignmentLength(h.afterWord); length > 0 {
		return h.cut(Variable, h.wordEnd, len(h.text)-len(h.afterWord)+length)
	}
	isQuoted := h.text[0] == '"' || h.text[0] == '\''
	switch {
	case h.hasBlock:
		return h.classifyCSS()
	case strings.HasPrefix(h.text[h.wordEnd:], "("):
		return h.cutAt(Call, h.wordEnd)
	case !h.colonFollowsWord() && !isQuoted: // Stylus needs no colon
		return h.cutAt(h.propertyKind(), h.wordEnd)
	}
	return h.classifyCSS()
}

// assignmentLength measures the assignment operator of Stylus that text starts with, if any.
func assignmentLength(text string) int {
	for _, operator := range [...]string{"=", "?=", ":="} {
		if strings.HasPrefix(text, operator) && !strings.HasPrefix(text, "==") {
			return len(operator)
		}
	}
	return 0
}

// plotRule turns the declaration --shadowplot: "WORDS" into @shadowplot WORDS, which asks for the same plot.
func (h *head) plotRule() Statement {
	s := h.cutAtColon(AtRule)
	s.Name = "@shadowplot"
	if strings.IndexAny(s.Value, `"'`) == 0 {
		s.Value = strings.TrimSuffix(s.Value[1:], s.Value[:1])
		s.ValueAt++
	}
	return s
}

func (h *head) colonFollowsWord() bool { return strings.HasPrefix(h.afterWord, ":") }

func (h *head) propertyKind() Kind {
	if strings.HasPrefix(h.text, "--") {
		return Custom
	}
	return Declaration
}

func (h *head) cutAt(kind Kind, i int) Statement { return h.cut(kind, i, i) }

func (h *head) cutAtColon(kind Kind) Statement { return h.cut(kind, h.colon, h.colon+1) }

// cut returns the statement whose name ends, and whose value starts, at these indexes of the text.
func (h *head) cut(kind Kind, nameEnd, valueStart int) Statement {
	value := strings.TrimLeft(h.text[valueStart:], " \t\n\f")
	end := h.at + len(h.text)
	return Statement{
		Kind:    kind,
		Name:    strings.TrimRight(h.text[:nameEnd], " \t\n"),
		Value:   value,
		At:      h.at,
		ValueAt: end - len(value),
		End:     end,
	}
}
