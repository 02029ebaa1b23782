package outline_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet/outline"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

func parse(syntax outline.Syntax, text string) ([]outline.Statement, error) {
	return outline.Parse(source.NewFile("a", []byte(text)), syntax)
}

// describe prints statements as kind(name|value){body}.
func describe(body []outline.Statement) string {
	kinds := map[outline.Kind]string{
		outline.Rule: "rule", outline.AtRule: "at", outline.Variable: "variable",
		outline.Custom: "custom", outline.Declaration: "declaration", outline.Call: "call",
	}
	var all []string
	for _, s := range body {
		text := fmt.Sprintf("%s(%s|%s)", kinds[s.Kind], s.Name, s.Value)
		if s.Block {
			text += "{" + describe(s.Body) + "}"
		}
		all = append(all, text)
	}
	return strings.Join(all, " ")
}

func TestParse(t *testing.T) {
	for _, c := range []struct {
		syntax     outline.Syntax
		text, want string
	}{
		{outline.CSS, "a:hover { color: red; --x: 1 } b { color: red }", "rule(a:hover|){custom(--x|1)}"},
		{outline.CSS, "color: red; steps(2); { --x: 1 }", "declaration(|steps(2)) rule(|){custom(--x|1)}"},
		{outline.SCSS, "m.$a: url(a;b); transition: { $b: 1 }", "variable(m.$a|url(a;b)) declaration(transition|){variable($b|1)}"},
		{outline.Indented, "$a:\n  1\n=m\n  +n", "variable($a|1) at(@mixin|m){at(@include|n)}"},
		{outline.Less, "@a: `}`; .m(1); @page :first {}", "variable(@a|`}`) call(.m|(1)) at(@page|:first){}"},
		{outline.Stylus, "a =\n  1\nb\n  transition top", "variable(a|1) rule(b|){declaration(transition|top)}"},
	} {
		body, err := parse(c.syntax, c.text)
		if got := describe(body); got != c.want || err != nil {
			t.Errorf("%q gives %s and %v, want %s", c.text, got, err, c.want)
		}
	}
}

func TestBracketsMustMatch(t *testing.T) {
	for text, want := range map[string]string{
		"a { b: steps(2": `a:1:8: "steps(" is never closed`,
		"a { b: [c) }":   `a:1:8: "[" is never closed`,
		"a { b: c) }":    `a:1:9: ")" closes nothing`,
		"a { b: #{c":     `a:1:8: "#{c" is never closed`,
	} {
		if _, err := parse(outline.SCSS, text); err == nil || err.Error() != want {
			t.Errorf("%q gives %v, want %s", text, err, want)
		}
	}
	if _, err := parse(outline.CSS, strings.Repeat("(", limit.Depth+1)); !errors.Is(err, limit.ErrNesting) {
		t.Errorf("deep brackets give %v", err)
	}
}
