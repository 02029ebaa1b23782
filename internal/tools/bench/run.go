package main

import (
	"bytes"
	"cmp"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"time"
)

// A bench runs programs in a scratch folder. After its first error it does nothing.
type bench struct {
	dir string
	env []string
	err error
}

func (b *bench) fail(err error) { b.err = cmp.Or(b.err, err) }

func (b *bench) printf(format string, args ...any) {
	if b.err == nil {
		fmt.Printf(format+"\n", args...)
	}
}

// program returns the path of a built program. Windows needs the extension.
func (b *bench) program(name string) string { return filepath.Join(b.dir, name+".exe") }

func (b *bench) write(name, text string) string {
	path := filepath.Join(b.dir, name)
	b.fail(os.WriteFile(path, []byte(text), 0o666))
	return path
}

// run times a command, whose output goes to the null device.
func (b *bench) run(args []string) (ms float64, state *os.ProcessState) {
	if b.err != nil {
		return 0, nil
	}
	var messages bytes.Buffer
	cmd := exec.Command(args[0], args[1:]...)
	cmd.Env, cmd.Stderr = append(os.Environ(), b.env...), &messages
	start := time.Now()
	if err := cmd.Run(); err != nil && !strings.Contains(messages.String(), "shadowplot-ignore") { // an audit with findings exits 1
		b.fail(fmt.Errorf("%s: %w\n%s", args[0], err, &messages))
	}
	return time.Since(start).Seconds() * 1000, cmd.ProcessState
}

// race runs the commands in turn, and returns the median time of each in ms.
func (b *bench) race(rounds int, commands ...[]string) []float64 {
	times := make([][]float64, len(commands))
	for range rounds {
		for i, command := range commands {
			ms, _ := b.run(command)
			times[i] = append(times[i], ms)
		}
	}
	medians := make([]float64, len(commands))
	for i := range times {
		medians[i] = median(times[i])
	}
	return medians
}

func median(times []float64) float64 { return slices.Sorted(slices.Values(times))[len(times)/2] }
