package scan_test

import (
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/korean"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/traditionalchinese"

	"github.com/shadowplot/shadowplot/internal/tools/scantest"
)

func TestADoubleByteEncodingIsNamedWhereItMatters(t *testing.T) {
	for _, c := range []struct {
		encoding   encoding.Encoding
		name, text string
		warns      bool
	}{
		// The second byte of 表 and of 功 is a backslash, and that of 本 a brace.
		{japanese.ShiftJIS, "a.json", `{"表": {"$type": "cubicBezier", "$value": [0, 0, 1, 1]}}`, true},
		{japanese.ShiftJIS, "a.js", `const title = "表"; const ease = "steps(2)"`, true},
		{japanese.ShiftJIS, "a.css", `a { content: "表"; transition: top 1s steps(2) }`, true},
		{japanese.ShiftJIS, "a.css", `.日本 { transition: top 1s steps(2) }`, true},
		{japanese.ShiftJIS, "a.css", `:root { --ease-動き: steps(2) }`, true},
		{japanese.ShiftJIS, "a.svg", `<svg><path id="曲線" d="M0 0H1"/></svg>`, true},
		{traditionalchinese.Big5, "a.js", `const title = "成功"; const ease = "steps(2)"`, true},
		{simplifiedchinese.GBK, "a.css", `:root { --ease缓动: steps(2) }`, true},
		{korean.EUCKR, "a.yaml", "easing:\n  부드럽게: [0, 0, 1, 1]", true},

		{japanese.ShiftJIS, "a.scss", "/* 日本語の表 */\n// 表示\n$ease: steps(2);", false},
		{korean.EUCKR, "a.css", `a { content: "안녕"; transition: top 1s steps(2) }`, false},
		{charmap.Windows1252, "a.css", `:root { --été: steps(2); --animação: linear; --größe: ease }`, false},
		{charmap.Windows1252, "a.css", `.écran{transition: top 1s steps(2)}.café{top: 0}`, false},
	} {
		saved, err := c.encoding.NewEncoder().String(c.text)
		if err != nil {
			t.Fatal(err)
		}
		got := scantest.Load(t, c.name, saved)
		const advice = "Shift_JIS, GBK, EUC-KR, Big5 or the like; save it as UTF-8"
		if warns := strings.Count(got, advice) == 1; warns != c.warns {
			t.Errorf("%s: got\n%s", c.text, got)
		}
		if !c.warns && got != scantest.Load(t, c.name, c.text) {
			t.Errorf("%s reads otherwise than in UTF-8:\n%s", c.text, got)
		}
	}
}
