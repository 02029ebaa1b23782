package output_test

import (
	"errors"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/shadowplot/shadowplot/internal/app/output"
	"github.com/shadowplot/shadowplot/internal/tools/testkit"
)

func names(t *testing.T, folder string) string {
	t.Helper()
	members, err := os.ReadDir(folder)
	if err != nil {
		t.Fatal(err)
	}
	var all []string
	for _, member := range members {
		all = append(all, member.Name())
	}
	return strings.Join(all, " ")
}

// Pieces of few kinds make files that are often equal, or a start of one another.
func TestAnyFileBecomesAnyContent(t *testing.T) {
	folder := t.TempDir()
	path := filepath.Join(folder, "out")
	pieces := rapid.SliceOfN(rapid.SampledFrom([]string{"", "a", "b", strings.Repeat("a", 40_000)}), 0, 3)
	testkit.Check(t, func(r *rapid.T) {
		old, next, exists := strings.Join(pieces.Draw(r, "old"), ""), pieces.Draw(r, "next"), rapid.Bool().Draw(r, "exists")
		if err := os.WriteFile(path, []byte(old), 0o666); err != nil || !exists && os.Remove(path) != nil {
			r.Fatal("cannot set the file up")
		}
		before, _ := os.Stat(path)
		inTheMiddle := ""
		content := func(w io.Writer) error {
			for _, piece := range next {
				if _, err := io.WriteString(w, piece); err != nil {
					return err
				}
			}
			inTheMiddle = names(t, folder)
			return nil
		}
		same := exists && old == strings.Join(next, "")
		if current, err := output.IsCurrent(path, content); current != same || err != nil {
			r.Fatalf("IsCurrent = %v, %v", current, err)
		}
		if changed, err := output.Write(path, content); changed == same || err != nil {
			r.Fatalf("Write = %v, %v", changed, err)
		}
		if testkit.Read(t, path) != strings.Join(next, "") || names(t, folder) != "out" {
			r.Fatalf("wrong bytes, or more files: %s", names(t, folder))
		}
		if after, _ := os.Stat(path); same && (!os.SameFile(before, after) || inTheMiddle != "out") {
			r.Fatal("a current file, or its folder, was written")
		}
	})
}

func TestAFaultOfTheContentLosesNothing(t *testing.T) {
	folder, fault := t.TempDir(), errors.New("fault")
	path := filepath.Join(folder, "out")
	if _, err := output.Write(path, output.Bytes([]byte("old"))); err != nil {
		t.Fatal(err)
	}
	for _, start := range []string{"", "ol", "old", "new"} {
		_, err := output.Write(path, func(w io.Writer) error {
			_, err := io.WriteString(w, start)
			return errors.Join(err, fault)
		})
		if err == nil || err.Error() != "fault" || testkit.Read(t, path) != "old" || names(t, folder) != "out" {
			t.Errorf("after %q: %v, with the files %s", start, err, names(t, folder))
		}
	}
}
