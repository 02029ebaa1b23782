package cli

import (
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/shadowplot/shadowplot/internal/scan"
)

func TestProgressShowsAfterASecondAndIsCleared(t *testing.T) {
	const line = "shadowplot: read 7 of 20 files"
	for wait, want := range map[time.Duration]string{
		999 * time.Millisecond:  "",
		1050 * time.Millisecond: line + "\r" + strings.Repeat(" ", len(line)) + "\r",
	} {
		synctest.Test(t, func(t *testing.T) {
			var screen strings.Builder
			var options scan.Options
			stop := showProgress(&screen, &options)
			options.Progress(7, 20)
			time.Sleep(wait)
			stop()
			if time.Sleep(time.Minute); screen.String() != want {
				t.Errorf("after %v: %q", wait, screen.String())
			}
		})
	}
}
