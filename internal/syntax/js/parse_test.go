package js

import (
	"strings"
	"testing"
)

func TestPanicIsAFault(t *testing.T) {
	withoutFile := &Program{}
	block, failure := withoutFile.parse(snippet{code: "a"})
	if block != nil || failure == nil || !strings.HasPrefix(failure.err.Error(), "the parser failed") {
		t.Errorf("got %v, %v", block, failure)
	}
}
