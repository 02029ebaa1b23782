package source

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"unsafe"

	"golang.org/x/text/encoding"

	"github.com/shadowplot/shadowplot/internal/base/limit"
)

// OpenRegular reads a file that the user did not name. Anything but a plain
// file counts as missing, since a pipe or a device might never end.
func OpenRegular(name string) (*File, error) {
	if info, err := os.Stat(name); err != nil || !info.Mode().IsRegular() {
		return nil, fmt.Errorf("%s: %w", name, fs.ErrNotExist)
	}
	return Open(name, nil)
}

// Open reads and decodes the named file, or stdin for "-".
func Open(name string, stdin io.Reader) (*File, error) {
	data, err := Read(name, stdin)
	if err != nil {
		return nil, err
	}
	if stdin != nil {
		name = DisplayName(name)
	}
	name = filepath.ToSlash(name)
	if isZip(data) || detect(data) != encoding.Nop {
		return NewFile(name, data), nil
	}
	// Nothing else holds data. A copy of each file would double the memory of a large project.
	return newFile(name, unsafe.String(unsafe.SliceData(data), len(data))), nil
}

// Read returns the bytes of the named file, or of stdin for "-", up to the limit.
func Read(name string, stdin io.Reader) ([]byte, error) {
	data, err := read(name, stdin)
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathErr.Err
	}
	if err != nil {
		return nil, &ReadError{Name: DisplayName(name), Err: err}
	}
	return data, nil
}

// A ReadError says why the bytes of a file could not be had.
type ReadError struct {
	Name string
	Err  error
}

func (e *ReadError) Error() string { return e.Name + ": " + e.Err.Error() }

func (e *ReadError) Unwrap() error { return e.Err }

func read(name string, from io.Reader) ([]byte, error) {
	var data bytes.Buffer
	if name != "-" || from == nil {
		file, err := os.Open(name)
		if err != nil {
			return nil, err
		}
		defer file.Close()
		if info, err := file.Stat(); err == nil && info.Size() > limit.FileBytes {
			return nil, limit.ErrFileBytes
		} else if err == nil {
			data.Grow(int(info.Size()) + bytes.MinRead)
		}
		from = file
	}
	size, err := data.ReadFrom(io.LimitReader(from, limit.FileBytes+1))
	if size > limit.FileBytes {
		return nil, limit.ErrFileBytes
	}
	return data.Bytes(), err
}

// DisplayName returns what messages call a file.
func DisplayName(name string) string {
	if name == "-" {
		return "stdin"
	}
	return name
}
