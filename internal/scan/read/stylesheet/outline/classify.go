package outline

import (
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// classify tells what a piece is, given whether a block follows.
func (p *parser) classify(from piece, block bool) Statement {
	text := p.text[from.start:from.end]
	cut := func(kind Kind, nameEnd, valueStart int) Statement {
		value := strings.TrimLeft(text[valueStart:], " \t\n\f")
		return Statement{
			Kind: kind, Name: strings.TrimRight(text[:nameEnd], " \t\n"), Value: value,
			At: from.start, ValueAt: from.end - len(value), End: from.end,
		}
	}
	if text == "" {
		return cut(Rule, 0, 0)
	}
	word, colon := 1+csstoken.NameLength(text[1:]), from.colon-from.start
	afterWord := strings.TrimLeft(text[word:], " \t\n")
	switch first := text[0]; {
	case p.syntax == Less && first == '@' && strings.HasPrefix(afterWord, ":") && (!block || afterWord == ":"):
		return cut(Variable, colon, colon+1)
	case first == '@' && word > 1:
		return cut(AtRule, word, word)
	case text[:word] == "--shadowplot" && strings.HasPrefix(afterWord, ":") && !block:
		return asPlotRule(cut(AtRule, word, colon+1))
	case p.syntax == Indented && (first == '=' || first == '+' && word > 1):
		s := cut(AtRule, 1, 1)
		if s.Name = "@include"; first == '=' {
			s.Name = "@mixin"
		}
		return s
	case p.syntax == Less && (first == '.' || first == '#' || strings.HasPrefix(text, "each(")) && !block:
		name, _, _ := strings.Cut(text, "(")
		return cut(Call, len(name), len(name))
	case p.syntax == Stylus && assignment(afterWord) > 0:
		return cut(Variable, word, len(text)-len(afterWord)+assignment(afterWord))
	case p.syntax == Stylus && !block && strings.HasPrefix(text[word:], "("):
		return cut(Call, word, word)
	case p.syntax == Stylus && !block && !strings.HasPrefix(afterWord, ":") && first != '"' && first != '\'':
		return cut(propertyKind(text), word, word)
	case colon <= 0:
	case p.syntax.IsSass() && (first == '$' || strings.HasPrefix(text[word:], ".$")):
		return cut(Variable, colon, colon+1)
	case !block, p.syntax.IsSass() && colon == word && (len(text) == colon+1 || text[colon+1] == ' '):
		return cut(propertyKind(text), colon, colon+1) // in Sass, properties nest
	}
	if !block { // no statement that is known here, but it may hold an easing
		return cut(Declaration, 0, 0)
	}
	return cut(Rule, len(text), len(text))
}

// asPlotRule turns the declaration --shadowplot: "WORDS" into @shadowplot WORDS, which asks for the same plot.
func asPlotRule(s Statement) Statement {
	s.Name = "@shadowplot"
	if strings.IndexAny(s.Value, `"'`) == 0 {
		s.Value = strings.TrimSuffix(s.Value[1:], s.Value[:1])
		s.ValueAt++
	}
	return s
}

func propertyKind(text string) Kind {
	if strings.HasPrefix(text, "--") {
		return Custom
	}
	return Declaration
}

// assignment measures the operator of Stylus that text starts with, if any.
func assignment(text string) int {
	for _, operator := range [...]string{"=", "?=", ":="} {
		if strings.HasPrefix(text, operator) && !strings.HasPrefix(text, "==") {
			return len(operator)
		}
	}
	return 0
}

// matters reports whether a statement can bear on an easing.
func (p *parser) matters(s *Statement) bool {
	switch {
	case len(s.Body) > 0:
		return true
	case s.Kind == Rule:
		return p.syntax == Less && strings.Contains(s.Name, "(") && p.used == nil // a mixin
	case s.Kind == AtRule:
		return !s.Block || p.syntax != CSS || s.Name == "@layer"
	case s.Kind != Declaration:
		return p.used == nil || p.used[strings.TrimLeft(s.Name, "$@-")] ||
			strings.ContainsAny(s.Value, "$@") || spot.Mentions(s.Value, "var(") || spot.MayHoldEasing(s.Value)
	case spot.Mentions(s.Name, "transition", "animation", "timing-function"), s.Name == "composes", p.syntax == Less && s.Name == "&": // &:extend()
		return true
	case len(p.open) > 0 && p.holdsEntries(&p.open[len(p.open)-1].Statement):
		return true
	case strings.Contains(s.Name, "{"):
		return true // its name is not known yet
	}
	return spot.HoldsCall(s.Value)
}

// holdsEntries reports whether the declarations of a block may be looked up.
func (p *parser) holdsEntries(s *Statement) bool {
	return s.Kind == Variable || s.Name == "@property" ||
		p.syntax == Less && s.Kind == Rule && (strings.HasPrefix(s.Name, "#") || strings.HasSuffix(s.Name, "()"))
}

// usedNames returns the names, less their signs, that text mentions other than
// to give them a value.
func usedNames(text string) map[string]bool {
	used := map[string]bool{}
	for i := 0; i < len(text) && len(used) < limit.Statements; i++ {
		if c := text[i]; c == '$' || c == '@' || strings.HasPrefix(text[i:], "--") {
			rest := strings.TrimPrefix(text[i+1:], "{")
			length := csstoken.NameLength(rest)
			if !strings.HasPrefix(rest[length:], ":") {
				used[strings.TrimLeft(rest[:length], "-")] = true
			}
			i += length
		}
	}
	return used
}
