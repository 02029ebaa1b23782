package cssvalue

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/tdewolff/parse/v2/css"

	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

func TestColor(t *testing.T) {
	for _, text := range []string{
		"#999", "#C0392B80", "RebeccaPurple", "currentColor", "var(--ink)", "var(--ink, #000)", "rgb(0 0 0 / 50%)",
		"hsl(120deg, 50%, 50%)", "oklch(from red calc(l * 0.8) c h)", "color-mix(in srgb, red 40%, blue)", "rgb(var(--rgb))",
	} {
		if got, err := Color(text); got != text || err != nil {
			t.Errorf("Color(%q) = %q, %v", text, got, err)
		}
	}
	for _, text := range []string{
		"", "bad", "#12", "#ggg", "12", "red;x:y", "red}", "red blue", "red !important", "red /*", "rgb(0 0 0", "rgb(1, 2)", "rgb(a b c)",
		"var()", "var(ink)", "var(--a, #{1})", "var(--a, </style>)", "var(--a, url(x))", `var(--a, "}")`, "rgb(0 0 0 // 1)", "var(--a]", "calc(1)",
	} {
		if got, err := Color(text); err == nil {
			t.Errorf("Color(%q) = %q, want an error", text, got)
		}
	}
}

func TestLength(t *testing.T) {
	for text, want := range map[string]string{"300": "300px", "20EM": "20em", "1e2px": "100px", ".5in": "0.5in", "40dvmin": "40dvmin"} {
		if got, err := ParseLength(text); got.String() != want || err != nil {
			t.Errorf("ParseLength(%q) = %v, %v", text, got, err)
		}
	}
	for _, text := range []string{"", "0", "-3px", "50%", "NaN", "3 px", "3px;", "1e9", "3s"} {
		if got, err := ParseLength(text); err == nil {
			t.Errorf("ParseLength(%q) = %v, want an error", text, got)
		}
	}
}

func TestSelector(t *testing.T) {
	for text, want := range map[string]Selector{
		".grid":              {".grid", "grid", []Element{{"div", "", "grid"}}},
		"#docs>figure.a.b":   {"#docs>figure.a.b", "b", []Element{{"div", "docs", ""}, {"figure", "", "a b"}}},
		".a,\n.b":            {":is(.a, .b)", "", []Element{{"div", "", "a"}}},
		`[data-x="}"] .plot`: {`[data-x="}"] .plot`, "plot", nil},
		"li:not(.a, [b])":    {"li:not(.a, [b])", "", nil},
		"script":             {"script", "", nil},
	} {
		got, err := ParseSelector(text)
		if diff := cmp.Diff(want, got); diff != "" || err != nil {
			t.Errorf("%q: %v\n%s", text, err, diff)
		}
	}
	for _, text := range []string{
		"", ".", ".1", "#1", "> a", "a >", "a,", "a{}", "a;", "a /*", "@media", "&-x", "%a", "$a", ".a#{1}", "a::before", "a:after",
		`[a="</style>"]`, `[a="#{1}"]`, "[a", "[a)", "a:not(", "a:not(})", `a\`, "a // b",
	} {
		if got, err := ParseSelector(text); err == nil {
			t.Errorf("ParseSelector(%q) = %v, want an error", text, got)
		}
	}
}

// Whatever is accepted must leave the rule that follows it intact.
func FuzzNothingBreaksOut(f *testing.F) {
	for _, seed := range []string{"var(--a, rgb(0 0 0 / 1%))", `a.b > [c="d"]:not(e)`, "min(1px, 2em)", "\"\\</style>#{1}\n"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		accepted := []string{Quote(text)}
		if color, err := Color(text); err == nil {
			accepted = append(accepted, color)
		}
		if length, ok := CalculatedLength(text); ok {
			accepted = append(accepted, length)
		}
		if selector, err := ParseSelector(text); err == nil {
			accepted = append(accepted, selector.Text)
		}
		for _, value := range accepted {
			shape, depth := "", 0
			for _, token := range csstoken.All(value+";{}", csstoken.SCSS) {
				depth += token.Nesting()
				switch token.Type {
				case css.SemicolonToken, css.LeftBraceToken, css.RightBraceToken, csstoken.Interpolation, csstoken.Unclosed:
					shape += token.Text
				}
			}
			if shape != ";{}" || depth != 0 || strings.Contains(value, "</") || strings.Contains(value, "\n") {
				t.Fatalf("%q breaks out as %q", text, value)
			}
		}
	})
}
