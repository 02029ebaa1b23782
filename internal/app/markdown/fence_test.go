package markdown

import (
	"slices"
	"strings"
	"testing"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/text"
	"pgregory.net/rapid"

	"github.com/shadowplot/shadowplot/internal/syntax/source"
	"github.com/shadowplot/shadowplot/internal/tools/testkit"
)

// commonMarkFences returns the words of each fence, as goldmark reads the page.
func commonMarkFences(page []byte) (found []string) {
	_ = ast.Walk(goldmark.DefaultParser().Parse(text.NewReader(page)), func(n ast.Node, entering bool) (ast.WalkStatus, error) {
		if block, ok := n.(*ast.FencedCodeBlock); ok && entering && string(block.Language(page)) == language {
			found = append(found, strings.Join(strings.Fields(string(block.Lines().Value(page))), " "))
		}
		return ast.WalkContinue, nil
	})
	return found
}

// The pages have no tabs: goldmark misreads a block that starts within one.
func TestFencesAreThoseOfCommonMark(t *testing.T) {
	prefixes := rapid.SampledFrom([]string{" ", "  ", "   ", "    ", "> ", ">", "- ", "*   ", "1. ", "2) ", "-      "})
	lines := rapid.SampledFrom([]string{
		"", "", "a", "a", "# a", "***", "---", "==", "- a", "````", "~~~", "``` a`", "<div>", "<b>", "<b> a", "<!--", "-->", "<pre>", "</pre>", "<?", "?>",
	})
	compared := 0
	testkit.Check(t, func(t *rapid.T) {
		for range 30 {
			page, prefix := "\n", ""
			for range rapid.IntRange(1, 6).Draw(t, "blocks") {
				if prefix = continuation(prefix); rapid.Bool().Draw(t, "leaves") {
					prefix = prefix[:rapid.IntRange(0, len(prefix)).Draw(t, "kept")]
				}
				prefix += strings.Join(rapid.SliceOfN(prefixes, 0, 2).Draw(t, "prefixes"), "")
				if rapid.IntRange(0, 2).Draw(t, "kind") == 0 {
					page += prefix + strings.ReplaceAll("```shadowplot\nease\n```", "\n", "\n"+continuation(prefix)) + "\n"
				} else if text := lines.Draw(t, "line"); text != "" {
					page += prefix + text + "\n"
				} else {
					page += continuation(prefix) + "\n"
				}
			}
			fences, _, err := findFences(&source.File{Name: "page.md", Text: page}, false)
			var got []string
			for _, f := range fences {
				got = append(got, strings.Join(strings.Fields(f.text()), " "))
			}
			want := commonMarkFences([]byte(page))
			if compared += len(got); err == nil && !slices.Equal(got, want) || err != nil && len(want) == 0 {
				t.Fatalf("%q: got %q, %v, want %q", page, got, err, want)
			}
		}
	})
	if compared < 1000 {
		t.Errorf("only %d fences were compared", compared)
	}
}

// The fuzzer stops short of plotting, so that it never opens a file.
func FuzzFences(f *testing.F) {
	for page := range pages {
		f.Add(ticks(page), false)
	}
	for page := range mdxPages {
		f.Add(ticks(page), true)
	}
	f.Fuzz(func(t *testing.T, page string, mdx bool) {
		fences, _, _ := findFences(&source.File{Name: "page.md", Text: page}, mdx)
		end := 0
		for _, f := range fences {
			if f.start < end || strings.IndexAny(page[f.start:], "`~") != 0 || page[f.end-1] != page[f.start] {
				t.Fatalf("a fence from %d to %d", f.start, f.end)
			}
			end = f.end
			for i, c := range []byte(f.text()) {
				if i > 0 && c != '\n' && page[f.pageOffset(i)] != c {
					t.Fatalf("byte %d of the fence at %d is misplaced", i, f.start)
				}
			}
		}
	})
}
