// Package source has what all readers of users' files share: decoding, places
// for errors, and the resolving of aliases.
package source

import (
	"bytes"
	"fmt"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"
)

// A File is text in UTF-8, with \n at the ends of its lines. Readers keep byte
// offsets into it; lines and columns are worked out when they are asked for.
type File struct {
	Name string
	Text string

	// InFolder means that the user named only a folder that holds the file, so it
	// may have nothing to do with easings.
	InFolder bool

	// Folder is the absolute path of the one that holds it. If it is empty, Sibling asks the system.
	Folder string

	// Zip is the bytes of a file that is a zip archive. Its Text is empty.
	Zip []byte

	// IsGarbled means that it is saved in another encoding, so that Text has only its ASCII right.
	IsGarbled bool

	whole      *File // of an excerpt
	start      int   // of an excerpt, in the whole
	lineStarts []int32
	last       struct{ offset, column int } // spares recounting a minified line
}

// NewFile decodes data, which is UTF-8 unless a byte-order mark says UTF-16.
func NewFile(name string, data []byte) *File {
	if isZip(data) {
		return &File{Name: name, Zip: bytes.Clone(data)}
	}
	text := Decode(data)
	file := &File{Name: name, Text: strings.ReplaceAll(strings.ReplaceAll(text, "\r\n", "\n"), "\r", "\n")}
	if !utf8.ValidString(text) {
		file.Text, file.IsGarbled = strings.ToValidUTF8(file.Text, "\uFFFD"), true
	}
	return file
}

// isZip knows the signatures of an archive with entries, and of an empty one.
func isZip(data []byte) bool {
	return bytes.HasPrefix(data, []byte("PK\x03\x04")) || bytes.HasPrefix(data, []byte("PK\x05\x06"))
}

// Excerpt returns a part of the text as a file of its own, such as a <style>
// element. Its places are those of the whole.
func (f *File) Excerpt(start, end int) *File {
	return &File{Name: f.Name, Text: f.Text[start:end], InFolder: f.InFolder, whole: f, start: start}
}

// Sibling returns the absolute path of a file that f refers to.
func (f *File) Sibling(reference string) string {
	if f.Folder == "" {
		f.Folder, _ = filepath.Abs(filepath.Dir(f.Name))
	}
	return filepath.Join(f.Folder, reference)
}

// Line returns the number of the line that holds offset, counted from 1.
func (f *File) Line(offset int) int {
	if f.lineStarts == nil {
		f.lineStarts = make([]int32, 1, strings.Count(f.Text, "\n")+1)
		for line := range strings.Lines(f.Text) {
			if strings.HasSuffix(line, "\n") {
				f.lineStarts = append(f.lineStarts, f.lineStarts[len(f.lineStarts)-1]+int32(len(line)))
			}
		}
	}
	line, _ := slices.BinarySearch(f.lineStarts, int32(offset)+1)
	return line
}

// Offset is the reverse of Line and column, for parsers that report those.
func (f *File) Offset(line, column int) int {
	line = max(1, min(line, f.Line(len(f.Text))))
	offset, at := int(f.lineStarts[line-1]), 1
	if f.last.column > 0 && f.last.column <= column && f.Line(f.last.offset) == line {
		offset, at = f.last.offset, f.last.column
	}
	for ; at < column && offset < len(f.Text) && f.Text[offset] != '\n'; at++ {
		_, size := utf8.DecodeRuneInString(f.Text[offset:])
		offset += size
	}
	f.last.offset, f.last.column = offset, at
	return offset
}

// column counts characters from 1.
func (f *File) column(offset int) int {
	line := f.Line(offset)
	from, column := int(f.lineStarts[line-1]), 1
	if f.last.column > 0 && from <= f.last.offset && f.last.offset <= offset {
		from, column = f.last.offset, f.last.column
	}
	f.last.offset = offset
	f.last.column = column + utf8.RuneCountInString(f.Text[from:offset])
	return f.last.column
}

// A Place is a byte offset in a file.
type Place struct {
	File   *File
	Offset int
}

// At returns the place of an offset.
func (f *File) At(offset int) Place {
	offset = max(0, min(offset, len(f.Text)))
	if f.whole != nil {
		return f.whole.At(f.start + offset)
	}
	return Place{File: f, Offset: offset}
}

// Position returns the line and the column, both counted from 1.
func (p Place) Position() (line, column int) { return p.File.Line(p.Offset), p.File.column(p.Offset) }

// Source returns "file:line", or "" in text that is not from a file.
func (p Place) Source() string {
	if p.File == nil || p.File.Name == "" {
		return ""
	}
	return p.File.Name + ":" + strconv.Itoa(p.File.Line(p.Offset))
}

// Errorf returns an error that prints as "file:line:col: message".
func (p Place) Errorf(format string, args ...any) error {
	err := fmt.Errorf(format, args...)
	if p.File.Name == "" {
		return err
	}
	return &Error{Place: p.Source() + ":" + strconv.Itoa(p.File.column(p.Offset)), At: p, Err: err}
}

// An Error is a fault at a place in a file.
type Error struct {
	Place string // file:line:col
	At    Place  // the same, where it is known
	Err   error
}

func (e *Error) Error() string { return e.Place + ": " + e.Err.Error() }

func (e *Error) Unwrap() error { return e.Err }
