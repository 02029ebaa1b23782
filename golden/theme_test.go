package golden

import (
	"fmt"
	"math"
	"strings"
	"testing"
)

// count returns how many pixels have a colour that passes a test.
func (p picture) count(test func(r, g, b float64) bool) (count int) {
	for y := range p.Bounds().Dy() {
		for x := range p.Bounds().Dx() {
			if test(p.rgb(float64(x), float64(y))) {
				count++
			}
		}
	}
	return count
}

// themeRule gives some properties of the theme one colour, on an ancestor of the plots.
func themeRule(names, color string) string {
	var rule strings.Builder
	for name := range strings.FieldsSeq(names) {
		fmt.Fprintf(&rule, "--shadowplot-%s: %s;", name, color)
	}
	return "<style>main {" + rule.String() + "}</style>"
}

const themeColors = "color control-1 control-2 guide accent series-1 series-2 series-3 series-4"

func TestOneRuleGivesEveryPlotABrandsColours(t *testing.T) {
	inEachBrowser(t, 1500, 560, func(t *testing.T, b tab) {
		for _, format := range []string{"css", "snippet", "svg"} {
			for scheme, paper := range map[string]string{"light": "#fff", "dark": "#000"} {
				// Text is smoothed in shades of one colour only if it has a layer of its own.
				page := fmt.Sprintf("<style>html { color-scheme: %s; background: %s } main { opacity: .999 }</style>", scheme, paper)
				shot := b.sight(hosted(t, format), page+themeRule(themeColors, "light-dark(#0f0, #f0f)"))
				// Between either brand colour and its page, red equals blue, and green stays as it is.
				pageGreen := map[string]float64{"light": 1, "dark": 0}[scheme]
				others := shot.count(func(r, g, b float64) bool { return math.Abs(r-b) > 0.1 || math.Abs(g-pageGreen) > 0.1 })
				branded := shot.count(func(r, g, _ float64) bool { return math.Abs(r-g) > 0.5 })
				if others > 0 || branded < 5000 {
					t.Errorf("%s, %s: %d pixels in the brand's colour, and %d in others", format, scheme, branded, others)
				}
			}
		}
	})
}

func TestEachPropertyOfTheThemeColoursItsPart(t *testing.T) {
	b := newTab(t, 1500, 560)
	isMagenta := func(r, g, b float64) bool { return r-g > 0.6 && b-g > 0.6 }
	for _, format := range []string{"css", "snippet", "svg"} {
		s := hosted(t, format)
		whole := b.sight(s, themeRule("color", "#f0f")).count(isMagenta)
		for name := range strings.FieldsSeq("curve frame label control-1 control-2 guide accent series-1 series-3") {
			if part := b.sight(s, themeRule(name, "#f0f")).count(isMagenta); part < 30 || part >= whole {
				t.Errorf("%s: %s colours %d pixels, and color %d", format, name, part, whole)
			}
		}
	}
}

func TestASnippetsLabelsHaveContrastOnLightAndDarkPages(t *testing.T) {
	luminance := func(grey float64) float64 { return math.Pow((grey+0.055)/1.055, 2.4) }
	inEachBrowser(t, 500, 450, func(t *testing.T, b tab) {
		for _, page := range [][2]string{{"#000", "#fff"}, {"#444", "#f6f6f6"}, {"#fff", "#121212"}, {"#ddd", "#2b2b2b"}} {
			b.show(fmt.Sprintf("<style>html { color: %s; background: %s }</style>", page[0], page[1])+"%s", "ease")
			ink := eval[float64](b, `(pen => {
				pen.fillStyle = getComputedStyle(document.querySelector(".grid"), "::after").color;
				pen.fillRect(0, 0, 1, 1);
				return pen.getImageData(0, 0, 1, 1).data[0] / 255;
			})(document.createElement("canvas").getContext("2d"))`)
			paper, _, _ := b.screenshot().rgb(0, 0)
			if contrast := (luminance(max(ink, paper)) + 0.05) / (luminance(min(ink, paper)) + 0.05); contrast < 4.5 {
				t.Errorf("%s on %s: the contrast is %.2f", page[0], page[1], contrast)
			}
		}
	})
}

func TestANameFromAProjectKeepsItsCase(t *testing.T) {
	b := newTab(t, 500, 500)
	for want, args := range map[string][]string{
		"uppercase":   {"ease-in"},
		"none":        {"easeOutQuick: ease-out"},
		"none (file)": {"inputs/motion.tokens.json", "--only", "easing.enter"},
	} {
		b.show("%s", args...)
		if got := eval[string](b, `getComputedStyle(document.querySelector(".grid"), "::before").textTransform`); !strings.HasPrefix(want, got) {
			t.Errorf("%v: text-transform is %s", args, got)
		}
	}
}
