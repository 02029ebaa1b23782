package scan

import (
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// codeBlocks reads the fenced blocks of a Markdown file that are in a language
// with a reader. They are often fragments, so one that is broken is a warning.
func codeBlocks(project *read.Project, file *source.File) (blocks []read.Document) {
	var fence, language string
	var start, end int
	for line := range strings.Lines(file.Text) {
		end += len(line)
		text := strings.TrimSpace(line)
		info := strings.TrimLeft(text, "`~")
		switch marks := text[:len(text)-len(info)]; {
		case fence == "" && len(marks) >= 3 && !strings.Contains(info, "`"):
			language, _, _ = strings.Cut(strings.TrimSpace(info), " ")
			fence, start = marks, end
		case fence != "" && info == "" && strings.HasPrefix(marks, fence):
			language = strings.NewReplacer("javascript", "js", "typescript", "ts").Replace(language)
			if parse := project.Parser("." + language); parse != nil {
				block, err := parse(file.Excerpt(start, end-len(line)))
				if err != nil {
					block.Collect = func(found *finding.List) {
						found.Warnings = append(found.Warnings, warningOf(file.Name, err))
					}
				}
				blocks = append(blocks, block)
			}
			fence = ""
		}
	}
	return blocks
}
