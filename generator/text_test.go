package generator_test

import (
	"math"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"pgregory.net/rapid"

	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/generator/bezier"
	"github.com/shadowplot/shadowplot/internal/tools/testkit"
)

// raisedDots reads the Braille of a lone frame of 30 by 15 cells, in the curve's own coordinates.
func raisedDots(text string) (dots []bezier.Point) {
	// Dots 1 to 8 of a Braille cell, as Unicode numbers its bits.
	places := [8][2]float64{{0, 0}, {0, 1}, {0, 2}, {1, 0}, {1, 1}, {1, 2}, {0, 3}, {1, 3}}
	lines := strings.Split(text, "\n")
	top := slices.IndexFunc(lines, func(line string) bool { return strings.Contains(line, "┄") })
	for row, line := range lines {
		for column, r := range []rune(line) {
			for bit, place := range places {
				if r>>8 != 0x28 || r&(1<<bit) == 0 {
					continue
				}
				x := float64(column) + (place[0]+0.5)/2 - 0.5
				y := float64(row-top) + (place[1]+0.5)/4 - 0.5
				dots = append(dots, bezier.Point{X: x / 30, Y: 1 - y/15})
			}
		}
	}
	return dots
}

func TestTextDrawsTheWholeCurveAndNoMore(t *testing.T) {
	const dot = 1.0 / 60
	for _, input := range []string{"ease", "ease-in-out-back", "spring(stiffness 300)", "steps(4, jump-start)"} {
		var onCurve []bezier.Point
		for easing, i := parse(t, input)[0].Easing, 0; i <= 2000; i++ {
			onCurve = append(onCurve, bezier.Point{X: float64(i) / 2000, Y: easing.At(float64(i) / 2000)})
		}
		drawn := raisedDots(render(t, generator.Options{Format: "text"}, input))
		if stray := greatestDistance(drawn, onCurve); stray > dot {
			t.Errorf("%s: a dot is %.3f from the curve", input, stray)
		}
		if gap := greatestDistance(onCurve, drawn); gap > 1.5*dot {
			t.Errorf("%s: the curve is %.3f from any dot", input, gap)
		}
	}
}

func greatestDistance(from, to []bezier.Point) (greatest float64) {
	for _, a := range from {
		least := math.Inf(1)
		for _, b := range to {
			least = min(least, a.Distance(b))
		}
		greatest = max(greatest, least)
	}
	return greatest
}

func TestTextFitsItsColumns(t *testing.T) {
	testkit.Check(t, func(t *rapid.T) {
		options := generator.Options{
			Format:  "text",
			Columns: rapid.IntRange(10, 200).Draw(t, "columns"),
			Overlay: rapid.Bool().Draw(t, "overlay"),
			Detail:  50,
		}
		text := render(t, options, rapid.SliceOfN(testkit.Curves(), 1, 5).Draw(t, "curves")...)
		for line := range strings.SplitSeq(text, "\n") {
			if utf8.RuneCountInString(line) > options.Columns {
				t.Fatalf("too wide:\n%s", text)
			}
		}
	})
}

func TestTextPutsFramesInRows(t *testing.T) {
	for columns, rows := range map[int]int{40: 3, 80: 2, 120: 1} {
		text := render(t, generator.Options{Format: "text", Columns: columns}, "ease", "ease-in", "linear")
		if got := strings.Count(text, "\n\n") + 1; got != rows {
			t.Errorf("%d columns give %d rows, want %d", columns, got, rows)
		}
	}
}

func TestTextNumbersTheCurvesOfAnOverlay(t *testing.T) {
	text := render(t, generator.Options{Format: "text", Overlay: true}, "ease-in", "ease-out")
	drawing, legend, _ := strings.Cut(text, "\n1 ease-in ")
	isMarked := strings.Count(drawing, "1") == 1 && strings.Count(drawing, "2") == 1
	if !isMarked || !strings.Contains(legend, "\n2 ease-out ") {
		t.Errorf("got\n%s", text)
	}
}
