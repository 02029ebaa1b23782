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
	library := tokens.NewLibrary(project)
	data := func(parse func(*source.File) (*tree.Node, error)) read.Parser {
		return func(file *source.File) (read.Document, error) {
			matters := !file.InFolder || tokens.MentionsEasing(file.Text)
			if !matters && !tokens.MayHoldTokens(file.Text) {
				return read.Document{}, nil
			}
			document, err := parse(file)
			switch {
			case err != nil && matters:
				return read.Document{}, err
			case err != nil, file.InFolder && lottie.Recognizes(document):
				return read.Document{}, nil
			case lottie.Recognizes(document):
				return lottie.Load(file, document), nil
			}
			return library.Load(file, document), nil
		}
	}
	return []read.Reader{
		{Extensions: ".json .json5 .jsonc .tokens", Recognizes: looksLikeJSON, Parse: data(tree.JSON)},
		{Extensions: ".yaml .yml", Recognizes: looksLikeYAML, Parse: data(tree.YAML)},
	}
}
