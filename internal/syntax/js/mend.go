package js

import (
	"slices"
	"strings"
)

// The functions here take out of some code what the parser refuses. What stays
// keeps its offset.

// placeholder stands for a value that is taken out, so that it is unknown and not absent.
const placeholder = "_"

// mend makes the least change that may get the parser past an offset. If the parser
// stops there again, the next call makes a greater change.
func mend(code string, at int) string {
	if tag, filler, ok := templateTagAt(code, at); ok {
		return overwrite(code, tag, filler)
	}
	items := itemsAround(code, at)
	rest := code[at:]
	switch {
	case strings.TrimSpace(rest) == "" && len(items) > 1: // a fragment that breaks off
		return code + closers(items)
	case strings.IndexAny(rest, ")]}") == 0 && len(items) == 1: // or one that starts late
		return overwrite(code, span{start: at, end: at + 1}, "")
	case rest != "" && rest[0] < ' ' && rest[0] != '\n': // a control character, which is no token
		return overwrite(code, span{start: at, end: at + 1}, "")
	}
	for _, it := range slices.Backward(items) {
		if mended := it.mend(code, at); mended != code {
			return mended
		}
	}
	return overwrite(code, span{start: at, end: min(at+1, len(code))}, "")
}

// mend takes out more of an item with each call: its value, then the item in favour of a
// placeholder, and then all of it. Once nothing is left, it returns the code as it is.
func (it item) mend(code string, at int) string {
	if it.start >= it.end {
		return code
	}
	const spread = "..." + placeholder
	text := strings.TrimSpace(code[it.start:it.end])
	isWithin := it.start < at && at < it.end
	if it.opener == '(' && isWithin && code[at] == ':' { // Flow's cast (a: T)
		return overwrite(code, span{start: at, end: it.end}, "")
	}
	isInValue := 0 < it.value && it.value <= at && it.value < it.end
	if isInValue && strings.TrimSpace(code[it.value:it.end]) != placeholder {
		return overwrite(code, span{start: it.value, end: it.end}, placeholder)
	}
	if it.opener != 0 && text != spread {
		if it.end-it.start >= len(spread) {
			return overwrite(code, it.span, spread)
		}
		if it.opener != '{' && text != placeholder {
			return overwrite(code, it.span, placeholder)
		}
	}
	if strings.HasPrefix(code[it.end:], ",") {
		it.end++
	}
	return overwrite(code, it.span, "")
}

// closers returns the brackets that end all the items but the outermost.
func closers(items []item) string {
	text := "\n"
	for _, it := range slices.Backward(items[1:]) {
		text += string(")]}"[strings.IndexByte("([{", it.opener)])
	}
	return text
}

// templateTagAt returns the tag of a template engine that starts at an offset or
// just before it, and what should stand for it: a placeholder if it prints a value.
func templateTagAt(code string, at int) (tag span, filler string, ok bool) {
	kinds := []struct{ open, close, filler string }{
		{open: "{{{", close: "}}}", filler: placeholder}, // Handlebars
		{open: "{{#", close: "}}"},
		{open: "{{/", close: "}}"},
		{open: "{{", close: "}}", filler: placeholder},
		{open: "{!!", close: "!!}", filler: placeholder}, // Blade
		{open: "{%", close: "%}"},                        // Jinja, Liquid and Twig
		{open: "{#", close: "#}"},
		{open: "${", close: "}", filler: placeholder},   // JSP
		{open: "<%=", close: "%>", filler: placeholder}, // ERB and EJS
		{open: "<%-", close: "%>", filler: placeholder},
		{open: "<%", close: "%>"},
		{open: "<?=", close: "?>", filler: placeholder}, // PHP
		{open: "<?php echo", close: "?>", filler: placeholder},
		{open: "<?", close: "?>"},
	}
	for _, start := range []int{at, max(at-1, 0), max(at-2, 0)} {
		for _, kind := range kinds {
			if at-start >= len(kind.open) || !strings.HasPrefix(code[start:], kind.open) {
				continue
			}
			if length := strings.Index(code[start:], kind.close); length >= 0 {
				return span{start: start, end: start + length + len(kind.close)}, kind.filler, true
			}
		}
	}
	return span{}, "", false
}

// withoutRest ends code before the statement at an offset.
func withoutRest(code string, at int) string { return code[:min(itemsAround(code, at)[0].start, at)] }

// overwrite puts a filler and then spaces in a span, which is not shorter than the filler.
// It keeps line breaks.
func overwrite(code string, s span, filler string) string {
	mended := []byte(code)
	for i := s.start; i < s.end; i++ {
		if mended[i] != '\n' {
			mended[i] = ' '
		}
	}
	copy(mended[s.start:s.end], filler)
	return string(mended)
}

// withoutFlowMarks lets most of Flow's types, which esbuild does not know, pass as TypeScript's.
// It blanks the commonest marks by which the two differ: those of a: ?T, {| a: T |} and { +a: T }.
func withoutFlowMarks(code string) string {
	mended := []byte(code)
	isPHP := strings.Contains(code, "<?php") || strings.Contains(code, "<?=")
	var before token
	for t := range tokens(code, 0) {
		isMark := false
		switch t.class {
		case '?':
			startsType := strings.HasSuffix(code[:before.end], "=>") || strings.IndexByte(":,(<", before.class) >= 0
			isMark = startsType && !isPHP
		case '|':
			isMark = before.class == '{' || strings.HasPrefix(code[t.end:], "}")
		case '+':
			isMark = strings.IndexByte("{,;", before.class) >= 0 && startsWithKey(code[t.end:])
		}
		if isMark {
			mended[t.start] = ' '
		}
		before = t
	}
	return string(mended)
}

func startsWithKey(code string) bool {
	end := 0
	for end < len(code) && isWordByte(code[end]) {
		end++
	}
	return end > 0 && (strings.HasPrefix(code[end:], ":") || strings.HasPrefix(code[end:], "?:"))
}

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
