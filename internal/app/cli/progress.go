package cli

import (
	"fmt"
	"io"
	"io/fs"
	"os"
	"strings"
	"sync"
	"time"

	"github.com/shadowplot/shadowplot/internal/scan"
)

// showProgress makes a long scan show how far it is, if standard error is a
// terminal. The function that it returns clears the line.
func (c console) showProgress(options *scan.Options) (stop func()) {
	file, ok := c.stderr.(*os.File)
	if !ok {
		return func() {}
	}
	if info, err := file.Stat(); err != nil || info.Mode()&fs.ModeCharDevice == 0 {
		return func() {}
	}
	p := startProgress(file)
	options.Progress = p.set
	return p.stop
}

// A progress is one line that is drawn over and over.
type progress struct {
	sync.Mutex
	to          io.Writer
	timer       *time.Timer // nil once stopped
	done, total int
	width       int // of what is on the screen
}

func startProgress(to io.Writer) *progress {
	p := &progress{to: to}
	p.Lock()
	defer p.Unlock()
	p.timer = time.AfterFunc(time.Second, p.draw)
	return p
}

func (p *progress) set(done, total int) {
	p.Lock()
	defer p.Unlock()
	p.done, p.total = max(p.done, done), total
}

func (p *progress) draw() {
	p.Lock()
	defer p.Unlock()
	if p.timer == nil {
		return
	}
	p.timer.Reset(100 * time.Millisecond)
	line := fmt.Sprintf("shadowplot: read %d of %d files", p.done, p.total)
	if p.total == 0 {
		line = "shadowplot: looking for files"
	}
	p.width = max(p.width, len(line))
	fmt.Fprintf(p.to, "\r%-*s", p.width, line)
}

func (p *progress) stop() {
	p.Lock()
	defer p.Unlock()
	p.timer.Stop()
	p.timer = nil
	if p.width > 0 {
		fmt.Fprint(p.to, "\r"+strings.Repeat(" ", p.width)+"\r")
	}
}
