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
	postponeCollection()
	os.Exit(cli.Run(os.Args[1:], os.Stdin, os.Stdout, os.Stderr))
}

// postponeCollection lets the heap reach 16 MB, in place of 4, before the first
// garbage collection. Most runs then need none, and a large one goes on as usual.
func postponeCollection() {
	usual := debug.SetGCPercent(400)
	runtime.AddCleanup(new([64]byte), func(percent int) { debug.SetGCPercent(percent) }, usual)
}
