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

// wantSamePlot compares values too, since Sass 2 passes some mistakes through
// in silence. Sass keeps 10 decimals.
func wantSamePlot(t *testing.T, compile compiler, scss, css string) {
	t.Helper()
	compiled, err := compile(scss)
	if err != nil {
		t.Fatalf("%v in\n%s", err, scss)
	}
	near := cmp.Comparer(func(a, b string) bool {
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
	})
	want := declarations(css)
	if diff := cmp.Diff(want, declarations(compiled), near); diff != "" || len(want) < 20 {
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
	})
}

func include(arguments string) string {
	return `@use "shadowplot" as *; .grid { @include cubic-bezier(` + arguments + `); }`
}

func TestTheModulePrintsTheCSS(t *testing.T) {
	eachSass(t, func(t *testing.T, compile compiler) {
		for arguments, args := range map[string][]string{
			`.32, 1, .53, .8`: articleCases[0].args,
			`.42, 0, .58, 1, (name: "ease-in-out", size: 200px, color: #c0392b, detail: 64)`:                articleCases[1].args,
			`.19, 1.28, .44, 1.28, (informations: false, control-points: false, size: 20em, "details": 12)`: articleCases[2].args,

			`0, 3, 0, 1, (detail: 200)`:                                 {"0 3 0 1", "--detail", "200"},
			`0, 3, 0, 1, (size: 10rem)`:                                 {"0 3 0 1", "--size", "10rem"},
			`0, 0, 1, 1, (size: 100, name: stacked-labels)`:             {"0 0 1 1", "--size", "100", "--name", "stacked-labels"},
			`.68, -.6, .32, 1.6, (size: 8em, name: back-and-forth)`:     {".68 -.6 .32 1.6", "--size", "8em", "--name", "back-and-forth"},
			`.36, 0, .66, -.56, (control-points: false)`:                {".36 0 .66 -.56", "--no-control-points"},
			`.5, -1, .5, 1, (control-points: false, color: var(--ink))`: {".5 -1 .5 1", "--no-control-points", "--color", "var(--ink)"},

			`.1, .2, .3, .4, (name: "\"a\" 'b' \\ </style> \#{1+1} */ イーズ")`: {".1 .2 .3 .4", "--name", awkwardName},
		} {
			wantSamePlot(t, compile, include(arguments), run(t, with(args, "--precision", "10")...))
		}
	})
}

func TestTheModuleRefusesBadInput(t *testing.T) {
	eachSass(t, func(t *testing.T, compile compiler) {
		for arguments, want := range map[string]string{
			`1.2, 0, 1, 1`:              "$x1 is 1.2",
			`0, 0, -.1, 1`:              "$x2 is -0.1",
			`0, 1px, 1, 1`:              "$y1 is 1px",
			`0, 0, 1, 1, (colour: red)`: "Unknown option colour",
			`0, 0, 1, 1, (detail: 0)`:   "detail is 0",
			`0, 0, 1, 1, (size: -1px)`:  "size is -1px",
			`0, 0, 1, 1, (size: 50%)`:   "size is 50%",
		} {
			if _, err := compile(include(arguments)); err == nil || !strings.Contains(err.Error(), want) {
				t.Errorf("%s: got %v, want %q", arguments, err, want)
			}
		}
	})
}
