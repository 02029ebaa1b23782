package chromium

import (
	"context"
	"errors"
	"testing"

	"github.com/shadowplot/shadowplot/internal/tools/testkit"
)

// ForTest starts a browser that lasts as long as a test. Without one, the test
// ends as testkit.Missing says.
func ForTest(t *testing.T) context.Context {
	t.Helper()
	browser, stop, err := Start()
	if errors.Is(err, ErrMissing) {
		testkit.Missing(t, err.Error())
	} else if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(stop)
	return browser
}
