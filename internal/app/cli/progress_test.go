package cli

import (
	"strings"
	"testing"
	"testing/synctest"
	"time"
)

func TestProgressShowsAfterASecondAndIsCleared(t *testing.T) {
	const line = "shadowplot: read 7 of 20 files"
	for wait, want := range map[time.Duration]string{
		999 * time.Millisecond:  "",
		1050 * time.Millisecond: "\r" + line + "\r" + strings.Repeat(" ", len(line)) + "\r",
	} {
		synctest.Test(t, func(t *testing.T) {
			var screen strings.Builder
			p := startProgress(&screen)
			p.set(7, 20)
			p.set(6, 20) // from a slower goroutine
			time.Sleep(wait)
			p.stop()
			if time.Sleep(time.Minute); screen.String() != want {
				t.Errorf("after %v: %q", wait, screen.String())
			}
		})
	}
}
