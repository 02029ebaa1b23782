package sites

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"github.com/shadowplot/shadowplot/internal/app/cli"
	"github.com/shadowplot/shadowplot/internal/tools/testkit"
)

const version = "1.2.3"

// home holds a release in dist, its packages in node_modules, and the projects.
var home string

func TestMain(m *testing.M) {
	m.Run()
	stopBrowser()
	if home != "" {
		os.RemoveAll(home)
	}
}

// install does as a user would, and then links the site generators in beside.
var install = sync.OnceValue(func() (err error) {
	if home, err = os.MkdirTemp("", "shadowplot-sites"); err != nil {
		return err
	}
	if home, err = filepath.EvalSymlinks(home); err != nil {
		return err
	}
	// go test keeps a result until a file that the test itself has looked at changes.
	sources, _ := filepath.Glob(filepath.Join(testkit.Root(), "npm", "*"))
	for _, path := range append(sources, filepath.Join(testkit.Root(), "internal", "tools", "release")) {
		_, _ = os.ReadDir(path)
	}
	dist := filepath.Join(home, "dist")
	if _, err := output(testkit.Root(), "go", "run", "./internal/tools/release", "-host", "-o", dist, "v"+version); err != nil {
		return err
	}
	tarballs, _ := filepath.Glob(filepath.Join(dist, "*.tgz"))
	if err := os.WriteFile(filepath.Join(home, "package.json"), []byte(`{"type": "module"}`), 0o666); err != nil {
		return err
	}
	if _, err := output(home, "npm", append([]string{"install", "--save-optional", "--offline", "--ignore-scripts", "--no-audit"}, tarballs...)...); err != nil {
		return err
	}
	entries, err := os.ReadDir(tools())
	for _, entry := range entries {
		if name := entry.Name(); name[0] != '.' {
			err = errors.Join(err, os.Symlink(filepath.Join(tools(), name), filepath.Join(home, "node_modules", name)))
		}
	}
	return err
})

func tools() string { return filepath.Join(testkit.Root(), "golden", "sites", "node_modules") }

func command(dir, program string, args ...string) *exec.Cmd {
	cmd := exec.Command(program, args...)
	cmd.Dir, cmd.Env = dir, append(os.Environ(), "NO_COLOR=1", "SHADOWPLOT_BINARY=")
	return cmd
}

// output runs a program, and returns all that it prints.
func output(dir, program string, args ...string) (string, error) {
	cmd := command(dir, program, args...)
	text, err := cmd.CombinedOutput()
	if err != nil {
		err = fmt.Errorf("%s: %w\n%s", cmd, err, text)
	}
	return string(text), err
}

func need(t testing.TB, program, advice string) {
	t.Helper()
	if _, err := exec.LookPath(program); err != nil {
		testkit.Missing(t, "no "+program+": "+advice)
	}
}

// files are the texts of a project, by their paths in it.
type files map[string]string

// A project is a folder whose every failure ends the test.
type project struct {
	t   testing.TB
	dir string
}

func newProject(t testing.TB, all files) project {
	p := project{t, t.TempDir()}
	p.write(all)
	return p
}

// nodeProject returns a project that can import shadowplot and the site generators.
func nodeProject(t testing.TB, all files) project {
	t.Helper()
	need(t, "npm", "install Node.js 20 or later")
	if _, err := os.Stat(tools()); err != nil {
		testkit.Missing(t, "no site generators: run npm ci --prefix golden/sites --ignore-scripts")
	}
	p := project{t: t}
	p.check(install())
	dir, err := os.MkdirTemp(home, "project")
	p.check(err)
	p.dir = dir
	p.write(all)
	return p
}

func (p project) check(err error) {
	p.t.Helper()
	if err != nil {
		p.t.Fatal(err)
	}
}

func (p project) path(name string) string { return filepath.Join(p.dir, name) }

func (p project) write(all files) {
	p.t.Helper()
	for name, text := range all {
		p.check(os.MkdirAll(filepath.Dir(p.path(name)), 0o777))
		p.check(os.WriteFile(p.path(name), []byte(text), 0o666))
	}
}

func (p project) run(program string, args ...string) string {
	p.t.Helper()
	text, err := output(p.dir, program, args...)
	p.check(err)
	return text
}

// fails runs a program that must fail, and print the text.
func (p project) fails(want, program string, args ...string) {
	p.t.Helper()
	if text, err := output(p.dir, program, args...); err == nil || !strings.Contains(text, want) {
		p.t.Errorf("want a failure with %q, got:\n%s", want, text)
	}
}

// markdown runs shadowplot markdown, which must have nothing to say.
func (p project) markdown(from, to string) {
	p.t.Helper()
	p.check(os.MkdirAll(filepath.Dir(p.path(to)), 0o777))
	var said bytes.Buffer
	if code := cli.Run([]string{"markdown", p.path(from), "-o", p.path(to)}, nil, &said, &said); code != 0 || said.Len() > 0 {
		p.t.Fatalf("exit code %d: %s", code, &said)
	}
}

// tool returns the path of a site generator's command.
func tool(name string) string { return filepath.Join(tools(), ".bin", name) }
