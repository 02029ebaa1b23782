package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"syscall"

	"github.com/shadowplot/shadowplot/internal/app/flags"
	"github.com/shadowplot/shadowplot/internal/app/watch"
)

// untilInterrupted returns a context that Ctrl-C ends.
func untilInterrupted() (context.Context, context.CancelFunc) {
	return signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
}

// keepCurrent builds whenever an input changes. A failed build is reported, and
// leaves the last good output in place.
func (t *target) keepCurrent(prepare recipe) error {
	ctx, stop := untilInterrupted()
	defer stop()
	watcher := watch.New()
	for wrote, edited := false, false; ctx.Err() == nil; {
		var p product
		changed, err := t.deliver(&p, prepare, false)
		if ctx.Err() != nil {
			break // Ctrl-C has called the write off
		}
		wrote = wrote || changed
		if _, usage := errors.AsType[*flags.UsageError](flags.Explain(err)); usage {
			return err
		}
		if len(p.inputs) == 0 {
			return cmp.Or(err, flags.Usagef("--watch needs a file or a folder among the inputs"))
		}
		if watcher.Follow(p.inputs) {
			edited = true
			continue // a file may have changed before it was followed
		}
		if wrote || edited { // and not just an editor's swap file, say
			t.reportBuild(p.warnings, wrote, err)
		}
		wrote, edited = false, watcher.Wait(ctx)
	}
	return nil
}

func (t *target) reportBuild(warnings []error, wrote bool, err error) {
	switch t.warn(warnings); {
	case err != nil:
		t.report("", err)
	case wrote:
		fmt.Fprintf(t.stderr, "shadowplot: wrote %s; watching\n", t.path)
	default:
		fmt.Fprintf(t.stderr, "shadowplot: %s is current; watching\n", t.path)
	}
}
