package scan

import (
	"path"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/internal/scan/read/lottie"
	"github.com/shadowplot/shadowplot/internal/scan/read/stylesheet"
	"github.com/shadowplot/shadowplot/internal/scan/read/svg"
	"github.com/shadowplot/shadowplot/internal/scan/read/tokens"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
	"github.com/shadowplot/shadowplot/internal/syntax/tree"
)

// A reader loads the files of one format.
type reader struct {
	extensions string
	looksRight func(text string) bool // asked when no extension decides; may be nil
	load       loader
}

type loader func(*source.File) (source.Collector, error)

// readers are those of one run, which share their variables.
type readers []reader

// newReaders registers the formats, in the order that content is tried.
func newReaders() readers {
	scope := &stylesheet.Scope{}
	library := tokens.NewLibrary(scope)
	sheet := func(dialect csstoken.Dialect) loader {
		return func(file *source.File) (source.Collector, error) { return scope.Load(file, dialect) }
	}
	data := func(parse func(*source.File) (*tree.Node, error)) loader {
		return func(file *source.File) (source.Collector, error) {
			document, err := parse(file)
			switch {
			case err != nil:
				return nil, err
			case lottie.Recognizes(document):
				return lottie.Load(file, document), nil
			}
			return library.Load(file, document), nil
		}
	}
	return readers{
		{"", looksLikeCurves, loadCurves},
		{".svg", looksLikeXML, svg.Load},
		{".json .json5 .jsonc .tokens", looksLikeJSON, data(tree.JSON)},
		{".yaml .yml", looksLikeYAML, data(tree.YAML)},
		{".css", nil, sheet(csstoken.CSS)},
		{".less", looksLikeLess, sheet(csstoken.Less)},
		{".scss", nil, sheet(csstoken.SCSS)},
	}
}

// file picks a reader by the file's extension, or else by its content.
func (rs readers) file(file *source.File) (source.Collector, error) {
	extension := strings.ToLower(path.Ext(file.Name))
	switch extension {
	case ".sass":
		return nil, file.At(0).Errorf("cannot read the indented syntax; compile it first: sass %s | shadowplot -", file.Name)
	case ".lottie", ".tgs", ".svgz":
		return nil, file.At(0).Errorf("cannot read a compressed file; unpack it first")
	}
	if load := rs.withExtension(extension); load != nil {
		return load(file)
	}
	for _, r := range rs {
		if r.looksRight != nil && r.looksRight(file.Text) {
			return r.load(file)
		}
	}
	return rs.withExtension(".scss")(file) // which reads plain CSS too
}

func (rs readers) withExtension(extension string) loader {
	for _, r := range rs {
		if slices.Contains(strings.Fields(r.extensions), extension) {
			return r.load
		}
	}
	return nil
}

// text reads a curve, or a declaration pasted from a stylesheet.
func (rs readers) text(text string) (source.Collector, error) {
	if IsDeclaration(text) {
		extension := ".scss"
		if looksLikeLess(text) {
			extension = ".less"
		}
		return rs.withExtension(extension)(source.NewFile("", []byte(text)))
	}
	c, err := generator.Parse(text)
	return func(found *source.Findings) { found.AddTyped(c) }, err
}
