// Package output writes a result to a file so that a failure loses nothing.
package output

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
)

// Content writes the same bytes each time that it is called. It is streamed, so
// a large result is never held in memory.
type Content func(io.Writer) error

// Bytes returns Content that is already in memory.
func Bytes(data []byte) Content {
	return func(w io.Writer) error {
		_, err := w.Write(data)
		return err
	}
}

// Write makes the file hold the content, and reports whether that changed it.
//
// A file that is current is left untouched. Any other is replaced in one step,
// keeping its mode and any link to it. A device or a pipe is written in place.
func Write(path string, content Content) (changed bool, err error) {
	if isStream(path) {
		file, err := os.OpenFile(path, os.O_WRONLY|os.O_APPEND, 0)
		if err != nil {
			return false, explain(path, err)
		}
		return true, explain(path, writeAndClose(file, content))
	}
	if current, err := IsCurrent(path, content); current || err != nil {
		return false, err
	}
	return true, explain(path, replace(path, content))
}

// IsCurrent reports whether the file holds exactly the content.
func IsCurrent(path string, content Content) (bool, error) {
	var existing io.Reader = strings.NewReader("")
	found := false
	if !isStream(path) {
		if file, err := os.Open(path); err == nil {
			defer file.Close()
			existing, found = file, true
		}
	}
	// Even without a file, content runs as far as its first write, by which time
	// it has found any fault of its own.
	if err := content(&comparer{existing: existing}); errors.Is(err, errDiffers) {
		return false, nil
	} else if err != nil {
		return false, err
	}
	_, err := io.ReadFull(existing, make([]byte, 1))
	return found && errors.Is(err, io.EOF), nil
}

var errDiffers = errors.New("the file differs")

// A comparer fails at the first write that existing does not match.
type comparer struct {
	existing io.Reader
	buffer   bytes.Buffer
}

func (c *comparer) Write(data []byte) (int, error) {
	c.buffer.Reset()
	if _, err := io.CopyN(&c.buffer, c.existing, int64(len(data))); err != nil || !bytes.Equal(c.buffer.Bytes(), data) {
		return 0, errDiffers
	}
	return len(data), nil
}

// isStream reports whether path is something that cannot be replaced. That
// includes a descriptor, though it may be open on a plain file.
func isStream(path string) bool {
	info, err := os.Stat(path)
	return err == nil && (!info.Mode().IsRegular() || path == "/dev/stderr" ||
		strings.HasPrefix(path, "/dev/fd/") || strings.HasPrefix(path, "/proc/"))
}

func replace(path string, content Content) error {
	path, err := followLinks(path)
	if err != nil {
		return err
	}
	folder, _ := filepath.Split(path)
	temporary := fmt.Sprintf("%s.shadowplot-%08x.tmp", folder, rand.Uint32())
	file, err := os.OpenFile(temporary, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666) // less the umask
	if err != nil {
		return err
	}
	defer os.Remove(temporary)
	err = writeAndClose(file, func(w io.Writer) error {
		if info, err := os.Stat(path); err == nil {
			if err := file.Chmod(info.Mode().Perm()); err != nil {
				return err
			}
		}
		return content(w)
	})
	if err != nil {
		return err
	}
	return os.Rename(temporary, path)
}

// followLinks returns the file that path leads to, which need not exist yet.
func followLinks(path string) (string, error) {
	for range 40 {
		target, err := os.Readlink(path)
		if err != nil {
			return path, nil // not a link
		}
		if folder, _ := filepath.Split(path); !filepath.IsAbs(target) {
			target = folder + target // not Join, which would cancel .. against a linked folder
		}
		path = target
	}
	return "", errors.New("too many levels of symbolic links")
}

func writeAndClose(file *os.File, content Content) error {
	err := content(file)
	if closeErr := file.Close(); err == nil {
		return closeErr
	}
	return err
}

// explain puts a fault of the file system in terms of the user's path.
func explain(path string, err error) error {
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathErr.Err
	} else if linkErr, ok := errors.AsType[*os.LinkError](err); ok {
		err = linkErr.Err
	}
	switch {
	case err == nil:
		return nil
	case errors.Is(err, fs.ErrNotExist):
		return fmt.Errorf("cannot write %s: its folder does not exist", path)
	}
	return fmt.Errorf("cannot write %s: %w", path, err)
}
