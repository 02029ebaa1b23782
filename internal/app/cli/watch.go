package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"maps"
	"os"
	"os/signal"
	"slices"
	"strings"
	"syscall"

	"github.com/shadowplot/shadowplot/internal/app/flags"
	"github.com/shadowplot/shadowplot/internal/app/watch"
)

// untilInterrupted returns a context that Ctrl-C ends.
func untilInterrupted() (context.Context, context.CancelFunc) {
	return signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
}

// keepCurrent builds whenever an input or an output changes. A failed build is reported,
// and leaves the last good output in place.
func (t *target) keepCurrent(args []string, prepare recipe) error {
	ctx, stop := untilInterrupted()
	defer stop()
	watcher := watch.New()
	good := &product{} // the last that was delivered
	var followed, wrote []string
	for edited := false; ctx.Err() == nil; {
		p := &product{broken: map[string]error{}}
		var changed []string
		err := cmp.Or(prepare(p), p.brokenSince(good))
		if err == nil {
			changed, err = t.deliver(p)
		}
		if ctx.Err() != nil {
			break // Ctrl-C has called the write off
		}
		if _, usage := errors.AsType[*flags.UsageError](flags.Explain(err)); usage {
			return err
		}
		if err == nil && len(p.inputs) > 0 {
			good, followed = p, nil
		}
		// A folder that is gone for a moment is not even known to be an input.
		followed = slices.Compact(slices.Sorted(slices.Values(append(followed, p.inputs...))))
		if len(followed) == 0 {
			return cmp.Or(err, flags.Usagef("--watch needs a file or a folder among the inputs"))
		}
		wrote = append(wrote, changed...)
		var outputs []string
		for _, f := range t.files(good) {
			outputs = append(outputs, f.Path)
		}
		if watcher.Follow(followed, outputs) || err == nil && slices.ContainsFunc(outputs, isMissing) {
			edited = true
			continue // a file may have changed before it was followed
		}
		if wrote != nil || edited { // and not just an editor's swap file, say
			t.reportBuild(p.warnings, wrote, explainSlip(err, args, false))
		}
		wrote, edited = nil, watcher.Wait(ctx)
	}
	return nil
}

func isMissing(path string) bool {
	_, err := os.Stat(path)
	return err != nil
}

// brokenSince reports a file that an earlier build could read, and this one could not.
// A single run would go on without its curves.
func (p *product) brokenSince(good *product) error {
	for _, name := range slices.Sorted(maps.Keys(p.broken)) {
		if good.broken[name] == nil && slices.Contains(good.inputs, name) {
			p.warnings = nil // which have the same fault, and what follows from it
			return p.broken[name]
		}
	}
	return nil
}

func (t *target) reportBuild(warnings []error, wrote []string, err error) {
	switch t.warn(warnings); {
	case err != nil:
		t.report("", err)
	case wrote != nil:
		fmt.Fprintf(t.stderr, "shadowplot: wrote %s; watching\n", strings.Join(slices.Compact(wrote), ", "))
	default:
		fmt.Fprintf(t.stderr, "shadowplot: %s is current; watching\n", t.path)
	}
}
