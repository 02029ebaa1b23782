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

func absolutePath(file *source.File) string { return file.Sibling(path.Base(file.Name)) }

// open returns the file that another refers to, from disk if it is no input.
func (c *Catalog) open(from *source.File, reference string) (*layer, error) {
	if l := c.files[from.Sibling(reference)]; l != nil {
		return l, nil
	}
	if strings.Contains(reference, "://") {
		return nil, fmt.Errorf("%s is not fetched; save it, and refer to the file", suggest.Quote(reference))
	}
	file, err := c.project.Open(filepath.Join(filepath.Dir(from.Name), reference))
	if errors.Is(err, fs.ErrNotExist) {
		return nil, fmt.Errorf("there is no file %s", suggest.QuotePath(reference))
	}
	if err != nil {
		return nil, err
	}
	return c.parse(file)
}

// parse reads a file that the run has not parsed as an input, and does so only once.
func (c *Catalog) parse(file *source.File) (*layer, error) {
	if l := c.files[absolutePath(file)]; l != nil {
		return l, nil
	}
	if err := c.parseErrors[file]; err != nil {
		return nil, err
	}
	document, err := tree.Parse(file)
	if err == nil {
		err = checkSize(file, document)
	}
	if err != nil {
		// Only the text is kept, so that the error is a warning of the token that needs the file.
		c.parseErrors[file] = errors.New(err.Error())
		return nil, c.parseErrors[file]
	}
	return c.addFile(file, document), nil
}

// checkSize enforces the limit on the tokens and groups of a file.
func checkSize(file *source.File, document *tree.Node) error {
	if countNodes(document) > limit.Tokens {
		return file.At(0).Errorf("%w", limit.ErrTokens)
	}
	return nil
}

// countNodes returns how many tokens and groups a tree has at most. It stops past the limit.
func countNodes(raw *tree.Node) (count int) {
	for member := range raw.All {
		isNamed := raw.Is(tree.Object) && !strings.HasPrefix(member.Key, "$")
		if isNamed || member.Is(tree.Object) {
			count++
		}
		count += countNodes(member)
		if count > limit.Tokens {
			break
		}
	}
	return count
}
