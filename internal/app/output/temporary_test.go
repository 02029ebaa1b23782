//go:build unix

package output_test

import (
	"bufio"
	"fmt"
	"io"
	"os"
	"os/exec"
	"os/signal"
	"path/filepath"
	"syscall"
	"testing"
	"time"

	"github.com/shadowplot/shadowplot/internal/app/output"
	"github.com/shadowplot/shadowplot/internal/tools/testkit"
)

// The test starts itself as the program, which stalls in the middle of a write.
func TestASignalLeavesNoTemporaryFile(t *testing.T) {
	const variable = "SHADOWPLOT_TEST_STALL"
	if path := os.Getenv(variable); path != "" {
		_, err := output.Write(path, func(w io.Writer) error {
			_, err := io.WriteString(w, "new")
			if _, isFile := w.(*os.File); isFile { // and not the comparison that comes first
				fmt.Println("writing")
				time.Sleep(time.Minute)
			}
			return err
		})
		t.Fatal("the write ended:", err)
	}
	for _, sent := range []syscall.Signal{syscall.SIGINT, syscall.SIGTERM, syscall.SIGHUP} {
		if signal.Ignored(sent) { // the child would ignore it too
			continue
		}
		folder := t.TempDir()
		path := filepath.Join(folder, "out")
		child := exec.Command(os.Args[0], "-test.run=^"+t.Name()+"$")
		child.Env = append(os.Environ(), variable+"="+path)
		stdout, err := child.StdoutPipe()
		if err != nil || os.WriteFile(path, []byte("old"), 0o666) != nil || child.Start() != nil {
			t.Fatal("cannot start")
		}
		bufio.NewScanner(stdout).Scan()
		if names(t, folder) == "out" {
			t.Error("no temporary file to remove")
		}
		if err := child.Process.Signal(sent); err != nil {
			t.Fatal(err)
		}
		err = child.Wait()
		if child.ProcessState.Sys().(syscall.WaitStatus).Signal() != sent {
			t.Errorf("%v: ended with %v", sent, err)
		}
		if names(t, folder) != "out" || testkit.Read(t, path) != "old" {
			t.Errorf("%v left %s", sent, names(t, folder))
		}
	}
}
