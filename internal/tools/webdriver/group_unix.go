//go:build unix

package webdriver

import (
	"os/exec"
	"syscall"
)

// startGroup starts a program in a process group of its own, and returns a
// function that ends the group. A shell in it waits for the end of a pipe, so the
// group also ends with a test that panics or is interrupted.
func startGroup(cmd *exec.Cmd) (end func(), err error) {
	guard := exec.Command("sh", "-c", "read line; kill 0")
	guard.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
	pipe, err := guard.StdinPipe()
	if err != nil {
		return nil, err
	}
	if err := guard.Start(); err != nil {
		return nil, err
	}
	end = func() {
		_ = pipe.Close()
		_ = guard.Wait() // it ends by its own signal
	}
	cmd.SysProcAttr = &syscall.SysProcAttr{Setpgid: true, Pgid: guard.Process.Pid}
	if err := cmd.Start(); err != nil {
		end()
		return nil, err
	}
	return end, nil
}
