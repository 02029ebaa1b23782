package main

import (
	"fmt"
	"os"
	"syscall"
)

func peakMemory(state *os.ProcessState) string {
	if state == nil {
		return ""
	}
	return fmt.Sprintf("%.0f MB", float64(state.SysUsage().(*syscall.Rusage).Maxrss)*1024/1e6)
}
