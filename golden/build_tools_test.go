package golden

import (
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/internal/tools/testkit"
)

// through returns a sheet as one of the tools of hosts/transform.mjs leaves it.
func through(t *testing.T, tool string, s sheet) (result sheet) {
	t.Helper()
	if _, err := os.Stat("hosts/node_modules"); err != nil {
		testkit.Missing(t, "no "+tool+": run npm ci --prefix golden/hosts")
	}
	var failure strings.Builder
	node := exec.Command("node", "hosts/transform.mjs", tool)
	node.Stdin, node.Stderr = strings.NewReader(asJSON(t, s)), &failure
	output, err := node.Output()
	if err := errors.Join(err, json.Unmarshal(output, &result)); err != nil {
		t.Fatalf("%s: %v\n%s", tool, err, &failure)
	}
	return result
}

func TestAPlotIsTheSameAfterABuild(t *testing.T) {
	b, s := newTab(t, 1500, 560), hosted(t, "css")
	want := b.sight(s, "")
	b.wantSameSight("rtlcss", want, b.sight(through(t, "rtlcss", s), rightToLeft))
	for _, tool := range []string{"modules", "purgecss", "cssnano", "lightningcss"} {
		built := through(t, tool, sheet{s.CSS + ".unused { top: 0.50px }", s.Markup})
		if strings.Contains(built.CSS, ".unused { top: 0.50px }") {
			t.Errorf("%s changed nothing", tool)
		}
		b.wantSameSight(tool, want, b.sight(built, ""))
	}
}

func TestRTLCSSMirrorsAllButThePlotsOfSass(t *testing.T) {
	eachSass(t, func(t *testing.T, compile compiler) {
		css, err := compile(useModule + `.a { @include plot(ease); } @media screen { .b { @include plot(var(--x)); } } p { float: left; }`)
		if err != nil {
			t.Fatal(err)
		}
		want := declarations(strings.Replace(css, "float: left", "float: right", 1))
		if diff := cmp.Diff(want, declarations(through(t, "rtlcss", sheet{CSS: css}).CSS)); diff != "" {
			t.Error(diff)
		}
	})
}

// libSass compiles stylesheets in a site of Hugo, whose default Sass is LibSass.
func libSass(t *testing.T, stylesheets []string) (compiled []string) {
	if _, err := exec.LookPath("hugo"); err != nil {
		testkit.Missing(t, "no hugo: install it (apt-get install hugo)")
	}
	site := t.TempDir()
	files := map[string]string{
		"hugo.toml":          `disableKinds = ["taxonomy", "term"]`,
		"layouts/index.html": `{{ range resources.Match "*.scss" }}{{ (toCSS .).RelPermalink }}{{ end }}`,
	}
	for i, scss := range stylesheets {
		files[fmt.Sprintf("assets/%d.scss", i)] = scss
	}
	for name, text := range files {
		path := filepath.Join(site, name)
		if err := errors.Join(os.MkdirAll(filepath.Dir(path), 0o777), os.WriteFile(path, []byte(text), 0o666)); err != nil {
			t.Fatal(err)
		}
	}
	if output, err := exec.Command("hugo", "--source", site).CombinedOutput(); err != nil {
		t.Fatalf("%v: %s", err, output)
	}
	for i := range stylesheets {
		compiled = append(compiled, testkit.Read(t, filepath.Join(site, "public", fmt.Sprint(i, ".css"))))
	}
	return compiled
}

func TestHugoCompilesTheSCSS(t *testing.T) {
	var stylesheets []string
	for i := range hostedPlots {
		stylesheets = append(stylesheets, run(t, hostedArgs(i, "scss")...))
	}
	for _, name := range append(easing.KeywordNames(), easing.PresetNames()...) {
		for _, size := range []string{"300", "fluid", "min(100%, 20em)"} {
			stylesheets = append(stylesheets, run(t, name, "--size", size, "-f", "scss"))
		}
	}
	b, s := newTab(t, 1500, 560), hosted(t, "css")
	compiled := sheet{CSS: strings.Join(libSass(t, stylesheets)[:len(hostedPlots)], ""), Markup: s.Markup}
	b.wantSameSight("LibSass", b.sight(s, ""), b.sight(compiled, ""))
}
