// Shadowplot plots Bézier and easing curves in CSS alone.
//
// Run shadowplot --help for its commands and flags.
package main

import (
	"os"

	"github.com/shadowplot/shadowplot/internal/app/cli"
)

func main() {
	os.Exit(cli.Run(os.Args[1:], os.Stdin, os.Stdout, os.Stderr))
}
