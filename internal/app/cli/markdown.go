package cli

import (
	"path/filepath"
	"strings"

	"github.com/shadowplot/shadowplot/internal/app/flags"
	"github.com/shadowplot/shadowplot/internal/app/markdown"
	"github.com/shadowplot/shadowplot/internal/app/output"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

func markdownCommand() command {
	return command{
		name: "markdown", usage: "FILE [-o FILE]", summary: "replace each shadowplot fence with its plot",
		examples: `
shadowplot markdown motion.src.md -o motion.md
shadowplot markdown motion.src.md -o motion.md --check
shadowplot markdown README.src.md -o README.md --images docs/plots`,
		declare: func(c console, set *flags.Set) action {
			var options markdown.Options
			to := declareTarget(c, set)
			to.declareRebuilding(set)
			set.StringVar(&options.Images, "images", "", "write each plot to `DIR` as an SVG image, and link to it")
			set.Group("Input")
			set.BoolVar(&options.MDX, "mdx", false, "the page is MDX, though neither file is named .mdx")
			set.BoolVar(&options.Strict, "strict", false, "as if every fence had --strict")
			return func(args []string) error {
				if len(args) != 1 {
					return flags.Usagef("markdown takes one file, as in shadowplot markdown page.md")
				}
				if !to.isStdout() {
					options.Output = to.path
				}
				options.MDX = options.MDX || isMDX(args[0]) || isMDX(to.path)
				return to.build(args, func(p *product) error {
					p.inputs = []string{args[0]}
					page, err := source.Read(args[0], c.stdin)
					if err != nil {
						return err
					}
					result, err := markdown.Rewrite(args[0], page, options)
					p.content = output.Bytes(result.Page)
					p.images, p.warnings = result.Images, result.Warnings
					for _, loaded := range result.Loaded {
						p.dependOn(loaded)
					}
					return err
				})
			}
		},
	}
}

func isMDX(path string) bool { return strings.EqualFold(filepath.Ext(path), ".mdx") }
