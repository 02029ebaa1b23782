package output

import (
	"os"
	"os/signal"
	"syscall"
	"time"
)

// createTemporary makes a new file that a signal to end the program removes.
// Once that is no longer needed, the caller must call release.
func createTemporary(name string) (file *os.File, release func(), err error) {
	signals := make(chan os.Signal, 1)
	for _, s := range []os.Signal{os.Interrupt, syscall.SIGTERM, syscall.SIGHUP} {
		if !signal.Ignored(s) { // as under nohup
			signal.Notify(signals, s)
		}
	}
	file, err = os.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666) // less the umask
	done := make(chan struct{})
	go func() {
		defer close(done)
		received, ok := <-signals
		if !ok {
			return
		}
		if file != nil {
			file.Close()
			os.Remove(name)
		}
		signal.Stop(signals)
		raise(received)
	}()
	release = func() {
		signal.Stop(signals)
		close(signals)
		<-done
	}
	return file, release, err
}

// raise lets a signal do what it would have done, so that a shell sees how the
// program ended.
func raise(s os.Signal) {
	const interrupted = 130
	self, err := os.FindProcess(os.Getpid())
	if err != nil || self.Signal(s) != nil { // Windows cannot send one
		os.Exit(interrupted)
	}
	time.Sleep(deliveryTime)
}

// deliveryTime keeps the failed write from being reported before the signal arrives.
const deliveryTime = 100 * time.Millisecond
