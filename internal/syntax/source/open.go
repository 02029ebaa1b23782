package source

import (
	"bytes"
	"cmp"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"sync"
	"syscall"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"github.com/shadowplot/shadowplot/internal/base/limit"
)

// OpenRegular reads a file that the user did not name. Anything but a plain
// file counts as missing, since a pipe or a device might never end.
func OpenRegular(name string) (*File, error) {
	// Without O_NONBLOCK a pipe would wait here, and Go would make four system calls to set the flag and clear it.
	file, err := os.OpenFile(name, os.O_RDONLY|syscall.O_NONBLOCK, 0)
	if errors.Is(err, fs.ErrPermission) {
		return nil, readError(name, err)
	}
	defer file.Close() // which does nothing if it is nil
	info, err := file.Stat()
	if err != nil || !info.Mode().IsRegular() {
		return nil, readError(name, fs.ErrNotExist)
	}
	data := buffers.Get().(*bytes.Buffer)
	defer buffers.Put(data)
	data.Reset()
	if err := readAll(data, file, info.Size()); err != nil {
		return nil, readError(name, err)
	}
	return NewFile(filepath.ToSlash(name), data.Bytes()), nil
}

// buffers hold the bytes of files until they are decoded. A new one for each file would
// double the garbage of a large project.
var buffers = sync.Pool{New: func() any { return new(bytes.Buffer) }}

// Open reads and decodes the named file, or stdin for "-".
func Open(name string, stdin io.Reader) (*File, error) {
	data, err := Read(name, stdin)
	if err != nil {
		return nil, err
	}
	if stdin != nil {
		name = DisplayName(name)
	}
	return NewFile(filepath.ToSlash(name), data), nil
}

// Read returns the bytes of the named file, or of stdin for "-", up to the limit.
func Read(name string, stdin io.Reader) ([]byte, error) {
	from := stdin
	if name != "-" || stdin == nil {
		file, err := os.Open(name)
		if err != nil {
			return nil, readError(name, err)
		}
		defer file.Close()
		from = file
	}
	var data bytes.Buffer
	if err := readAll(&data, from, 0); err != nil {
		return nil, readError(name, err)
	}
	return data.Bytes(), nil
}

// readAll is given the size, which spares the read that finds the end, or else 0.
func readAll(data *bytes.Buffer, from io.Reader, size int64) error {
	if size > limit.FileBytes {
		return limit.ErrFileBytes
	}
	data.Grow(int(size) + bytes.MinRead)
	size, err := data.ReadFrom(io.LimitReader(from, cmp.Or(size, limit.FileBytes+1)))
	if size > limit.FileBytes {
		return limit.ErrFileBytes
	}
	return err
}

func readError(name string, err error) error {
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathErr.Err
	}
	return &ReadError{Name: DisplayName(name), Err: err}
}

// A ReadError says why the bytes of a file could not be had.
type ReadError struct {
	Name string
	Err  error
}

func (e *ReadError) Error() string { return e.Name + ": " + e.Err.Error() }

func (e *ReadError) Unwrap() error { return e.Err }

// DisplayName returns what messages call a file.
func DisplayName(name string) string {
	if name == "-" {
		return "stdin"
	}
	return name
}

// Decode returns data as text. It is UTF-8, unless a byte-order mark says UTF-16. Invalid bytes stay.
func Decode(data []byte) string {
	text, _, _ := transform.String(unicode.BOMOverride(transform.Nop), string(data)) // it replaces what it cannot read
	return text
}

// EncodingOf returns the encoding that writes decoded text back with the byte-order mark of data.
func EncodingOf(data []byte) encoding.Encoding {
	switch {
	case bytes.HasPrefix(data, []byte("\xef\xbb\xbf")):
		return unicode.UTF8BOM
	case bytes.HasPrefix(data, []byte("\xff\xfe")):
		return unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	case bytes.HasPrefix(data, []byte("\xfe\xff")):
		return unicode.UTF16(unicode.BigEndian, unicode.UseBOM)
	}
	return encoding.Nop
}
