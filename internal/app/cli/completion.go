package cli

import (
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/app/completion"
	"github.com/shadowplot/shadowplot/internal/app/flags"
	"github.com/shadowplot/shadowplot/internal/base/suggest"
)

func completionCommand() command {
	return command{
		name:    "completion",
		usage:   strings.Join(completion.Shells(), "|"),
		summary: "print the script that completes commands and flags",
		examples: `
eval "$(shadowplot completion bash)"   in ~/.bashrc
eval "$(shadowplot completion zsh)"    in ~/.zshrc, after compinit
shadowplot completion fish | source    in ~/.config/fish/config.fish`,
		declare: func(c console, _ *flags.Set) action {
			return func(args []string) error {
				if len(args) != 1 || !slices.Contains(completion.Shells(), args[0]) {
					return flags.Usagef("completion takes the name of a shell; %s", suggest.OneOf(completion.Shells()))
				}
				script, err := completion.Script(args[0], Commands(), curveNames())
				if err != nil {
					return err
				}
				return c.print(script)
			}
		},
	}
}

// Commands describes the main job, and then each other command.
func Commands() []completion.Command {
	var all []completion.Command
	for _, cmd := range append([]command{plotCommand()}, subcommands()...) {
		set, _ := cmd.flagSet(console{})
		described := completion.Command{Name: cmd.name, Summary: cmd.summary, Flags: set.Flags()}
		switch first, _, _ := strings.Cut(cmd.usage, " "); {
		case strings.Contains(cmd.usage, "INPUT"):
			described.Curves, described.Files = true, true
		case first == "FILE":
			described.Files = true
		case strings.Contains(first, "|"):
			described.Words = strings.Split(first, "|")
		}
		all = append(all, described)
	}
	return all
}
