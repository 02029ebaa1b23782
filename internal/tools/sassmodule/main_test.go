package main

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/shadowplot/shadowplot/internal/tools/testkit"
)

func TestTheModuleIsCurrent(t *testing.T) {
	text, err := render(os.DirFS(testkit.Root()))
	if err != nil {
		t.Fatal(err)
	}
	if text != testkit.Read(t, filepath.Join(testkit.Root(), module)) {
		t.Errorf("%s is stale: go run ./internal/tools/sassmodule", module)
	}
}
