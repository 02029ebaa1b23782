package main

import (
	"testing"

	"github.com/shadowplot/shadowplot/internal/tools/testkit"
)

func TestThePageIsCurrent(t *testing.T) {
	page, err := render()
	if err != nil {
		t.Fatal(err)
	}
	if string(page) != testkit.Read(t, "../../../docs/examples.html") {
		t.Error("docs/examples.html is stale; run go run ./internal/tools/examples")
	}
}
