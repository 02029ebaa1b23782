package tokens_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/shadowplot/shadowplot/internal/tools/scantest"
)

func TestReferencesIntoValuesAndToTheWrongThing(t *testing.T) {
	scantest.Want(t, scantest.Load(t, "a.json", `{"fade": {"$value": {"timingFunction": [0.1, 0, 0, 1]}},
"part": {"$value": "{fade.timingFunction}"},
"beside": {"$value": "{gone} 1s steps(2)"},
"list": [{"name": "first", "value": "steps(3)"}], "named": {"$value": "{list.first}"},
"ease1": {"$value": "{list}"},
"ease2": {"$value": "{fade.timingFunction.9}"},
"ease3": {"$value": "{fade.gone}"},
"ease4": {"$value": "var(--gone)"},
"group": {"$extends": "{fade}"}}`), `
		fade = (0.1, 0, 0, 1)
		part = (0.1, 0, 0, 1)
		beside = steps(2)
		list.first = steps(3)
		named = steps(3)
		warning a.json:5:1: ease1: "{list}" is a group, not a token
		warning a.json:6:1: ease2: "{fade.timingFunction.9}" leads to nothing in the value of fade
		warning a.json:7:1: ease3: "{fade.gone}" is not defined; add the file that defines it
		warning a.json:8:1: ease4: "--gone" is not defined; add the file that defines it
		warning a.json:9:1: group: $extends must name a group, not a token`)
}

func TestALargeGroupPassesOnItsType(t *testing.T) {
	var members strings.Builder
	for i := range 20 {
		fmt.Fprintf(&members, `"n%d": {"$type": "number", "$value": 1}, `, i)
	}
	got := scantest.Load(t, "a.json", `{"g": {`+members.String()+`"$type": "cubicBezier", "a": {"$value": [0, 0, 1, 1]}}}`)
	scantest.Want(t, got, "g.a = (0, 0, 1, 1)")
}

// After some searches for one group each, all the deferred files of tokens are read.
func TestAliasesIntoManyDeferredFiles(t *testing.T) {
	var files, aliases, want []string
	for i := range 20 {
		files = append(files, fmt.Sprintf("%d.json", i), fmt.Sprintf(`{"g%02d": {"n": {"$value": %d}}}`, i, i+1))
		aliases = append(aliases, fmt.Sprintf(`"a%d": {"$value": "steps({g%02[1]d.n})"}`, i))
		want = append(want, fmt.Sprintf("a%d = steps(%d)", i, i+1))
	}
	files = append(files, "a.json", "{"+strings.Join(aliases, ",")+"}")
	scantest.Want(t, scantest.Folder(t, files...), strings.Join(want, "\n"))
}
