package markdown

import (
	"bytes"
	"fmt"
	"regexp"
	"strings"
	"testing"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/renderer/html"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

var snippet = regexp.MustCompile(`(?s)<style.*?(</style>| />)[\r\n]+[ \t>]*<div[^\r\n]*</div>`)

// ticks lets a test write ' for a backtick.
func ticks(page string) string { return strings.ReplaceAll(page, "'", "`") }

// rewrite returns the warnings, and then the page or the error.
func rewrite(page string, options Options) string {
	result, err := Rewrite("page.md", []byte(page), options)
	said := ""
	for _, w := range result.Warnings {
		said += fmt.Sprintln(w)
	}
	if err != nil {
		return said + err.Error()
	}
	return said + string(result.Page)
}

// In these tables SAME is the page itself.
var pages = map[string]string{
	"a\r'''shadowplot\rease\r'''\rb":                  "a\rPLOT\r\rb",
	"a\n'''shadowplot\nease\n'''\nb":                  "a\nPLOT\n\nb",
	"a\r\n~~~~ shadowplot\r\nease\r\n~~~~~  \r\n\r\n": "a\r\nPLOT  \r\n\r\n",
	"'''shadowplot ease --size 90\n'''":               "PLOT",
	"1. '''shadowplot\n   ease\n   '''\n2. b\n":       "1. PLOT\n2. b\n",
	"> '''shadowplot\n> ease\n> '''\n> b":             "> PLOT\n>\n> b",
	"- a\n\t- '''shadowplot\n\t\tease\n      '''":     "- a\n\t- PLOT",

	"'''shadowplot title=\"a b\" {1}\r\nease\r\n'''": "PLOT",
	"'''shadowplot{1,3} ease\n'''":                   "PLOT",
	"'''shadowplot:line-numbers=2 [a]\nease\n'''":    "PLOT",
	"'''shadowplot [é] --size 0\nease\n'''":          `page.md:1:19: --size "0": must be more than zero`,
	"'''shadowplot:a.css\nease\n'''":                 "page.md:1:1: this fence is left as it is: its language must be just shadowplot\nSAME",

	"!!! note\n    '''shadowplot\n    ease\n    '''\n":                        "!!! note\n    PLOT\n",
	"=== \"a\"\n\n\t??? b\n\n\t\t'''shadowplot\n\t\tease\n\t\t'''\n=== \"c\"": "=== \"a\"\n\n\t??? b\n\n\t\tPLOT\n=== \"c\"",
	"[^a]: b\n\n    '''shadowplot\n    ease\n    '''":                         "[^a]: b\n\n    PLOT",
	"---\n\n'''shadowplot\n--a: steps(2)\n'''\n\n---\n":                       "---\n\nPLOT\n\n---\n",

	"''''md\n'''shadowplot\nease\n'''\n''''\n":                          "SAME",
	"!!! a\n    ''''md\n    '''shadowplot\n    ease\n    '''\n    ''''": "SAME",
	"<!--\n\n'''shadowplot\nease\n'''\n-->\n":                           "SAME",
	"<pre>\n\n'''shadowplot\nease\n'''\n</pre>\n":                       "SAME",
	"'''shadowplots\nease\n'''\n":                                       "SAME",
	"---\na: |\n  '''shadowplot\n  ease\n  '''\n---\n":                  "SAME",
	"+++\r\n\r\na = \"\"\"\r\n'''shadowplot\r\n'''\r\n\"\"\"\r\n+++":    "SAME",

	"    '''shadowplot\n    ease\n    '''\n": "page.md:1:5: this fence is left as it is: it is indented as code; indent it less\nSAME",
	"'''{.shadowplot}\nease\n'''\n":          "page.md:1:1: this fence is left as it is: its language must be just shadowplot\nSAME",
	"<Tab>\n'''shadowplot\nease\n'''\n":      "page.md:2:1: this fence is left as it is: it is inside HTML; put a blank line before it, or use --mdx for JSX\nSAME",

	"a\n\n'''shadowplot\nease\n":                       "page.md:3:1: this fence is never closed",
	"- '''shadowplot\n  ease\n'''":                     "page.md:1:3: this fence is never closed",
	"'''shadowplot\n'''":                               "page.md:1:1: no input; give a curve or a file",
	"'''shadowplot -\n'''":                             `page.md:1:15: standard input, "-", cannot be read here`,
	"> '''shadowplot\n> --name é --size 0 ease\n> '''": `page.md:2:12: --size "0": must be more than zero`,
	"'''shadowplot\r\n\r\nease --name \"a\r\n'''":      "page.md:3:13: a quote or a bracket is never closed",
	strings.Repeat("> ", 201) + "'''shadowplot":        "page.md:1:1: nested deeper than the limit of 200 levels",
}

var mdxPages = map[string]string{
	"<Tab>\n'''shadowplot\nease\n'''\n</Tab>":                 "<Tab>\nPLOT\n</Tab>",
	"<A>\n  <B>\n      '''shadowplot\n   ease\n    '''\n</B>": "<A>\n  <B>\n      PLOT\n</B>",
	"{/*\n\n'''shadowplot\nease\n'''\n*/}":                    "SAME",
	"     ''''md\n'''shadowplot\nease\n'''\n''''":             "SAME",
}

func TestOnlyFencesChange(t *testing.T) {
	for mdx, table := range map[bool]map[string]string{false: pages, true: mdxPages} {
		for page, want := range table {
			want = ticks(strings.Replace(want, "SAME", page, 1))
			if got := snippet.ReplaceAllString(rewrite(ticks(page), Options{MDX: mdx}), "PLOT"); got != want {
				t.Errorf("%q\n got %q\nwant %q", page, got, want)
			}
		}
	}
}

func TestASnippetSurvivesAMarkdownRenderer(t *testing.T) {
	page := ticks("> - '''shadowplot\n>   ease ease-in --overlay --selector span.a --name \"*a* </pre> {{b}}\"\n>   '''\n>   *after*\n")
	var rendered bytes.Buffer
	if err := goldmark.New(goldmark.WithRendererOptions(html.WithUnsafe())).Convert([]byte(rewrite(page, Options{})), &rendered); err != nil {
		t.Fatal(err)
	}
	got := regexp.MustCompile(`<style>.*</style>\n<div>.*<span .*</div>`).ReplaceAllString(rendered.String(), "PLOT")
	if want := "<blockquote>\n<ul>\n<li>\nPLOT\n<p><em>after</em></p>\n</li>\n</ul>\n</blockquote>\n"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestThePageKeepsItsEncoding(t *testing.T) {
	page := ticks("é\n'''shadowplot\nease --name é\n'''\n")
	for _, e := range []encoding.Encoding{unicode.UTF8BOM, charmap.Windows1252, unicode.UTF16(unicode.BigEndian, unicode.UseBOM)} {
		saved, _ := e.NewEncoder().String(page)
		if want, _ := e.NewEncoder().String(rewrite(page, Options{})); rewrite(saved, Options{}) != want {
			t.Errorf("%v: the page differs", e)
		}
	}
}
