// Package once keeps a warning or a row from being given twice.
package once

// A Set remembers what has come up. Its zero value is empty, and ready for use.
type Set[K comparable] struct{ seen map[K]bool }

// IsFirst reports whether key comes up for the first time.
func (s *Set[K]) IsFirst(key K) bool {
	if s.seen[key] {
		return false
	}
	if s.seen == nil {
		s.seen = map[K]bool{}
	}
	s.seen[key] = true
	return true
}

// Has reports whether key has come up.
func (s *Set[K]) Has(key K) bool { return s.seen[key] }
