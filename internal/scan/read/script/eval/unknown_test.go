package eval_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"
)

// Where a part of the code is not known, only what depends on that part may be unknown.
func TestPartlyKnownCode(t *testing.T) {
	for _, c := range []struct{ code, want string }{
		{"[1, ...f(), 2][0]", "1"},
		{"[1, ...f(), 2][2]", "?"},
		{"[...[1]][1]", "undefined"},
		{"[...(on ? [1] : [2, 3])][0]", "?"},
		{"[1, 2].length", "?"},
		{"[1, 2].join()", "1,2"},
		{"[1, 2].join(f())", "?"},
		{"const k = 'b'; ({ a: 1, [k]: 2 }).a", "1"},
		{"const k = 'b'; ({ a: 1, [k]: 2 })[f()]", "1 | 2"},
		{"({ [g()]: 2, a: 1 })[f()]", "1 | ?"},
		{"({ get a() { return 1 } }).a", "?"},
		{"(on ? { a: 1 } : null).a", "1"},
		{"const { a, ...rest } = { a: 1, b: 2 }; [a, rest.a]", "1,?"},
		{"var a = 1; var a = 2; a", "?"},
		{"function f(x) { if (x) { return 1 } return 2 }; f(on)", "1 | 2"},
		{"Math.abs(f())", "?"},
		{"useMemo(f, [])", "?"},
		{"Platform.select({ ios: 1, ...f() })", "?"},
	} {
		if got := strings.Join(valuesOf(t, c.code), " | "); got != c.want {
			t.Errorf("%s\ngot %s, want %s", c.code, got, c.want)
		}
	}
}

func TestTooManyValuesAreUnknown(t *testing.T) {
	var branches, keys []string
	for i := range 9 { // which make 512 combinations
		branches = append(branches, fmt.Sprintf("on%d ? 1 : 2", i))
	}
	got := valuesOf(t, "[0, "+strings.Join(branches, ", ")+"]")
	if want := "0" + strings.Repeat(",?", 9); !slices.Equal(got, []string{want}) {
		t.Errorf("got %v, want %s", got, want)
	}

	for i := range 300 {
		keys = append(keys, fmt.Sprintf("k%d: %[1]d", i))
	}
	got = valuesOf(t, "({ "+strings.Join(keys, ", ")+" })[f()]")
	if len(got) != 257 || !slices.Contains(got, "?") {
		t.Errorf("got %d values, want 256 and an unknown one", len(got))
	}
}
