package generator_test

import (
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/shadowplot/shadowplot/generator"
)

func TestOverlaidShapesShareTheirView(t *testing.T) {
	got := plots(t, generator.Options{Overlay: true, Spacing: "even", Detail: 2}, parse(t, "bezier(0 0, 10 10)", "bezier(10 10, 30 30)")...)
	if want := [][2]float64{{0, 300}, {100, 200}, {100, 200}, {300, 0}}; !slices.Equal(slices.Concat(got[0].Dots, got[1].Dots), want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestOverlaidVelocitiesShareTheirScale(t *testing.T) {
	options := generator.Options{Overlay: true, Velocity: true, Spacing: "time", Detail: 2}
	got := plots(t, options, parse(t, "linear", "gsap(power2.in)")...) // whose peak is 3
	if want := [][2]float64{{0, 200}, {300, 200}, {0, 300}, {300, 0}}; !slices.Equal(slices.Concat(got[0].Dots, got[1].Dots), want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestOverlaidSpringsShareTheirTime(t *testing.T) {
	curves := parse(t, "spring(duration .5s, bounce .4)", "spring(duration 2s, bounce .2)")
	for i, p := range plots(t, generator.Options{Overlay: true, Spacing: "time", Detail: 41}, curves...) {
		f := curves[i].Easing
		for _, dot := range p.Dots {
			seconds := 2 * dot[0] / 300
			if want := 300 * (1 - f.At(min(1, seconds/f.Duration().Seconds()))); math.Abs(dot[1]-want) > 0.02 {
				t.Fatalf("%v after %vs is at %v, want %v", f, seconds, dot[1], want)
			}
		}
	}
}

func TestACurveMovesInItsOwnDurationAndThenRests(t *testing.T) {
	const spring = "spring(duration .7s, bounce .2)"
	own := generator.Options{Animate: 2 * time.Second, OwnDuration: true}
	overlay, eased := own, own
	overlay.Overlay, eased.Ease = true, parse(t, spring)[0].Easing
	for _, c := range []struct {
		options generator.Options
		curves  []string
		want    string // in ms: how long each curve plays, of how long a cycle
	}{
		{own, []string{spring, "ease", "120ms ease"}, "700/1700 2000/3000 120/1120"},
		{generator.Options{Animate: time.Second}, []string{spring, "ease 120ms"}, "1000/2000 1000/2000"},
		{overlay, []string{spring, "spring(duration .9s)", "ease", ".4s ease"}, "700/1900 900/1900 900/1900 400/1900"},
		{eased, []string{"bezier(0 0, 1 1)"}, "700/1700"},
	} {
		sheet := render(t, c.options, c.curves...)
		var got []string
		for _, match := range regexp.MustCompile(`shadowplot-(?:progress|travel)-(\d+) ([\d.]+)s`).FindAllStringSubmatch(sheet, -1) {
			share, _ := strconv.ParseFloat(match[1], 64)
			seconds, _ := strconv.ParseFloat(match[2], 64)
			got = append(got, fmt.Sprintf("%.0f/%.0f", share*seconds/10, seconds*1000))
		}
		if strings.Join(got, " ") != c.want || strings.Contains(sheet, "spring(") {
			t.Errorf("%v: got %v, want %s; or CSS is asked to play a spring()", c.curves, got, c.want)
		}
	}
}

func TestASpringsLabelsGiveItsParametersAndDuration(t *testing.T) {
	options := generator.Options{Template: "{{range .Frames}}{{.Name.Text}} | {{.Values.Text}}{{end}}"}
	if got, want := render(t, options, "spring(duration .7s, bounce .2)"), "| 700ms"; !strings.HasSuffix(got, want) || !strings.Contains(got, "bounce 0.2") {
		t.Errorf("got %q", got)
	}
}

func TestOverlaidPeaksAreOnOneScale(t *testing.T) {
	options := generator.Options{Overlay: true, Velocity: true, Template: "{{range .Plots}}{{.Legend.Name}}: {{.Legend.Values}}\n{{end}}"}
	peaks := regexp.MustCompile(`peak ([\d.]+)`).FindAllStringSubmatch(render(t, options, "spring(duration .5s)", "spring(duration 1s)"), -1)
	fast, _ := strconv.ParseFloat(peaks[0][1], 64)
	slow, _ := strconv.ParseFloat(peaks[1][1], 64)
	if !(math.Abs(fast/slow-2) < 0.01) {
		t.Errorf("one shape at twice the speed peaks at %v and %v", fast, slow)
	}
	if legend := render(t, options, "gsap(back.out(3))", "gsap(back.out(1))"); !strings.Contains(legend, "back.out(3)") {
		t.Errorf("the legend does not tell the curves apart: %s", legend)
	}
}
