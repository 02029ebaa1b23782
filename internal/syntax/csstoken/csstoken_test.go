package csstoken_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/tdewolff/parse/v2"
	"github.com/tdewolff/parse/v2/css"
	"pgregory.net/rapid"

	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
	"github.com/shadowplot/shadowplot/internal/tools/testkit"
)

func spell(parts [][]csstoken.Token) string {
	var texts []string
	for _, part := range parts {
		texts = append(texts, csstoken.Join(part))
	}
	return strings.Join(texts, "|")
}

func TestDialects(t *testing.T) {
	for _, c := range []struct {
		dialect    csstoken.Dialect
		text, want string
	}{
		{csstoken.CSS, `a /* b */ "c;" $d // e`, `a|"c;"|$|d|/|/|e`},
		{csstoken.SCSS, "$a-b m.$c // d\n#{f(\"}\")}s", `$a-b|m|.|$c|#{f("}")}|s`},
		{csstoken.SCSS, `"a#{"b"}" url(asset("c.png")) x://y`, `"a#{"b"}"|url(asset("c.png"))|x|:|/|/|y`},
		{csstoken.Less, "@a @{b} ~\"c\nd\" // e", "@a|@{b}|~|\"c\nd\""},
	} {
		var texts []string
		for _, token := range csstoken.All(c.text, c.dialect) {
			if texts = append(texts, token.Text); c.text[token.Offset:token.End()] != token.Text {
				t.Errorf("%s: %q is not at %d", c.text, token.Text, token.Offset)
			}
		}
		if got := strings.Join(texts, "|"); got != c.want {
			t.Errorf("%s: got %s, want %s", c.text, got, c.want)
		}
	}
}

func TestWhatHasNoEndTakesTheRest(t *testing.T) {
	for _, rest := range []string{"/* a", "/*/", "\"a\nb\"", "#{a", `"#{a"`, "url(a(b)"} {
		tokens := csstoken.All("x "+rest, csstoken.SCSS)
		if len(tokens) != 2 || tokens[1].Type != csstoken.Unclosed || tokens[1].Text != rest {
			t.Errorf("%q: got %v", rest, tokens)
		}
	}
}

func TestBrackets(t *testing.T) {
	tokens := csstoken.All("F(a, [b, c])  /* */ d, e or (f or g)", csstoken.CSS)
	call := csstoken.Group(tokens)
	inside, closed := csstoken.Inside(call)
	_, whole := csstoken.Inside(tokens)
	if !closed || whole || call[0].Function() != "f" || csstoken.Depth(tokens) != 2 {
		t.Errorf("closed %v, whole %v, function %q, depth %d", closed, whole, call[0].Function(), csstoken.Depth(tokens))
	}
	for _, c := range [][2]string{
		{spell(csstoken.Split(inside)), "a|[b, c]"},
		{spell(csstoken.Split(tokens)), "F(a, [b, c]) d|e or (f or g)"},
		{spell(csstoken.SplitAt(tokens, "or")), "F(a, [b, c]) d, e|(f or g)"},
		{spell(csstoken.Groups(tokens)), "F(a, [b, c])|d|,|e|or|(f or g)"},
	} {
		if c[0] != c[1] {
			t.Errorf("got %s, want %s", c[0], c[1])
		}
	}
}

func TestNumbers(t *testing.T) {
	tokens := csstoken.All("-.5e1 1e16 1px", csstoken.CSS)
	if n, err := tokens[0].Number(); n != -5 || err != nil {
		t.Errorf("got %v, %v", n, err)
	}
	for _, token := range tokens[1:] {
		if _, err := token.Number(); err == nil {
			t.Errorf("%s is taken for a number", token.Text)
		}
	}
}

func TestPlainTokensAreThoseOfTheFullLexer(t *testing.T) {
	testkit.Check(t, func(t *rapid.T) {
		text := rapid.StringOfN(rapid.RuneFrom([]rune(`aeu-+10.,,  ()%é\:`)), 0, 12, -1).Draw(t, "text")
		var got, want []string
		for _, token := range csstoken.All(text, csstoken.CSS) {
			got = append(got, token.Type.String()+token.Text)
		}
		full := css.NewLexer(parse.NewInputString(text))
		for kind, data := full.Next(); kind != css.ErrorToken; kind, data = full.Next() {
			if kind != css.WhitespaceToken {
				want = append(want, kind.String()+string(data))
			}
		}
		if !slices.Equal(got, want) {
			t.Fatalf("got %q, want %q", got, want)
		}
	})
}
