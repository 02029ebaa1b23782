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
	return p.parseMended(best), failure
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

// parseMended blanks what the parser refuses until it takes the rest.
func (p *Program) parseMended(s snippet) *Node {
	attempts := min(max(attemptBytes/(len(s.code)+1), leastAttempts), mostAttempts)
	s.code = withoutFlowMarks(s.code)
	for left := attempts; left >= 0; left-- {
		block, failure := p.parse(s)
		if failure == nil {
			return block
		}
		if left == 0 || errors.Is(failure.err, limit.ErrNesting) {
			break
		}
		switch {
		case left == 1, errors.Is(failure.err, limit.ErrScriptTokens):
			s.code = withoutRest(s.code, failure.at-s.offset)
		case strings.Contains(failure.err.Error(), "end of file before a closing"):
			s.code += "</a>" // esbuild lets it end an element of any name
		default:
			s.code = mend(s.code, failure.at-s.offset)
		}
	}
	return New(Block, 0, "")
}
