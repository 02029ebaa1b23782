package js

import (
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/limit"
)

// roughDepth is the depth of brackets at which tokens, which may miscount, gives
// up. The exact limit is checked on the tree.
const roughDepth = 10 * limit.Depth

// checkSize refuses code that would cost esbuild too much memory or stack. It
// recurses at brackets, but also within an expression such as a => b => c, and no
// deeper there than it has tokens.
func checkSize(code string) *fault {
	var (
		total   int   // tokens
		pending int   // tokens of the expressions that have begun and not ended
		atOpen  []int // what pending was at each open bracket
		tags    int   // JSX elements that may be open
	)
	for t := range tokens(code, 0) {
		total++
		pending++
		rest := code[t.end:]
		switch {
		case t.opens():
			atOpen = append(atOpen, pending)
		case t.closes() && len(atOpen) > 0:
			pending = atOpen[len(atOpen)-1]
			atOpen = atOpen[:len(atOpen)-1]
		case t.class == ',', t.class == ';' && !strings.HasPrefix(strings.TrimLeft(rest, " \t\n"), "else"):
			pending = 0
			if len(atOpen) > 0 {
				pending = atOpen[len(atOpen)-1]
			}
		case t.class == '<' && strings.HasPrefix(rest, "/"), t.class == '/' && strings.HasPrefix(rest, ">"):
			tags = max(0, tags-2) // for the "<" of the end tag too
		case t.class == '<':
			tags++
		}
		switch {
		case len(atOpen) > roughDepth:
			return &fault{at: t.start, err: limit.ErrNesting}
		case max(pending, tags) > limit.ExpressionTokens:
			return &fault{at: t.start, err: limit.ErrExpressionTokens}
		case total > limit.ScriptTokens:
			return &fault{err: limit.ErrScriptTokens}
		}
	}
	return nil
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
