package js

import (
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/limit"
)

// roughDepth is the depth of brackets at which code is refused before it is parsed. It is
// generous, since the rough scan may miscount. The exact limit is checked on the tree.
const roughDepth = 10 * limit.Depth

// checkSize refuses code that would cost esbuild too much memory, stack or time. esbuild
// recurses at brackets, but also within an expression such as a => b => c. So the tokens
// of unfinished expressions are counted too, which bounds that depth.
func checkSize(s snippet) *fault {
	size := sizer{code: s.code, levels: []level{{}}}
	for t := range tokens(s.code, 0) {
		size.add(t)
		if err := size.excess(); err != nil {
			return &fault{at: s.offset + t.start, err: err}
		}
	}
	return nil
}

// A sizer measures code, one token at a time.
type sizer struct {
	code    string
	before  token
	total   int     // tokens
	pending int     // tokens of the expressions that have begun and not ended
	levels  []level // the file, and then each open bracket
	tags    int     // JSX elements that may be open
	angles  int     // in a run such as a<b<c, where esbuild tries the rest as a type at each
	arrows  ambiguousArrows
}

// A level is the file, or the inside of a pair of brackets.
type level struct {
	pending int  // the sizer's, at the opening bracket
	inElse  bool // after an else a comma ends nothing, since another else may follow
}

// excess returns the limit that is exceeded, or nil.
func (z *sizer) excess() error {
	switch {
	case len(z.levels) > roughDepth, z.angles > limit.Depth:
		return limit.ErrNesting
	case max(z.pending, z.tags) > limit.ExpressionTokens:
		return limit.ErrExpressionTokens
	case z.total > limit.ScriptTokens:
		return limit.ErrScriptTokens
	}
	return nil
}

func (z *sizer) add(t token) {
	z.endExpression(t)
	z.total++
	z.pending++
	if z.arrows.found(z.code, z.before, t) {
		z.pending += limit.ExpressionTokens / mostAmbiguousArrows
	}
	switch {
	case t.opens():
		z.levels = append(z.levels, level{pending: z.pending})
	case t.closes() && len(z.levels) > 1:
		z.pending = z.levels[len(z.levels)-1].pending
		z.levels = z.levels[:len(z.levels)-1]
	case z.before.class == '<' && t.class == '/', z.before.class == '/' && t.class == '>':
		z.tags = max(0, z.tags-2) // for the "<" of the end tag too
	case t.class == '<':
		z.tags++
	}
	switch {
	case t.class == '<' && z.before.class == wordToken && !strings.HasPrefix(z.code[t.end:], "<"):
		z.angles++
	case t.class != wordToken && t.class != ',' && t.class != '.':
		z.angles = 0
	}
	z.before = t
}

// endExpression takes note if a token starts a new statement or item of a list. The parser
// has then returned from all that it began within the brackets around the token.
func (z *sizer) endExpression(t token) {
	inner := &z.levels[len(z.levels)-1]
	word := t.in(z.code)
	if word == "else" {
		inner.inElse = true
		return
	}
	followsSeparator := z.before.class == ';' || z.before.class == ',' && !inner.inElse
	declaresAfterBlock := z.before.class == '}' && (word == "var" || word == "let" || word == "const")
	declaresOnNewLine := (word == "const" || word == "export") && startsStatement(z.code, z.before, t)
	if followsSeparator || declaresAfterBlock || declaresOnNewLine {
		z.pending = inner.pending
		inner.inElse = false
	}
}

// mostAmbiguousArrows is how many may stand within each other. In TypeScript, a ? (b) : c => d
// has two meanings, and esbuild parses d for each, so that each one doubles its time.
const mostAmbiguousArrows = 8

// ambiguousArrows watches tokens for "?(", "):" and "=>", in that order.
type ambiguousArrows struct{ opened, closed bool }

func (d *ambiguousArrows) found(code string, before, t token) bool {
	switch {
	case before.class == '?' && (t.class == '(' || t.class == '<' || t.in(code) == "async"):
		d.opened = true
	case before.class == ')' && t.class == ':':
		d.closed = d.opened
	case before.class == '=' && t.class == '>' && d.closed:
		*d = ambiguousArrows{}
		return true
	}
	return false
}
