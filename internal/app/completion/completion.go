// Package completion prints the scripts that make a shell complete commands,
// flags and their values. The scripts are whole: they never run the program.
package completion

import (
	"embed"
	"strings"
	"text/template"

	"github.com/shadowplot/shadowplot/internal/app/flags"
)

//go:embed *.tmpl
var scripts embed.FS

// A Command is the main job, which has no name, or a subcommand.
type Command struct {
	Name, Summary string
	Flags         []flags.Flag

	// What its arguments may be.
	Curves, Files bool
	Words         []string
}

// Shells returns the shells that there is a script for.
func Shells() []string { return []string{"bash", "zsh", "fish"} }

// Script returns the script for one of the Shells. The first command is the
// main job, and curves are the names that stand for a curve.
func Script(shell string, commands []Command, curves []string) (string, error) {
	t, err := template.New(shell+".tmpl").Funcs(template.FuncMap{
		"words": func(words []string) string { return strings.Join(words, " ") },
		// Each of these escapes text for its place between single quotes.
		"fish": strings.NewReplacer(`\`, `\\`, `'`, `\'`).Replace,
		"zsh":  strings.NewReplacer(`\`, `\\`, `'`, `'\''`, `[`, `\[`, `]`, `\]`, `:`, `\:`).Replace,
	}).ParseFS(scripts, shell+".tmpl")
	if err != nil {
		return "", err
	}
	var script strings.Builder
	err = t.Execute(&script, map[string]any{"Main": commands[0], "Subcommands": commands[1:], "Curves": curves})
	return script.String(), err
}
