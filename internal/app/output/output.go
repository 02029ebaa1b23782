// Package output writes a result to a file so that a failure loses nothing.
package output

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
)

// Content writes a result. It is streamed, so a large one is never held in memory.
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
// keeping its mode and any link to it, unless it is read-only. A device or a pipe
// is written in place.
func Write(path string, content Content) (changed bool, err error) {
	if IsStream(path) {
		file, err := os.OpenFile(path, os.O_WRONLY|os.O_APPEND, 0)
		if err != nil {
			return false, explain(path, err)
		}
		return true, explain(path, writeAndClose(file, content))
	}
	removeLeftovers(path)
	u := update{path: path, existing: open(path)}
	defer u.close()
	if err := content(&u); u.err == nil && err != nil {
		return false, err
	}
	if u.err == nil && u.temporary == nil && u.existing.isAtEnd() {
		return false, nil
	}
	return true, explain(path, u.commit())
}

// IsCurrent reports whether the file holds exactly the content.
func IsCurrent(path string, content Content) (bool, error) {
	file := open(path)
	defer file.close()
	// Even without a file, content runs as far as its first write, by which time
	// it has found any fault of its own.
	if err := content(file); file.differs {
		return false, nil
	} else if err != nil {
		return false, err
	}
	return file.isAtEnd(), nil
}

// IsStream reports whether path is something that cannot be replaced. That
// includes a descriptor, though it may be open on a plain file.
func IsStream(path string) bool {
	info, err := os.Stat(path)
	return err == nil && (!info.Mode().IsRegular() || path == "/dev/stderr" ||
		strings.HasPrefix(path, "/dev/fd/") || strings.HasPrefix(path, "/proc/"))
}

// isReadOnly reports whether a file is protected from writing. A rename would
// replace it all the same, and root could write it whatever its mode.
func isReadOnly(path string) bool {
	const ownerMayWrite = 0o200
	if info, err := os.Stat(path); err == nil && info.Mode()&ownerMayWrite == 0 {
		return true
	}
	file, err := os.OpenFile(path, os.O_WRONLY, 0)
	if err == nil {
		file.Close()
	}
	return errors.Is(err, fs.ErrPermission)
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
