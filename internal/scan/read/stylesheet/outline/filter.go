package outline

import (
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// keeps reports whether a statement can affect an easing. Its body has been filtered already.
func (p *parser) keeps(s *Statement) bool {
	if len(s.Body) > 0 {
		return true
	}
	switch s.Kind {
	case Rule:
		isMixin := p.syntax == Less && strings.Contains(s.Name, "(")
		return isMixin && p.usedNames == nil
	case AtRule:
		// In plain CSS, only a layer counts though its block is empty: it takes its place in the order.
		return !s.Block || p.syntax != CSS || s.Name == "@layer"
	case Declaration:
		return p.keepsDeclaration(s)
	}
	return p.keepsVariable(s)
}

// keepsVariable decides for variables, custom properties and calls. All are kept, unless the file has too many.
func (p *parser) keepsVariable(s *Statement) bool {
	if p.usedNames == nil || p.usedNames[strings.TrimLeft(s.Name, "$@-")] {
		return true
	}
	hasReference := strings.ContainsAny(s.Value, "$@") || spot.Mentions(s.Value, "var(")
	return hasReference || spot.MayHoldEasing(s.Value)
}

func (p *parser) keepsDeclaration(s *Statement) bool {
	if spot.Mentions(s.Name, "transition", "animation", "timing-function") {
		return true
	}
	extendsRule := s.Name == "composes" || p.syntax == Less && s.Name == "&" // as in &:extend(.a)
	isInterpolated := strings.Contains(s.Name, "{")                          // so it may be any property
	return extendsRule || isInterpolated || p.isInMap() || spot.HoldsCall(s.Value)
}

// isInMap reports whether the declarations of the innermost block may be looked up by their names.
func (p *parser) isInMap() bool {
	if len(p.open) == 0 {
		return false
	}
	block := p.innermost()
	if p.syntax == Less && block.Kind == Rule { // as in #namespace[key] and .mixin()[key]
		return strings.HasPrefix(block.Name, "#") || strings.HasSuffix(block.Name, "()")
	}
	return block.Kind == Variable || block.Name == "@property"
}

// usedNames returns the variables and custom properties that text mentions other
// than to give them a value. The names are without their $, @ or dashes.
func usedNames(text string) map[string]bool {
	used := map[string]bool{}
	for i := 0; i < len(text) && len(used) < limit.Statements; i++ {
		startsName := text[i] == '$' || text[i] == '@' || strings.HasPrefix(text[i:], "--")
		if !startsName {
			continue
		}
		rest := strings.TrimPrefix(text[i+1:], "{")
		length := csstoken.NameLength(rest)
		if !strings.HasPrefix(rest[length:], ":") {
			used[strings.TrimLeft(rest[:length], "-")] = true
		}
		i += length
	}
	return used
}
