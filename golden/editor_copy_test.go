package golden

import (
	"cmp"
	"math"
	"os"
	"reflect"
	"strings"
	"testing"
	"time"

	"github.com/shadowplot/shadowplot/golden/libraries/playtest"
	"github.com/shadowplot/shadowplot/internal/app/editor"
	"github.com/shadowplot/shadowplot/internal/scan"
	"github.com/shadowplot/shadowplot/internal/tools/testkit"
)

// pastedDuration is what the pasting code gives a curve that has none.
const pastedDuration = 4 * time.Second

// wantPlayed starts an animation of the page's p, and holds its progress against the curve.
func (b tab) wantPlayed(c playtest.Copy, start string, tolerance float64) {
	b.t.Helper()
	const samples = 20 // none is within 10ms of a jump
	duration := 1000 * cmp.Or(c.Curve.Duration(), pastedDuration).Seconds()
	progress := eval[[]float64](b, `(async () => {
		document.body.innerHTML = "<p>";
		const p = document.querySelector("p");
		%s;
		for (let i = 0; i < 20 && !p.getAnimations().length; i++) await new Promise(requestAnimationFrame);
		const [animation] = p.getAnimations();
		animation.pause();
		animation.effect.updateTiming({fill: "both"});
		return Array.from({length: %d}, (_, i) => {
			animation.currentTime = (i + 0.5) / %[2]d * %v;
			return animation.effect.getComputedTiming().progress;
		});
	})()`, start, samples, duration)
	for i := range samples {
		x := (float64(i) + 0.5) / samples
		if want := c.Curve.At(x); math.Abs(progress[i]-want) > tolerance {
			b.t.Errorf("%s is %.4f at %v, but this plays %.4f:\n%s", c.Curve, want, x, progress[i], c.Text)
			return
		}
	}
}

func TestTheCopiedCSSPlaysItsCurve(t *testing.T) {
	b := newTab(t, 400, 400)
	b.open(whitePage)
	for _, c := range playtest.Copies(t, "declarations") {
		b.wantPlayed(c, "p.style = `transition: margin-left 4s ease-in; "+c.Text+"`;"+
			`p.offsetLeft; p.style.marginLeft = "100px"`, 0.0021)
	}
}

// Motion hands an opacity to the browser, with an easing that it samples every 10ms,
// or looks up in a table of its own.
func TestTheCopiedMotionPlaysItsCurveInTheBrowser(t *testing.T) {
	motion, err := os.ReadFile("libraries/motion/node_modules/motion/dist/motion.js")
	if err != nil {
		testkit.Missing(t, "no Motion: run npm ci --ignore-scripts --prefix golden/libraries/motion")
	}
	b := newTab(t, 400, 400)
	b.open(whitePage)
	eval[bool](b, "%s; true", motion)
	for _, c := range playtest.Copies(t, "motion") {
		options := c.Text
		if c.Curve.Duration() == 0 {
			options = "{ duration: 4, ..." + c.Text + " }"
		}
		b.wantPlayed(c, "Motion.animate(p, { opacity: [0, 1] }, "+options+")", 0.01)
	}
}

func TestTheCopiedPlotIsDrawnWhenPasted(t *testing.T) {
	const curve = "cubic-bezier(.2,.7,.6,.9)"
	b := openEditor(t, editor.Handler("", scan.Result{}), 1280, "#curve="+curve+"&style=line&no-control-points=on")
	html, css := b.copied("snippet"), b.copied("css")
	firstLine, _, _ := strings.Cut(css, " */\n")
	_, markup, _ := strings.Cut(firstLine, "Markup: ")
	for _, pasted := range []string{html, "<style>" + css + "</style>" + markup} {
		b.open(whitePage + pasted)
		b.wantLine(carriers+"[0]", curve)
	}
}

func TestEditorSaysWhyAShapeHasNoEasing(t *testing.T) {
	b := openEditor(t, editor.Handler("", scan.Result{}), 1280, "#curve=bezier(0+0,2+1,0+2)")
	b.waitFor(`document.querySelector("#for-code textarea").placeholder.includes("cannot be played")`)
	b.waitFor(`document.querySelector("#for-code .copy[aria-disabled=true]") && document.querySelector("#for-page .copy[aria-disabled=false]")`)
}

func TestTheCopiedMixinDrawsThePlot(t *testing.T) {
	b := openEditor(t, editor.Handler("", scan.Result{}), 1280, `#curve=steps(3)&name=a"%23{b}&size=9em&color=%23c00&detail=12`)
	mixin, want := b.copied("mixin"), b.copied("css")
	eachSass(t, func(t *testing.T, compile compiler) {
		css, err := compile(strings.Replace(mixin, "pkg:", "", 1))
		if err != nil {
			t.Fatal(err)
		}
		b := newTab(t, 400, 400)
		var pictures []picture
		for _, sheet := range []string{css, want} {
			b.open(whitePage + "<style>" + sheet + `</style><div class="grid"><div></div></div>`)
			pictures = append(pictures, b.screenshot())
		}
		if !reflect.DeepEqual(pictures[0], pictures[1]) {
			t.Errorf("this draws another picture than the CSS:\n%s", mixin)
		}
	})
}
