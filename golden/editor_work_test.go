package golden

import (
	"fmt"
	"math"
	"net/http"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/shadowplot/shadowplot/internal/app/editor"
	"github.com/shadowplot/shadowplot/internal/scan"
	"github.com/shadowplot/shadowplot/internal/tools/scantest"
)

// These tests follow a user's work in the editor, none of which may be lost.

const twoEasings = ":root { --ease-pop: cubic-bezier(0.3, 0.2, 0.7, 0.9); --tick: steps(3) }"

func editorOfCSS(t *testing.T, css string) http.Handler {
	return editorOf(t, scantest.Write(t, "a.css", css)[0])
}

func TestEditorGivesBackAnEditAfterAPick(t *testing.T) {
	b := openEditor(t, editorOfCSS(t, twoEasings), 1280, "")
	const original, edited = "0.3, 0.2, 0.7, 0.9", "0.4, 0.1, 0.7, 0.9"
	undo := func() { b.do(chromedp.KeyEvent("z", chromedp.KeyModifiers(kb.ModifierCtrl))) }
	b.drag(firstHandle, 30, 30)
	b.waitForLabel(edited)

	b.click("#cards label:nth-child(2)")
	b.waitForLabel("steps(3)")
	undo()
	b.waitForLabel(edited)
	b.click(`[aria-label="ease-in"]`)
	b.waitForLabel("0.42, 0, 1, 1")
	eval[bool](b, "(history.back(), true)")
	b.waitForLabel(edited)
	b.waitFor(`document.querySelector("[name=name]").value === "--ease-pop"`)

	undo()
	b.waitForLabel(original)
	b.waitFor("undo.disabled") // so a further Ctrl+Z does not leave the page
	b.do(chromedp.KeyEvent("y", chromedp.KeyModifiers(kb.ModifierCtrl)))
	b.waitForLabel(edited)
}

func TestEditorComparesWithTheOriginalOrACardsName(t *testing.T) {
	b := openEditor(t, editorOfCSS(t, twoEasings), 1280, "")
	b.drag(firstHandle, -60, -210)
	b.waitForLabel("0.1, 0.9, 0.7, 0.9")
	if got, want := b.runs(), "1500ms cubic-bezier(0.1, 0.9, 0.7, 0.9); 1500ms cubic-bezier(0.3, 0.2, 0.7, 0.9)"; got != want {
		t.Errorf("the balls move by %s, want %s", got, want)
	}
	// At t = 0.5 the original is at (0.5, 0.5375).
	x, y := b.frame().at(0.5, 0.5375)
	if red := b.screenshot().darkest(x, y, 1); red < 0.7 || red > 0.9 {
		t.Errorf("the original is not drawn faintly: its red is %.2f", red)
	}

	b.typeInto("compare", "--tick")
	b.waitFor(`document.querySelector(".track + .track span").getAnimations()[0]?.effect.getKeyframes()[0].easing === "steps(3)"`)
}

func TestEditorDropsAPickedNameFromATypedCurve(t *testing.T) {
	b := openEditor(t, editorOf(t, "inputs/project"), 1280, "")
	b.waitFor(`location.hash.includes("name=--ease-standard")`)
	b.typeInto("curve", "ease-in-back")
	b.waitFor(`getComputedStyle(document.querySelector(".grid"), "::before").content === '"ease-in-back"'`)
	if command, link := b.copied("command"), eval[string](b, "location.hash"); command != "shadowplot ease-in-back" || strings.Contains(link, "name=") {
		t.Errorf("the command is %s, and the link %s", command, link)
	}
	b.typeInto("name", "mine")
	b.typeInto("curve", "ease")
	if got := b.copied("command"); got != "shadowplot ease --name mine" {
		t.Errorf("a typed name is lost: %s", got)
	}
}

func TestEditorDragsTheNearestHandle(t *testing.T) {
	b := openEditor(t, editor.Handler("", scan.Result{}), 1280, "#.19,1,.22,1")
	b.drag(firstHandle, 0, 60)
	b.waitForLabel("0.19, 0.8, 0.22, 1")
	b.waitFor(`document.activeElement.matches('` + firstHandle + `')`)

	b = openEditor(t, editor.Handler("", scan.Result{}), 1280, "#.19,1,.22,1")
	b.do(chromedp.EmulateViewport(1280, 1000, chromedp.EmulateTouch))
	x, y := b.rect(firstHandle).centre()
	b.touch("touchStart", &input.TouchPoint{X: x, Y: y})
	b.touch("touchMove", &input.TouchPoint{X: x, Y: y + 60})
	b.touch("touchEnd")
	b.waitForLabel("0.19, 0.8, 0.22, 1")
}

func TestEditorOutlastsASlip(t *testing.T) {
	b := openEditor(t, editor.Handler("", scan.Result{}), 1280, "#curve=spring(wobbly)")
	b.typeInto("compare", "eas")
	b.waitFor(`document.querySelector("#compare-error").textContent.includes('"eas"')`)
	b.typeInto("curve", ".2 .2 .8 .8")
	b.waitForLabel("0.2, 0.2, 0.8, 0.8")
	b.drag(firstHandle, 30, 0)
	b.waitForLabel("0.3, 0.2, 0.8, 0.8")
	if got := b.copied("motion"); got != "{ ease: [0.3, 0.2, 0.8, 0.8] }" {
		t.Errorf("the copied code is %s", got)
	}

	// The sliders of the last good curve leave a half-typed one alone.
	b.typeInto("curve", "spring(stiff)")
	b.waitFor(`document.querySelector("#spring input")?.value === "210"`)
	b.typeInto("curve", "spring(mass")
	b.waitFor(`document.querySelector("#curve-error").textContent.includes("spring(mass")`)
	b.drag("#spring input", 40, 0)
	if got := eval[string](b, "curve.value"); got != "spring(mass" {
		t.Errorf("the typed text became %s", got)
	}
}

