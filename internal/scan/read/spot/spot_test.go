package spot_test

import (
	"maps"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
)

func TestCalls(t *testing.T) {
	got := maps.Collect(spot.Calls("ease-[STEPS(calc(2))] scale.linear(0) my-steps(1) linear(0, 1) steps(3"))
	if diff := cmp.Diff(map[int]string{6: "STEPS(calc(2))", 50: "linear(0, 1)"}, got); diff != "" {
		t.Error(diff)
	}
}

func TestMentions(t *testing.T) {
	for text, want := range map[string]bool{"": false, "eas": false, "é \x05ase": false, "ease": true, "a StEp": true} {
		if spot.Mentions(text, "ease", "step") != want {
			t.Errorf("%q: want %v", text, want)
		}
	}
}

func TestWordsLeaveOutTheirExceptions(t *testing.T) {
	words := spot.NewWords("ease", "linear").Except("lineargradient")
	for text, want := range map[string]bool{
		"": false, "ease": true, "release": false, "quickEase": true,
		"<linearGradient>": false, "<linearGradient> linear": true,
	} {
		if words.In(text) != want {
			t.Errorf("%q: want %v", text, want)
		}
	}
}
