package webdriver

import (
	"errors"
	"os"
	"os/exec"
	"strings"
	"testing"
)

// The tests in golden drive the browsers themselves.

func TestAMissingBrowserSaysHowToGetIt(t *testing.T) {
	for _, variable := range []string{"PATH", "SHADOWPLOT_FIREFOX", "SHADOWPLOT_WEBKIT"} {
		t.Setenv(variable, "")
	}
	for debianPackage, start := range map[string]func() (*Browser, error){"firefox-esr": Firefox, "webkit2gtk-driver": WebKit} {
		if _, err := start(); !errors.Is(err, ErrMissing) || !strings.Contains(err.Error(), "apt-get install "+debianPackage) {
			t.Errorf("without %s: %v", debianPackage, err)
		}
	}
}

func TestAProgramThatExitsIsReportedAndLeavesNoFiles(t *testing.T) {
	if _, err := exec.LookPath("sh"); err != nil {
		t.Skip(err)
	}
	var home string
	_, err := start(func(b *Browser) error {
		home = b.home
		return b.run(exec.Command("sh", "-c", "echo no display >&2"), func([]byte) error { return errors.New("not ready") })
	})
	if !errors.Is(err, errExited) || !strings.Contains(err.Error(), "no display") {
		t.Errorf("the error is %v", err)
	}
	if _, err := os.Stat(home); err == nil {
		t.Errorf("%s is left", home)
	}
}
