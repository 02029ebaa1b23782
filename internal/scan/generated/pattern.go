package generated

import (
	"regexp"
	"sync"
)

// A pattern is a regular expression that is compiled when it is first used,
// which in most runs is never.
type pattern string

var compiledPatterns sync.Map

func (p pattern) compiled() *regexp.Regexp {
	expression, ok := compiledPatterns.Load(p)
	if !ok {
		expression = regexp.MustCompile(string(p))
		compiledPatterns.Store(p, expression)
	}
	return expression.(*regexp.Regexp)
}
