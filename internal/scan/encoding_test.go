package scan_test

import (
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/unicode"

	"github.com/shadowplot/shadowplot/internal/tools/scantest"
)

func TestAnotherEncodingIsNamed(t *testing.T) {
	const css = `/* é */ a { transition: top 1s steps(2) }`
	for _, c := range []struct {
		encoding         encoding.Encoding
		name, text, want string
	}{
		{charmap.Windows1252, "a.css", css, "a = steps(2)"},
		{unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), "a.css", css, ""},
		{unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), "a.js", `const ease = "steps(2)"`, ""},
		{japanese.ShiftJIS, "a.scss", "// 表示\n$ease: steps(2);", "$ease = steps(2)"},

		// The second byte of 表 is a backslash.
		{japanese.ShiftJIS, "a.json", `{"表": {"$type": "cubicBezier", "$value": [0, 0, 1, 1]}}`, ""},
		{japanese.ShiftJIS, "a.css", `a { content: "表"; transition: top 1s steps(2) }`, ""},
	} {
		saved, err := c.encoding.NewEncoder().String(c.text)
		if err != nil {
			t.Fatal(err)
		}
		for _, got := range []string{scantest.Load(t, c.name, saved), scantest.Folder(t, c.name, saved)} {
			if strings.Count(got, "save it as UTF-8") != 1 || !strings.HasPrefix(got, c.want) {
				t.Errorf("%s: got\n%s", c.text, got)
			}
		}
	}
}

func TestTheEncodingOfAnUnrelatedFileIsNotMentioned(t *testing.T) {
	scantest.Want(t, scantest.Folder(t, "a.css", "/* \xe9 */", "b.scss", "$ease: steps(2);"), "$ease = steps(2)")
}
