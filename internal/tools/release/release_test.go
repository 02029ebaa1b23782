package main

import (
	"archive/zip"
	"bytes"
	"io/fs"
	"os"
	"strings"
	"testing"
	"testing/fstest"
)

// golden/sites installs and runs a whole release for this platform.

func TestNPMNames(t *testing.T) {
	for version, want := range map[string]string{
		"v1.2.3": "1.2.3", "1.0.0-rc.1": "1.0.0-rc.1", "v1.0.0+a": "1.0.0", "nightly_2": "0.0.0-nightly-2", "v1.2": "0.0.0-v1-2",
	} {
		if got := npmVersion(version); got != want {
			t.Errorf("%s: got %s, want %s", version, got, want)
		}
	}
	if got := (platform{"windows", "amd64"}).npmName(); got != "win32-x64" {
		t.Error(got)
	}
}

func TestNoticesComeFromEachLinkedFolder(t *testing.T) {
	dir := t.TempDir()
	if err := os.CopyFS(dir, fstest.MapFS{
		"a/LICENSE.md": {Data: []byte("top")}, "a/used/NOTICE": {Data: []byte("inner")}, "a/used/license_check.go": {},
		"a/unused/LICENSE": {}, "b/README": {},
	}); err != nil {
		t.Fatal(err)
	}
	got, err := gatherNotices(strings.ReplaceAll("a v1\tDIR/a\tDIR/a/used\n", "DIR", dir))
	if want := "terms.\n\n\n======== a v1: LICENSE.md\n\ntop\n\n\n======== a v1: used/NOTICE\n\ninner\n"; !strings.HasSuffix(string(got), want) {
		t.Errorf("got %q, %v", got, err)
	}
	if _, err := gatherNotices(strings.ReplaceAll("b v1\tDIR/b\tDIR/b\n", "DIR", dir)); err == nil {
		t.Error("a library without a licence is shipped")
	}
}

func TestAZipHoldsItsFiles(t *testing.T) {
	packed, err := packZip([]file{{"a.exe", []byte("b"), 0o755}})
	if err != nil {
		t.Fatal(err)
	}
	archive, err := zip.NewReader(bytes.NewReader(packed), int64(len(packed)))
	if err != nil {
		t.Fatal(err)
	}
	if got, err := fs.ReadFile(archive, "a.exe"); string(got) != "b" {
		t.Errorf("got %q, %v", got, err)
	}
}
