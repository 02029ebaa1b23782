// Package cli is the shadowplot command: its subcommands, help and exit codes.
package cli

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"runtime/debug"

	"github.com/shadowplot/shadowplot/internal/app/flags"
	"github.com/shadowplot/shadowplot/internal/base/printable"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// version is stamped in by the release build.
var version string

// A console is the streams of one run.
type console struct {
	stdin          io.Reader
	stdout, stderr io.Writer
}

// A command declares its flags, and returns what to do with the other arguments.
type command struct {
	name, usage, summary string
	examples             string
	hidden               bool // from the help, since only programs call it
	declare              func(console, *flags.Set) action
}

type action func(args []string) error

// Run runs the command with the arguments that follow its name. It returns the
// exit code: 1 for bad input, a failed write or a stale file, 2 for bad usage.
func Run(args []string, stdin io.Reader, stdout, stderr io.Writer) int {
	c := console{stdin: stdin, stdout: stdout, stderr: stderr}
	err := c.run(args)
	if err == nil {
		return 0
	}
	c.report("", err)
	if _, ok := errors.AsType[*flags.UsageError](err); ok {
		return 2
	}
	return 1
}

func (c console) run(args []string) error {
	if len(args) > 0 && args[0] == "help" {
		args = append(args[1:len(args):len(args)], "--help")
	}
	cmd := plotCommand()
	for _, sub := range subcommands() {
		if len(args) > 0 && args[0] == sub.name {
			cmd, args = sub, args[1:]
			break
		}
	}
	set := flags.NewSet()
	act := cmd.declare(c, set)
	showHelp, showVersion := declareAbout(set)
	if cmd.name != "" {
		set.Advice = "see shadowplot " + cmd.name + " --help"
	}
	inputs, err := set.Read(args)
	switch {
	case err != nil:
	case *showHelp:
		return c.print(help(cmd, set))
	case *showVersion:
		return c.print("shadowplot " + currentVersion() + "\n")
	default:
		err = flags.Explain(act(inputs))
	}
	return explainSlip(cmd, inputs, err)
}

func currentVersion() string {
	if version != "" {
		return version
	}
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" {
		return info.Main.Version
	}
	return "(devel)"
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
