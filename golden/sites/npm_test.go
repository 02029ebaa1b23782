package sites

import (
	"bufio"
	"errors"
	"io"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"syscall"
	"testing"

	"github.com/shadowplot/shadowplot/internal/tools/testkit"
)

func launcher() string { return filepath.Join(home, "node_modules", ".bin", "shadowplot") }

func exitCode(err error) int {
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		return exit.ExitCode()
	}
	return 0
}

func TestTheTypes(t *testing.T) {
	use := testkit.Read(t, "testdata/types.ts")
	p := nodeProject(t, files{"use.mts": use, "use.cts": use})
	p.run(tool("tsc"), "--noEmit", "--strict", "--module", "node16", "--target", "es2023", "--types", "node", "use.mts", "use.cts")
}

func TestTheLauncherPassesAllOn(t *testing.T) {
	p := nodeProject(t, nil)
	if got := p.run("npx", "--offline", "shadowplot", "--version"); got != "shadowplot v"+version+"\n" {
		t.Errorf("the version is %q", got)
	}
	const name = "$(echo a) `b` ; * | %PATH%"
	if got := p.run(launcher(), "ease", "--name", name); !strings.Contains(got, `content: "`+name+`"`) {
		t.Errorf("the name is changed in\n%s", got)
	}
	for want, arg := range []string{"ease", "missing.css", "--sise"} {
		if _, err := output(p.dir, launcher(), arg); exitCode(err) != want {
			t.Errorf("%s: want exit code %d, got %v", arg, want, err)
		}
	}
	cmd := exec.Command(launcher(), "list", "-")
	cmd.Stdin = strings.NewReader("a { --b: steps(2) }")
	if got, err := cmd.Output(); string(got) != "--b\tsteps(2)\tstdin:1\n" {
		t.Errorf("got %q, %v", got, err)
	}
}

func TestTheLauncherPassesSignalsOn(t *testing.T) {
	p := nodeProject(t, files{"tokens.json": tokens})
	for _, signal := range []syscall.Signal{syscall.SIGINT, syscall.SIGTERM, syscall.SIGHUP} {
		cmd := exec.Command(launcher(), p.path("tokens.json"), "-o", p.path("out.css"), "--watch")
		said, err := cmd.StderrPipe()
		p.check(err)
		p.check(cmd.Start())
		_, err = bufio.NewReader(said).ReadString('\n') // it is watching
		p.check(err)
		p.check(cmd.Process.Signal(signal))
		_, err = io.ReadAll(said) // which ends only when the program has, too
		p.check(err)
		want := "exit status 0"
		if signal == syscall.SIGHUP { // which the program does not handle
			want = "signal: hangup"
		}
		if _ = cmd.Wait(); cmd.ProcessState.String() != want {
			t.Errorf("%v: got %v, want %s", signal, cmd.ProcessState, want)
		}
	}
}

// installAlone returns a project that has installed the tarball as the manual says. Its registry
// fails the test if it is asked for anything, and its cache is the folder cache.
func installAlone(t *testing.T) project {
	nodeProject(t, nil)
	registry := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		t.Errorf("the registry is asked for %s", r.URL)
		http.NotFound(w, r)
	}))
	t.Cleanup(registry.Close)
	const tarball = "shadowplot-" + version + ".tgz"
	p := newProject(t, files{"package.json": "{}", tarball: testkit.Read(t, filepath.Join(home, "dist", tarball))})
	t.Setenv("npm_config_registry", registry.URL)
	t.Setenv("npm_config_cache", p.path("cache"))
	t.Setenv("npm_config_audit", "false")
	t.Setenv("npm_config_update_notifier", "false")
	p.run("npm", "add", "-D", "./"+tarball)
	return p
}

// installed returns the path of a file in the folder of this platform's program.
func (p project) installed(name string) string {
	p.t.Helper()
	platform := strings.TrimSpace(p.run("node", "-p", `process.platform + "-" + process.arch`))
	return p.path(filepath.Join("node_modules", "shadowplot", "programs", platform, name))
}

func TestALockFileInstallsWithAColdCache(t *testing.T) {
	p := installAlone(t)
	p.check(os.RemoveAll(p.path("cache")))
	p.check(os.RemoveAll(p.path("node_modules")))
	p.run("npm", "ci")
	if got := p.run("npx", "shadowplot", "--version"); got != "shadowplot v"+version+"\n" {
		t.Errorf("the program's version is %q", got)
	}
	if got := p.run("node", "-p", `require("shadowplot/package.json").version`); got != version+"\n" {
		t.Errorf("the package's version is %q", got)
	}
}

// A package manager may unpack the program without it.
func TestALostExecuteBitIsGivenBack(t *testing.T) {
	p := installAlone(t)
	p.check(os.Chmod(p.installed("shadowplot"), 0o644))
	p.run("npx", "shadowplot", "ease")
	p.check(os.Chmod(p.installed("shadowplot"), 0o644))
	p.run("node", "-e", `require("shadowplot").plot("ease")`)
}

func TestAMissingProgramSaysWhatToDo(t *testing.T) {
	p := installAlone(t)
	p.check(os.Remove(p.installed("shadowplot")))
	const advice = "build the package without -host, or set SHADOWPLOT_BINARY"
	p.fails(advice, "npx", "shadowplot", "ease")
	p.fails(advice, "node", "-e", `require("shadowplot").plot("ease")`)
}

// The program's own record of its modules is a witness apart from go list.
func TestEveryLinkedModuleHasItsNotice(t *testing.T) {
	p := nodeProject(t, nil)
	p.run("tar", "-xf", filepath.Join(home, "dist", "shadowplot_v"+version+"_"+runtime.GOOS+"_"+runtime.GOARCH+".tar.gz"))
	notices := testkit.Read(t, p.path("THIRD_PARTY_NOTICES.txt"))
	libraries := []string{"Go"}
	for line := range strings.Lines(p.run("go", "version", "-m", "shadowplot")) {
		if fields := strings.Fields(line); fields[0] == "dep" {
			libraries = append(libraries, fields[1]+" "+fields[2])
		}
	}
	for _, library := range libraries {
		if !strings.Contains(notices, "======== "+library+": ") {
			t.Errorf("no notice for %s", library)
		}
	}
	inPackage, _ := filepath.Glob(filepath.Join(home, "node_modules", "shadowplot", "programs", "*", "THIRD_PARTY_NOTICES.txt"))
	if text, _ := os.ReadFile(strings.Join(inPackage, "")); len(libraries) == 1 || string(text) != notices {
		t.Errorf("%d libraries; the npm package has %d bytes of the %d", len(libraries), len(text), len(notices))
	}
}
