package sass

import (
	"slices"

	"github.com/tdewolff/parse/v2/css"

	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/sheet"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

func (f frame) tokens(t sheet.Text) []csstoken.Token { return f.Tokens(t.S, csstoken.SCSS) }

// offsetOf returns where in its file the first of some tokens of t is written.
func offsetOf(t sheet.Text, tokens []csstoken.Token) int { return t.Origin(tokens[0].Offset).At }

func opensBracket(t csstoken.Token) bool { return t.Nesting() > 0 }

func isColon(t csstoken.Token) bool { return t.Type == css.ColonToken }

// firstColon returns the index of the first colon outside brackets, or -1.
func firstColon(tokens []csstoken.Token) int {
	depth := 0
	return slices.IndexFunc(tokens, func(t csstoken.Token) bool {
		depth += t.Nesting()
		return depth == 0 && isColon(t)
	})
}

// hasKeys reports whether the tokens within some brackets are those of a map, or of keyword arguments.
func hasKeys(inside []csstoken.Token) bool { return firstColon(inside) >= 0 }

// ellipsisLength is the number of tokens in "...".
const ellipsisLength = 3

func startsWithEllipsis(tokens []csstoken.Token) bool {
	return len(tokens) >= ellipsisLength && csstoken.Join(tokens[:ellipsisLength]) == "..."
}

// cutEllipsis removes the "..." that follows an expression.
func cutEllipsis(tokens []csstoken.Token) ([]csstoken.Token, bool) {
	end := len(tokens) - ellipsisLength
	if end > 0 && startsWithEllipsis(tokens[end:]) {
		return tokens[:end], true
	}
	return tokens, false
}

// cutKeyword splits "$name: value". Without a name, it returns the tokens whole.
func cutKeyword(tokens []csstoken.Token) (string, []csstoken.Token) {
	if len(tokens) > 2 && tokens[0].Type == csstoken.Variable && isColon(tokens[1]) {
		return tokens[0].Text, tokens[2:]
	}
	return "", tokens
}

// cutNamespace splits "namespace.member…". Without a namespace, it returns the tokens whole.
func cutNamespace(tokens []csstoken.Token) (string, []csstoken.Token) {
	if len(tokens) < 3 || tokens[0].Type != css.IdentToken || tokens[1].Text != "." {
		return "", tokens
	}
	hasSpace := tokens[0].End()+len(".") != tokens[2].Offset
	if hasSpace {
		return "", tokens
	}
	return tokens[0].Text, tokens[2:]
}

// nameLength returns the number of tokens in the first name, with its namespace.
func nameLength(tokens []csstoken.Token) int {
	_, rest := cutNamespace(tokens)
	return len(tokens) - len(rest) + 1
}
