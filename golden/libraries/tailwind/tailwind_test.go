// Package tailwind_test holds what is listed for classes against what Chromium plays,
// once Tailwind 3, Tailwind 4 or UnoCSS has built them.
package tailwind_test

import (
	"encoding/json"
	"fmt"
	"maps"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/golden/libraries/playtest"
	"github.com/shadowplot/shadowplot/internal/scan"
	"github.com/shadowplot/shadowplot/internal/tools/testkit"
)

// A motion is what Chromium plays on an element.
type motion struct {
	Easing   string
	Duration float64 // in ms
}

func TestClassesPlayWhatIsListed(t *testing.T) {
	modules, _ := filepath.Abs("node_modules")
	if _, err := os.Stat(modules); err != nil {
		testkit.Missing(t, "the frameworks are not installed: run npm ci --ignore-scripts in this test's folder")
	}
	m, projects := maker{Rand: playtest.Random()}, map[string]project{}
	for i := range 16 {
		projects[fmt.Sprint("tailwind3-", i)] = m.tailwind3()
		projects[fmt.Sprint("tailwind4-", i)] = m.tailwind4()
		projects[fmt.Sprint("uno-", i)] = m.uno()
	}
	folder := t.TempDir()
	for name, p := range projects {
		p.write(t, filepath.Join(folder, name))
	}
	// The configs import their presets, but our reader is to go by each package.json.
	link := filepath.Join(folder, "node_modules")
	if err := os.Symlink(modules, link); err != nil {
		t.Fatal(err)
	}
	played := play(t, folder)
	if err := os.Remove(link); err != nil {
		t.Fatal(err)
	}
	for _, name := range slices.Sorted(maps.Keys(projects)) {
		t.Run(name, func(t *testing.T) { projects[name].hold(t, filepath.Join(folder, name), played[name]) })
	}
}

func (p project) write(t *testing.T, folder string) {
	t.Helper()
	for _, list := range p.lists {
		p.files["index.html"] += fmt.Sprintf("<p class=%q></p>\n", list)
	}
	if err := os.Mkdir(folder, 0o777); err != nil {
		t.Fatal(err)
	}
	for name, text := range p.files {
		if err := os.WriteFile(filepath.Join(folder, name), []byte(text), 0o666); err != nil {
			t.Fatal(err)
		}
	}
}

func play(t *testing.T, folder string) (played map[string][][]motion) {
	t.Helper()
	var stderr strings.Builder
	node := exec.CommandContext(t.Context(), "node", "run.mjs", folder)
	node.Stderr = &stderr
	output, err := node.Output()
	if err == nil {
		err = json.Unmarshal(output, &played)
	}
	if err != nil {
		t.Fatalf("%v\n%s", err, &stderr)
	}
	return played
}

// hold compares each list. The browser shows only the state in which all variants apply,
// so a list with a variant may have rows for its other state too.
func (p project) hold(t *testing.T, folder string, played [][]motion) {
	t.Helper()
	if len(played) != len(p.lists) {
		t.Fatalf("%d of %d lists were played", len(played), len(p.lists))
	}
	listed := listedIn(t, folder)
	for i, list := range p.lists {
		got, want := distinct(listed[i+1]), spelt(t, played[i])
		if hasTwoStates(list) {
			got, want = curvesOf(got), curvesOf(want)
			got = slices.DeleteFunc(got, func(curve string) bool { return !slices.Contains(want, curve) })
		}
		// An ease-* has one row, though a transition and an animation may play it in different times.
		isOneOfItsTimes := len(got) == 1 && len(curvesOf(want)) == 1 && slices.Contains(want, got[0])
		if !slices.Equal(got, want) && !isOneOfItsTimes {
			t.Errorf("%s\nlisted: %v\nplayed: %v", list, listed[i+1], spelt(t, played[i]))
		}
	}
	if t.Failed() {
		delete(p.files, "index.html")
		t.Log(p.files)
	}
}

func hasTwoStates(list string) bool {
	withVariant := strings.Count(list, "sm:")
	return withVariant > 0 && withVariant < len(strings.Fields(list))-1
}

// listedIn returns the motions of index.html by their lines.
func listedIn(t *testing.T, folder string) map[int][]string {
	t.Helper()
	result, err := scan.Read([]string{folder}, scan.Options{})
	if err != nil {
		t.Fatal(err)
	}
	listed := map[int][]string{}
	for _, f := range result.Findings {
		if filepath.Base(f.At.File.Name) == "index.html" {
			line, _ := f.At.Position()
			listed[line] = append(listed[line], fmt.Sprintf("%s in %dms", f.Curve, f.Duration.Milliseconds()))
		}
	}
	return listed
}

func spelt(t *testing.T, motions []motion) (texts []string) {
	t.Helper()
	for _, m := range motions {
		curve, err := easing.Parse(m.Easing)
		if err != nil {
			t.Fatal(err)
		}
		texts = append(texts, fmt.Sprintf("%s in %gms", curve, math.Round(m.Duration)))
	}
	return distinct(texts)
}

func curvesOf(motions []string) (curves []string) {
	for _, m := range motions {
		curve, _, _ := strings.Cut(m, " in ")
		curves = append(curves, curve)
	}
	return distinct(curves)
}

func distinct(texts []string) []string { return slices.Compact(slices.Sorted(slices.Values(texts))) }
