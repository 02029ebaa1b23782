package tailwind_test

import (
	"cmp"
	"math"
	"os"
	"path/filepath"
	"testing"
	"time"

	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/golden/libraries/playtest"
	"github.com/shadowplot/shadowplot/internal/tools/testkit"
)

func TestWhatTheEditorCopiesPlaysItsCurve(t *testing.T) {
	modules, _ := filepath.Abs("node_modules")
	if _, err := os.Stat(modules); err != nil {
		testkit.Missing(t, "the frameworks are not installed: run npm ci --ignore-scripts in this test's folder")
	}
	const withPlugin = `import animate from "tailwindcss-animate"; export default { plugins: [animate] };`
	builds := []struct{ name, export, file, text string }{
		{name: "tailwind3-plain", export: "tailwind3", file: "tailwind.config.js", text: "export default {};"},
		{name: "tailwind3-animate", export: "tailwind3", file: "tailwind.config.js", text: withPlugin},
		{name: "tailwind4-plain", export: "tailwind4", file: "app.css", text: `@import "tailwindcss";`},
	}
	folder, copies := t.TempDir(), map[string][]playtest.Copy{}
	for _, build := range builds {
		copies[build.name] = playtest.Copies(t, build.export)
		p := project{files: map[string]string{"package.json": `{"type": "module"}`, build.file: build.text}}
		for _, c := range copies[build.name] {
			p.lists = append(p.lists, "transition "+c.Text)
		}
		p.write(t, filepath.Join(folder, build.name))
	}
	if err := os.Symlink(modules, filepath.Join(folder, "node_modules")); err != nil {
		t.Fatal(err)
	}
	played := play(t, folder)
	for name, copies := range copies {
		for i, c := range copies {
			if motions := played[name][i]; len(motions) != 1 || !motions[0].follows(c.Curve) {
				t.Errorf("%s: %s is copied as %s, which plays %v", name, c.Curve, c.Text, motions)
			}
		}
	}
}

func (m motion) follows(curve easing.Function) bool {
	const (
		tailwindsDuration = 150 * time.Millisecond
		tolerance         = 0.0021
	)
	played, err := easing.Parse(m.Easing)
	if err != nil {
		return false
	}
	for x := 0.0025; x < 1; x += 0.005 {
		if math.Abs(played.At(x)-curve.At(x)) > tolerance {
			return false
		}
	}
	return math.Abs(m.Duration-1000*cmp.Or(curve.Duration(), tailwindsDuration).Seconds()) < 0.01
}
