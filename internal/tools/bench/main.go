// Bench times whole processes side by side, and prints the figures of
// docs/performance.md. Run it from the top of the project:
//
//	go run ./internal/tools/bench [FLAGS] [PART]...
//
// The parts are applications, memory, sharing, projects, sass, start, commit, scaling,
// evaluation, sizes and plugins. With no PART it runs them all. -h lists the flags.
package main

import (
	"flag"
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

// plots is the number of plots in the race against Sass.
const plots = 1000

func main() {
	sass := flag.String("sass", "sass", "the Dart Sass `program`")
	mixin := flag.String("mixin", "", "a Sass `file` that defines the mixin cubic-bezier, to time beside our module")
	commit := flag.String("commit", "", "a `commit` to compare the speed of plots with")
	var projects, applications []string
	flag.Func("project", "a `folder` to list, against ripgrep; may be repeated", func(folder string) error {
		projects = append(projects, folder)
		return nil
	})
	flag.Func("application", "a `folder` to list on its own, against ripgrep; may be repeated", func(folder string) error {
		applications = append(applications, folder)
		return nil
	})
	flag.Parse()
	log.SetFlags(0)
	dir, err := os.MkdirTemp("", "shadowplot-bench")
	if err != nil {
		log.Fatal(err)
	}
	b := bench{dir: dir}
	b.build()
	for _, part := range []struct {
		name string
		run  func()
	}{
		{"applications", func() { b.applications(applications) }},
		{"memory", b.memory},
		{"sharing", b.sharing},
		{"projects", func() { b.projects(projects) }},
		{"sass", func() { b.againstSass(*sass, *mixin, "templates/_shadowplot.scss") }},
		{"start", b.startUp},
		{"commit", func() { b.againstCommit(*commit) }},
		{"scaling", b.scaling},
		{"evaluation", b.evaluation},
		{"sizes", b.sizes},
		{"plugins", b.plugins},
	} {
		if flag.NArg() == 0 || slices.Contains(flag.Args(), part.name) {
			part.run()
		}
	}
	os.RemoveAll(dir)
	if b.err != nil {
		log.Fatal(b.err)
	}
}

func (b *bench) build() {
	b.run([]string{"go", "build", "-o", b.program("installed"), "."})
	b.env = []string{"CGO_ENABLED=0"}
	b.run([]string{"go", "build", "-o", b.program("static"), "."})
	b.run([]string{"go", "build", "-o", b.program("empty"), b.write("empty.go", "package main\nfunc main() {}\n")})
	b.env = nil
}

// memory comes early, while this process is small: on Linux a child's peak is
// at least its parent's.
func (b *bench) memory() {
	sheet := b.write("memory.css", customProperties(10*plots))
	for _, format := range []string{"css", "html"} {
		_, state := b.run([]string{b.program("static"), sheet, "-f", format})
		b.printf("peak memory, %d line plots as %s: %s", 10*plots, format, peakMemory(state))
	}
}

func (b *bench) againstSass(sass string, mixins ...string) {
	for _, mixin := range mixins {
		if mixin != "" {
			b.againstMixin(sass, mixin)
		}
	}
}

func (b *bench) againstMixin(sass, mixin string) {
	text, err := os.ReadFile(mixin)
	b.fail(err)
	b.write("_mixin.scss", string(text))
	command := append([]string{b.program("static")}, b.manyPlots()...)
	compile := []string{sass, "--quiet", b.write("plots.scss", includes(plots))}
	// In turns, so that both meet the same changes in the machine's load.
	var slows, fasts []float64
	for range 7 {
		slows = append(slows, b.race(1, compile)...)
		fasts = append(fasts, b.race(51, command)...)
	}
	slow, fast := median(slows), median(fasts)
	b.printf("%d plots of 64 dots: Sass with %s %.0f ms, shadowplot %.1f ms, %.0f times faster",
		plots, filepath.Base(mixin), slow, fast, slow/fast)
}

const curve = ".32 1 .53 .8"

func (b *bench) startUp() {
	ms := b.race(301,
		[]string{b.program("empty")},
		[]string{b.program("static"), curve},
		[]string{b.program("installed"), curve})
	b.printf("one plot: empty program %.2f ms, static build %.2f ms, go install %.2f ms", ms[0], ms[1], ms[2])
}

// againstCommit shows whether a change has slowed the plots.
func (b *bench) againstCommit(commit string) {
	if commit == "" {
		return
	}
	clone := filepath.Join(b.dir, "clone")
	b.run([]string{"git", "clone", "--quiet", "--no-checkout", ".", clone})
	b.run([]string{"git", "-C", clone, "checkout", "--quiet", commit})
	b.env = []string{"CGO_ENABLED=0"}
	b.run([]string{"go", "build", "-C", clone, "-o", b.program("earlier"), "."})
	b.env = nil
	compare := func(job string, args ...string) {
		earlier := append([]string{b.program("earlier")}, args...)
		now := append([]string{b.program("static")}, args...)
		ms := b.race(301, earlier, now)
		b.printf("%s: %s %.2f ms, now %.2f ms, ratio %.2f", job, commit, ms[0], ms[1], ms[1]/ms[0])
	}
	compare("one plot", curve)
	compare("1,000 plots", b.manyPlots()...)
}

// manyPlots returns the arguments for the plots of the race against Sass.
func (b *bench) manyPlots() []string {
	return []string{b.write("plots.css", customProperties(plots)), "--detail", "64", "--no-control-points"}
}

func (b *bench) scaling() {
	for _, c := range []struct {
		what string
		n    int
		args func(n int) []string
	}{
		{"plots as lines", 1000, func(n int) []string { return []string{b.write(fmt.Sprint(n, "-curves.css"), customProperties(n))} }},
		{"plots of 64 dots", 1000, func(n int) []string {
			return []string{b.write(fmt.Sprint(n, "-plots.css"), customProperties(n)), "--detail", "64", "--no-control-points"}
		}},
		{"audited curves", 1000, func(n int) []string {
			return []string{"audit", b.write(fmt.Sprint(n, "-audit.css"), customProperties(n))}
		}},
		{"dots", 10_000, func(n int) []string { return []string{"ease", "--spacing", "even", "--detail", fmt.Sprint(n)} }},
		{"path segments", 4000, func(n int) []string { return []string{b.write(fmt.Sprint(n, ".svg"), wave(n))} }},
		{"rules in a stylesheet", 20_000, func(n int) []string { return []string{b.write(fmt.Sprint(n, "-rules.scss"), rules(n))} }},
	} {
		program := []string{b.program("static")}
		ms := b.race(11, append(program, c.args(c.n)...), append(program, c.args(10*c.n)...))
		b.printf("%d and %d %s: %.1f ms and %.1f ms, %.1f times", c.n, 10*c.n, c.what, ms[0], ms[1], ms[1]/ms[0])
	}
}

// sizes prints what the tests of the output's size have measured.
func (b *bench) sizes() {
	const tests = "^Test(ALine.*IsSmall|OpenProps.*|EightCardsAreSmall|OneStylesheet.*)$"
	b.goTest(`^(=== RUN|\s.*bytes)`, "-v", "-run", tests, "./generator/...", "./golden")
}

// plugins prints the seconds that each plugin of the npm package adds to a build.
func (b *bench) plugins() {
	b.goTest(`^Benchmark`, "-run", "^$", "-bench", ".", "-benchtime", "5x", "./golden/sites")
}

// goTest prints those lines of a test's output that match a pattern. There must be some.
func (b *bench) goTest(pattern string, args ...string) {
	output, err := exec.Command("go", append([]string{"test", "-count", "1"}, args...)...).CombinedOutput()
	lines := regexp.MustCompile(`(?m)`+pattern+`.*`).FindAllString(string(output), -1)
	if err != nil || lines == nil {
		b.fail(fmt.Errorf("go test %s gives no figure:\n%s", strings.Join(args, " "), output))
	}
	b.printf("%s", strings.Join(lines, "\n"))
}
