package cli

import (
	"github.com/shadowplot/shadowplot/internal/app/flags"
	"github.com/shadowplot/shadowplot/internal/app/markdown"
	"github.com/shadowplot/shadowplot/internal/app/output"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

func siteCommands() []command { return []command{markdownCommand()} }

func markdownCommand() command {
	return command{
		name: "markdown", usage: "FILE [-o FILE]", summary: "replace each shadowplot fence with its plot",
		examples: `
shadowplot markdown motion.src.md -o motion.md
shadowplot markdown motion.src.md -o motion.md --check`,
		declare: func(c console, set *flags.Set) action {
			to := declareTarget(c, set)
			to.declareRebuilding(set)
			set.Group("Input")
			strict := set.Bool("strict", false, "as if every fence had --strict")
			return func(args []string) error {
				if len(args) != 1 {
					return flags.Usagef("markdown takes one file, as in shadowplot markdown page.md")
				}
				return to.build(args, func(p *product) error {
					p.inputs = []string{args[0]}
					page, err := source.Read(args[0], c.stdin)
					if err != nil {
						return err
					}
					result, err := markdown.Rewrite(args[0], page, *strict)
					p.content, p.inputs, p.warnings = output.Bytes(result.Page), append(p.inputs, result.Files...), result.Warnings
					return err
				})
			}
		},
	}
}
