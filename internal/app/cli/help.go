package cli

import (
	"fmt"
	"strings"

	"github.com/shadowplot/shadowplot/internal/app/flags"
)

const inputsHelp = `
Inputs:
  FOLDER  FILE  -               styles, scripts, components, design tokens, Lottie or SVG
  .32 1 .53 .8                  a cubic-bezier: its numbers, its CSS, or a cubic-bezier.com link
  ease-in  'steps(4)'           any CSS easing, or a pasted declaration that has one
  ease-out-back  power2.out     a preset (shadowplot list shows them), or an ease of GSAP or Motion
  'spring(stiffness 300)'       a spring, in the terms of Motion, react-spring or SwiftUI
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
