package svgpath

import (
	"math"
	"reflect"
	"strings"
	"testing"

	"github.com/shadowplot/shadowplot/generator/bezier"
)

func TestGrammar(t *testing.T) {
	for data, want := range map[string]string{
		"M1,2 3,4 5 6":             "M1 2 L3 4 L5 6",
		"m1 2 3 4":                 "M1 2 L4 6",
		"M.1.2l.2-.1e1h1V3":        "M0.1 0.2 L0.3 -0.8 L1.3 -0.8 L1.3 3",
		"M0 0C1 0 2 1 3 1s2 2 3 0": "M0 0 C1 0 2 1 3 1 C4 1 5 3 6 1",
		"M0 0L1 1S2 2 3 0":         "M0 0 L1 1 C1 1 2 2 3 0",
		"M0 0q1 1 2 0t2 0 2 0":     "M0 0 Q1 1 2 0 Q3 -1 4 0 Q5 1 6 0",
		"M0 0C1 0 2 1 3 1T4 4":     "M0 0 C1 0 2 1 3 1 Q3 1 4 4",
		"M1 1h2v2zm4 0h1":          "M1 1 L3 1 L3 3 Z M5 1 L6 1",
		"M1 1h2zv1":                "M1 1 L3 1 L1 1 L1 2",
		"M0 0A0 5 0 0 1 2 2":       "M0 0 L2 2",
		"M0 0A1 1 0 0 1 0 0L1 1":   "M0 0 L1 1",
		"\tM 1 0\na1 1 0 01-1 1":   "M1 0 C1 0.552284749831 0.552284749831 1 0 1",
	} {
		path, err := Parse[bezier.Path](data)
		if got := Format(path); err != nil || got != want {
			t.Errorf("%q gives %q, %v; want %q", data, got, err, want)
		}
	}
}

func TestArcsLieOnTheirCircle(t *testing.T) {
	for data, want := range map[string]struct {
		centre bezier.Point
		turns  float64
	}{
		"M10 0A10 10 0 0 1 0 10":  {bezier.Point{}, 0.25},
		"M10 0A10 10 0 1 0 0 10":  {bezier.Point{}, 0.75},
		"M10 0A10 10 45 0 0 0 10": {bezier.Point{X: 10, Y: 10}, 0.25},
		"M10 0A10 10 0 1 1 0 10":  {bezier.Point{X: 10, Y: 10}, 0.75},
		"M0 0A1 1 0 0 1 20 0":     {bezier.Point{X: 10}, 0.5},
	} {
		path, err := Parse[bezier.Path](data)
		if err != nil {
			t.Fatal(err)
		}
		for _, p := range path.Even(50, 1e-9) {
			if r := p.Distance(want.centre); !(math.Abs(r-10) <= 0.003) {
				t.Fatalf("%s: %v is %v from the centre", data, p, r)
			}
		}
		if turns := path.Length(1e-9) / (20 * math.Pi); !(math.Abs(turns-want.turns) < 1e-3) {
			t.Errorf("%s makes %v turns, want %v", data, turns, want.turns)
		}
	}
}

func TestErrors(t *testing.T) {
	for data, want := range map[string]string{
		"":                    "draws nothing",
		"M5 5":                "draws nothing",
		"L1 1":                "starts with M",
		"M0 0 X1":             `character 6 of the path: expected a command (one of MLHVCSQTAZ), not "X1"`,
		"M0 0 C1 1 2 2":       "C takes 6 numbers",
		"M0 0 L1 1,":          "not the end",
		"M0 0 A1 1 0 2 0 1 1": "a flag",
		"M0 0 L1e99 1":        "finite",
		"M0 0 L1 1Z 2":        "expected a command",
	} {
		if _, err := Parse[bezier.Path](data); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", data, err, want)
		}
	}
}

func FuzzParse(f *testing.F) {
	f.Add("M0 0C1 0 2 1 3 1s2 2 3 0q1 1 2 0t2 0zm.1.2h1v-1e1a2 1 30 103 3")
	f.Fuzz(func(t *testing.T, data string) {
		path, err := Parse[bezier.Path](data)
		if err != nil {
			return
		}
		if again, err := Parse[bezier.Path](Format(path)); err != nil || !reflect.DeepEqual(path, again) {
			t.Fatalf("%v reads back as %v, %v", path, again, err)
		}
	})
}
