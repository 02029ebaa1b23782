// Package svg finds the <path> elements of an SVG file, and the easings of its
// animations. A path is taken in its own coordinates, without transforms.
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
	"github.com/shadowplot/shadowplot/internal/scan/read/smil"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
	"github.com/shadowplot/shadowplot/internal/syntax/svgpath"
)

type element struct {
	id, data string
	at       source.Place
}

// An animation is an element that has keySplines.
type animation struct {
	element    string
	attributes smil.Attributes
}

// An image is the elements of a file that hold curves.
type image struct {
	paths      []element
	animations []animation
}

// Reader returns the reader of SVG files.
func Reader() read.Reader {
	isXML := func(text string) bool { return strings.HasPrefix(strings.TrimSpace(text), "<") }
	return read.Reader{Extensions: ".svg", Recognizes: isXML, Parse: parse}
}

func parse(file *source.File) (read.Document, error) {
	content, err := readImage(file)
	if err != nil {
		return read.Document{}, err
	}
	return read.Document{Collect: func(found *finding.List) {
		elements := content.paths
		if len(elements)+len(content.animations) == 0 {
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
		for _, a := range content.animations {
			smil.Collect(found, a.element, a.attributes)
		}
	}}, nil
}

func readImage(file *source.File) (*image, error) {
	decoder := xml.NewDecoder(strings.NewReader(file.Text))
	decoder.CharsetReader = func(_ string, text io.Reader) (io.Reader, error) { return text, nil } // already UTF-8
	decoder.Entity = map[string]string{"nbsp": "\u00a0"}
	content := &image{}
	for depth := 0; ; {
		start := int(decoder.InputOffset())
		at := file.At(start)
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return content, nil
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
				content.paths = append(content.paths, element{id: attribute(t, "id"), data: attribute(t, "d"), at: at})
			} else if attribute(t, "keySplines") != "" {
				tag := file.Text[start:decoder.InputOffset()]
				content.animations = append(content.animations, newAnimation(t, tag, at))
			}
			if len(content.paths)+len(content.animations) > limit.Findings {
				return nil, at.Errorf("%w", limit.ErrFindings)
			}
		}
	}
}

// newAnimation reads an element, given with the text and the place of its tag.
func newAnimation(e xml.StartElement, tag string, at source.Place) animation {
	at.Offset += max(0, strings.Index(tag, "keySplines"))
	attributes := smil.Attributes{}
	for _, a := range e.Attr {
		isMisspelt := a.Name.Local != "calcMode" && strings.EqualFold(a.Name.Local, "calcMode") // case counts in XML
		if a.Name.Space == "" && !isMisspelt {
			attributes[strings.ToLower(a.Name.Local)] = smil.Attribute{Value: a.Value, At: at}
		}
	}
	return animation{element: e.Name.Local, attributes: attributes}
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
