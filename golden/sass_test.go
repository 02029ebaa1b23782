package golden

import (
	"math"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/bep/godartsass/v2"
	"github.com/google/go-cmp/cmp"

	"github.com/shadowplot/shadowplot/internal/tools/testkit"
)

// A compiler turns SCSS into CSS. It may use the module "shadowplot".
type compiler func(scss string) (string, error)

// eachSass runs a test with every program in SHADOWPLOT_SASS, or else the sass on
// the PATH. Any warning fails the test.
func eachSass(t *testing.T, test func(*testing.T, compiler)) {
	const advice = "no Dart Sass: npm install -g sass-embedded, or list its paths in SHADOWPLOT_SASS"
	// Start would panic on a program that cannot run, and hide the cause.
	programs := filepath.SplitList(os.Getenv("SHADOWPLOT_SASS"))
	if len(programs) == 0 {
		if _, err := godartsass.Version("sass"); err != nil {
			testkit.Missing(t, advice)
		}
		programs = []string{"sass"}
	}
	modules := t.TempDir()
	run(t, "sass", "-o", filepath.Join(modules, "_shadowplot.scss"))
	for _, program := range programs {
		version, err := godartsass.Version(program)
		if err != nil {
			t.Fatalf("%s --embedded: %v", program, err)
		}
		t.Run(version.CompilerVersion, func(t *testing.T) {
			var warning atomic.Value
			sass, err := godartsass.Start(godartsass.Options{
				DartSassEmbeddedFilename: program,
				LogEventHandler:          func(e godartsass.LogEvent) { warning.Store(e.Message) },
			})
			if err != nil {
				t.Fatal(err)
			}
			test(t, func(scss string) (string, error) {
				result, err := sass.Execute(godartsass.Args{Source: scss, IncludePaths: []string{modules}})
				return result.CSS, err
			})
			sass.Close()
			if message := warning.Load(); message != nil {
				t.Errorf("Sass warned: %s", message)
			}
		})
	}
}

// isNearly compares two values of declarations, to the 10 decimals that Sass keeps.
func isNearly(a, b string) bool {
	as, bs := strings.Fields(a), strings.Fields(b)
	for i := 0; i < len(as) && len(as) == len(bs); i++ {
		unit := strings.TrimLeft(as[i], "-.0123456789")
		x, errX := strconv.ParseFloat(strings.TrimSuffix(as[i], unit), 64)
		y, errY := strconv.ParseFloat(strings.TrimSuffix(bs[i], unit), 64)
		if as[i] != bs[i] && (errX != nil || errY != nil || math.Abs(x-y) > 2e-10) {
			return false
		}
	}
	return len(as) == len(bs)
}

// wantSamePlot compares values too, since Sass 2 passes some mistakes through in silence.
func wantSamePlot(t *testing.T, compile compiler, scss, css string) {
	t.Helper()
	compiled, err := compile(scss)
	if err != nil {
		t.Fatalf("%v in\n%s", err, scss)
	}
	want := declarations(css)
	if diff := cmp.Diff(want, declarations(compiled), cmp.Comparer(isNearly)); diff != "" || len(want) < 20 {
		t.Errorf("%.200s\ncompiles to another plot (-css +sass):\n%s", scss, diff)
	}
}

func TestSCSSCompilesToTheCSS(t *testing.T) {
	eachSass(t, func(t *testing.T, compile compiler) {
		for _, c := range goldenCases {
			if strings.Contains(c.formats, "scss") {
				wantSamePlot(t, compile, testkit.Read(t, "testdata/"+c.name+".scss"), run(t, c.args...))
			}
		}
		wantSamePlot(t, compile, "$shadowplot-color: teal;"+run(t, "ease", "-f", "scss"), run(t, "ease", "--color", "teal"))
		// Each Sass has its own idea of a colour function, and Sass 1 warns of this one.
		hsl := []string{"ease", "--color", "hsl(120 50 50)"}
		wantSamePlot(t, compile, run(t, with(hsl, "-f", "scss")...), run(t, hsl...))
	})
}
