package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"path/filepath"
	"slices"
	"syscall"
	"time"

	"github.com/fsnotify/fsnotify"

	"github.com/shadowplot/shadowplot/internal/app/flags"
)

// settleTime lets an editor finish the several steps of a save.
const settleTime = 50 * time.Millisecond

// untilInterrupted returns a context that Ctrl-C ends.
func untilInterrupted() (context.Context, context.CancelFunc) {
	return signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
}

// keepCurrent builds whenever an input changes. A failed build is reported, and
// leaves the last good output in place.
func (t *target) keepCurrent(prepare recipe) error {
	ctx, stop := untilInterrupted()
	defer stop()
	events, err := fsnotify.NewWatcher()
	if err != nil {
		return fmt.Errorf("cannot watch files: %w", err)
	}
	defer events.Close()
	w := watcher{events, map[string]bool{}}

	for wrote := false; ctx.Err() == nil; {
		var p product
		changed, err := t.deliver(&p, prepare, false)
		wrote = wrote || changed
		if _, usage := errors.AsType[*flags.UsageError](flags.Explain(err)); usage {
			return err
		}
		if w.add(p.inputs) {
			continue // a file may have changed before it was watched
		}
		if len(events.WatchList()) == 0 {
			return cmp.Or(err, flags.Usagef("--watch needs a file among the inputs"))
		}
		switch t.warn(p.warnings); {
		case err != nil:
			t.report("", err)
		case wrote:
			fmt.Fprintf(t.stderr, "shadowplot: wrote %s; watching\n", t.path)
		default:
			fmt.Fprintf(t.stderr, "shadowplot: %s is current; watching\n", t.path)
		}
		wrote = false
		w.wait(ctx)
	}
	return nil
}

// A watcher watches the folders of files, since a save by rename replaces the
// file itself.
type watcher struct {
	events *fsnotify.Watcher
	paths  map[string]bool // of the files, their links' targets and their folders
}

// add reports whether it has begun to watch any new folder.
func (w watcher) add(files []string) (added bool) {
	for _, file := range files {
		path, _ := filepath.Abs(file)
		added = w.addPath(path) || added
		if target, err := filepath.EvalSymlinks(path); err == nil {
			added = w.addPath(target) || added
		}
	}
	return added
}

// addPath watches the folder of path. While that is missing, as during a
// checkout, it watches for the folder itself.
func (w watcher) addPath(path string) bool {
	folder, err := filepath.EvalSymlinks(filepath.Dir(path)) // one name for one folder
	if err != nil {
		return filepath.Dir(path) != path && w.addPath(filepath.Dir(path))
	}
	w.paths[folder], w.paths[filepath.Join(folder, filepath.Base(path))] = true, true
	return !slices.Contains(w.events.WatchList(), folder) && w.events.Add(folder) == nil
}

// wait returns once a file has changed and come to rest, or ctx ends.
func (w watcher) wait(ctx context.Context) {
	var settled <-chan time.Time
	for {
		select {
		case event := <-w.events.Events:
			if w.paths[event.Name] {
				settled = time.After(settleTime)
			}
		case <-w.events.Errors: //nolint:errcheck // whatever it is, events may have been lost
			settled = time.After(settleTime)
		case <-settled:
			return
		case <-ctx.Done():
			return
		}
	}
}
