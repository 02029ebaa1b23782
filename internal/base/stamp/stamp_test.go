package stamp

import (
	"io"
	"strings"
	"testing"
)

func TestAStampHoldsUntilTheTextIsEdited(t *testing.T) {
	const rules = "a {\n  top: 0;\n}\n"
	pasted := Fill("/* " + Blank + " */\n" + rules)
	for place, blank := range map[string]string{
		"first":              "/* " + Blank + " */\n" + rules,
		"last":               rules + "/* " + Blank + " */\n",
		"after other stamps": pasted + pasted + "/* " + Blank + " */\n",
	} {
		text := Fill(blank)
		for _, same := range []string{text, strings.ReplaceAll(text, "\n", "\r\n"), strings.ReplaceAll(text, "  ", "\t")} {
			if !Holds(same) {
				t.Errorf("%s: does not hold for %q", place, same)
			}
		}
		for _, edited := range []string{blank, "b{}" + text, text + "b{}", strings.Replace(text, "top", "left", 1), text[:30]} {
			if Holds(edited) {
				t.Errorf("%s: holds for %q", place, edited)
			}
		}
	}
}

func TestTextBeforeTheStampIsNotHeldBack(t *testing.T) {
	var out strings.Builder
	w := NewWriter(&out)
	_, _ = io.WriteString(w, "123")
	_, _ = io.WriteString(w, "456 789")
	if out.String() != "123456 789" {
		t.Errorf("so far: %q", out.String())
	}
	if got := w.sum.String(); got != "cbf43926" { // the check value of CRC-32
		t.Errorf("checksum: %s", got)
	}
}
