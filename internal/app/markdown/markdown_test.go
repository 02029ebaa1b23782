package markdown

import (
	"bytes"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/renderer/html"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

var snippet = regexp.MustCompile(`(?s)<style>.*?</style><div [^\r\n]*</div>`)

// ticks lets a test write ' for a backtick.
func ticks(page string) string { return strings.ReplaceAll(page, "'", "`") }

func rewrite(t *testing.T, page string) string {
	t.Helper()
	result, err := Rewrite("page.md", []byte(page), false)
	if err != nil {
		return err.Error()
	}
	return string(result.Page)
}

var pages = map[string]string{
	"a\n'''shadowplot\nease\n'''\nb":                  "a\nPLOT\nb",
	"a\r\n~~~~ shadowplot\r\nease\r\n~~~~~  \r\n\r\n": "a\r\nPLOT  \r\n\r\n",
	"'''shadowplot ease --size 90\n'''":               "PLOT",
	"1. '''shadowplot\n   ease\n   '''\n2. b\n":       "1. PLOT\n2. b\n",
	"> '''shadowplot\n> ease\n> '''\n":                "> PLOT\n",

	"''''md\n'''shadowplot\nease\n'''\n''''\n": "",
	"    '''shadowplot\n    ease\n    '''\n":   "",
	"<!--\n'''shadowplot\nease\n'''\n-->\n":    "",
	"'''shadowplots\nease\n'''\n":              "",

	"a\n\n'''shadowplot\nease\n":                "page.md:3:1: this fence is never closed",
	"'''shadowplot\n'''":                        "page.md:1:1: the fence has no input; give it a curve or a file",
	"'''shadowplot\n-\n'''":                     `page.md:1:1: standard input, "-", cannot be read here`,
	"'''shadowplot\nease --size 0\n'''":         `page.md:1:1: --size "0": must be more than zero`,
	"'''shadowplot\nease --name \"a\n'''":       "page.md:1:1: a quote or a bracket in the fence is never closed",
	strings.Repeat("> ", 201) + "'''shadowplot": "page.md:1:1: nested deeper than the limit of 200 levels",
}

func TestOnlyFencesChange(t *testing.T) {
	for page, want := range pages {
		if want == "" {
			want = page
		}
		if got := snippet.ReplaceAllString(rewrite(t, ticks(page)), "PLOT"); got != ticks(want) {
			t.Errorf("%q\n got %q\nwant %q", page, got, want)
		}
	}
}

func TestAFenceCannotWriteOrRun(t *testing.T) {
	for _, flag := range []string{"-o a.css", "--output=a.css", "--template a.tmpl", "--watch", "--check", "-f html"} {
		if got := rewrite(t, ticks("'''shadowplot\nease "+flag+"\n'''")); !strings.Contains(got, "none that writes or runs anything") {
			t.Errorf("%s: %.100s", flag, got)
		}
	}
}

func TestASnippetSurvivesAMarkdownRenderer(t *testing.T) {
	page := ticks("> - '''shadowplot\n>   ease ease-in --overlay --name \"*a* </pre> {{b}}\"\n>   '''\n>   *after*\n")
	var rendered bytes.Buffer
	if err := goldmark.New(goldmark.WithRendererOptions(html.WithUnsafe())).Convert([]byte(rewrite(t, page)), &rendered); err != nil {
		t.Fatal(err)
	}
	got := snippet.ReplaceAllString(rendered.String(), "PLOT")
	if want := "<blockquote>\n<ul>\n<li>\nPLOT\n<em>after</em></li>\n</ul>\n</blockquote>\n"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
	if want := `content: "*a* <\/pre> {\{b}}";`; !strings.Contains(rendered.String(), want) {
		t.Errorf("no %s in %s", want, &rendered)
	}
}

func TestThePageKeepsItsEncoding(t *testing.T) {
	page := ticks("é\n'''shadowplot\nease --name é\n'''\n")
	for _, e := range []encoding.Encoding{unicode.UTF8BOM, charmap.Windows1252, unicode.UTF16(unicode.BigEndian, unicode.UseBOM)} {
		saved, _ := e.NewEncoder().String(page)
		if want, _ := e.NewEncoder().String(rewrite(t, page)); rewrite(t, saved) != want {
			t.Errorf("%v: the page differs", e)
		}
	}
}

func TestSplitWords(t *testing.T) {
	got, err := splitWords(`
# a comment
cubic-bezier(0, 0, 1, 1) path("M0 0
 L1 1") --color #f00 \
--name "a \"b\"" 'c d' e\ f ""
transition: top 1s ease; --minify # another
`)
	want := []string{"cubic-bezier(0, 0, 1, 1)", "path(\"M0 0\n L1 1\")", "--color", "#f00", "--name", `a "b"`, "c d", "e f", "", "transition: top 1s ease", "--minify"}
	if !slices.Equal(got, want) || err != nil {
		t.Errorf("got %q, %v", got, err)
	}
}

// The fuzzer stops short of plotting, so that it never opens a file.
func FuzzFences(f *testing.F) {
	for page := range pages {
		f.Add(ticks(page))
	}
	f.Fuzz(func(t *testing.T, page string) {
		fences, err := findFences(&source.File{Name: "page.md", Text: page})
		if err != nil {
			return
		}
		end := 0
		for _, f := range fences {
			if f.start < end || strings.IndexAny(page[f.start:], "`~") != 0 || page[f.end-1] != page[f.start] {
				t.Fatalf("a fence from %d to %d", f.start, f.end)
			}
			end = f.end
			_, _ = splitWords(f.body)
		}
	})
}
