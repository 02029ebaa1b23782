package cli

import (
	"fmt"
	"os"
	"slices"

	"github.com/shadowplot/shadowplot/internal/app/output"
)

// checkOverwrite refuses an output file that holds someone's work.
func (t *target) checkOverwrite(p *product, readsStdin bool) error {
	if t.isStdout() {
		return nil
	}
	if t.isAmong(p.inputs, readsStdin) {
		return fmt.Errorf("%s is an input, and is never overwritten; give -o another file", t.path)
	}
	if !t.isForeign(p) {
		return nil
	}
	if current, err := output.IsCurrent(t.path, p.content); current || err != nil {
		return err
	}
	return t.errForeign()
}

// isForeign reports whether the output file lies in an input folder, and holds
// something that the command has not written.
func (t *target) isForeign(p *product) bool {
	if t.isStdout() || p.mayReplace == nil {
		return false
	}
	existing, err := os.Stat(t.path)
	if err != nil || !existing.Mode().IsRegular() || existing.Size() == 0 {
		return false
	}
	return !t.wrote(existing) && !p.mayReplace()
}

func (t *target) errForeign() error {
	return fmt.Errorf("%s is in an input folder and does not look like shadowplot's output, "+
		"so it is never overwritten; give -o another file, or delete this one first", t.path)
}

// wrote reports whether the output file is as an earlier build of this run left it.
func (t *target) wrote(existing os.FileInfo) bool {
	last := t.delivered
	return last != nil && os.SameFile(last, existing) &&
		last.Size() == existing.Size() && last.ModTime().Equal(existing.ModTime())
}

// isAmong reports whether the output file is an input, under any name or link.
func (t *target) isAmong(inputs []string, readsStdin bool) bool {
	written, err := os.Stat(t.path)
	if err != nil || !written.Mode().IsRegular() {
		return false
	}
	same := func(read os.FileInfo, err error) bool { return err == nil && os.SameFile(read, written) }
	if stdin, ok := t.stdin.(*os.File); ok && readsStdin && same(stdin.Stat()) {
		return true
	}
	return slices.ContainsFunc(inputs, func(input string) bool { return same(os.Stat(input)) })
}
