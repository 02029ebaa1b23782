package tokens

import (
	"errors"
	"fmt"
	"io/fs"
	"path"
	"path/filepath"
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
	"github.com/shadowplot/shadowplot/internal/syntax/tree"
)

func absolute(file *source.File) string { return file.Sibling(path.Base(file.Name)) }

// open returns the file that another refers to, from disk if it is no input.
func (l *Library) open(from *source.File, reference string) (*layer, error) {
	if y := l.files[from.Sibling(reference)]; y != nil {
		return y, nil
	}
	if strings.Contains(reference, "://") {
		return nil, fmt.Errorf("%s is not fetched; save it, and refer to the file", suggest.Quote(reference))
	}
	file, err := l.project.Open(filepath.Join(filepath.Dir(from.Name), reference))
	if errors.Is(err, fs.ErrNotExist) {
		return nil, fmt.Errorf("there is no file %s", suggest.QuotePath(reference))
	} else if err != nil {
		return nil, err
	}
	return l.parse(file)
}

// parse reads a file that is no input. Its fault is worded as that of the file
// that needs it, and is worked out once.
func (l *Library) parse(file *source.File) (*layer, error) {
	if y := l.files[absolute(file)]; y != nil {
		return y, nil
	}
	if err := l.broken[file]; err != nil {
		return nil, err
	}
	parse := tree.JSON
	if extension := strings.ToLower(path.Ext(file.Name)); extension == ".yaml" || extension == ".yml" {
		parse = tree.YAML
	}
	document, err := parse(file)
	if err == nil && countNodes(document) > limit.Tokens {
		err = file.At(0).Errorf("%w", limit.ErrTokens)
	}
	if err != nil {
		l.broken[file] = errors.New(err.Error())
		return nil, l.broken[file]
	}
	return l.newFile(file, document), nil
}
