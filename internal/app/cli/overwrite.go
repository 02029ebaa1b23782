package cli

import (
	"fmt"
	"os"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/app/output"
	"github.com/shadowplot/shadowplot/internal/base/stamp"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// checkOverwrite is the one rule for writing. A file is replaced only if it is
// missing, empty, or unchanged output. With --force, any is but an input.
func (t *target) checkOverwrite(f output.File, inputs []string) error {
	existing, err := os.Stat(f.Path)
	if err != nil || output.IsStream(f.Path) {
		return nil
	}
	if t.isAmong(existing, inputs) {
		return fmt.Errorf("%s is an input, and is never overwritten, even with --force; write to another file", f.Path)
	}
	if t.force {
		return nil
	}
	data, err := os.ReadFile(f.Path)
	text := source.Decode(data)
	reason := "has no stamp of shadowplot's, so it may be someone's work"
	switch {
	case err != nil:
		reason = "cannot be read, so it may be someone's work"
	case strings.TrimSpace(text) == "", stamp.Holds(text):
		return nil
	case stamp.Has(text):
		reason = "has a stamp of shadowplot's that does not match, so it may have been edited, or be of an earlier release"
	}
	if f.Content != nil { // output with no stamp loses nothing to the same bytes
		if current, err := output.IsCurrent(f.Path, f.Content); current || err != nil {
			return err
		}
	}
	return fmt.Errorf("%s %s; write to another file, or replace it with --force", f.Path, reason)
}

// isAmong reports whether a file is an input, under any name or link.
func (t *target) isAmong(written os.FileInfo, inputs []string) bool {
	return slices.ContainsFunc(inputs, func(input string) bool {
		read, err := os.Stat(input)
		if stdin, ok := t.stdin.(*os.File); ok && input == "-" {
			read, err = stdin.Stat()
		}
		return err == nil && os.SameFile(read, written)
	})
}
