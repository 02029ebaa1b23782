package output

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"os"
	"os/signal"
	"path/filepath"
	"sync"
	"syscall"
	"time"
)

// temporaryName has the id of the process, and a random number.
const temporaryName = ".shadowplot-%d-%x.tmp"

// removeLeftovers removes the temporary files that killed runs have left beside a file.
func removeLeftovers(path string) {
	folder, _ := filepath.Split(path)
	members, _ := os.ReadDir(folder + ".")
	for _, member := range members {
		var id, random int
		if _, err := fmt.Sscanf(member.Name(), temporaryName, &id, &random); err != nil {
			continue
		}
		info, err := member.Info()
		isOld := err == nil && time.Since(info.ModTime()) > time.Hour // another process may have its id by now
		if isOld || !isRunning(id) {
			os.Remove(folder + member.Name())
		}
	}
}

func isRunning(id int) bool {
	process, err := os.FindProcess(id) // which fails only on Windows
	if err != nil {
		return false
	}
	defer func() { _ = process.Release() }()
	return !errors.Is(process.Signal(syscall.Signal(0)), os.ErrProcessDone)
}

// createTemporary makes a new file beside another. It is removed by release, or
// before that by a signal to end the program.
func createTemporary(beside string) (file *os.File, release func(), err error) {
	folder, _ := filepath.Split(beside)
	name := folder + fmt.Sprintf(temporaryName, os.Getpid(), rand.Uint32())
	if file, err = os.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666); err != nil { // less the umask
		return nil, nil, err
	}
	signals := make(chan os.Signal, 1)
	for _, s := range []os.Signal{os.Interrupt, syscall.SIGTERM, syscall.SIGHUP} {
		if !signal.Ignored(s) { // as under nohup
			signal.Notify(signals, s)
		}
	}
	var remover sync.WaitGroup
	remover.Go(func() {
		received := <-signals
		file.Close()
		os.Remove(name)
		if received != nil {
			signal.Stop(signals)
			raise(received)
		}
	})
	return file, func() {
		signal.Stop(signals)
		close(signals)
		remover.Wait()
	}, nil
}

// raise lets a signal do what it would have done, so that a shell sees how the
// program ended.
func raise(s os.Signal) {
	const interrupted = 130
	self, err := os.FindProcess(os.Getpid())
	if err != nil || self.Signal(s) != nil { // Windows cannot send one
		os.Exit(interrupted)
	}
	time.Sleep(100 * time.Millisecond) // or the failed write is reported before the signal arrives
}
