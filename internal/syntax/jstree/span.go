package jstree

import "iter"

// A Span is a run of sibling tokens. Its methods speak of the first of them,
// unless they say otherwise, and are safe on an empty Span.
type Span struct {
	tree     *Tree
	from, to uint32
}

// Empty reports whether s has no token.
func (s Span) Empty() bool { return s.from >= s.to }

// Kind returns the kind of the token.
func (s Span) Kind() Kind {
	if s.Empty() {
		return None
	}
	return s.tree.token(s.from).kind()
}

// Start returns the offset of the token in its file.
func (s Span) Start() int {
	if s.Empty() {
		return 0
	}
	return int(s.tree.token(s.from).start)
}

// Text returns the text of the token, with all that it holds.
func (s Span) Text() string {
	if s.Empty() {
		return ""
	}
	t := s.tree.token(s.from)
	return s.tree.file.Text[t.start:t.end]
}

// Source returns the text of all the tokens.
func (s Span) Source() string {
	if s.Empty() {
		return ""
	}
	for last := s; ; last = last.Rest() {
		if last.Single() {
			return s.tree.file.Text[s.Start() : last.Start()+len(last.Text())]
		}
	}
}

// Is reports whether the token has this text.
func (s Span) Is(text string) bool { return s.Text() == text }

// Rest returns the tokens after the first.
func (s Span) Rest() Span {
	if !s.Empty() {
		s.from = s.tree.token(s.from).link >> kindBits
	}
	return s
}

// Single reports whether s has exactly one token.
func (s Span) Single() bool { return !s.Empty() && s.Rest().Empty() }

// Len counts the tokens, without those that they hold.
func (s Span) Len() (n int) {
	for ; !s.Empty(); s = s.Rest() {
		n++
	}
	return n
}

// First returns the token alone.
func (s Span) First() Span { return s.Before(s.Rest()) }

// Inside returns the tokens that the token holds.
func (s Span) Inside() Span { return Span{s.tree, s.from + 1, s.Rest().from} }

// Before returns the part of s that precedes tail.
func (s Span) Before(tail Span) Span { return Span{s.tree, s.from, tail.from} }

// From returns the part of s that starts where part does.
func (s Span) From(part Span) Span { return Span{s.tree, part.from, s.to} }

// End returns the empty Span at the end of s.
func (s Span) End() Span { return Span{s.tree, s.to, s.to} }

// Tails yields s, then s less its first token, and so on.
func (s Span) Tails() iter.Seq[Span] {
	return func(yield func(Span) bool) {
		for tail := s; !tail.Empty() && yield(tail); tail = tail.Rest() {
		}
	}
}

// Cut returns what stands before and after the first token with this text.
func (s Span) Cut(text string) (before, after Span, found bool) {
	for tail := range s.Tails() {
		if tail.Is(text) {
			return s.Before(tail), tail.Rest(), true
		}
	}
	return s, Span{}, false
}

// A Clause is a statement, or an item of a list: a property, an argument, or
// one name of a declaration. Modifiers such as static are clauses of their own.
type Clause struct {
	Span            // less the keywords below
	Begin    int    // the offset of its first keyword or token
	Declarer string // const, let, var or ""
	Exported bool
}

// Clauses cuts s at its separators, and wherever a name follows a whole value,
// as it does where a semicolon is left out.
func (s Span) Clauses() iter.Seq[Clause] {
	return func(yield func(Clause) bool) {
		var c Clause
		for rest := s; !rest.Empty(); {
			c.Begin = rest.Start()
			for ; rest.Kind() == Prefix && rest.Rest().Kind() != Operator && rest.Rest().Kind() != Parens; rest = rest.Rest() {
				if word := rest.Text(); word == "export" {
					c.Exported = true
				} else if word == "const" || word == "let" || word == "var" {
					c.Declarer = word
				} else {
					break
				}
			}
			end := rest.clauseEnd()
			if c.Span = rest.Before(end); !c.Empty() && !yield(c) {
				return
			}
			if rest = end; !rest.Is(",") {
				c = Clause{}
			}
			if rest.Kind() == Separator {
				rest = rest.Rest()
			}
		}
	}
}

// clauseEnd returns what follows the first clause.
func (s Span) clauseEnd() Span {
	for before := None; !s.Empty(); s = s.Rest() {
		kind := s.Kind()
		switch {
		case kind == Separator, before.endsOperand() && (kind == Name || kind == Prefix):
			return s
		case kind == Prefix && before != None && (s.Is("const") || s.Is("export")): // after a type such as void
			return s
		}
		before = kind
	}
	return s
}
