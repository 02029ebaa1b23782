// Package lazy puts off work until it is needed, and then does it once.
package lazy

import (
	"regexp"
	"sync"
)

// Regexp returns a function that compiles a pattern at its first call.
func Regexp(pattern string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(pattern) })
}

// A Map holds the answer for each key that has been asked for. Its zero value is
// empty, and it is not safe for concurrent use.
type Map[K comparable, V any] map[K]V

// Get returns the answer for a key. It calls find if there is none yet.
func (m *Map[K, V]) Get(key K, find func() V) V {
	if *m == nil {
		*m = Map[K, V]{}
	}
	answer, ok := (*m)[key]
	if !ok {
		answer = find()
		(*m)[key] = answer
	}
	return answer
}
