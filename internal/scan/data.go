package scan

import (
	"github.com/shadowplot/shadowplot/internal/scan/read"
	"github.com/shadowplot/shadowplot/internal/scan/read/lottie"
	"github.com/shadowplot/shadowplot/internal/scan/read/tokens"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
	"github.com/shadowplot/shadowplot/internal/syntax/tree"
)

// dataReaders read JSON and YAML, which hold design tokens or a Lottie animation.
func dataReaders(project *read.Project) []read.Reader {
	catalog := tokens.NewCatalog(project)
	data := func(parse func(*source.File) (*tree.Node, error)) read.Parser {
		return func(file *source.File) (read.Document, error) {
			if document, ok := catalog.Defer(file); ok {
				return document, nil
			}
			document, err := parse(file)
			switch {
			case err != nil:
				return read.Document{}, err
			case !lottie.Recognizes(document):
				return catalog.Load(file, document)
			case file.InFolder:
				return read.Document{}, nil
			}
			return lottie.Load(file, document), nil
		}
	}
	return []read.Reader{
		{Extensions: ".json .json5 .jsonc .tokens", Recognizes: looksLikeJSON, Parse: data(tree.JSON)},
		{Extensions: ".yaml .yml", Recognizes: looksLikeYAML, Parse: data(tree.YAML)},
	}
}
