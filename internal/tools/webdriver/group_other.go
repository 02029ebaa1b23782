//go:build !unix

package webdriver

import "os/exec"

// startGroup starts a program, and returns a function that ends it.
func startGroup(cmd *exec.Cmd) (end func(), err error) {
	return func() { _ = cmd.Process.Kill() }, cmd.Start()
}
