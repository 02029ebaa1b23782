package cli

import (
	"fmt"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/app/flags"
)

const inputsHelp = `
Inputs:
  .32 1 .53 .8                  a cubic-bezier: its numbers, its CSS, or a cubic-bezier.com link
  ease-in  'steps(4)'           any CSS easing, or a pasted declaration that has one
  ease-out-back  easeOutBounce  a preset; shadowplot list shows them
  'bezier(0 0, .4 .8, 1 1)'     a Bézier of any degree; y points up
  'path("M0 0 Q4 8 10 10")'     SVG path data; y points down
  FILE                          CSS, SCSS, Less, design tokens, Lottie or SVG; - is standard input
`

// help opens with examples. That of the main job lists the other commands too.
func help(cmd command, set *flags.Set) string {
	var text strings.Builder
	fmt.Fprintf(&text, "Examples:%s\n\nUsage:\n", strings.ReplaceAll(cmd.examples, "\n", "\n  "))
	commands := []command{cmd}
	if cmd.name == "" {
		commands = append(commands, slices.DeleteFunc(subcommands(), func(c command) bool { return c.hidden })...)
	}
	for _, c := range commands {
		fmt.Fprintf(&text, "  shadowplot %-31s %s\n", strings.TrimSpace(c.name+" "+c.usage), c.summary)
	}
	if strings.Contains(cmd.usage, "INPUT") {
		text.WriteString(inputsHelp)
	}
	return text.String() + set.Help()
}
