package outline

import (
	"strings"

	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// classify tells the kind, the name and the value of a statement, given whether a block follows it.
func (p *parser) classify(from span, hasBlock bool) Statement {
	text := p.text[from.start:from.end]
	// cut returns the statement whose name ends, and whose value starts, at these indexes of the text.
	cut := func(kind Kind, nameEnd, valueStart int) Statement {
		s := Statement{Kind: kind, Block: hasBlock, At: from.start, End: from.end}
		s.Name = strings.TrimRight(text[:nameEnd], " \t\n")
		s.Value = strings.TrimLeft(text[valueStart:], " \t\n\f")
		s.ValueAt = s.End - len(s.Value)
		return s
	}
	if text == "" {
		return cut(Rule, 0, 0)
	}
	wordEnd := 1 + csstoken.NameLength(text[1:]) // the first word is any one byte, such as $ or @, and the name after it
	word, rest := text[:wordEnd], text[wordEnd:]
	next := strings.TrimLeft(rest, " \t\n")
	colonFollows := strings.HasPrefix(next, ":")
	colon := from.colon - from.start // not positive if there is none
	property := Declaration
	if strings.HasPrefix(text, "--") {
		property = Custom
	}

	switch sign := text[0]; {
	case p.syntax == Less && sign == '@' && colonFollows && (!hasBlock || next == ":"): // and not @page :first { … }
		return cut(Variable, colon, colon+1)
	case sign == '@' && wordEnd > 1:
		return cut(AtRule, wordEnd, wordEnd)
	case word == "--shadowplot" && colonFollows && !hasBlock:
		return plotRule(cut(AtRule, colon, colon+1))

	case p.syntax == Indented && (sign == '=' || sign == '+' && wordEnd > 1):
		s := cut(AtRule, 1, 1)
		s.Name = map[byte]string{'=': "@mixin", '+': "@include"}[sign]
		return s
	case p.syntax.IsSass() && colon > 0 && (sign == '$' || strings.HasPrefix(rest, ".$")):
		return cut(Variable, colon, colon+1)
	case p.syntax.IsSass() && colon == wordEnd && (rest == ":" || strings.HasPrefix(rest, ": ")):
		return cut(property, colon, colon+1) // even with a block: "transition: top { … }" is no selector, as "a:hover" is

	case p.syntax == Less && !hasBlock && (sign == '.' || sign == '#' || strings.HasPrefix(text, "each(")):
		name, _, _ := strings.Cut(text, "(")
		return cut(Call, len(name), len(name))

	case p.syntax == Stylus && isAssignment(next):
		return cut(Variable, wordEnd, wordEnd+strings.IndexByte(rest, '=')+1)
	case p.syntax == Stylus && !hasBlock && strings.HasPrefix(rest, "("):
		return cut(Call, wordEnd, wordEnd)
	case p.syntax == Stylus && !hasBlock && !colonFollows && sign != '"' && sign != '\'': // it needs no colon
		return cut(property, wordEnd, wordEnd)

	case hasBlock:
		return cut(Rule, len(text), len(text))
	case colon > 0:
		return cut(property, colon, colon+1)
	}
	return cut(Declaration, 0, 0) // no statement that is known here, but it may hold an easing
}

// isAssignment reports whether a text starts with an operator of Stylus that assigns.
func isAssignment(text string) bool {
	isPlain := strings.HasPrefix(text, "=") && !strings.HasPrefix(text, "==")
	return isPlain || strings.HasPrefix(text, "?=") || strings.HasPrefix(text, ":=")
}

// plotRule turns the declaration --shadowplot: "WORDS" into @shadowplot WORDS, which asks for the same plot.
func plotRule(s Statement) Statement {
	s.Name = "@shadowplot"
	if strings.IndexAny(s.Value, `"'`) == 0 {
		s.Value = strings.TrimSuffix(s.Value[1:], s.Value[:1])
		s.ValueAt++
	}
	return s
}
