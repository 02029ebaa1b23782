package cli

import (
	"fmt"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/app/completion"
	"github.com/shadowplot/shadowplot/internal/app/flags"
	"github.com/shadowplot/shadowplot/internal/base/suggest"
)

const inputsHelp = `
Inputs:
  FOLDER  FILE  -               styles, scripts, components, design tokens, Lottie or SVG
  .32 1 .53 .8                  a cubic-bezier: its numbers, its CSS, or a cubic-bezier.com link
  ease-in  'steps(4)'           any CSS easing, or a pasted declaration that has one
  ease-out-back  power2.out     a preset (shadowplot list shows them), or an ease of GSAP or Motion
  'spring(stiffness 300)'       a spring, in the terms of Motion, react-spring or SwiftUI
  '200ms ease-out'              an easing with its duration; 'pop: ease-out' gives it a name
  'var(--ease)'                 a live plot of whatever a custom property holds
  'path("M0 0 Q4 8 10 10")'     SVG path data; or 'bezier(0 0, .4 .8, 1 1)', of any degree
`

// firstCommands is how many commands the help lists on its first screen.
const firstCommands = 6

// help opens with examples. That of the main job lists the other commands too.
func help(cmd command, set *flags.Set) string {
	var text strings.Builder
	list := func(heading string, commands []command) {
		text.WriteString("\n" + heading + ":\n")
		for _, c := range commands {
			fmt.Fprintf(&text, "  shadowplot %-31s %s\n", strings.TrimSpace(c.name+" "+c.usage), c.summary)
		}
	}
	commands := []command{cmd}
	if cmd.name == "" {
		commands = append(commands, subcommands()...)
	}
	text.WriteString("Examples:" + strings.ReplaceAll(cmd.examples, "\n", "\n  ") + "\n")
	list("Usage", commands[:min(len(commands), firstCommands)])
	if strings.Contains(cmd.usage, "INPUT") {
		text.WriteString(inputsHelp)
	}
	text.WriteString(set.Help())
	if len(commands) > firstCommands {
		list("More commands", commands[firstCommands:])
	}
	return text.String()
}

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
