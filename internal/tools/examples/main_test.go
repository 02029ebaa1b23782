package main

import (
	"path/filepath"
	"testing"

	"github.com/shadowplot/shadowplot/internal/tools/testkit"
)

func TestThePageIsCurrent(t *testing.T) {
	files, err := render()
	if err != nil || len(files) < 10 {
		t.Fatal(len(files), err)
	}
	for name, text := range files {
		if text != testkit.Read(t, filepath.Join(testkit.Root(), name)) {
			t.Errorf("%s is stale: go run ./internal/tools/examples", name)
		}
	}
}
