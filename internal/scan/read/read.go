// Package read is the contract between a run and the readers in its folders.
//
// A run has three passes, so that references may cross files and formats. Every
// file is parsed, in parallel. Then each document declares what it defines, and
// then each collects its findings, both in the order of the inputs.
package read

import (
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// A Reader reads the files of one format.
type Reader struct {
	Extensions string                 // in lower case, with spaces between
	Recognizes func(text string) bool // asked when no extension decides; may be nil
	Parse      Parser
}

// A Parser reads one file. It must be safe for concurrent use.
type Parser func(*source.File) (Document, error)

// A Document is a parsed file. Either pass may be nil, and the zero value is a
// file with nothing in it.
type Document struct {
	Declare func()
	Collect func(*finding.List)
}

// Join makes one document of several, such as the blocks of a component.
func Join(parts ...Document) Document {
	return Document{
		Declare: func() {
			for _, part := range parts {
				if part.Declare != nil {
					part.Declare()
				}
			}
		},
		Collect: func(found *finding.List) {
			for _, part := range parts {
				if part.Collect != nil && found.Fatal == nil {
					part.Collect(found)
				}
			}
		},
	}
}
