package eval_test

import (
	"fmt"
	"os/exec"
	"strings"
	"testing"

	"github.com/shadowplot/shadowplot/internal/tools/testkit"
)

// constants stand before each of operations. The parser would fold some operators of literals itself.
const constants = "const minus = -7, two = 2, half = 0.5, zero = 0, none = null, a = 'a', b = 'b';"

// operations has what JavaScript prints for some expressions.
var operations = []struct{ code, want string }{
	{"-minus", "7"},
	{"-two", "-2"},
	{"-zero", "0"},
	{"+minus", "-7"},
	{"!zero", "true"},
	{"!two", "false"},
	{"!a", "false"},
	{"!none", "true"},

	{"two + minus", "-5"},
	{"two - minus", "9"},
	{"two * minus", "-14"},
	{"minus * minus", "49"},
	{"minus / two", "-3.5"},
	{"two / -half", "-4"},
	{"minus % two", "-1"},
	{"two % minus", "2"},
	{"minus ** two", "49"},
	{"(two + 7) ** half", "3"},
	{"a + minus", "a-7"},
	{"two + two + a", "4a"},

	{"two === 2", "true"},
	{"two === minus", "false"},
	{"a == b", "false"},
	{"a !== b", "true"},
	{"two != 2", "false"},

	{"zero || two", "2"},
	{"minus || two", "-7"},
	{"zero ?? two", "0"},
	{"none ?? two", "2"},
	{"minus && two", "2"},
	{"zero && two", "0"},
	{"(none && none.count) ?? two", "2"},
	{"('' && a) + b", "b"},
	{"zero ? a : b", "b"},
	{"(a, b)", "b"},
	{"((x = two) => x)(zero)", "0"},

	{"Math.abs(minus)", "7"},
	{"Math.floor(minus / two)", "-4"},
	{"Math.ceil(two / 7)", "1"},
	{"Math.round(minus / two)", "-3"},
	{"Math.round(half)", "1"},
	{"Math.min(two, minus)", "-7"},
	{"Math.max(minus, two)", "2"},
	{"Math.pow(minus, two)", "49"},
	{"Math.sqrt(two + 7)", "3"},
	{"Math.PI", "3.141592653589793"},
}

func TestOperators(t *testing.T) {
	for _, o := range operations {
		if got := strings.Join(valuesOf(t, constants+o.code), " | "); got != o.want {
			t.Errorf("%s = %s, want %s", o.code, got, o.want)
		}
	}
}

func TestWhatIsNotComputedIsUnknown(t *testing.T) {
	codes := []string{
		"~two", "-a", "two < minus", "two << two", "two ** minus", "a * two", "zero == ''", "Math.sin(two)",
	}
	for _, code := range codes {
		if got := strings.Join(valuesOf(t, constants+code), " | "); got != "?" {
			t.Errorf("%s = %s, want an unknown value", code, got)
		}
	}
}

func TestOperationsAreThoseOfNode(t *testing.T) {
	if _, err := exec.LookPath("node"); err != nil {
		testkit.Missing(t, "no Node.js: install it")
	}
	script, want := constants, ""
	for _, o := range operations {
		script += fmt.Sprintf("console.log(%q, String(%[1]s));", o.code)
		want += o.code + " " + o.want + "\n"
	}
	got, err := exec.Command("node", "-e", script).Output()
	if err != nil || string(got) != want {
		t.Errorf("got %v and\n%s\nwant\n%s", err, got, want)
	}
}
