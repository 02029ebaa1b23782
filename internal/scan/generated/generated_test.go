package generated_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/scan/generated"
	"github.com/shadowplot/shadowplot/internal/tools/testkit"
	"github.com/shadowplot/shadowplot/templates"
)

func render(t *testing.T, options generator.Options, inputs ...string) string {
	t.Helper()
	var curves []generator.Curve
	for _, input := range inputs {
		curve, err := generator.Parse(input)
		if err != nil {
			t.Fatal(err)
		}
		curve.Name += ` Été </style> {"};`
		curves = append(curves, curve)
	}
	var text strings.Builder
	if _, err := generator.Render(&text, options, curves...); err != nil {
		t.Fatal(err)
	}
	return text.String()
}

// checkAlone wants an output to be known, but not with anything before or after it.
func checkAlone(t *testing.T, about, text string) {
	t.Helper()
	if !generated.IsText(text) {
		t.Errorf("%s is not known", about)
	}
	for _, own := range []string{
		".menu { color: red }", ".grid { color: red }", ".grid-item { top: 0 }", ".grid--wide { transition: top 1s }",
		":root { --ease: linear }", "$ease: linear;", "/* mine */", `<div id="app"></div>`, "<h1>Mine</h1>", "Mine",
	} {
		if generated.IsText(text+own) || generated.IsText(own+"\n"+text) {
			t.Errorf("%s is still known with %s", about, own)
		}
	}
}

func TestEveryFormatIsKnownOnlyByItself(t *testing.T) {
	several := []string{"ease", "steps(3)", "spring(stiffness 300)", `path("M0 0 Q4 8 10 10")`}
	for _, format := range []string{"css", "scss", "html", "snippet", "svg", "json"} {
		for _, options := range []generator.Options{
			{},
			{Animate: time.Second, OwnDuration: true, Selector: "main .a, .b"},
			{Animate: time.Second, Overlay: true, Size: "fluid", Title: "All"},
			{NoInformations: true, NoControlPoints: true, Size: "10em"},
		} {
			for _, options.Minify = range []bool{false, true} {
				options.Format = format
				checkAlone(t, format, render(t, options, "ease"))
				checkAlone(t, format+" of several", render(t, options, several...))
			}
		}
	}
	module, err := templates.FS.ReadFile("_shadowplot.scss")
	if err != nil {
		t.Fatal(err)
	}
	checkAlone(t, "the Sass module", string(module))
}

// The files in testdata are named after the release that printed them.
func TestTheOutputOfReleasesIsKnown(t *testing.T) {
	names, _ := filepath.Glob("testdata/*")
	if len(names) == 0 {
		t.Fatal("no files")
	}
	for _, name := range names {
		checkAlone(t, name, testkit.Read(t, name))
	}
}

func TestAPageThatWasAddedToIsNotOutput(t *testing.T) {
	page := render(t, generator.Options{Format: "html"}, "ease")
	for before, own := range map[string]string{
		"</head>": "<style>a { top: 0 }</style>", "</main>": "<script>go()</script>", "</body>": "<p>Mine</p>",
	} {
		if generated.IsText(strings.Replace(page, before, own+before, 1)) {
			t.Errorf("still known with %s", own)
		}
	}
}

func TestAFilePastTheLimitIsJudgedByItsStart(t *testing.T) {
	name := filepath.Join(t.TempDir(), "large.css")
	for start, want := range map[string]bool{render(t, generator.Options{Minify: true}, "ease"): true, "a {}": false} {
		if os.WriteFile(name, []byte(start), 0o666) != nil || os.Truncate(name, limit.FileBytes+1) != nil {
			t.Fatal("cannot make the file")
		}
		if got := generated.IsFile(name); got != want {
			t.Errorf("%.20s: got %v", start, got)
		}
	}
}

func TestTextIsKnownOnlyByItself(t *testing.T) {
	text := render(t, generator.Options{Format: "text"}, "spring(stiffness 300)", "ease", "steps(3)")
	if !generated.IsText(text) {
		t.Errorf("not known:\n%s", text)
	}
	if generated.IsText("Notes\n"+text) || generated.IsText(text+"\nNotes\n") {
		t.Error("it is still known with notes")
	}
}
