package cli

import (
	"cmp"
	"strings"

	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/internal/app/flags"
	"github.com/shadowplot/shadowplot/internal/base/printable"
)

func listCommand() command {
	return command{
		name: "list", usage: "[INPUT...]", summary: "print name, value and file:line; with no input, the presets",
		examples: `
shadowplot list
shadowplot list styles.scss --only '$ease-*'
shadowplot list src --all`,
		declare: func(c console, set *flags.Set) action {
			set.Group("Output")
			all := set.Bool("all", false, "print every definition and use, at the line of the curve itself")
			options := flags.DeclareInput(set)
			return func(args []string) error {
				origin := "argument"
				if len(args) == 0 {
					args, origin = easing.PresetNames(), "preset"
				}
				options.All = *all
				curves, err := c.load(args, options)
				if err != nil {
					return err
				}
				var lines strings.Builder
				for _, curve := range curves {
					name, place := printable.Line(curve.Name), printable.Line(cmp.Or(curve.Source, origin))
					lines.WriteString(name + "\t" + curve.String() + "\t" + place + "\n")
				}
				return c.print(lines.String())
			}
		},
	}
}
