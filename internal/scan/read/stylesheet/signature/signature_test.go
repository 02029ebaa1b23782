package signature_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/signature"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

type item = signature.Item[string]

// items reads words such as "1", "a:1", "a:" and "1...".
func items(words string) (list []item) {
	for word := range strings.FieldsSeq(words) {
		var next item
		next.Value, next.Rest = strings.CutSuffix(word, "...")
		if name, value, ok := strings.Cut(next.Value, ":"); ok {
			next.Name, next.Value = name, value
		}
		if next.Value != "" {
			next.Tokens = []csstoken.Token{{Text: next.Value}}
		}
		list = append(list, next)
	}
	return list
}

func values(list []item) (all []string) {
	for _, a := range list {
		all = append(all, a.Value)
	}
	return all
}

func TestBind(t *testing.T) {
	for _, c := range []struct {
		parameters, arguments, want string
		surplus                     int
	}{
		{parameters: "a: b:", arguments: "1 2 3", want: "[1][2]", surplus: 1},
		{parameters: "a: b:", arguments: "B:2 a:1", want: "[1][2]"},
		{parameters: "a: b:", arguments: "2 a:1", want: "[1][2]"},
		{parameters: "a:9 b:9 c:", arguments: "1", want: "[1][][]"},
		{parameters: "pattern", arguments: "", want: "[]"},
		{parameters: "a: b:...", arguments: "2 3 a:1 c:4", want: "[1][2 3 4]"},
		{parameters: "a: b:9 c: d:...", arguments: "1 2... 4 c:3", want: "[1][2 4][3][2 4]"},
	} {
		taken, surplus := signature.Bind(items(c.parameters), items(c.arguments), strings.EqualFold)
		got := ""
		for _, arguments := range taken {
			got += fmt.Sprint(values(arguments))
		}
		if got != c.want || surplus != c.surplus {
			t.Errorf("%+v: got %s, and %d left", c, got, surplus)
		}
	}
}
