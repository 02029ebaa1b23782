// Package svg finds the <path> elements of an SVG file. Each is taken in its own
// coordinates, without transforms.
package svg

import (
	"cmp"
	"encoding/xml"
	"errors"
	"io"
	"path/filepath"
	"strconv"
	"strings"

	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/generator/bezier"
	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
	"github.com/shadowplot/shadowplot/internal/syntax/svgpath"
)

type element struct {
	id, data string
	at       source.Place
}

// Reader returns the reader of SVG files.
func Reader() read.Reader {
	isXML := func(text string) bool { return strings.HasPrefix(strings.TrimSpace(text), "<") }
	return read.Reader{Extensions: ".svg", Recognizes: isXML, Parse: parse}
}

func parse(file *source.File) (read.Document, error) {
	elements, err := pathElements(file)
	if err != nil {
		return read.Document{}, err
	}
	return read.Document{Collect: func(found *finding.List) {
		if len(elements) == 0 {
			found.Note(file.At(0), "no <path> element; convert other shapes to paths to plot them")
		}
		stem := strings.TrimSuffix(filepath.Base(file.Name), filepath.Ext(file.Name))
		for i, e := range elements {
			name := cmp.Or(e.id, stem)
			if e.id == "" && len(elements) > 1 {
				name += "-" + strconv.Itoa(i+1)
			}
			if path, err := svgpath.Parse[bezier.Path](e.data); err != nil {
				found.Skip(e.at, name, err)
			} else {
				found.Define(e.at, generator.Curve{Name: name, Path: path})
			}
		}
	}}, nil
}

func pathElements(file *source.File) ([]element, error) {
	decoder := xml.NewDecoder(strings.NewReader(file.Text))
	decoder.CharsetReader = func(_ string, text io.Reader) (io.Reader, error) { return text, nil } // already UTF-8
	decoder.Entity = map[string]string{"nbsp": "\u00a0"}
	var elements []element
	for depth := 0; ; {
		at := file.At(int(decoder.InputOffset()))
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return elements, nil
		}
		if syntaxErr, ok := errors.AsType[*xml.SyntaxError](err); ok {
			err = errors.New(syntaxErr.Msg)
		}
		if err != nil {
			return nil, file.At(int(decoder.InputOffset())).Errorf("%w", err)
		}
		switch t := token.(type) {
		case xml.Directive:
			declareEntities(decoder, string(t))
		case xml.EndElement:
			depth--
		case xml.StartElement:
			if depth++; depth > limit.Depth {
				return nil, at.Errorf("%w", limit.ErrNesting)
			}
			if t.Name.Local == "path" {
				if len(elements) == limit.Findings {
					return nil, at.Errorf("%w", limit.ErrFindings)
				}
				elements = append(elements, element{attribute(t, "id"), attribute(t, "d"), at})
			}
		}
	}
}

// declareEntities lets the entities of a DOCTYPE pass, as Illustrator writes
// them for namespaces and styles. They are not expanded.
func declareEntities(decoder *xml.Decoder, doctype string) {
	for _, declaration := range strings.Split(doctype, "<!ENTITY")[1:] {
		if words := strings.Fields(declaration); len(words) > 0 {
			decoder.Entity[words[0]] = words[0]
		}
	}
}

func attribute(e xml.StartElement, name string) string {
	for _, a := range e.Attr {
		if a.Name == (xml.Name{Local: name}) {
			return a.Value
		}
	}
	return ""
}
