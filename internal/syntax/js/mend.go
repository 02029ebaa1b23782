package js

import (
	"slices"
	"strings"
)

// The functions here take out of some code what the parser refuses. What stays
// keeps its offset.

// hole stands for a value that is taken out, so that it is unknown and not absent.
const hole = "_"

// mend makes the least change that may get the parser past an offset. If it stops
// there again, the next change is a greater one.
func mend(code string, at int) string {
	if tag, filler, ok := templateTagAt(code, at); ok {
		return fill(code, tag, filler)
	}
	if parameters, ok := boundsAt(code, at); ok {
		return fill(code, parameters, "")
	}
	items, rest := itemsAround(code, at), code[at:]
	switch {
	case strings.TrimSpace(rest) == "" && len(items) > 1: // a fragment that breaks off
		return code + closers(items)
	case strings.IndexAny(rest, ")]}") == 0 && len(items) == 1: // or one that starts late
		return fill(code, span{start: at, end: at + 1}, "")
	case rest != "" && rest[0] < ' ' && rest[0] != '\n': // a control character, which is no token
		return fill(code, span{start: at, end: at + 1}, "")
	}
	for _, it := range slices.Backward(items) {
		if mended := it.mend(code, at); mended != code {
			return mended
		}
	}
	return fill(code, span{start: at, end: min(at+1, len(code))}, "")
}

func (it item) mend(code string, at int) string {
	if it.start >= it.end {
		return code
	}
	isCast := it.opener == '(' && at > it.start && strings.HasPrefix(code[at:], ":") // Flow's (a: T)
	text := strings.TrimSpace(code[it.start:it.end])
	switch {
	case isCast && at < it.end:
		return fill(code, span{start: at, end: it.end}, "")
	case it.value > 0 && at >= it.value && it.value < it.end && strings.TrimSpace(code[it.value:it.end]) != hole:
		return fill(code, span{start: it.value, end: it.end}, hole)
	case it.opener != 0 && text != "..."+hole && it.end-it.start >= len("..."+hole):
		return fill(code, it.span, "..."+hole)
	case it.opener != '{' && it.opener != 0 && text != hole && text != "..."+hole:
		return fill(code, it.span, hole)
	case strings.HasPrefix(code[it.end:], ","):
		it.end++
	}
	return fill(code, it.span, "")
}

func closers(items []item) string {
	text := "\n"
	for _, it := range slices.Backward(items[1:]) {
		text += string(")]}"[strings.IndexByte("([{", it.opener)])
	}
	return text
}

// templateTagAt returns the tag of a template engine that starts at an offset or
// just before it, and what should stand for it.
func templateTagAt(code string, at int) (tag span, filler string, ok bool) {
	kinds := []struct{ open, close, filler string }{
		{"{{{", "}}}", hole}, {"{{#", "}}", ""}, {"{{/", "}}", ""}, {"{{", "}}", hole}, {"{!!", "!!}", hole},
		{"{%", "%}", ""}, {"{#", "#}", ""}, {"${", "}", hole},
		{"<%=", "%>", hole}, {"<%-", "%>", hole}, {"<%", "%>", ""},
		{"<?=", "?>", hole}, {"<?php echo", "?>", hole}, {"<?", "?>", ""},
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

// boundsAt returns what follows the first name in Flow's <T: U, V: W>, if the first
// colon is at an offset.
func boundsAt(code string, at int) (span, bool) {
	name := at
	for name > 0 && isWordByte(code[name-1]) {
		name--
	}
	if !strings.HasPrefix(code[at:], ":") || !strings.HasSuffix(strings.TrimRight(code[:name], "+- \t\r\n"), "<") {
		return span{}, false
	}
	depth := 1
	for t := range tokens(code, at) {
		if t.class == '<' {
			depth++
		} else if t.class == '>' && code[t.start-1] != '=' {
			depth--
		}
		if depth == 0 {
			return span{start: at, end: t.start}, true
		}
	}
	return span{}, false
}

// withoutFlowMarks blanks the commonest marks by which Flow's types differ from
// TypeScript's: those of a: ?T, {| a: T |} and { +a: T }.
func withoutFlowMarks(code string) string {
	mended, isPHP := []byte(code), strings.Contains(code, "<?php") || strings.Contains(code, "<?=")
	var before token
	for t := range tokens(code, 0) {
		followsArrow := strings.HasSuffix(code[:before.end], "=>")
		startsType := followsArrow || strings.IndexByte(":,(<", before.class) >= 0
		switch {
		case t.class == '?' && startsType && !isPHP,
			t.class == '|' && (before.class == '{' || strings.HasPrefix(code[t.end:], "}")),
			t.class == '+' && strings.IndexByte("{,;", before.class) >= 0 && startsWithKey(code[t.end:]):
			mended[t.start] = ' '
		}
		before = t
	}
	return string(mended)
}

// withoutEllipses takes out each "..." that spreads nothing, by which a manual
// leaves code out.
func withoutEllipses(code string) string {
	mended := []byte(code)
	for t := range tokens(code, 0) {
		if t.class != '.' || !strings.HasPrefix(code[t.start:], "...") {
			continue
		}
		switch rest := strings.TrimLeft(code[t.start+len("..."):], " \t"); {
		case rest == "", rest[0] == '\n':
			copy(mended[t.start:], "   ")
		case strings.IndexByte(",;)]}/>", rest[0]) >= 0:
			copy(mended[t.start:], hole+"  ")
		}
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

// withoutBulk shortens code that has too many tokens by an offset. Most often one
// statement is to blame, such as a table of data.
func withoutBulk(code string, at int) string {
	if statement := itemsAround(code, at)[0]; statement.start < at/2 {
		return statement.mend(code, at)
	}
	return withoutRest(code, at)
}

// withoutRest ends code before the statement at an offset.
func withoutRest(code string, at int) string { return code[:min(itemsAround(code, at)[0].start, at)] }

// fill overwrites a span, which is not shorter than the filler. It keeps line breaks.
func fill(code string, s span, filler string) string {
	mended := []byte(code)
	for i := s.start; i < s.end; i++ {
		if mended[i] != '\n' {
			mended[i] = ' '
		}
	}
	copy(mended[s.start:s.end], filler)
	return string(mended)
}
