package lottie_test

import (
	"archive/zip"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/shadowplot/shadowplot/internal/tools/scantest"
)

// pack zips files, given as names and contents in turn.
func pack(t *testing.T, files ...string) string {
	t.Helper()
	var data strings.Builder
	archive := zip.NewWriter(&data)
	for file := range slices.Chunk(files, 2) {
		entry, err := archive.Create(file[0])
		if err != nil {
			t.Fatal(err)
		}
		fmt.Fprint(entry, file[1])
	}
	if err := archive.Close(); err != nil {
		t.Fatal(err)
	}
	return data.String()
}

func TestArchives(t *testing.T) {
	const ball = `{"fr": 30, "layers": [{"nm": "Ball", "ks": {"p": {"k": [
		{"t": 0, "o": {"x": 0.3, "y": 0}, "i": {"x": 0.7, "y": 1}}, {"t": 30}]}}}]}`
	const want = "Ball / position = (0.3, 0, 0.7, 1)"
	var crowd []string
	for i := range 10_001 {
		crowd = append(crowd, fmt.Sprint("i/", i, "/"), "")
	}
	half := strings.Repeat(" ", 33<<20)
	second := pack(t, "manifest.json", "{}", "a/ball.json", ball, "t/theme.json", "{}", "a/._ball.json", "\x00")
	scenario := func(about, data, want string) scantest.Scenario {
		return scantest.Scenario{About: about, Files: []string{"a.lottie", data}, Want: want}
	}
	scantest.Play(t, []scantest.Scenario{
		scenario("version 1", pack(t, "manifest.json", "{}", "animations/ball.json", ball), want),
		scenario("version 2", second, want),
		scenario("several", pack(t, "a/in.json", ball, "a/bad.json", "{", "a/out.json", ball), `
			in / `+want+`
			out / `+want+`
			warning a.lottie:1:1: a/bad.json: line 1, column 2: expected a key or "}", not the end of the file`),
		scenario("none", pack(t, "manifest.json", "{}"),
			"error a.lottie:1:1: no animation in this zip; a .lottie file has them in a/ or animations/"),
		scenario("cut short", second[:100],
			"error a.lottie:1:1: the archive is damaged (zip: not a valid zip file); export it again"),
		scenario("no zip", "text", "error a.lottie:1:1: not a zip archive, as a .lottie file must be; export it again"),
		scenario("too large", pack(t, "a/1.json", half, "a/2.json", half),
			"error a.lottie:1:1: its animations unpack past the limit of 64 MiB for an input file"),
		scenario("too many", pack(t, crowd...),
			"error a.lottie:1:1: past the limit of 10,000 entries in a .lottie file"),
	})
	scantest.Want(t, scantest.Folder(t, "a.lottie", second, "b.json", second), `error no curve in "."`)
}