func TestEditorKeepsTheBallsInTheirPanel(t *testing.T) {
	for _, link := range []string{"#curve=ease-out-elastic", "#curve=spring(damping+2)&compare=ease-in-elastic"} {
		b := openEditor(t, editor.Handler("", scan.Result{}), 1280, link)
		beyond := eval[float64](b, `Math.max(...[...document.querySelectorAll(".track span")].flatMap(ball => {
			const [animation] = ball.getAnimations(), panel = motion.getBoundingClientRect();
			return Array.from({length: 1000}, (_, i) => {
				animation.currentTime = animation.effect.getTiming().duration * i / 1000;
				const { left, right } = ball.getBoundingClientRect();
				return Math.max(panel.left - left, right - panel.right);
			});
		}))`)
		if beyond > -10 {
			t.Errorf("%s: a ball comes %.0fpx past the edge of its panel", link, beyond)
		}
	}
}

func TestEditorFitsAPhoneAndShowsAHandleAboveTheFrame(t *testing.T) {
	b := openEditor(t, editor.Handler("", scan.Result{}), 320, "#curve=.3,1,.7,1&axes=on")
	b.wantReadable()
	b.media("prefers-color-scheme", "light")
	b.do(chromedp.EmulateViewport(320, 1000, chromedp.EmulateTouch))
	frame, panel := b.frame(), b.rect("#workbench")
	if frame.X < panel.X || frame.X+frame.Width > panel.X+panel.Width || frame.Width < 180 {
		t.Errorf("the frame is %v in the panel %v", frame, panel)
	}
	x, y := b.rect(firstHandle).centre()
	above := b.rect("#stage").Y - 20
	b.touch("touchStart", &input.TouchPoint{X: x, Y: y})
	b.touch("touchMove", &input.TouchPoint{X: x, Y: above})
	b.waitFor(fmt.Sprintf(`document.querySelector('%s').getBoundingClientRect().y < %v`, firstHandle, above))
	if red, green, _ := b.screenshot().rgb(x+3, above); red < 0.9 || green > 0.3 {
		t.Error("the red handle is not under the finger")
	}
}

func TestEditorGoesOnAfterTheServerRestarts(t *testing.T) {
	var running atomic.Pointer[http.Handler]
	running.Store(new(editorOfCSS(t, twoEasings)))
	b := openEditor(t, http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		handler := running.Load()
		if handler == nil {
			panic(http.ErrAbortHandler) // which drops the connection
		}
		(*handler).ServeHTTP(w, r)
	}), 1280, "")
	running.Store(nil)
	b.typeInto("curve", ".2 .2 .8 .8")
	b.waitFor(`document.querySelector("#curve-error").textContent.startsWith("No answer")`)

	running.Store(new(editorOfCSS(t, ":root { --added: steps(9) }")))
	b.waitForLabel("0.2, 0.2, 0.8, 0.8")
	b.waitFor(`cards.textContent.endsWith("--added")`)
	b.drag(firstHandle, 30, 0)
	b.waitForLabel("0.3, 0.2, 0.8, 0.8")
}

func TestEditorRefusesSecondsThatAreNoTime(t *testing.T) {
	b := openEditor(t, editor.Handler("", scan.Result{}), 1280, "")
	for _, text := range []string{"0", "-2"} {
		b.typeInto("seconds", text)
		b.waitFor(`document.querySelector("#seconds-error").textContent.includes("above 0")`)
		b.typeInto("seconds", "0.05")
		b.waitFor(`!document.querySelector("#seconds-error").textContent`)
	}
}

func TestEditorOffersAShapeAndMovesItsConstruction(t *testing.T) {
	b := openEditor(t, editor.Handler("", scan.Result{}), 1280, "")
	b.click(`[aria-label="quadratic"]`)
	b.waitFor(`document.querySelectorAll("#handles button").length === 3`)
	for _, control := range []string{"#constructing", "[name=animate]", "[name=axes]"} {
		b.click(control)
	}
	if got, want := b.copied("snippet"), run(t, "bezier(0 0, 0.5 1, 1 0)", "--construction", ".5", "--animate", "--axes", "-f", "snippet"); got != want {
		t.Errorf("the copied HTML is\n%s\nwant\n%s", got, want)
	}
	b.waitFor(`plot.getAnimations({ subtree: true }).length > 0`)
	frame := b.frame()
	x, y := frame.at(0.5, 1)
	if gotX, gotY := b.rect(secondHandle).centre(); math.Hypot(gotX-x, gotY-y) > 1 {
		t.Errorf("with axes, the handle is at %v, %v, not %v, %v", gotX, gotY, x, y)
	}
}

func TestEditorsHandlesKeepANameAndADuration(t *testing.T) {
	b := openEditor(t, editor.Handler("", scan.Result{}), 1280, "#curve=pop:+200ms+ease-in")
	b.drag(firstHandle, 30, 0)
	b.waitFor(`curve.value === "pop: 200ms cubic-bezier(0.52, 0, 1, 1)"`)
	b.copied("css") // waits for the answer
	if got, want := b.runs(), "200ms cubic-bezier(0.52, 0, 1, 1); 200ms cubic-bezier(0.25, 0.1, 0.25, 1)"; got != want {
		t.Errorf("the balls move by %s, want %s", got, want)
	}
}
