package js

import "strings"

// esbuild does not know Flow's types. These functions blank out enough for them to pass as TypeScript's.

// withoutFlowMarks blanks the commonest marks by which the two differ: those of
// a: ?T, {| a: T |} and { +a: T }.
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

// flowBoundsAt returns what follows the first name in Flow's <T: U, V: W>, if the first
// colon is at an offset.
func flowBoundsAt(code string, at int) (span, bool) {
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

func startsWithKey(code string) bool {
	end := 0
	for end < len(code) && isWordByte(code[end]) {
		end++
	}
	return end > 0 && (strings.HasPrefix(code[end:], ":") || strings.HasPrefix(code[end:], "?:"))
}
