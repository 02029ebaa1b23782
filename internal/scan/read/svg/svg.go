// Package svg finds the <path> elements of an SVG file, and the easings of its
// animations.
//
// svg.go is the reader, image.go picks those elements from the XML, and transform.go moves the paths.
package svg

import (
	"path/filepath"
	"strconv"
	"strings"

	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read"
	"github.com/shadowplot/shadowplot/internal/scan/read/smil"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// Reader returns the reader of SVG files.
func Reader() read.Reader {
	isXML := func(text string) bool { return strings.HasPrefix(strings.TrimSpace(text), "<") }
	return read.Reader{Extensions: ".svg", Recognizes: isXML, Parse: parse}
}

func parse(file *source.File) (read.Document, error) {
	img, err := readImage(file)
	if err != nil {
		return read.Document{}, err
	}
	return read.Document{Collect: img.collect}, nil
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
