package golden

import (
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/shadowplot/shadowplot/internal/tools/testkit"
)

var (
	fence    = regexp.MustCompile("(?ms)^````(\\w*)\\n(.*?)^````$|^```(\\w*)[^\\n]*\\n(.*?)^```$")
	fileName = regexp.MustCompile("`([\\w./@-]*\\.\\w+)`:\\s*$")
	link     = regexp.MustCompile(`\]\(([^)#:]*)(?:#([^)]*))?\)`)
	heading  = regexp.MustCompile(`(?m)^#+ (.*)$`)
)

func manual(t *testing.T) []string {
	pages, err := filepath.Glob(filepath.Join(testkit.Root(), "docs", "*.md"))
	if err != nil || len(pages) == 0 {
		t.Fatal("no docs", err)
	}
	return append(pages, filepath.Join(testkit.Root(), "README.md"))
}

// Each page runs in a folder of its own. A block after "`name.css`:" is written
// as that file, and each "$ command" of a console block must print what follows it.
func TestTheManualsExamplesWork(t *testing.T) {
	if _, err := exec.LookPath("sh"); err != nil {
		testkit.Missing(t, "no sh to run the examples with")
	}
	bin := t.TempDir()
	if output, err := exec.Command("go", "build", "-o", bin, testkit.Root()).CombinedOutput(); err != nil {
		t.Fatalf("%v: %s", err, output)
	}
	t.Setenv("PATH", bin+string(os.PathListSeparator)+os.Getenv("PATH"))
	commands := 0
	for _, page := range manual(t) {
		text, dir := testkit.Read(t, page), t.TempDir()
		for _, at := range fence.FindAllStringIndex(text, -1) {
			block := fence.FindStringSubmatch(text[at[0]:at[1]])
			language, body := block[1]+block[3], block[2]+block[4]
			if language == "console" {
				commands += playConsole(t, filepath.Base(page), dir, body)
			} else if name := fileName.FindStringSubmatch(text[max(0, at[0]-200):at[0]]); name != nil {
				path := filepath.Join(dir, name[1])
				if err := errors.Join(os.MkdirAll(filepath.Dir(path), 0o777), os.WriteFile(path, []byte(body), 0o666)); err != nil {
					t.Fatal(err)
				}
			}
		}
	}
	if commands < 20 {
		t.Errorf("found only %d commands", commands)
	}
}

func playConsole(t *testing.T, page, dir, session string) (commands int) {
	for _, step := range strings.Split("\n"+strings.TrimSuffix(session, "\n"), "\n$ ")[1:] {
		command, want, _ := strings.Cut(step, "\n")
		var stdout, stderr strings.Builder
		shell := exec.Command("sh", "-c", command)
		shell.Dir, shell.Stdout, shell.Stderr = dir, &stdout, &stderr
		_ = shell.Run() // an example may be of an error, which its output then shows
		got := stderr.String() + stdout.String()
		if strings.HasPrefix(command, "shadowplot audit") { // whose count comes last
			got = stdout.String() + stderr.String()
		}
		if commands++; strings.TrimSpace(got) != strings.TrimSpace(want) {
			t.Errorf("%s: %s\n got:\n%s\nwant:\n%s", page, command, got, want)
		}
	}
	return commands
}

func TestTheManualsLinksLeadSomewhere(t *testing.T) {
	anchor := func(title string) string {
		return regexp.MustCompile(`[^\w -]`).ReplaceAllString(strings.ReplaceAll(strings.ToLower(title), " ", "-"), "")
	}
	for _, page := range manual(t) {
		for _, match := range link.FindAllStringSubmatch(fence.ReplaceAllString(testkit.Read(t, page), ""), -1) {
			target := page
			if match[1] != "" {
				target = filepath.Join(filepath.Dir(page), match[1])
			}
			if _, err := os.Stat(target); err != nil {
				t.Errorf("%s links to %s, which is missing", filepath.Base(page), match[1])
			} else if match[2] != "" && !slices.ContainsFunc(heading.FindAllStringSubmatch(testkit.Read(t, target), -1), func(h []string) bool { return anchor(h[1]) == match[2] }) {
				t.Errorf("%s links to %s#%s, which is no heading", filepath.Base(page), match[1], match[2])
			}
		}
	}
}

func TestTheReadmesTableListsEveryPage(t *testing.T) {
	_, table, _ := strings.Cut(testkit.Read(t, filepath.Join(testkit.Root(), "README.md")), "## Manual")
	for _, page := range manual(t) {
		if name := filepath.Base(page); name != "README.md" && !strings.Contains(table, "(docs/"+name+")") {
			t.Errorf("it lacks %s", name)
		}
	}
}

// The README shows a command, and then a block with lines of what it prints.
func TestTheReadmeShowsRealOutput(t *testing.T) {
	_, section, _ := strings.Cut(testkit.Read(t, filepath.Join(testkit.Root(), "README.md")), "## How it works")
	blocks := fence.FindAllStringSubmatch(section, 2)
	command := exec.Command("sh", "-c", blocks[0][2])
	command.Dir = testkit.Root()
	output, err := command.Output()
	if err != nil {
		t.Fatal(err)
	}
	rest := string(output)
	for line := range strings.Lines(blocks[1][2]) {
		_, after, found := strings.Cut(rest, strings.TrimSpace(line))
		if !found {
			t.Fatalf("the output lacks %q, or has it earlier", line)
		}
		rest = after
	}
}
