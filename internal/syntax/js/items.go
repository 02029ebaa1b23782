package js

import "strings"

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
	const unknown = -1
	blank := func(opener byte) item { return item{span: span{start: unknown, end: unknown}, opener: opener} }
	open := []item{blank(0)}
	var around []item // filled once the offset is passed
	var before token
	// end takes note that the innermost open item ends.
	end := func(offset int) {
		last := len(open) - 1
		if last < len(around) && around[last].end == unknown {
			around[last] = open[last]
			around[last].end = offset
		}
		open[last] = blank(open[last].opener)
	}
	for t := range tokens(code, 0) {
		if around == nil && t.start > at {
			around = append(around, open...)
		}
		if startsStatement(code, before, t) {
			end(before.end)
		}
		if around == nil && t.end > at {
			around = append(around, open...)
		}
		switch it := &open[len(open)-1]; {
		case t.closes(), t.class == ',' && len(open) > 1, t.class == ';':
			end(t.start)
		case it.start == unknown:
			it.start = t.start
		case it.value == 0 && (t.class == ':' || t.class == '=' && !strings.HasPrefix(code[t.end:], ">")):
			it.value = t.end
		}
		if t.opens() {
			open = append(open, blank(code[t.end-1]))
		} else if t.closes() && len(open) > 1 {
			open = open[:len(open)-1]
		}
		if around != nil && around[0].end != unknown {
			break
		}
		before = t
	}
	if around == nil {
		around = append(around, open...)
	}
	for ; len(open) > 0; open = open[:len(open)-1] {
		end(len(code))
	}
	for i := range around {
		if around[i].start == unknown {
			around[i].start = around[i].end
		}
	}
	return around
}

// startsStatement reports whether a token starts a line, after what could end a
// statement that has no semicolon.
func startsStatement(code string, before, t token) bool {
	mayEnd := before.class == wordToken || before.class == literalToken || before.closes()
	return mayEnd && t.class == wordToken && strings.Contains(code[before.end:t.start], "\n")
}
