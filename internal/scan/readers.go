package scan

import (
	"slices"
	"strings"
	"unicode"

	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read"
	"github.com/shadowplot/shadowplot/internal/scan/read/component"
	"github.com/shadowplot/shadowplot/internal/scan/read/script"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet"
	"github.com/shadowplot/shadowplot/internal/scan/read/svg"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// readers registers the formats, in the order that content is tried.
func readers(project *read.Project) []read.Reader {
	scripts := script.NewRun(project)
	styles := stylesheet.NewRun(project, scripts.Classes.CollectApplied)
	return slices.Concat(
		[]read.Reader{{Recognizes: looksLikeCurves, Parse: loadCurves}},
		[]read.Reader{svg.Reader()},
		dataReaders(project),
		styles.Readers(),
		scripts.Readers(),
		component.Readers(project, scripts),
		[]read.Reader{scripts.Classes.Reader(styles.Sheets)},
	)
}

// These functions tell a format by its content.

// firstCode returns text from its first character that is not in a comment.
func firstCode(text string) string {
	for {
		text = strings.TrimSpace(text)
		switch {
		case strings.HasPrefix(text, "//"):
			_, text, _ = strings.Cut(text, "\n")
		case strings.HasPrefix(text, "/*"):
			_, text, _ = strings.Cut(text, "*/")
		default:
			return text
		}
	}
}

// looksLikeJSON does not fall for a selector such as [hidden].
func looksLikeJSON(text string) bool {
	text = firstCode(text)
	if rest, ok := strings.CutPrefix(text, "["); ok {
		return strings.IndexFunc(firstCode(rest), unicode.IsLetter) != 0
	}
	return strings.HasPrefix(text, "{")
}

// looksLikeYAML wants a marker, a comment, or a key as token files have them,
// before any of the punctuation of a stylesheet.
func looksLikeYAML(text string) bool {
	text = strings.TrimSpace(text)
	if firstCode(text) != text || strings.HasPrefix(text, "@") {
		return false
	}
	hasKey := false
	for line := range strings.Lines(text) {
		line = strings.TrimSpace(line)
		switch {
		case line == "---", strings.HasPrefix(line, "# "), strings.HasPrefix(line, "%YAML"):
			return true
		case strings.HasSuffix(line, ":"), strings.Contains(line, "value: "), strings.Contains(line, ": ["):
			hasKey = true
		case !hasKey && strings.ContainsAny(line, ";{"):
			return false
		}
	}
	return hasKey && !strings.HasSuffix(text, ";") && !strings.Contains(text, ";\n}")
}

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
