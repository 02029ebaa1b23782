package inline

import (
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/shadowplot/shadowplot/internal/app/flags"
)

func TestSplitWords(t *testing.T) {
	text := `
# a comment
cubic-bezier(0, 0, 1, 1) path("M0 0
 L1 1") --color #f00 \
--name "a \"b\"" 'c d' e\ f ""
transition: top 1s ease; --minify # another
{ type: "spring",
  stiffness: 300 } {a b} {{c:d}} {e:f}g {
`
	words, err := splitWords(text, nil)
	var got []string
	for _, w := range words {
		if got = append(got, w.text); !strings.ContainsAny(text[w.offset:w.offset+1], `"'`) && w.text[0] != text[w.offset] {
			t.Errorf("%q is not at %d", w.text, w.offset)
		}
	}
	want := []string{
		"cubic-bezier(0, 0, 1, 1)", "path(\"M0 0\n L1 1\")", "--color", "#f00", "--name", `a "b"`, "c d", "e f", "",
		"transition: top 1s ease", "--minify", "{ type: \"spring\",\n  stiffness: 300 }", "{a", "b}", "{{c:d}}", "{e:f}g", "{",
	}
	if !slices.Equal(got, want) || err != nil {
		t.Errorf("got %q, %v", got, err)
	}
}

func project(t *testing.T) string {
	dir := t.TempDir()
	for name, text := range map[string]string{
		"src/a.css": ":root { --a: steps(2) }", "src/b.css": ":root { --b: steps(3) }",
		"half.css": ":root { --a: ease; --b: cubic-bezier(2, 0, 0, 1) }", "broken.json": "{",
	} {
		path := filepath.Join(dir, name)
		if err := errors.Join(os.MkdirAll(filepath.Dir(path), 0o777), os.WriteFile(path, []byte(text), 0o666)); err != nil {
			t.Fatal(err)
		}
	}
	return dir
}

// In each text, ^ stands before the word that is at fault.
func TestAFaultIsAtItsWord(t *testing.T) {
	dir := project(t)
	for _, marked := range []string{
		"ease ^eas-in linear", "ease\n  ^missing.json", "ease ^broken.json", "src ^half.css --strict",
		"ease ^.1 .2 .3 --size 9", "ease ^--sise 3", "--size 9 ease ^--size 0", "ease ^--detail=x", "ease ^--style wavy",
		"src --only a ^--only [", "src ^--only nothing", "ease --name ^'a", "ease ^steps(2", "ease ^--size", "ease ^-",
		"ease\n^transition: top 1s cubic-bezier(2, 0, 0, 1);", "^--size 9",
	} {
		plotter := Plotter{Flags: []string{"--color", "red"}}
		_, err := plotter.Plot(Request{Text: strings.Replace(marked, "^", "", 1), Dir: dir})
		if fault, ok := errors.AsType[*Fault](err); !ok || fault.Offset != strings.Index(marked, "^") {
			t.Errorf("%q: got %#v", marked, err)
		}
	}
}

func TestRequestsShareOnlyWhatIsTheSame(t *testing.T) {
	dir, plotter := project(t), Plotter{}
	for _, c := range []struct{ text, dir, want string }{
		{"src", "", "--a --b"}, {"src --exclude src/a.css", "", "--b"}, {"src --only=--a", "", "--a"},
		{"a.css", "src", "--a"}, {"a.css", "", ""}, {"half.css", "", "--a"}, {"half.css --strict", "", ""},
	} {
		plot, _ := plotter.Plot(Request{Text: c.text, Dir: filepath.Join(dir, c.dir)})
		var names []string
		for _, curve := range plot.Curves {
			names = append(names, curve.Name)
		}
		if got := strings.Join(names, " "); got != c.want {
			t.Errorf("%s: got %q, want %q", c.text, got, c.want)
		}
	}
}

func TestARequestCannotWriteOrRun(t *testing.T) {
	for _, flag := range []string{"-o a.css", "--output=a.css", "--template a.tmpl", "--watch", "--check", "-f html"} {
		if _, err := new(Plotter).Plot(Request{Text: "ease " + flag}); err == nil || !strings.Contains(err.Error(), "none that writes or runs anything") {
			t.Errorf("%s: %v", flag, err)
		}
	}
}

func FuzzWords(f *testing.F) {
	f.Add("a: b; 'c d' \\\n e(f g) { h: i } # j")
	f.Add(`title="a b" {1,3-4} [c] ease`)
	f.Fuzz(func(t *testing.T, text string) {
		words, _ := splitWords(text, &metadata{flags: flags.NewSet()})
		for i, w := range words {
			if w.offset >= len(text) || i > 0 && w.offset <= words[i-1].offset {
				t.Fatalf("word %d is at %d", i, w.offset)
			}
		}
	})
}
