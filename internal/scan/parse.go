package scan

import (
	"path"
	"strings"

	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read"
	"github.com/shadowplot/shadowplot/internal/scan/read/lottie"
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
	if err == nil && file.IsDoubleByte() {
		document = warnOfEncoding(document, file)
	}
	return document, err
}

// parseByFormat picks a reader by the file's extension, or else by its content.
func parseByFormat(project *read.Project, file *source.File) (read.Document, error) {
	extension := strings.ToLower(path.Ext(file.Name))
	if parse := project.Parser(extension); parse != nil {
		return parse(file)
	}
	switch extension {
	case ".md", ".mdx", ".markdown":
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

// parseText reads a curve, or a declaration pasted from a stylesheet.
func parseText(project *read.Project, text string) (read.Document, error) {
	if IsDeclaration(text) {
		extension := ".scss"
		if stylesheet.LooksLikeLess(text) {
			extension = ".less"
		}
		return project.Parser(extension)(source.NewFile("", []byte(text)))
	}
	c, err := generator.Parse(text)
	return read.Document{Collect: func(found *finding.List) { found.Add(finding.Finding{Curve: c}) }}, err
}

// Alone reads one file, and opens none that it imports.
func Alone(file *source.File) (finding.List, error) {
	var found finding.List
	project := newProject()
	project.NoFiles = true
	document, err := parseFile(project, file)
	if err != nil {
		return found, err
	}
	document = read.Join(document)
	document.Declare()
	document.Collect(&found)
	return found, found.Fatal
}
