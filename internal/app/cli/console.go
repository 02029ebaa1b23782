package cli

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"time"

	"github.com/shadowplot/shadowplot/internal/base/printable"
	"github.com/shadowplot/shadowplot/internal/base/stamp"
	"github.com/shadowplot/shadowplot/internal/scan"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// A console is the streams of one run.
type console struct {
	stdin          io.Reader
	stdout, stderr io.Writer
}

func (c console) print(text string) error {
	_, err := io.WriteString(c.stdout, text)
	return stdoutError(err)
}

// stdoutError words a failed write to standard output. Other errors pass.
func stdoutError(err error) error {
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		return fmt.Errorf("cannot write to standard output: %w", pathErr.Err)
	}
	return err
}

// report prints a message on one line, after its place or the program's name.
func (c console) report(level string, err error) {
	place := "shadowplot"
	if placed, ok := errors.AsType[*source.Error](err); ok {
		place, err = placed.Place, placed.Err
	}
	fmt.Fprintln(c.stderr, printable.Line(place+": "+level+err.Error()))
}

func (c console) warn(warnings []error) {
	for _, w := range warnings {
		c.report("warning: ", w)
	}
}

// jsonText prints a value that is made of strings and finite numbers, which cannot fail.
// It fills in a stamp.Blank among them.
func jsonText(value any) string {
	var text strings.Builder
	encoder := json.NewEncoder(&text)
	encoder.SetIndent("", "  ")
	encoder.SetEscapeHTML(false)
	_ = encoder.Encode(value)
	return stamp.Fill(printable.Lines(text.String())) // JSON escapes only the controls of ASCII
}

// scan is scan.Load with the console's input, and its progress on a terminal.
func (c console) scan(args []string, options scan.Options) (scan.Result, error) {
	options.Stdin = c.stdin
	if terminalColumns(c.stderr) > 0 && !slices.Contains(args, "-") { // which may be waiting for what the user types
		defer showProgress(c.stderr, &options)()
	}
	return scan.Load(args, options)
}

// showProgress makes a scan that takes over a second show how far it is, on one
// line that is drawn over and over. stop clears the line.
func showProgress(to io.Writer, options *scan.Options) (stop func()) {
	var line atomic.Value
	line.Store("looking for files")
	options.Progress = func(done, total int) { line.Store(fmt.Sprintf("read %d of %d files", done, total)) }
	stopped := make(chan struct{})
	var drawer sync.WaitGroup
	drawer.Go(func() {
		for pause, eraser := time.Second, ""; ; pause = 100 * time.Millisecond {
			select {
			case <-stopped:
				fmt.Fprint(to, eraser)
				return
			case <-time.After(pause):
				text := fmt.Sprint("shadowplot: ", line.Load())
				fmt.Fprint(to, eraser+text)
				eraser = "\r" + strings.Repeat(" ", len(text)) + "\r"
			}
		}
	})
	return func() {
		close(stopped)
		drawer.Wait()
	}
}
