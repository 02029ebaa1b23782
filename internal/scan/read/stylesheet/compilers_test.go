package stylesheet_test

import (
	"cmp"
	"encoding/json"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/bep/godartsass/v2"

	"github.com/shadowplot/shadowplot/internal/scan"
	"github.com/shadowplot/shadowplot/internal/tools/scantest"
	"github.com/shadowplot/shadowplot/internal/tools/testkit"
)

// projects returns how many to write: more, if SHADOWPLOT_PROJECTS says so.
func projects() int {
	n, _ := strconv.Atoi(os.Getenv("SHADOWPLOT_PROJECTS"))
	return max(n, 100)
}

// writeProjects writes each project into a folder, and returns the paths of its files.
func writeProjects(t *testing.T, write func(*author) []string) (all [][]string) {
	var files []string
	for seed := range projects() {
		var paths []string
		for file := range slices.Chunk(write(newAuthor(seed)), 2) {
			path := strconv.Itoa(seed) + "/" + file[0]
			files, paths = append(files, path, file[1]), append(paths, path)
		}
		all = append(all, paths)
	}
	scantest.Write(t, files...)
	return all
}

// A tally counts the values that were compared, and those that a compiler gave.
type tally struct{ compared, compiled int }

// compare holds the probes of a project against its compiled CSS, in either order of the files.
func (n *tally) compare(t *testing.T, paths []string, css string) {
	t.Helper()
	want := map[string][]string{}
	for _, match := range regexp.MustCompile(`(--ease-\d+): ([^;]*);`).FindAllStringSubmatch(css, -1) {
		if !slices.Contains(want[match[1]], match[2]) {
			want[match[1]] = append(want[match[1]], match[2])
			n.compiled++
		}
	}
	var orders [2][]string
	for i, paths := range [][]string{paths, reversed(paths)} {
		result, err := scan.Read(paths, scan.Options{})
		if err != nil {
			t.Fatal(err)
		}
		for _, f := range result.Findings {
			// A probe that is not compiled has no value to compare with.
			if values := want[f.Curve.Name]; values != nil {
				orders[i] = append(orders[i], f.Curve.Name+f.Curve.String())
				n.compared += i // once, and not for both orders
				if !slices.Contains(values, f.Curve.String()) {
					t.Errorf("%s: %s is %v, but compiles to %v", f.At.Source(), f.Curve.Name, f.Curve, values)
				}
			}
		}
		slices.Sort(orders[i])
	}
	if !slices.Equal(orders[0], orders[1]) {
		t.Errorf("the order of %v matters:\n%v\n%v", paths, orders[0], orders[1])
	}
	if t.Failed() {
		for _, path := range paths {
			t.Logf("%s:\n%s", path, testkit.Read(t, path))
		}
		t.FailNow()
	}
}

func (n *tally) wantEnough(t *testing.T) {
	t.Helper()
	t.Logf("%d of %d values compared", n.compared, n.compiled)
	if n.compared < 5*projects() || 3*n.compared < 2*n.compiled {
		t.Error("too few")
	}
}

func startSass(t *testing.T) *godartsass.Transpiler {
	t.Helper()
	program, _, _ := strings.Cut(cmp.Or(os.Getenv("SHADOWPLOT_SASS"), "sass"), string(filepath.ListSeparator))
	if _, err := godartsass.Version(program); err != nil {
		testkit.Missing(t, "no Dart Sass: npm install -g sass-embedded, or list its paths in SHADOWPLOT_SASS")
	}
	sass, err := godartsass.Start(godartsass.Options{DartSassEmbeddedFilename: program, LogEventHandler: func(godartsass.LogEvent) {}})
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { sass.Close() })
	return sass
}

func TestImportersAgainstDartSass(t *testing.T) {
	sass := startSass(t)
	var n tally
	for _, paths := range writeProjects(t, (*author).sassImporters) {
		folder, _ := filepath.Abs(filepath.Dir(paths[0]))
		var css string
		for _, path := range paths {
			if strings.Contains(path, "entry") {
				result, err := sass.Execute(godartsass.Args{Source: testkit.Read(t, path), IncludePaths: []string{folder}})
				if err != nil {
					t.Fatal(path, err)
				}
				css += result.CSS
			}
		}
		n.compare(t, paths, css)
	}
	n.wantEnough(t)
}

func TestAgainstDartSass(t *testing.T) {
	sass := startSass(t)
	var n tally
	for _, paths := range writeProjects(t, (*author).sass) {
		folder, _ := filepath.Abs(filepath.Dir(paths[0]))
		var sources, css string
		var refusal error // as for a module that is configured twice
		for _, path := range paths {
			sources += testkit.Read(t, path)
		}
		for _, name := range []string{"m0", "m1", "m2", "main"} {
			if isEntry := !strings.Contains(sources, name+`"`); isEntry {
				result, err := sass.Execute(godartsass.Args{Source: `@use "` + name + `";`, IncludePaths: []string{folder}})
				css, refusal = css+result.CSS, cmp.Or(refusal, err)
			}
		}
		if refusal == nil {
			n.compare(t, paths, css)
		}
	}
	n.wantEnough(t)
}

// compileLess returns the CSS of each entry, or "" if Less refuses it.
func compileLess(t *testing.T, entries []string) (compiled []string) {
	t.Helper()
	lessc, err := exec.LookPath("lessc")
	if err == nil {
		lessc, err = filepath.EvalSymlinks(lessc)
	}
	if err != nil {
		testkit.Missing(t, "no lessc: npm install -g less")
	}
	// One process compiles them all, with the library that lessc stands in.
	const script = `const [library, ...entries] = process.argv.slice(1), less = require(library);
		const compile = (filename) =>
			less.render(fs.readFileSync(filename, "utf8"), { filename }).then((r) => r.css, () => "");
		Promise.all(entries.map(compile)).then((all) => console.log(JSON.stringify(all)));`
	args := append([]string{"-e", script, filepath.Dir(filepath.Dir(lessc))}, entries...)
	output, err := exec.Command("node", args...).Output()
	if err := cmp.Or(err, json.Unmarshal(output, &compiled)); err != nil {
		t.Fatal(err)
	}
	return compiled
}

func TestAgainstLess(t *testing.T) {
	all := writeProjects(t, (*author).less)
	var entries []string
	for _, paths := range all {
		entries = append(entries, paths[len(paths)-1])
	}
	compiled := compileLess(t, entries)
	var n tally
	for i, css := range compiled {
		n.compare(t, all[i], css)
	}
	n.wantEnough(t)
}
