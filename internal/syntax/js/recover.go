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
func (p *Program) parseOrRecover(s snippet) (*Node, *fault) {
	block, failure := p.parse(s)
	if failure == nil {
		return block, nil
	}
	best := s // the one in which the parser gets furthest
	for _, other := range s.alternatives() {
		if limit.Exceeded(failure.err) {
			break
		}
		block, otherFailure := p.parse(other)
		if otherFailure == nil {
			return block, nil
		}
		otherFailure.at = min(otherFailure.at, s.offset+len(s.code)) // what is put after the code is no progress
		addsOnlyTypes := other.offset == s.offset && !s.dialect.TypeScript
		winsTie := addsOnlyTypes || strings.HasPrefix(other.code, "<>")
		if otherFailure.at > failure.at || otherFailure.at == failure.at && winsTie {
			best = other
			failure = otherFailure
		}
	}
	if errors.Is(failure.err, limit.ErrNesting) {
		return nil, failure
	}
	block, kept := p.parseMended(best)
	block.Add(lostStrings(best, kept)...)
	return block, failure
}

// alternatives returns what else code may be: a dialect that its file's name does
// not tell, or a fragment such as a manual shows.
func (s snippet) alternatives() []snippet {
	// JSX gains types, plain TypeScript gains JSX, and TSX loses it.
	s.dialect = Dialect{TypeScript: true, JSX: s.dialect.JSX != s.dialect.TypeScript}
	const longestFragment = 64 << 10
	if len(s.code) > longestFragment {
		return []snippet{s}
	}
	trimmed := s
	trimmed.code = strings.TrimRight(s.code, ",; \t\n")
	all := []snippet{
		s,
		trimmed.wrapped("(", "\n)"),   // an expression
		trimmed.wrapped("({", "\n})"), // properties
		s.wrapped("(class{", "\n})"),  // methods
	}
	text := strings.Trim(s.code, ". \t\n")
	if strings.HasPrefix(text, "<") && strings.HasSuffix(text, ">") {
		s.dialect.JSX = true
		all = append(all, s.wrapped("<>", "</>")) // several elements
	}
	return all
}

// parseMended blanks what the parser refuses until it takes the rest. It also returns
// the code that was kept.
func (p *Program) parseMended(s snippet) (block *Node, kept string) {
	attempts := min(max(attemptBytes/(len(s.code)+1), leastAttempts), mostAttempts)
	s.code = withoutEllipses(withoutFlowMarks(s.code))
	for left := attempts; left >= 0; left-- {
		block, failure := p.parse(s)
		if failure == nil {
			return block, s.code
		}
		if left == 0 || errors.Is(failure.err, limit.ErrNesting) {
			break
		}
		switch {
		case errors.Is(failure.err, limit.ErrScriptTokens):
			s.code = withoutBulk(s.code, failure.at-s.offset)
		case left == 1:
			s.code = withoutRest(s.code, failure.at-s.offset)
		case strings.Contains(failure.err.Error(), "end of file before a closing"):
			s.code += "</a>" // esbuild lets it end an element of any name
		default:
			s.code = mend(s.code, failure.at-s.offset)
		}
	}
	return New(Block, 0, ""), ""
}

// lostStrings returns the strings that mending has taken out of some code, so that CSS in
// them is still found. One that is the whole value of a key or a name keeps that name, as
// the only Property of an Object.
func lostStrings(s snippet, kept string) []*Node {
	var nodes []*Node
	var name, operator token // the two tokens before t
	for t := range tokens(s.code, 0) {
		isKept := t.end <= len(kept) && t.in(kept) == t.in(s.code)
		if start, end := t.textIn(s.code); !isKept && start < end {
			text := New(String, s.offset+start, s.code[start:end])
			followsName := name.class == wordToken && (operator.class == ':' || operator.class == '=')
			hasRoom := len(nodes) < limit.ScriptParts/2 // the other half is for strings with no name
			if followsName && hasRoom && endsValue(s.code[t.end:]) {
				at := s.offset + name.start
				nodes = append(nodes, New(Object, at, "", New(Property, at, name.in(s.code), text)))
			} else if !isSimpleKey(text.Text) && len(nodes) < limit.ScriptParts {
				nodes = append(nodes, text)
			}
		}
		name = operator
		operator = t
	}
	return nodes
}

// endsValue reports whether the code that follows a value adds nothing to it.
func endsValue(rest string) bool {
	rest = strings.TrimLeft(rest, " ")
	return rest == "" || strings.IndexByte(",;})\r\n", rest[0]) >= 0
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
