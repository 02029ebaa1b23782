package unique

import (
	"slices"
	"testing"
)

func TestANumberIsNeitherGivenNorWanted(t *testing.T) {
	var names Names
	names.Want("a-2")
	got := []string{names.Give("a"), names.Give("a"), names.Give("a-2"), names.Give("b-x"), names.Give("b", "-x"), names.Give("b-2-x")}
	if want := []string{"a", "a-3", "a-2", "b-x", "b-2", "b-2-x-2"}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}
