package js

import (
	"errors"
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/limit"
)

// These bound how often code is mended and parsed again, which keeps the time linear.
const (
	mostAttempts  = 200
	leastAttempts = 2
	attemptBytes  = 16 << 20 // all the attempts together
)

// parseOrRecover returns a Block of as much of the code as can be had, and the
// first fault if that may not be all.
func (p *Program) parseOrRecover(r reading) (*Node, *fault) {
	block, first := p.parse(r)
	if first == nil {
		return block, nil
	}
	best := r
	for _, other := range r.alternatives() {
		if limit.Exceeded(first.err) {
			break
		}
		block, failure := p.parse(other)
		if failure == nil {
			return block, nil
		}
		failure.at = min(failure.at, r.offset+len(r.code)) // what is put after the code is no progress
		addsOnlyTypes := other.offset == r.offset && !r.dialect.TypeScript
		winsTie := addsOnlyTypes || strings.HasPrefix(other.code, "<>")
		if failure.at > first.at || failure.at == first.at && winsTie {
			best, first = other, failure
		}
	}
	if errors.Is(first.err, limit.ErrNesting) {
		return nil, first
	}
	block, kept := p.parseMended(best)
	block.Add(lostStrings(best, kept)...)
	return block, first
}

// alternatives returns what else code may be: a dialect that its file's name does
// not tell, or a fragment such as a manual shows.
func (r reading) alternatives() []reading {
	r.dialect = Dialect{TypeScript: true, JSX: r.dialect.JSX != r.dialect.TypeScript}
	const longestFragment = 64 << 10
	if len(r.code) > longestFragment {
		return []reading{r}
	}
	list := r
	list.code = strings.TrimRight(r.code, ",; \t\n")
	all := []reading{r, list.between("(", "\n)"), list.between("({", "\n})"), r.between("(class{", "\n})")}
	if text := strings.Trim(r.code, ". \t\n"); strings.HasPrefix(text, "<") && strings.HasSuffix(text, ">") {
		r.dialect.JSX = true
		all = append(all, r.between("<>", "</>"))
	}
	return all
}

// parseMended blanks what the parser refuses until it takes the rest. It returns
// that too.
func (p *Program) parseMended(r reading) (block *Node, kept string) {
	attempts := min(max(attemptBytes/(len(r.code)+1), leastAttempts), mostAttempts)
	r.code = withoutEllipses(withoutFlowMarks(r.code))
	for left := attempts; left >= 0; left-- {
		block, failure := p.parse(r)
		if failure == nil {
			return block, r.code
		}
		if left == 0 || errors.Is(failure.err, limit.ErrNesting) {
			break
		}
		switch {
		case errors.Is(failure.err, limit.ErrScriptTokens):
			r.code = withoutBulk(r.code, failure.at-r.offset)
		case left == 1:
			r.code = withoutRest(r.code, failure.at-r.offset)
		case strings.Contains(failure.err.Error(), "end of file before a closing"):
			r.code += "</a>" // esbuild lets it end an element of any name
		default:
			r.code = mend(r.code, failure.at-r.offset)
		}
	}
	return New(Block, 0, ""), ""
}

// lostStrings returns the strings of some code that are not in what was kept of it.
// One that follows a key or a name, and is all of its value, is a Property of that.
func lostStrings(r reading, kept string) []*Node {
	var nodes []*Node
	var name, sign token // the two before
	for t := range tokens(r.code, 0) {
		isKept := t.end <= len(kept) && kept[t.start:t.end] == t.in(r.code)
		if start, end := t.textIn(r.code); !isKept && start < end {
			text := New(String, r.offset+start, r.code[start:end])
			rest := strings.TrimLeft(r.code[t.end:], " ")
			isWhole := rest == "" || strings.IndexByte(",;})\r\n", rest[0]) >= 0
			isNamed := isWhole && name.class == wordToken && (sign.class == ':' || sign.class == '=')
			switch {
			case isNamed && len(nodes) < limit.ScriptParts/2: // which leaves room for the others
				at := r.offset + name.start
				nodes = append(nodes, New(Object, at, "", New(Property, at, name.in(r.code), text)))
			case !isWords(text.Text) && len(nodes) < limit.ScriptParts:
				nodes = append(nodes, text)
			}
		}
		name, sign = sign, t
	}
	return nodes
}

// textIn returns the offsets of the text of a string, or of a piece of a template.
// They are equal for any other token.
func (t token) textIn(code string) (start, end int) {
	first := code[t.start]
	switch {
	case t.class == '{' && t.end-t.start > len("{"):
		return t.start, t.end - len("${")
	case t.class != literalToken:
		return 0, 0
	case code[t.end-1] == '`':
		return t.start, t.end - 1
	case (first == '"' || first == '\'') && t.end-t.start > 1:
		return t.start + 1, t.end - 1
	}
	return 0, 0
}
