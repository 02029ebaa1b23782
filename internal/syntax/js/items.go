package js

import (
	"slices"
	"strings"
)

type span struct{ start, end int }

// An item is a statement, or one of a list such as properties or arguments, as
// far as tokens can tell. It ends where the mark that parts it from the next starts.
type item struct {
	span
	opener byte // the bracket that it stands in, or 0
	value  int  // the offset past its first ":" or "=", or 0
}

// itemsAround returns the items that an offset is in, from the outermost on.
func itemsAround(code string, at int) []item {
	f := itemFinder{open: []item{newItem(0)}}
	var before token
	for t := range tokens(code, 0) {
		if t.start > at {
			f.reachOffset()
		}
		if startsStatement(code, before, t) {
			f.endItem(before.end)
		}
		if t.end > at {
			f.reachOffset()
		}
		f.add(code, t)
		if f.around != nil && f.around[0].end != notYet { // the statement has ended
			break
		}
		before = t
	}
	f.reachOffset()
	for len(f.open) > 0 {
		f.endItem(len(code))
		f.open = f.open[:len(f.open)-1]
	}
	for i, it := range f.around {
		if it.start == notYet { // it is empty
			f.around[i].start = it.end
		}
	}
	return f.around
}

// notYet is the start or the end of an item until that is reached.
const notYet = -1

func newItem(opener byte) item { return item{span: span{start: notYet, end: notYet}, opener: opener} }

// An itemFinder follows the items of code, one token at a time.
type itemFinder struct {
	open   []item // the current statement, and the current item of each open bracket
	around []item // those that were open at the offset; nil until that is reached
}

func (f *itemFinder) reachOffset() {
	if f.around == nil {
		f.around = slices.Clone(f.open)
	}
}

// endItem ends the innermost open item, and begins the next of its list.
func (f *itemFinder) endItem(at int) {
	last := len(f.open) - 1
	if last < len(f.around) && f.around[last].end == notYet {
		f.around[last] = f.open[last]
		f.around[last].end = at
	}
	f.open[last] = newItem(f.open[last].opener)
}

func (f *itemFinder) add(code string, t token) {
	it := &f.open[len(f.open)-1]
	inBrackets := len(f.open) > 1
	startsValue := t.class == ':' || t.class == '=' && !strings.HasPrefix(code[t.end:], ">")
	switch {
	case t.closes(), t.class == ',' && inBrackets, t.class == ';':
		f.endItem(t.start)
	case it.start == notYet:
		it.start = t.start
	case it.value == 0 && startsValue:
		it.value = t.end
	}
	if t.opens() {
		f.open = append(f.open, newItem(code[t.end-1]))
	} else if t.closes() && inBrackets {
		f.open = f.open[:len(f.open)-1]
	}
}

// startsStatement reports whether a token starts a line, after what could end a
// statement that has no semicolon.
func startsStatement(code string, before, t token) bool {
	mayEnd := before.class == wordToken || before.class == literalToken || before.closes()
	return mayEnd && t.class == wordToken && strings.Contains(code[before.end:t.start], "\n")
}
