// Shadowplot plots Bézier and easing curves in CSS alone.
//
// Run shadowplot --help for its commands and flags.
package main

import (
	"os"
	"runtime"
	"runtime/debug"

	"github.com/shadowplot/shadowplot/internal/app/cli"
)

func main() {
	collectLessOften()
	os.Exit(cli.Run(os.Args[1:], os.Stdin, os.Stdout, os.Stderr))
}

// collectLessOften lets a small heap grow fivefold between garbage collections, in
// place of twofold, but by 64 MB at most. Most runs then need none, and a large
// heap goes on as usual.
func collectLessOften() {
	const mostPercent, mostGrowth = 400, 64 << 20
	usual := debug.SetGCPercent(mostPercent)
	percent := mostPercent
	var adjust func()
	adjust = func() {
		percent = int(min(mostPercent, 100*mostGrowth/max(liveHeap(percent), 1)))
		if usual < 0 || percent <= usual {
			debug.SetGCPercent(usual)
			return
		}
		debug.SetGCPercent(percent)
		afterCollection(adjust)
	}
	afterCollection(adjust)
}

// afterCollection calls a function once, after the next garbage collection.
func afterCollection(call func()) {
	runtime.AddCleanup(new([64]byte), func(call func()) { call() }, call)
}

// liveHeap returns the bytes that the last garbage collection found in use, given the
// percentage by which the heap may grow. Package runtime/metrics would slow every start.
func liveHeap(percent int) uint64 {
	var stats runtime.MemStats
	runtime.ReadMemStats(&stats)
	return stats.NextGC * 100 / uint64(100+percent)
}
