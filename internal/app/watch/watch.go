// Package watch waits for files and folders to change.
//
// It looks at their paths again and again. The system's notifications follow a
// folder, not a path, and so miss a rename or a new link anywhere above it; nor
// do they come from a network drive or a container's mount.
package watch

import (
	"context"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"strings"
	"time"
)

const (
	interval   = 100 * time.Millisecond
	settleTime = 50 * time.Millisecond // lets an editor finish the several steps of a save
	idleShare  = 20                    // a pause is at least so many times as long as a look
)

// A Watcher knows how some paths looked.
type Watcher struct {
	home   string // the working folder, by its path
	states map[string]state
}

// New returns a Watcher that follows nothing.
func New() *Watcher {
	home, _ := os.Getwd()
	return &Watcher{home: home}
}

// Follow sets the paths, which need not exist, and reports whether an input is new.
// A folder stands for the names in it. The outputs are taken as they are now.
func (w *Watcher) Follow(inputs, outputs []string) (added bool) {
	states := make(map[string]state, len(inputs))
	for _, path := range outputs {
		states[path] = stateOf(path)
	}
	for _, path := range inputs {
		s, known := w.states[path]
		if !known {
			s, added = stateOf(path), true
		}
		states[path] = s
	}
	w.states = states
	return added
}

// Wait returns once a path has changed and all have come to rest, or ctx ends.
// What never rests, such as a folder of logs, holds it up for about a second.
// It reports whether that was more than the names in a folder.
func (w *Watcher) Wait(ctx context.Context) (edited bool) {
	for pause, changes := interval, 0; changes < int(time.Second/settleTime); {
		select {
		case <-ctx.Done():
			return false
		case <-time.After(pause):
		}
		start := time.Now()
		states := w.look()
		switch atRest := maps.EqualFunc(states, w.states, state.equals); {
		case atRest && changes > 0:
			return edited
		case atRest:
			pause = max(interval, idleShare*time.Since(start))
		default:
			edited = edited || !maps.EqualFunc(states, w.states, state.isSameFile)
			w.states, pause, changes = states, settleTime, changes+1
		}
	}
	return edited
}

func (w *Watcher) look() map[string]state {
	// The working folder, too, may be made again. Until it is, the old one serves.
	_ = os.Chdir(w.home)
	states := make(map[string]state, len(w.states))
	for path := range w.states {
		states[path] = stateOf(path)
	}
	return states
}

// A state is what a path leads to.
type state struct {
	info  fs.FileInfo // nil if that is nothing
	names string      // of a folder; its time would change with each write of the output
}

func stateOf(path string) state {
	info, err := os.Stat(path)
	if err != nil {
		return state{}
	}
	if !info.IsDir() {
		return state{info: info}
	}
	var names strings.Builder
	members, _ := os.ReadDir(path)
	for _, member := range members {
		names.WriteString(member.Name() + "\x00" + member.Type().String())
		if member.Type()&fs.ModeSymlink != 0 {
			target, _ := filepath.EvalSymlinks(filepath.Join(path, member.Name()))
			names.WriteString(target + "\x00")
		}
	}
	return state{info: info, names: names.String()}
}

func (s state) equals(t state) bool { return s.isSameFile(t) && s.names == t.names }

func (s state) isSameFile(t state) bool {
	if s.info == nil || t.info == nil {
		return s.info == nil && t.info == nil
	}
	return os.SameFile(s.info, t.info) && s.info.Mode() == t.info.Mode() &&
		(!s.info.Mode().IsRegular() || s.info.Size() == t.info.Size() && s.info.ModTime().Equal(t.info.ModTime()))
}
