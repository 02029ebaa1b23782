package cssvalue

import (
	"errors"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/tdewolff/parse/v2/css"

	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// A Selector is a checked selector, which rules may be nested in.
type Selector struct {
	// Text is ready to print. A list of selectors is wrapped in :is().
	Text string
	// Class is the class that Text ends with, or "".
	Class string
	// Elements are nested elements, outermost first, of which Text matches the
	// last. There are none if Text asks for more than tags, ids and classes.
	Elements []Element
}

// An Element is an HTML element. Class may hold several, with spaces between.
type Element struct{ Tag, ID, Class string }

var errSelector = errors.New("not a selector of elements; use one such as .plot or #demo")

// ParseSelector checks a selector by its tokens.
func ParseSelector(text string) (Selector, error) {
	tokens := csstoken.All(text, csstoken.CSS)
	joined := csstoken.Join(tokens)
	hasFitLength := len(tokens) > 0 && len(tokens) <= 2*limit.Depth
	isPrintable := utf8.ValidString(text) && !strings.ContainsFunc(joined, unicode.IsControl)
	// These would end a <style>, run as Sass, or escape the brace after the selector.
	breaksOut := strings.Contains(joined, "</") || strings.Contains(joined, "#{") || strings.HasSuffix(joined, `\`)
	if !hasFitLength || !isPrintable || breaksOut || !isSelectorList(tokens) {
		return Selector{}, errSelector
	}
	list := csstoken.Split(tokens)
	s := Selector{Text: joined, Elements: elements(list[0])}
	if n := len(tokens); len(list) > 1 {
		s.Text = ":is(" + joined + ")"
	} else if n > 1 && tokens[n-2].Text == "." {
		s.Class = tokens[n-1].Text
	}
	return s, nil
}

func isCombinator(t csstoken.Token) bool { return t.Text == ">" || t.Text == "+" || t.Text == "~" }

func isName(t csstoken.Token) bool {
	return t.Type == css.IdentToken || t.Type == css.CustomPropertyNameToken
}

func isSelectorList(tokens []csstoken.Token) bool {
	for _, selector := range csstoken.Split(tokens) {
		if len(selector) == 0 || isCombinator(selector[0]) || isCombinator(selector[len(selector)-1]) {
			return false
		}
		groups := csstoken.Groups(selector)
		for i := range groups {
			if !isSelectorPart(groups, i) {
				return false
			}
		}
	}
	return true
}

// isSelectorPart checks one token or bracketed group, beside its neighbours.
func isSelectorPart(groups [][]csstoken.Token, i int) bool {
	t := groups[i][0]
	var next csstoken.Token
	if i+1 < len(groups) {
		next = groups[i+1][0]
	}
	touches := next.Offset == t.End()
	switch {
	case isName(t), t.Text == "*":
		return true
	case isCombinator(t):
		return !isCombinator(next)
	case t.Type == css.HashToken:
		name := csstoken.All(t.Text[1:], csstoken.CSS)
		return len(name) == 1 && isName(name[0])
	case t.Text == ".":
		return touches && isName(next)
	case t.Type == css.ColonToken: // a pseudo-class; a pseudo-element has no children
		isPseudoClass := isName(next) && !listed("before after first-line first-letter", next.Text)
		return touches && (next.Type == css.FunctionToken || isPseudoClass)
	case t.Type == css.LeftBracketToken,
		t.Type == css.FunctionToken && i > 0 && groups[i-1][0].Type == css.ColonToken:
		return isPlainGroup(groups[i])
	}
	return false
}

// isPlainGroup checks what stands in [] or in the () of a pseudo-class.
func isPlainGroup(group []csstoken.Token) bool {
	inside, ok := csstoken.Inside(group)
	square := group[0].Type == css.LeftBracketToken
	if !ok || len(inside) == 0 || square != (group[len(group)-1].Type == css.RightBracketToken) {
		return false
	}
	return !slices.ContainsFunc(csstoken.Groups(inside), func(g []csstoken.Token) bool {
		switch t := g[0]; t.Type {
		case css.FunctionToken, css.LeftBracketToken:
			return !isPlainGroup(g)
		case css.DelimToken:
			return !listed(". * > + ~ = | -", t.Text)
		default:
			return !isOperand(t, css.StringToken, css.ColonToken, css.CommaToken, css.IncludeMatchToken,
				css.DashMatchToken, css.PrefixMatchToken, css.SuffixMatchToken, css.SubstringMatchToken)
		}
	})
}

// elements returns the markup that a checked selector matches, if it can.
func elements(tokens []csstoken.Token) []Element {
	const containers = "div span figure section article aside main header footer nav"
	var chain []Element
	for i, t := range tokens {
		if t.Text == ">" {
			continue
		}
		if i == 0 || tokens[i-1].Text == ">" || tokens[i-1].End() != t.Offset {
			chain = append(chain, Element{Tag: "div"})
		}
		switch e := &chain[len(chain)-1]; {
		case strings.Contains(t.Text, `\`):
			return nil
		case t.Text == ".":
		case t.Type == css.HashToken:
			e.ID = t.Text[1:]
		case i > 0 && tokens[i-1].Text == ".":
			e.Class = strings.TrimSpace(e.Class + " " + t.Text)
		case t.Type == css.IdentToken && (listed(containers, t.Text) || strings.Index(t.Text, "-") > 0):
			e.Tag = t.Text
		default:
			return nil
		}
	}
	return chain
}
