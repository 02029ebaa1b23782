package webdriver

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
)

var errExited = errors.New("exited")

// find returns the program in an environment variable, or else the first of some on the PATH.
func find(variable, debianPackage string, names ...string) (string, error) {
	if path := os.Getenv(variable); path != "" {
		return path, nil
	}
	for _, name := range names {
		if path, err := exec.LookPath(name); err == nil {
			return path, nil
		}
	}
	return "", fmt.Errorf("%s is %w: install it (apt-get install %s), or set %s to its path", names[0], ErrMissing, debianPackage, variable)
}

// run starts a program that lasts until Stop, and waits until ready succeeds.
// ready is given what the program has printed on standard output.
func (b *Browser) run(cmd *exec.Cmd, ready func(printed []byte) error) error {
	name := filepath.Join(b.home, filepath.Base(cmd.Path))
	stdout, err := os.Create(name + ".out")
	if err != nil {
		return err
	}
	defer stdout.Close()
	stderr, err := os.Create(name + ".err")
	if err != nil {
		return err
	}
	defer stderr.Close()
	cmd.Stdout, cmd.Stderr = stdout, stderr
	for _, variable := range []string{"TMPDIR", "XDG_CACHE_HOME", "XDG_CONFIG_HOME", "XDG_DATA_HOME", "HOME"} {
		cmd.Env = append(cmd.Environ(), variable+"="+b.home)
	}
	end, err := startGroup(cmd)
	if err != nil {
		return err
	}
	exited := make(chan struct{})
	go func() {
		_ = cmd.Wait() // it ends by a signal
		close(exited)
	}()
	b.stops = append(b.stops, func() { end(); <-exited })

	return waitFor(func() error {
		select {
		case <-exited:
			message, _ := os.ReadFile(stderr.Name())
			return fmt.Errorf("%s %w: %s", cmd.Path, errExited, cmp.Or(string(message), cmd.ProcessState.String()))
		default:
			printed, err := os.ReadFile(stdout.Name())
			return cmp.Or(err, ready(printed))
		}
	})
}
