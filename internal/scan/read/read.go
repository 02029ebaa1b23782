// Package read is the contract between a run and the readers in its folders.
//
// A run has three passes, so that references may cross files and formats. Every
// file is parsed, in parallel. Then each document declares what it defines, and
// then each collects its findings, both in the order of the inputs. A reader
// does what concerns all its files together in Link and Finish.
package read

import (
	"math"
	"slices"
	"strings"
	"time"

	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// A Reader reads the files of one format.
type Reader struct {
	Extensions string                 // in lower case, with spaces between
	Recognizes func(text string) bool // asked when no extension decides; may be nil
	Parse      Parser

	Link   func()              // is called once, after every Declare; may be nil
	Finish func(*finding.List) // is called once, after every Collect; may be nil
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

// Seconds returns a duration, rounded to a millisecond. It is zero, which stands for
// unknown, if the number is no time that could be played.
func Seconds(seconds float64) time.Duration {
	const longest = 1e6
	if seconds > 0 && seconds < longest {
		return time.Duration(math.Round(seconds*1000)) * time.Millisecond
	}
	return 0
}

// IsLibraryName reports whether text is the bare name of an ease of GSAP or
// Motion. Many are common words, such as back and none.
func IsLibraryName(text string) bool {
	if strings.ContainsAny(text, "({") {
		return false
	}
	name, _, err := easing.Named(text)
	if err != nil || name == "" {
		return false
	}
	return !slices.Contains(easing.KeywordNames(), name) && !slices.Contains(easing.PresetNames(), name)
}
