package inline

import (
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

func TestASitesWordsArePassedOver(t *testing.T) {
	for site, examples := range map[string][]string{
		"Docusaurus": {
			`title="Menu: a # b (c"`, `title='A "b"'`, `title="it's \"a\""`, "title=a.css", "{1}", "{1,3-4}", "{1, 3}",
			"showLineNumbers", "showLineNumbers=3", "live noInline",
		},
		"VitePress": {
			"[Tab]", "[The menu's curve]", "[Easing: ease-in]", "[1]", "[1. Open, close]", "[steps(2, end)]", "{2}[a.css]",
			":line-numbers", ":line-numbers=2", ":no-line-numbers{1}", "twoslash :line-numbers",
		},
		"MkDocs": {`linenums="1" hl_lines="2 3"`, `{ .no-copy #a title="b: ease" }`},
		"Expressive Code": {
			`frame="none"`, "frame=terminal", "wrap preserveIndent=false", "ins={1-2} del={3}", `mark="a"`, "del=/a b/",
			`{"A":1-3}`, `{'1':5}`, `{"Then this:":2}`, `ins={"B":2}`, "collapse={1-5, 7}", "startLineNumber=5", `/a\/[bc]/`,
		},
		"Nextra": {`filename="a.css" copy`, "copy=false", "/ease/", "/ease in/1-3,5", "showLineNumbers{5}", "{1}#a"},
		"Hugo":   {`{linenos=table,hl_lines=[2,"4-5"],lineNoStart=9}`, `{style=emacs anchorLineNos=true class="a b"}`},
	} {
		for _, example := range examples {
			for _, form := range []string{" @\nease --size 90", " @ ease --size 90\n", " ease @ --size 90 @\r\n"} {
				text := strings.ReplaceAll(form, "@", example)
				plot, err := new(Plotter).Plot(Request{Text: text, Fence: true})
				if err != nil || !slices.Equal(plot.Words, []string{"ease", "--size", "90"}) {
					t.Errorf("%s: %q: got %q, %v", site, text, plot.Words, err)
				}
			}
		}
	}
}

func TestOurWordsOnTheOpeningLineCount(t *testing.T) {
	dir := t.TempDir()
	for _, name := range []string{"copy", "[slug]", "title=a.css"} {
		if err := os.WriteFile(filepath.Join(dir, name), []byte("a { --a: steps(2) }"), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	for _, text := range []string{
		"[.2,0,0,1]", `{"stiffness":300}`, "{ mass: 2,\n damping: 9 }", `"ease-in"`,
		"transition: top 1s ease;", "copy", "[slug]", "title=a.css", "ease --name [a]", "ease --name wrap",
		`ease --name title="a b"`, "ease --selector [data-a]", "ease --exclude {1,2}", "ease -I live", "ease # {1} a",
	} {
		want, err := new(Plotter).Plot(Request{Text: text, Dir: dir})
		if err != nil {
			t.Errorf("%q: %v", text, err)
		}
		got, err := new(Plotter).Plot(Request{Text: " {1} " + text, Dir: dir, Fence: true})
		if err != nil || got.Text != want.Text || !slices.Equal(got.Words, want.Words) {
			t.Errorf("%q: got %q, %v", text, got.Words, err)
		}
	}
}

// In each text, ^ stands before the word that is at fault.
func TestASlipIsNotTakenForASitesWord(t *testing.T) {
	for _, marked := range []string{
		"^eas-in", "^ease=in", `^"eas-in"`, "^cubic=bezier(0,0,1,1)", "^[.2,0,0]", "^[.2, 0, o, 1]", "^[.2 0 0 1]",
		"^{0,0,1,1}", "^{.2,0,0,1}", "^{stiffness=300}", `^{"stifness":300}`, "^{ stifness: 300 }", "^size=200",
		`^color="red"`, "^--sise 9", "^missing.css", "^/no/such/", "^copy.css", `^title="a`, "^{1}ease",
		"title=a ^eas-in", "\n^{1}", "\n^showLineNumbers",
	} {
		marked = ` title="a" ` + marked + "\nlinear"
		_, err := new(Plotter).Plot(Request{Text: strings.Replace(marked, "^", "", 1), Fence: true})
		if fault, ok := errors.AsType[*Fault](err); !ok || fault.Offset != strings.Index(marked, "^") {
			t.Errorf("%q: got %#v", marked, err)
		}
	}
	if _, err := new(Plotter).Plot(Request{Text: "ease {1}"}); err == nil {
		t.Error("an at-rule has metadata")
	}
}
