package js

import (
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/limit"
)

// roughDepth is the depth of brackets at which tokens, which may miscount, gives
// up. The exact limit is checked on the tree.
const roughDepth = 10 * limit.Depth

// checkSize refuses code that would cost esbuild too much memory, stack or time. It
// recurses at brackets, but also within an expression such as a => b => c, and no
// deeper there than it has tokens.
func checkSize(r reading) *fault {
	size := gauge{code: r.code, levels: []level{{}}}
	for t := range tokens(r.code, 0) {
		size.add(t)
		if err := size.excess(); err != nil {
			return &fault{at: r.offset + t.start, err: err}
		}
	}
	return nil
}

// A gauge measures code, one token at a time.
type gauge struct {
	code    string
	before  token
	total   int     // tokens
	pending int     // tokens of the expressions that have begun and not ended
	levels  []level // the file, and then each open bracket
	tags    int     // JSX elements that may be open
	angles  int     // in a run such as a<b<c, where esbuild tries the rest as a type at each
	arrows  doubtfulArrows
}

type level struct {
	pending int  // at its bracket
	inElse  bool // there a comma ends nothing, since another else may follow
}

func (g *gauge) excess() error {
	switch {
	case len(g.levels) > roughDepth, g.angles > limit.Depth:
		return limit.ErrNesting
	case max(g.pending, g.tags) > limit.ExpressionTokens:
		return limit.ErrExpressionTokens
	case g.total > limit.ScriptTokens:
		return limit.ErrScriptTokens
	}
	return nil
}

func (g *gauge) add(t token) {
	g.endExpression(t)
	g.total++
	g.pending++
	if g.arrows.found(g.code, g.before, t) {
		g.pending += limit.ExpressionTokens / mostDoubtfulArrows
	}
	switch {
	case t.opens():
		g.levels = append(g.levels, level{pending: g.pending})
	case t.closes() && len(g.levels) > 1:
		g.pending = g.levels[len(g.levels)-1].pending
		g.levels = g.levels[:len(g.levels)-1]
	case g.before.class == '<' && t.class == '/', g.before.class == '/' && t.class == '>':
		g.tags = max(0, g.tags-2) // for the "<" of the end tag too
	case t.class == '<':
		g.tags++
	}
	switch {
	case t.class == '<' && g.before.class == wordToken && !strings.HasPrefix(g.code[t.end:], "<"):
		g.angles++
	case t.class != wordToken && t.class != ',' && t.class != '.':
		g.angles = 0
	}
	g.before = t
}

// endExpression takes note if the parser has surely come back, before a token, from
// all that it began within the brackets around it.
func (g *gauge) endExpression(t token) {
	inner := &g.levels[len(g.levels)-1]
	switch word := t.in(g.code); {
	case word == "else":
		inner.inElse = true
	case g.before.class == ',' && !inner.inElse, g.before.class == ';',
		g.before.class == '}' && (word == "var" || word == "let" || word == "const"),
		(word == "const" || word == "export") && startsStatement(g.code, g.before, t):
		g.pending, inner.inElse = inner.pending, false
	}
}

// mostDoubtfulArrows is how many may stand within each other. In TypeScript, a ? (b) : c => d
// has two meanings, and esbuild parses d for each, so that each one doubles its time.
const mostDoubtfulArrows = 8

// doubtfulArrows watches tokens for "?(", "):" and "=>", in that order.
type doubtfulArrows struct{ opened, closed bool }

func (d *doubtfulArrows) found(code string, before, t token) bool {
	switch {
	case before.class == '?' && (t.class == '(' || t.class == '<' || t.in(code) == "async"):
		d.opened = true
	case before.class == ')' && t.class == ':':
		d.closed = d.opened
	case before.class == '=' && t.class == '>' && d.closed:
		*d = doubtfulArrows{}
		return true
	}
	return false
}

// BracesEnd returns the offset past the code in braces that starts at an offset of
// text. It is 0 if they are never closed.
func BracesEnd(text string, start int) (int, error) {
	depth := 0
	for t := range tokens(text, start) {
		switch {
		case t.class == '{' && depth == limit.Depth:
			return 0, limit.ErrNesting
		case t.class == '{':
			depth++
		case t.class == '}' && depth == 1:
			return t.end, nil
		case t.class == '}':
			depth--
		}
	}
	return 0, nil
}
