// Package svg finds the <path> elements of an SVG file, and the easings of its
// animations.
//
// svg.go picks those elements from the XML, and transform.go moves the paths.
package svg

import (
	"encoding/xml"
	"errors"
	"io"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read"
	"github.com/shadowplot/shadowplot/internal/scan/read/smil"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// Reader returns the reader of SVG files.
func Reader() read.Reader {
	isXML := func(text string) bool { return strings.HasPrefix(strings.TrimSpace(text), "<") }
	return read.Reader{Extensions: ".svg", Recognizes: isXML, Parse: readImage}
}

func (img *image) collect(found *finding.List) {
	if img.count() == 0 {
		found.Note(img.file.At(0), "no <path> element; convert other shapes to paths to plot them")
	}
	for i, element := range img.paths {
		path, err := transformPath(element.data, element.transforms)
		if err != nil {
			found.Skip(element.at, img.pathName(i), err)
			continue
		}
		found.Define(element.at, generator.Curve{Name: img.pathName(i), Path: path})
	}
	for _, a := range img.animations {
		smil.Collect(found, a.element, a.attributes)
	}
}

// pathName returns the id of a path, or else the file's name, with a number if that has several.
func (img *image) pathName(i int) string {
	if id := img.paths[i].id; id != "" {
		return id
	}
	stem := strings.TrimSuffix(filepath.Base(img.file.Name), filepath.Ext(img.file.Name))
	if len(img.paths) == 1 {
		return stem
	}
	return stem + "-" + strconv.Itoa(i+1)
}

// An image is the elements of a file that hold curves.
type image struct {
	file       *source.File
	paths      []pathElement
	animations []animation
}

type pathElement struct {
	id, data   string
	at         source.Place
	transforms []string // of the elements around it, and then its own
}

// An animation is an element that has keySplines.
type animation struct {
	element    string
	attributes smil.Attributes
}

func (img *image) count() int { return len(img.paths) + len(img.animations) }

func readImage(file *source.File) (read.Document, error) {
	decoder := xml.NewDecoder(strings.NewReader(file.Text))
	decoder.CharsetReader = func(_ string, text io.Reader) (io.Reader, error) { return text, nil } // already UTF-8
	decoder.Entity = map[string]string{"nbsp": "\u00a0"}
	img := &image{file: file}
	var transforms []string // of each open element
	for {
		start := int(decoder.InputOffset())
		token, err := decoder.Token()
		end := int(decoder.InputOffset())
		if errors.Is(err, io.EOF) {
			return read.Document{Collect: img.collect}, nil
		}
		if syntaxErr, ok := errors.AsType[*xml.SyntaxError](err); ok {
			err = errors.New(syntaxErr.Msg) // without its line, which the place gives
		}
		if err != nil {
			return read.Document{}, file.At(end).Errorf("%w", err)
		}
		switch t := token.(type) {
		case xml.Directive:
			declareEntities(decoder, string(t))
		case xml.EndElement:
			transforms = transforms[:len(transforms)-1]
		case xml.StartElement:
			transforms = append(transforms, transformOf(t))
			img.add(t, file.Text[start:end], file.At(start), transforms)
		}
		if len(transforms) > limit.Depth {
			return read.Document{}, file.At(start).Errorf("%w", limit.ErrNesting)
		}
		if img.count() > limit.Findings {
			return read.Document{}, file.At(start).Errorf("%w", limit.ErrFindings)
		}
	}
}

// add keeps an element if it holds curves. It is given with the text and the place of its tag.
func (img *image) add(e xml.StartElement, tag string, at source.Place, transforms []string) {
	if e.Name.Local == "path" {
		path := pathElement{id: attribute(e, "id"), data: attribute(e, "d"), at: at, transforms: slices.Clone(transforms)}
		img.paths = append(img.paths, path)
	} else if attribute(e, "keySplines") != "" {
		img.animations = append(img.animations, newAnimation(e, tag, at))
	}
}

// newAnimation gives all attributes the place of keySplines, since the decoder keeps none.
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

// transformOf returns the transform in an element's style, or else its attribute.
func transformOf(e xml.StartElement) string {
	list := attribute(e, "transform")
	for declaration := range strings.SplitSeq(attribute(e, "style"), ";") {
		if property, value, _ := strings.Cut(declaration, ":"); strings.TrimSpace(property) == "transform" {
			list = value
		}
	}
	return strings.TrimSuffix(strings.TrimSpace(list), "none")
}

func attribute(e xml.StartElement, name string) string {
	for _, a := range e.Attr {
		if a.Name == (xml.Name{Local: name}) {
			return a.Value
		}
	}
	return ""
}
