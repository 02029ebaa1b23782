// Package cli is the shadowplot command: its subcommands, help and exit codes.
package cli

import (
	"errors"
	"io"
	"runtime/debug"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/app/adapter"
	"github.com/shadowplot/shadowplot/internal/app/flags"
	"github.com/shadowplot/shadowplot/internal/base/suggest"
)

// version is stamped in by the release build.
var version string

// A command declares its flags, and returns what to do with the other arguments.
type command struct {
	name, usage, summary string
	examples             string
	declare              func(console, *flags.Set) action
}

type action func(args []string) error

// subcommands lists the commands beside the main job, in the order of the help.
func subcommands() []command {
	return []command{
		listCommand(), auditCommand(), toLinearCommand(), markdownCommand(), serveCommand(),
		evalCommand(), sassCommand(), completionCommand(),
	}
}

// flagSet declares a command's own flags, and those that every command has.
func (cmd command) flagSet(c console) (*flags.Set, action) {
	set := flags.NewSet()
	set.Advice = "see " + strings.TrimSpace("shadowplot "+cmd.name) + " --help"
	act := cmd.declare(c, set)
	set.Group("About")
	showHelp, showVersion := set.BoolP("help", "h", false, "show this help"), set.Bool("version", false, "show the version")
	return set, func(args []string) error {
		switch needsInput := strings.HasPrefix(strings.TrimPrefix(cmd.usage, "[flags] "), "INPUT"); {
		case *showHelp:
			return c.print(help(cmd, set))
		case *showVersion:
			return c.print("shadowplot " + currentVersion() + "\n")
		case needsInput && len(args) == 0:
			return flags.Usagef("no input; give a folder, a file or a curve such as ease-in, or %s", set.Advice)
		}
		return flags.Explain(act(args))
	}
}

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
	cmd, word := plotCommand(), ""
	if len(args) > 0 {
		word = args[0]
	}
	switch word {
	case "__adapter": // only the npm package calls it
		return stdoutError(adapter.Answer(c.stdin, c.stdout))
	case "help":
		return c.run(append(slices.Clone(args[1:]), "--help"))
	}
	for _, sub := range subcommands() {
		if word == sub.name {
			cmd, args = sub, args[1:]
		}
	}
	set, act := cmd.flagSet(c)
	inputs, err := set.Read(args)
	if err == nil {
		err = act(inputs)
	}
	return explainSlip(err, inputs, cmd.name == "")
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

// declareFormat adds -f to a command that has a few formats. Its value is "" unless
// it is given, and fallback tells the help what happens then.
func declareFormat(set *flags.Set, fallback string, formats ...string) *string {
	format := new(string)
	set.FuncP("format", "f", "the `FORMAT`: "+strings.Join(formats, ", ")+" ("+fallback+")", func(name string) error {
		*format = name
		return suggest.CheckOneOf(name, formats)
	})
	set.Offer("format", formats...)
	return format
}
