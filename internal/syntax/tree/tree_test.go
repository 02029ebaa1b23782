package tree_test

import (
	"encoding/json"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"

	"github.com/shadowplot/shadowplot/internal/syntax/source"
	"github.com/shadowplot/shadowplot/internal/syntax/tree"
	"github.com/shadowplot/shadowplot/internal/tools/testkit"
)

type parser func(*source.File) (*tree.Node, error)

// plain returns a tree as encoding/json would hold it.
func plain(n *tree.Node) any {
	object, array := map[string]any{}, []any{}
	for child := range n.All {
		value := plain(child)
		object[child.Key], array = value, append(array, value)
	}
	number, _ := n.Float()
	return [...]any{tree.Null: nil, tree.Bool: n.Text == "true", tree.Number: number, tree.String: n.Text, tree.Array: array, tree.Object: object}[n.Kind]
}

func values(depth int) *rapid.Generator[any] {
	text := rapid.StringOf(rapid.SampledFrom([]rune("a\"\\/\n\t<é😀 #:")))
	kinds := []*rapid.Generator[any]{rapid.Just[any](nil), rapid.Bool().AsAny(), rapid.Float64Range(-1e9, 1e9).AsAny(), text.AsAny()}
	if depth > 0 {
		inner := values(depth - 1)
		kinds = append(kinds, rapid.SliceOfN(inner, 0, 3).AsAny(), rapid.MapOfN(rapid.StringMatching(`k[a-c$.é]*`), inner, 0, 3).AsAny())
	}
	return rapid.OneOf(kinds...)
}

func TestBothParsersAgreeWithTheStandardLibrary(t *testing.T) {
	testkit.Check(t, func(r *rapid.T) {
		want := map[string]any{"top": values(3).Draw(r, "value")}
		data, _ := json.MarshalIndent(want, "", " ")
		for _, parse := range []parser{tree.JSON, tree.YAML} {
			root, err := parse(source.NewFile("a", data))
			if err != nil {
				r.Fatal(err)
			}
			if diff := cmp.Diff(any(want), plain(root)); diff != "" {
				r.Fatal(diff)
			}
		}
	})
}

func TestPlacesOfKeysAndValues(t *testing.T) {
	for text, parse := range map[string]parser{"{é: 1, /* c */ key:\n [7]}": tree.JSON, "é: 1\nkey:\n  [7]": tree.YAML} {
		root, err := parse(source.NewFile("a", []byte(text)))
		if err != nil {
			t.Fatal(err)
		}
		if n := root.Get("key"); int(n.Offset) != strings.Index(text, "key") || int(n.Start) != strings.Index(text, "[") || text[n.Index(0).Offset] != '7' {
			t.Errorf("%q: %+v", text, n)
		}
	}
}

func TestYAMLMergesKeepOwnKeysAndPreferTheFirst(t *testing.T) {
	root, err := tree.YAML(source.NewFile("a", []byte("a: &a {x: 1, y: 1}\nb: &b {y: 2, z: 2}\nc: {<<: [*a, *b], x: 3}")))
	if err != nil {
		t.Fatal(err)
	}
	if diff := cmp.Diff(any(map[string]any{"x": 3.0, "y": 1.0, "z": 2.0}), plain(root.Get("c"))); diff != "" {
		t.Error(diff)
	}
}

func TestFaultsOfJSON(t *testing.T) {
	for text, want := range map[string]string{
		"":        "a:1:1: expected a value, not the end of the file",
		"[1] 2":   `a:1:5: expected the end of the file, not "2"`,
		"{a 1}":   `a:1:4: expected ":", not "1}"`,
		"[/* 1]":  `a:1:2: expected a value, not "/* 1]"`,
		`["\u1"]`: `a:1:3: expected an escape such as \n or \u00e9, not "\\u1\"]"`,
	} {
		if _, err := tree.JSON(source.NewFile("a", []byte(text))); err == nil || err.Error() != want {
			t.Errorf("%s: %v", text, err)
		}
	}
}
