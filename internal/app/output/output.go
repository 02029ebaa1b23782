// Package output writes a result to a file so that a failure loses nothing.
package output

import (
	"bytes"
	"cmp"
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
)

// Content writes a result. It is streamed, so a large one is never held in memory.
// It may be called more than once.
type Content func(io.Writer) error

// A File is a path, and what it is to hold.
type File struct {
	Path    string
	Content Content
}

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
		if err == nil {
			err = cmp.Or(content(file), file.Close())
		}
		return true, explain(path, err)
	}
	target, err := followLinks(path)
	if err != nil {
		return false, explain(path, err)
	}
	removeLeftovers(target)
	if _, err := os.Stat(target); err == nil {
		if current, err := IsCurrent(target, content); current || err != nil {
			return false, err
		}
	}
	return true, explain(path, replace(target, content))
}

// IsCurrent reports whether the file holds exactly the content. Its error is the content's own.
func IsCurrent(path string, content Content) (bool, error) {
	made, existing := sha256.New(), sha256.New()
	if err := content(made); err != nil || IsStream(path) {
		return false, err
	}
	file, err := os.Open(path)
	if err == nil {
		defer file.Close()
		_, err = io.Copy(existing, file)
	}
	return err == nil && bytes.Equal(made.Sum(nil), existing.Sum(nil)), nil
}

// IsStream reports whether path is something that cannot be replaced. That
// includes a descriptor, though it may be open on a plain file.
func IsStream(path string) bool {
	info, err := os.Stat(path)
	return err == nil && (!info.Mode().IsRegular() || path == "/dev/stderr" ||
		strings.HasPrefix(path, "/dev/fd/") || strings.HasPrefix(path, "/proc/"))
}

// replace writes a temporary file, with the mode of the existing one, and puts it in that one's place.
func replace(path string, content Content) error {
	existing, err := os.Stat(path)
	if err == nil && isReadOnly(path, existing) {
		return &fs.PathError{Err: errors.New("it is read-only; make it writable, or name another file")}
	}
	file, release, err := createTemporary(path)
	if err != nil {
		return err
	}
	defer release()
	if existing != nil {
		err = file.Chmod(existing.Mode().Perm())
	}
	if err := cmp.Or(err, content(file), file.Close()); err != nil {
		return err
	}
	return os.Rename(file.Name(), path)
}

// isReadOnly reports whether a file is protected from writing. A rename would
// replace it all the same, and root could write it whatever its mode.
func isReadOnly(path string, info fs.FileInfo) bool {
	const ownerMayWrite = 0o200
	file, err := os.OpenFile(path, os.O_WRONLY, 0)
	if err == nil {
		file.Close()
	}
	return info.Mode()&ownerMayWrite == 0 || errors.Is(err, fs.ErrPermission)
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
	return "", &fs.PathError{Err: errors.New("too many levels of symbolic links")}
}

// explain puts a fault of the file system in terms of the user's path. Other errors pass.
func explain(path string, err error) error {
	if errors.Is(err, fs.ErrNotExist) {
		return fmt.Errorf("cannot write %s: its folder does not exist", path)
	}
	_, isOfPath := errors.AsType[*fs.PathError](err)
	if _, isOfRename := errors.AsType[*os.LinkError](err); isOfPath || isOfRename {
		return fmt.Errorf("cannot write %s: %w", path, errors.Unwrap(err))
	}
	return err
}
