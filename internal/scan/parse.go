package scan

import (
	"errors"
	"fmt"
	"path"
	"strings"
	"unicode/utf8"

	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read"
	"github.com/shadowplot/shadowplot/internal/scan/read/lottie"
	"github.com/shadowplot/shadowplot/internal/scan/read/naming"
	"github.com/shadowplot/shadowplot/internal/scan/read/script"
	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

func newProject() *read.Project {
	project := &read.Project{}
	project.Readers = readers(project)
	return project
}

func parseFile(project *read.Project, file *source.File) (read.Document, error) {
	switch {
	case file.Zip != nil && file.InFolder: // which leaves out Lottie
		return read.Document{}, nil
	case file.Zip != nil:
		return lottie.LoadArchive(file)
	}
	document, err := parseByFormat(project, file)
	startsWithZero := strings.Contains(file.Text[:min(2, len(file.Text))], "\x00") // as UTF-16 does without a mark
	if file.IsGarbled || startsWithZero {
		return withEncodingAdvice(file, document, err)
	}
	return document, err
}

// withEncodingAdvice names the cause of whatever goes wrong in a file that is not UTF-8.
// It spares a file in a folder that has no word of motion.
func withEncodingAdvice(file *source.File, document read.Document, err error) (read.Document, error) {
	const advice = "the file is neither UTF-8 nor UTF-16 with a byte-order mark, and may be misread; save it as UTF-8"
	switch {
	case file.InFolder && !script.MayHoldEasing(strings.ReplaceAll(file.Text, "\x00", "")):
		return document, err
	case err != nil:
		return document, fmt.Errorf("%w (%s)", err, advice)
	}
	warn := func(found *finding.List) {
		at := file.At(strings.IndexRune(file.Text, utf8.RuneError))
		found.Warn(at, "", finding.Possible, "encoding", errors.New(advice))
	}
	return read.Join(read.Document{Collect: warn}, document), nil
}

// parseByFormat picks a reader by the file's extension, or else by its content.
func parseByFormat(project *read.Project, file *source.File) (read.Document, error) {
	extension := strings.ToLower(path.Ext(file.Name))
	if parse := project.Parser(extension); parse != nil {
		document, err := parse(file)
		if extension == ".mdx" && !file.InFolder {
			document = read.Join(append(codeBlocks(project, file), document)...)
		}
		return document, err
	}
	switch extension {
	case ".md", ".markdown":
		if blocks := codeBlocks(project, file); blocks != nil {
			return read.Join(blocks...), nil
		}
	case ".lottie":
		if !looksLikeJSON(file.Text) {
			return read.Document{}, file.At(0).Errorf("not a zip archive, as a .lottie file must be; export it again")
		}
	case ".tgs", ".svgz":
		return read.Document{}, file.At(0).Errorf("cannot read a compressed file; unpack it first")
	}
	for _, r := range project.Readers {
		if r.Recognizes != nil && r.Recognizes(file.Text) {
			return r.Parse(file)
		}
	}
	return project.Parser(".scss")(file) // which reads plain CSS too
}

// parseText reads a curve, which may have a name, or a declaration pasted from a stylesheet.
func parseText(project *read.Project, text string) (read.Document, error) {
	c, err := generator.Parse(text)
	if IsDeclaration(text) && (hasSheetProperty(text) || err != nil && spot.MayHoldEasing(text)) {
		extension := ".scss"
		if stylesheet.LooksLikeLess(text) {
			extension = ".less"
		}
		return project.Parser(extension)(source.NewFile("", []byte(text)))
	}
	return read.Document{Collect: func(found *finding.List) { found.Add(finding.Finding{Curve: c}) }}, err
}

// hasSheetProperty tells "--a: ease" and "transition: top 1s" from a curve with a name, such as "pop: ease".
func hasSheetProperty(declaration string) bool {
	property, _, _ := strings.Cut(strings.TrimSpace(declaration), ":")
	plain := naming.PlainProperty(property)
	isOfMotion := strings.HasPrefix(plain, "transition") || strings.HasPrefix(plain, "animation")
	return isOfMotion || strings.ContainsAny(property[:1], "-$@")
}
