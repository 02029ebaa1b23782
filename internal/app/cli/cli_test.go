package cli

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"strings"
	"testing"
	"time"

	"github.com/rogpeppe/go-internal/testscript"
)

func TestMain(m *testing.M) {
	testscript.Main(m, map[string]func(){
		"shadowplot": func() { os.Exit(Run(os.Args[1:], os.Stdin, os.Stdout, os.Stderr)) },
	})
}

func TestScripts(t *testing.T) {
	testscript.Run(t, testscript.Params{
		Dir: "testdata",
		Cmds: map[string]func(*testscript.TestScript, bool, []string){
			"fails": fails, "await": await, "mode": mode,
		},
	})
}

// fails CODE TEXT ARG... runs shadowplot, which must exit with the code, and
// print nothing but one line of error that has the text.
func fails(ts *testscript.TestScript, _ bool, args []string) {
	err, _ := errors.AsType[*exec.ExitError](ts.Exec("shadowplot", args[2:]...))
	message := ts.ReadFile("stderr")
	if err == nil || fmt.Sprint(err.ExitCode()) != args[0] || ts.ReadFile("stdout") != "" ||
		strings.Count(message, "\n") != 1 || !strings.Contains(message, args[1]) {
		ts.Fatalf("got %v and %q", err, message)
	}
}

// await FILE TEXT waits until a program in the background has put the text there.
func await(ts *testscript.TestScript, _ bool, args []string) {
	for deadline := time.Now().Add(time.Minute); time.Now().Before(deadline); time.Sleep(10 * time.Millisecond) {
		if data, _ := os.ReadFile(ts.MkAbs(args[0])); strings.Contains(string(data), args[1]) {
			return
		}
	}
	ts.Fatalf("never came")
}

// mode FILE MODE checks a file's type and permissions.
func mode(ts *testscript.TestScript, _ bool, args []string) {
	info, err := os.Lstat(ts.MkAbs(args[0]))
	ts.Check(err)
	if got := (info.Mode() & (fs.ModePerm | fs.ModeSymlink)).String(); !strings.HasPrefix(got, args[1]) {
		ts.Fatalf("the mode is %s", got)
	}
}
