package stylesheet_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/shadowplot/shadowplot/internal/scan"
	"github.com/shadowplot/shadowplot/internal/tools/scantest"
)

// series repeats a format for i from 1 to n, with i and i-1.
func series(n int, format string) string {
	var text strings.Builder
	for i := 1; i <= n; i++ {
		fmt.Fprintf(&text, format+"%.0[1]s%.0[2]s", fmt.Sprint(i), fmt.Sprint(i-1))
	}
	return text.String()
}

func TestLimits(t *testing.T) {
	var chain []string
	for i := range 500 {
		chain = append(chain, fmt.Sprintf("%03d.scss", i), fmt.Sprintf(`@use "%03d";`, i+1))
	}
	var stairs strings.Builder
	for i := range 300 {
		stairs.WriteString(strings.Repeat(" ", i) + "a\n")
	}
	for want, inputs := range map[string][][]string{
		"limit of 200 levels": {
			{"a.css", strings.Repeat("a{", 300)}, {"a.sass", stairs.String()}, {"a.styl", stairs.String()},
		},
		"limit of 400 levels": {
			chain, {"a.scss", series(500, "@mixin m%[1]s { @include m%[2]s }") + "@include m500;"},
		},
		"limit of 2,000,000 steps": {
			{"a.scss", series(40, "@mixin m%[1]s { @include m%[2]s; @include m%[2]s }") + "@include m40;"},
			{"a.less", series(40, ".m%[1]s() { .m%[2]s; .m%[2]s }") + ".m40;"},
			{"a.scss", series(1000, ".a%[1]s .b { @extend .b; --n: 2; transition: top 1s steps(var(--n)) }")},
		},
		"limit of 1 MiB":                   {{"a.less", "@v0: x;" + series(40, "@v%[1]s: @v%[2]s @v%[2]s;")}},
		"longer than the limit of 200":     {{"a.less", series(300, "@v%[2]s: @v%[1]s;")}},
		"limit of 1,000,000 variables and": {{"a.scss", strings.Repeat("$a:$a;", 1_000_001)}},
	} {
		for _, files := range inputs {
			if got := scantest.Load(t, files...); !strings.HasPrefix(got, "error ") || !strings.Contains(got, want) || len(got) > 200 {
				t.Errorf("%s, %.40s: got %.300s, want %q", files[0], files[1], got, want)
			}
		}
	}
}

func benchmark(b *testing.B, name, text string) {
	names := scantest.Write(b, name, text)
	b.SetBytes(int64(len(text)))
	for b.Loop() {
		if found, err := scan.Read(names, scan.Options{}); err != nil || len(found.Findings) == 0 {
			b.Fatal(err)
		}
	}
}

func BenchmarkDefinitions(b *testing.B) {
	benchmark(b, "a.css", ":root {\n"+series(1000, "  --ease-%[1]s: cubic-bezier(0.%[1]s, 0.1, 0.%[2]s, 1);\n")+"}")
}

func BenchmarkRules(b *testing.B) {
	benchmark(b, "a.css", series(5000, ".card-%[1]s > a:hover {\n  color: rgb(var(--ink));\n  margin: 0 auto %[2]spx;\n  display: flex;\n}\n")+"a { transition: top 1s ease }")
}
