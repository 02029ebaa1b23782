package cli

import (
	"github.com/shadowplot/shadowplot/internal/app/flags"
	"github.com/shadowplot/shadowplot/internal/app/output"
	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/templates"
)

func sassCommand() command {
	return command{
		name: "sass", usage: "[-o FILE]", summary: "print the Sass module with the mixins plot and cubic-bezier",
		examples: `
shadowplot sass -o _shadowplot.scss`,
		declare: func(c console, set *flags.Set) action {
			to := declareTarget(c, set)
			return func(args []string) error {
				if len(args) > 0 {
					input := suggest.Quote(args[0])
					return flags.Usagef("sass takes no input, not %s; for a curve as SCSS, use -f scss", input)
				}
				return to.build(nil, func(p *product) error {
					module, err := templates.FS.ReadFile("_shadowplot.scss")
					p.content = output.Bytes(module)
					return err
				})
			}
		},
	}
}
