package js

import "strings"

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
