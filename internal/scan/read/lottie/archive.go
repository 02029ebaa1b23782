package lottie

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"io"
	"path"
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
	"github.com/shadowplot/shadowplot/internal/syntax/tree"
)

const mostEntries = 10_000

const (
	errEntries  limit.Error = "past the limit of 10,000 entries in a .lottie file"
	errUnpacked limit.Error = "its animations unpack past the limit of 64 MiB for an input file"
)

// LoadArchive returns the document of a .lottie file, which is a zip of animations.
func LoadArchive(file *source.File) (read.Document, error) {
	entries, err := animationsIn(file.Zip)
	if err != nil {
		return read.Document{}, file.At(0).Errorf("%w", err)
	}
	// Each is parsed only when its turn comes, so that one tree is in memory at a time.
	return read.Document{Collect: func(found *finding.List) {
		for _, entry := range entries {
			var names []string
			if len(entries) > 1 {
				names = []string{strings.TrimSuffix(path.Base(entry.Name), path.Ext(entry.Name))}
			}
			if err := collectEntry(file.Name, entry, names, found); err != nil {
				found.Skip(file.At(0), entry.Name, err)
			}
			if found.Fatal != nil {
				return
			}
		}
	}}, nil
}

// animationsIn lists the animations of an archive. It can trust their sizes,
// since package zip fails on an entry that is longer than it says.
func animationsIn(data []byte) ([]*zip.File, error) {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) { // nothing is unpacked to disk
		return nil, fmt.Errorf("the archive is damaged (%w); export it again", err)
	}
	if len(archive.File) > mostEntries {
		return nil, errEntries
	}
	var animations []*zip.File
	var bytesLeft uint64 = limit.FileBytes
	for _, entry := range archive.File {
		if !isAnimation(entry.Name) {
			continue
		}
		if entry.UncompressedSize64 > bytesLeft {
			return nil, errUnpacked
		}
		bytesLeft -= entry.UncompressedSize64
		animations = append(animations, entry)
	}
	if len(animations) == 0 {
		return nil, errors.New("no animation in this zip; a .lottie file has them in a/ or animations/")
	}
	return animations, nil
}

// isAnimation knows the folders of both versions of the format.
func isAnimation(entry string) bool {
	folder, name := path.Split(path.Clean("/" + strings.ReplaceAll(entry, `\`, "/")))
	isInFolder := folder == "/a/" || folder == "/animations/"
	isSideFile := strings.HasPrefix(name, "._") // of macOS
	return isInFolder && strings.EqualFold(path.Ext(name), ".json") && !isSideFile
}

// collectEntry reads one animation. Its places have the archive's name, and the
// lines of its own JSON.
func collectEntry(archiveName string, entry *zip.File, names []string, found *finding.List) error {
	packed, err := entry.Open()
	if err != nil {
		return err
	}
	defer packed.Close()
	data, err := io.ReadAll(packed)
	if err != nil {
		return err
	}
	file := source.NewFile(archiveName, data)
	document, err := tree.JSON(file)
	if placed, ok := errors.AsType[*source.Error](err); ok {
		line, column := placed.At.Position()
		return fmt.Errorf("line %d, column %d: %w", line, column, placed.Err)
	}
	if err != nil {
		return err
	}
	if !Recognizes(document) {
		return errors.New(`not an animation, since it has no "layers"`)
	}
	collect(file, document, names, found)
	return nil
}
