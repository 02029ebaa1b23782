package script_test

import (
	"strings"
	"testing"

	"github.com/shadowplot/shadowplot/internal/tools/scantest"
)

func TestAVariableThatIsWrittenIsUnknown(t *testing.T) {
	for statement, written := range map[string]bool{
		"n >>= 1": true, "n >>>= 1": true, "[n] = load()": true, "[, [n]] = load()": true, "({ n } = load())": true,
		"({ count: n } = load())": true, "for (n of list) {}": true, "for (n in list) {}": true, "for ([n] of list) {}": true,
		"list[n] = 1": false, "({ n: count } = load())": false, "n >= 1": false, "n >> 1": false, "for (m of n) {}": false,
	} {
		got := scantest.Load(t, "a.js", "let n = 8;\n"+statement+";\nel.style.transition = `top 1s steps(${n})`;")
		if strings.Contains(got, "= steps(8)") == written || strings.Contains(got, "warning") != written {
			t.Errorf("after %s: %s", statement, got)
		}
	}
}
