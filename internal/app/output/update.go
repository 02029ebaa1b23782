package output

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
)

// A comparer is a Writer that fails from the first write that a file does not match.
type comparer struct {
	file    *os.File // nil if there is none to read
	matched int64
	differs bool
	buffer  [32 << 10]byte
}

func open(path string) *comparer {
	c := &comparer{}
	if !IsStream(path) {
		c.file, _ = os.Open(path)
	}
	return c
}

func (c *comparer) Write(data []byte) (int, error) {
	for part := range slices.Chunk(data, len(c.buffer)) {
		n, _ := io.ReadFull(c.file, c.buffer[:len(part)])
		c.differs = c.differs || !bytes.Equal(c.buffer[:n], part)
		if c.differs {
			return 0, errors.New("the file differs")
		}
	}
	c.matched += int64(len(data))
	return len(data), nil
}

// isAtEnd reports whether the file holds what was written, and no more.
func (c *comparer) isAtEnd() bool {
	_, err := io.ReadFull(c.file, c.buffer[:1])
	return !c.differs && errors.Is(err, io.EOF)
}

func (c *comparer) close() {
	if c.file != nil {
		c.file.Close()
		c.file = nil
	}
}

// An update is a Writer that makes the next version of a file. It writes
// nothing as long as the existing one matches, so the content is made only once.
type update struct {
	path      string
	existing  *comparer
	temporary *os.File // beside the file, from the first difference on
	release   func()   // ends the care for it on a signal
	err       error    // of the file system
}

func (u *update) Write(data []byte) (int, error) {
	if u.temporary == nil && u.err == nil {
		if n, err := u.existing.Write(data); err == nil {
			return n, nil
		}
		u.err = u.begin()
	}
	if u.err != nil {
		return 0, u.err
	}
	var n int
	n, u.err = u.temporary.Write(data)
	return n, u.err
}

// begin makes the temporary file, with the mode of the existing one and the
// part of it that matched.
func (u *update) begin() (err error) {
	if u.path, err = followLinks(u.path); err != nil {
		return err
	}
	if isReadOnly(u.path) {
		return errors.New("it is read-only; make it writable, or name another file")
	}
	folder, _ := filepath.Split(u.path)
	name := folder + fmt.Sprintf(temporaryName, os.Getpid(), rand.Uint32())
	if u.temporary, u.release, err = createTemporary(name); err != nil {
		return err
	}
	if info, err := os.Stat(u.path); err == nil {
		if err := u.temporary.Chmod(info.Mode().Perm()); err != nil {
			return err
		}
	}
	_, err = io.CopyN(u.temporary, io.NewSectionReader(u.existing.file, 0, u.existing.matched), u.existing.matched)
	return err
}

// commit puts the next version in the file's place.
func (u *update) commit() error {
	if u.temporary == nil && u.err == nil {
		u.err = u.begin()
	}
	if u.err != nil {
		return u.err
	}
	u.existing.close() // Windows does not replace a file that is open
	if err := u.temporary.Close(); err != nil {
		return err
	}
	return os.Rename(u.temporary.Name(), u.path)
}

// close leaves no temporary file behind.
func (u *update) close() {
	u.existing.close()
	if u.temporary != nil {
		u.temporary.Close()
		os.Remove(u.temporary.Name())
	}
	if u.release != nil {
		u.release()
	}
}
