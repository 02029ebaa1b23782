package markdown

import (
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/lazy"
	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

const language = "shadowplot"

// A fence runs from its first backtick or tilde through its last.
type fence struct {
	start, end int
	body       []piece // what follows the language, and then each line
	newline    string  // starts another line within the same containers
	nested     bool    // in any container

	afterText, beforeText bool // with no blank line between, in the same container
}

// A piece is a part of a line, and its offset in the page.
type piece struct {
	text   string
	offset int
}

func (f *fence) text() string {
	var text strings.Builder
	for _, p := range f.body {
		text.WriteString(p.text + "\n")
	}
	return text.String()
}

// pageOffset returns where an offset in text lies in the page. The very start
// of the text stands for the whole fence.
func (f *fence) pageOffset(offset int) int {
	if offset == 0 {
		return f.start
	}
	for _, p := range f.body {
		if offset <= len(p.text) {
			return p.offset + offset
		}
		offset -= len(p.text) + len("\n")
	}
	return f.start
}

// A finder follows the block structure of a page line by line, as CommonMark
// does, with the containers that MkDocs adds and less the blocks that MDX lacks.
type finder struct {
	file *source.File
	mdx  bool

	fences   []*fence
	warnings []error

	containers  []container
	inParagraph bool
	raw         *raw
	code        *code
	closed      *fence // by the line before
}

// code is an open fence of any language.
type code struct {
	marker string
	indent int
	fence  *fence // if it is ours
}

// findFences returns the page's fences in order. One that is only shown is not
// among them; where it may have been meant, there is a warning.
func findFences(file *source.File, mdx bool) (fences []*fence, warnings []error, err error) {
	f := finder{file: file, mdx: mdx}
	offset := frontMatter(file.Text)
	for text := range strings.Lines(file.Text[offset:]) {
		if err := f.read(newLine(text, offset)); err != nil {
			return nil, nil, err
		}
		offset += len(text)
	}
	return f.fences, f.warnings, f.leave(0)
}

func (f *finder) read(l *line) error {
	depth := f.continueContainers(l)
	continues := depth == len(f.containers)
	closed := f.closed
	f.closed = nil
	switch {
	case continues && f.code != nil:
		f.readCode(l)
		return nil
	case continues && f.raw != nil && !l.isBlank():
		if f.raw.ends == nil {
			f.warnIfFence(l, "it is inside HTML; put a blank line before it, or use --mdx for JSX")
		} else if f.raw.endsIn(l.rest()) {
			f.raw = nil
		}
		return nil
	case continues && f.raw != nil && f.raw.ends != nil:
		return nil
	case closed != nil:
		closed.beforeText = continues && !l.isBlank()
	}

	if !continues && f.inParagraph && f.isText(l, false) {
		f.warnIfFence(l, indentedAsCode)
		return nil // a lazy line of the paragraph
	}
	if err := f.leave(depth); err != nil {
		return err
	}
	for f.openContainer(l) {
		f.inParagraph = false
		if len(f.containers) > limit.Depth {
			return f.file.At(l.offset).Errorf("%w", limit.ErrNesting)
		}
	}
	f.openLeaf(l)
	return nil
}

// leave closes any open code or raw block, and all containers past the first depth.
func (f *finder) leave(depth int) error {
	if f.code != nil && f.code.fence != nil {
		return f.file.At(f.code.fence.start).Errorf("this fence is never closed")
	}
	f.inParagraph = f.inParagraph && depth == len(f.containers)
	f.containers, f.code, f.raw = f.containers[:depth], nil, nil
	return nil
}

// isCode reports whether the rest of a line is indented too far to start a block.
func (f *finder) isCode(l *line) bool { return !f.mdx && l.indent() >= 4 }

// isText reports whether a line would go on with the open paragraph. A direct
// line has the markers of all the paragraph's containers.
func (f *finder) isText(l *line, direct bool) bool {
	text := l.rest()
	if text == "" || f.isCode(l) {
		return text != ""
	}
	marker, _ := cutFence(text)
	opensLeaf := marker != "" || isOneLineBlock(text, direct) || openRaw(text, f.mdx, true) != nil
	opensContainer := text[0] == '>' || opensItem(text, direct) || isAdmonition(text) || noteMarker(text) > 0
	return !opensLeaf && !opensContainer
}

// isOneLineBlock is true of a rule, a heading, and the underline that makes a heading of the text above.
func isOneLineBlock(text string, afterText bool) bool {
	return isRule(text) || isHeading(text) || afterText && isUnderline(text)
}

const indentedAsCode = "it is indented as code; indent it less"

// openLeaf reads what is left of a line after the markers of its containers.
func (f *finder) openLeaf(l *line) {
	text, afterText := l.rest(), f.inParagraph
	if f.isCode(l) {
		f.warnIfFence(l, indentedAsCode)
		f.inParagraph = afterText && text != ""
		return
	}
	f.inParagraph = false
	if marker, info := cutFence(text); marker != "" {
		f.openCode(l, marker, info, afterText)
	} else if r := openRaw(text, f.mdx, afterText); r == nil {
		f.inParagraph = text != "" && !isOneLineBlock(text, afterText)
	} else if !r.endsIn(text) {
		f.raw = r
	}
}

func (f *finder) openCode(l *line, marker, info string, afterText bool) {
	f.code = &code{marker: marker, indent: l.indent()}
	if !ourInfo().MatchString(info) {
		if isNearlyOurs(info) {
			f.warn(l, "its language must be just "+language)
		}
		return
	}
	words, lineEnd := info[len(language):], l.offset+len(l.text)
	newline := "\n"
	if strings.HasPrefix(f.file.Text[lineEnd:], "\r") {
		newline = "\r\n"
	}
	f.code.fence = &fence{
		start:     l.offset + l.first,
		body:      []piece{{text: words, offset: lineEnd - len(words)}},
		newline:   newline + continuation(l.text[:l.first]),
		nested:    len(f.containers) > 0,
		afterText: afterText,
	}
}

// ourInfo is the language, which VitePress's {1} and :line-numbers may touch.
// The adapters in npm/lib have the same pattern.
var ourInfo = lazy.Regexp(`^` + language + `(?:[\s{]|:(?:no-)?line-numbers|$)`)

// isNearlyOurs is true of ShadowPlot and of {.shadowplot}.
func isNearlyOurs(info string) bool {
	rest, ok := strings.CutPrefix(strings.ToLower(strings.TrimLeft(info, "{. ")), language)
	return ok && (rest == "" || strings.IndexAny(rest, " {}[,:") == 0)
}

func (f *finder) readCode(l *line) {
	open, ours := f.code, f.code.fence
	marker, info := cutFence(l.rest())
	closes := info == "" && strings.HasPrefix(marker, open.marker) && !f.isCode(l)
	if closes {
		f.code = nil
	}
	switch {
	case ours == nil:
		return
	case closes:
		ours.end = l.offset + l.first + len(marker)
		f.fences = append(f.fences, ours)
		f.closed = ours
	default:
		l.skipIndent(open.indent)
		ours.body = append(ours.body, piece{text: l.text[l.at:], offset: l.offset + l.at})
	}
}

func (f *finder) warnIfFence(l *line, why string) {
	if _, info := cutFence(strings.TrimLeft(l.rest(), ">-*+.)0123456789 \t")); ourInfo().MatchString(info) {
		f.warn(l, why)
	}
}

func (f *finder) warn(l *line, why string) {
	f.warnings = append(f.warnings, f.file.At(l.offset+l.first).Errorf("this fence is left as it is: %s", why))
}
