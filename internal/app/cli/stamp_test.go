package cli

import (
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/internal/tools/scantest"
	"github.com/shadowplot/shadowplot/internal/tools/testkit"
)

func mustRun(t *testing.T, args ...string) string {
	t.Helper()
	var stdout, stderr strings.Builder
	if code := Run(args, nil, &stdout, &stderr); code != 0 || stderr.Len() > 0 {
		t.Fatalf("%q: exit %d, %s", args, code, &stderr)
	}
	return stdout.String()
}

func write(t *testing.T, name, text string) {
	t.Helper()
	if err := os.WriteFile(name, []byte(text), 0o666); err != nil {
		t.Fatal(err)
	}
}

func TestEveryOutputIsReplacedAndNeverScanned(t *testing.T) {
	commands := [][]string{
		{"sass"}, {"markdown", "in/page.md"}, {"markdown", "in/page.md", "--mdx"},
		{"to-linear", "in/a.css", "-f", "css"}, {"to-linear", "in/a.css", "-f", "scss"},
	}
	for _, format := range generator.Formats() {
		commands = append(commands, []string{"in", "-f", format}, []string{"in", "-f", format, "--minify"})
	}
	scantest.Write(t, "in/a.css", ":root { --a: steps(2); --b: steps(3) }", "in/page.md", "```shadowplot\nsteps(9) --animate\n```")
	want := mustRun(t, "list", ".", "--all")
	for _, command := range commands {
		for _, name := range []string{"out.css", "out.html", "out.json"} {
			mustRun(t, slices.Concat(command, []string{"-o", name})...)
			written := testkit.Read(t, name)
			if printed := mustRun(t, command...); printed != written {
				t.Errorf("%q prints other bytes than it writes", command)
			}
			write(t, name, strings.ReplaceAll(written, "\n", "\r\n")) // as Git does on Windows
		}
		if got := mustRun(t, "list", ".", "--all"); got != want {
			t.Errorf("the output of %q is read:\n%s", command, got)
		}
	}
	mustRun(t, "to-linear", "ease", "-f", "text", "-o", "out.css")
	mustRun(t, "to-linear", "ease-in", "-f", "text", "-o", "out.css")
	write(t, "out.json", mustRun(t, "list", "-f", "json"))
	if got := mustRun(t, "list", ".", "--all"); got != want {
		t.Errorf("the output of list is read:\n%s", got)
	}
}

func TestAScanPassesOverAPastedPlot(t *testing.T) {
	const rule = ".own { transition: top 1s steps(8) }"
	for _, plot := range [][]string{
		{"steps(7)", "--animate"},
		{"ease-in-back", "spring(mass 2)", "--overlay", "--animate"},
		{"bezier(0 0, 1 2, 3 0)", "--ease", "steps(7)"},
		{"var(--ease, steps(7))", "--animate"},
		{"200ms steps(7)", "spring(mass 2)", "--cards"},
		{"ease-in", "--construction", ".5", "--animate"},
	} {
		for format, host := range map[string][2]string{
			"css": {"a.css", rule}, "scss": {"a.scss", rule},
			"snippet": {"a.html", "<style>" + rule + "</style>"}, "svg": {"a.vue", "<style>" + rule + "</style>"},
		} {
			if plot[0] == "var(--ease, steps(7))" && format == "svg" || slices.Contains(plot, "--cards") && format != "snippet" {
				continue // which are refused
			}
			for _, minify := range []string{"--minify=false", "--minify"} {
				args := slices.Concat(plot, []string{"-f", format, minify})
				scantest.Write(t, host[0], mustRun(t, args...)+host[1])
				if got := mustRun(t, "list", ".", "--all"); !strings.HasPrefix(got, ".own\tsteps(8)") || strings.Count(got, "\n") != 1 {
					t.Errorf("%q:\n%s", args, got)
				}
			}
		}
	}
}
