package golden

import (
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/shadowplot/shadowplot/internal/app/editor"
	"github.com/shadowplot/shadowplot/internal/scan"
)

const (
	firstHandle  = `[aria-label="Control point 1"]`
	secondHandle = `[aria-label="Control point 2"]`
)

// openEditor serves the editor and opens a link to it.
func openEditor(t *testing.T, handler http.Handler, width int64, link string) tab {
	b := newTab(t, width, 1000)
	b.edit(handler, link)
	return b
}

func (b tab) edit(handler http.Handler, link string) {
	b.t.Helper()
	server := httptest.NewServer(handler)
	b.t.Cleanup(server.Close)
	b.check(b.engine.Navigate(server.URL + "/" + link))
	b.waitFor(`document.querySelector(".grid")`)
}

func (b tab) waitFor(condition string) {
	b.t.Helper()
	for deadline := time.Now().Add(30 * time.Second); !eval[bool](b, "Boolean(%s)", condition); time.Sleep(20 * time.Millisecond) {
		if time.Now().After(deadline) {
			b.t.Fatalf("never true: %s; the curve is %s", condition, eval[string](b, `curve.value`))
		}
	}
}

// waitForLabel waits for the plot itself to show the values.
func (b tab) waitForLabel(values string) {
	b.t.Helper()
	b.waitFor(`document.querySelector(".grid") && getComputedStyle(document.querySelector(".grid"), "::after").content === '"` + values + `"'`)
}

// A user has a mouse and a keyboard, in any of the browsers.
type user interface {
	Drag(x, y, toX, toY float64) error
	Type(text string) error
}

func (c chromiumTab) Drag(x, y, toX, toY float64) error {
	return chromedp.Do(c.ctx, chromedp.DragAndDropXY(x, y, toX, toY))
}

func (c chromiumTab) Type(text string) error { return chromedp.Do(c.ctx, chromedp.KeyEvent(text)) }

func (b tab) drag(selector string, dx, dy float64) {
	b.t.Helper()
	x, y := b.rect(selector).centre()
	b.check(b.engine.(user).Drag(x, y, x+dx, y+dy))
}

func (b tab) click(selector string) {
	b.t.Helper()
	eval[bool](b, `(document.querySelector(%q).scrollIntoView({block: "nearest"}), true)`, selector)
	b.drag(selector, 0, 0)
}

func (b tab) typeInto(field, text string) {
	b.t.Helper()
	eval[bool](b, `(field => (field.focus(), field.select(), true))(document.querySelector("[name=%s]"))`, field)
	b.check(b.engine.(user).Type(text))
}

// touch puts a finger down, moves it or lifts it.
func (b tab) touch(kind input.DispatchTouchEventType, points ...*input.TouchPoint) {
	b.t.Helper()
	event := input.DispatchTouchEventParams{Type: kind, TouchPoints: append([]*input.TouchPoint{}, points...)}
	_, err := chromedp.Call(b.ctx, input.DispatchTouchEvent, event)
	b.check(err)
}

// copied picks a tab and presses Copy. It returns what the page gave the clipboard, which must be on show.
func (b tab) copied(export string) string {
	b.t.Helper()
	return eval[string](b, `new Promise(resolve => {
		const tab = document.querySelector(".export [value=%s]"), group = tab.closest(".export");
		const shown = group.querySelector("textarea");
		navigator.clipboard.writeText = async text => resolve(text === shown.value ? text : "not on show");
		setTimeout(resolve, 30000, "nothing");
		tab.click();
		group.querySelector(".copy").click();
	})`, export)
}

func TestEditorPicksDragsTypesAndCopiesInEachBrowser(t *testing.T) {
	inEachBrowser(t, 1200, 800, func(t *testing.T, b tab) {
		b.edit(editor.Handler("", scan.Result{}), "")
		b.click(`[aria-label="ease-in-cubic"]`)
		b.waitForLabel("0.32, 0, 0.67, 0")
		eval[bool](b, `(scrollTo(0, 0), true)`)
		x, y := b.frame().at(0.32, 0)
		b.wantAt(firstHandle, x, y)
		b.drag(firstHandle, -30, -150)
		b.waitForLabel("0.22, 0.5, 0.67, 0")
		if got, want := b.copied("snippet"), run(t, "cubic-bezier(0.22, 0.5, 0.67, 0)", "-f", "snippet"); got != want {
			t.Errorf("the copied HTML is\n%s\nwant\n%s", got, want)
		}
		if got, want := b.runs(), "1500ms cubic-bezier(0.22, 0.5, 0.67, 0); 1500ms cubic-bezier(0.32, 0, 0.67, 0)"; got != want {
			t.Errorf("the balls move by %s, want %s", got, want)
		}
		b.typeInto("curve", ".1 .2 .3 .4")
		b.waitForLabel("0.1, 0.2, 0.3, 0.4")
		b.click("#undo")
		b.waitForLabel("0.22, 0.5, 0.67, 0")
	})
}

func TestEditorHandlesMoveAndTheLinkRemembers(t *testing.T) {
	b := openEditor(t, editor.Handler("", scan.Result{}), 1280, "#.19,1.28,.44,1.28")
	b.waitForLabel("0.19, 1.28, 0.44, 1.28")
	x, y := b.frame().at(0.19, 1.28)
	b.wantAt(firstHandle, x, y)

	b.drag(firstHandle, 30, 150)
	b.waitForLabel("0.29, 0.78, 0.44, 1.28")
	b.drag(secondHandle, 300, 0) // time stops at 1
	b.waitForLabel("0.29, 0.78, 1, 1.28")
	b.do(chromedp.KeyEvent(kb.ArrowLeft + kb.ArrowUp + kb.ArrowUp))
	b.waitForLabel("0.29, 0.78, 0.99, 1.3")
	b.typeInto("name", "a&b #1")

	b.do(chromedp.Reload())
	b.waitForLabel("0.29, 0.78, 0.99, 1.3")
	args := []string{"cubic-bezier(0.29, 0.78, 0.99, 1.3)", "--name", "a&b #1"}
	for export, want := range map[string]string{
		"css":     run(t, args...),
		"scss":    run(t, with(args, "-f", "scss")...),
		"snippet": run(t, with(args, "-f", "snippet")...),
		"motion":  "{ ease: [0.29, 0.78, 0.99, 1.3] }",
		"command": "shadowplot '" + args[0] + "' --name 'a&b #1'",
	} {
		if got := b.copied(export); got != want {
			t.Errorf("the copied %s is\n%s\nwant\n%s", export, got, want)
		}
	}
}

func TestEditorMovesAnyDegreeByTouchOnAPhone(t *testing.T) {
	b := openEditor(t, editor.Handler("", scan.Result{}), 375, "#curve=bezier(0+0,.4+.8,1+1)")
	b.wantReadable()
	b.do(chromedp.EmulateViewport(375, 1000, chromedp.EmulateTouch))
	x, y := b.rect(secondHandle).centre()
	side := b.frame().Width
	b.touch("touchStart", &input.TouchPoint{X: x, Y: y})
	b.touch("touchMove", &input.TouchPoint{X: x + 0.2*side, Y: y + 0.3*side})
	b.touch("touchEnd")
	b.waitForLabel("bezier(0 0, 0.6 0.5, 1 1)")
}

func TestEditorShowsErrorsInPlace(t *testing.T) {
	b := openEditor(t, editor.Handler("", scan.Result{}), 1280, "")
	b.typeInto("curve", "cubicInOut")
	b.waitFor(`document.querySelector("#curve-error").innerText.includes("did you mean ease-in-out-cubic?") && curve.ariaInvalid === "true"`)
	b.typeInto("curve", "transition: top 1s ease-in;")
	b.waitForLabel("0.42, 0, 1, 1 · 1000ms")
	b.waitFor(`document.querySelector("#curve-error").innerText === ""`)
	b.typeInto("size", "-4")
	b.waitFor(`document.querySelector("#option-error").innerText.includes("more than zero") && document.querySelector("#for-page .copy[aria-disabled=true]")`)
}

func TestEditorOffersTheInputThePresetsAndTheConstruction(t *testing.T) {
	b := openEditor(t, editorOf(t, ".1 .2 .3 .4"), 1280, "")
	b.waitForLabel("0.1, 0.2, 0.3, 0.4")
	b.do(chromedp.Click(`[aria-label="ease-out-back"]`))
	b.waitForLabel("0.34, 1.56, 0.64, 1")
	b.do(chromedp.Focus("#construction"), chromedp.KeyEvent(kb.ArrowRight))
	if got, want := b.copied("css"), run(t, "ease-out-back", "--construction", "0.51"); got != want {
		t.Errorf("the copied CSS is\n%s\nwant\n%s", got, want)
	}
	got := eval[string](b, `[...document.querySelectorAll(".track span")].map(ball => ball.getAnimations()[0].effect.getKeyframes()[0].easing).join(" and ")`)
	if want := "cubic-bezier(0.34, 1.56, 0.64, 1) and cubic-bezier(0.34, 1.56, 0.64, 1)"; got != want {
		t.Errorf("the balls move by %s, want %s", got, want)
	}
}

func TestEditorIgnoresALateAnswer(t *testing.T) {
	b := openEditor(t, editor.Handler("", scan.Result{}), 1280, "")
	// Hold back the answer to the first move of the drag.
	eval[bool](b, `(() => {
		const send = fetch;
		window.fetch = async (...args) => {
			window.fetch = send;
			const answer = await (await send(...args)).json();
			return {json: () => new Promise(resolve => window.release = () => resolve(answer))};
		};
		return true;
	})()`)
	x, y := b.rect(firstHandle).centre()
	b.do(chromedp.MouseEvent(input.DispatchMouseEventTypeMousePressed, x, y, chromedp.ButtonLeft, chromedp.ClickCount(1)))
	b.do(chromedp.MouseEvent(input.DispatchMouseEventTypeMouseMoved, x+30, y+30, chromedp.ButtonLeft))
	b.waitFor("window.release")
	b.do(chromedp.MouseEvent(input.DispatchMouseEventTypeMouseMoved, x+60, y+60, chromedp.ButtonLeft))
	b.waitForLabel("0.52, 0.8, 0.53, 0.8")
	label := eval[string](b, `(release(), new Promise(setTimeout)).then(() => getComputedStyle(document.querySelector(".grid"), "::after").content)`)
	if label != `"0.52, 0.8, 0.53, 0.8"` {
		t.Errorf("the late answer put back %s", label)
	}
}

func TestEditorCopiesACurveWhoseAnswerIsOnItsWay(t *testing.T) {
	b := openEditor(t, editor.Handler("", scan.Result{}), 1280, "")
	b.typeInto("curve", "eas")
	b.waitFor(`document.querySelector("#curve-error").textContent.includes('"eas"')`)
	// Hold back the next answer until Copy has been pressed.
	eval[bool](b, `(() => {
		const send = fetch, pressed = new Promise(resolve => document.querySelector("#for-page .copy").onclick = resolve);
		window.fetch = (...args) => pressed.then(() => send(...args));
		return true;
	})()`)
	b.check(b.engine.(user).Type("e"))
	if got := b.copied("command"); got != "shadowplot ease" {
		t.Errorf("the copied command is %s", got)
	}
}

// The links are as release 895f2fb wrote them.
func TestEditorOpensReleasedLinks(t *testing.T) {
	b := openEditor(t, editor.Handler("", scan.Result{}), 1280, "#curve=cubic-bezier%280.2%2C+0%2C+0%2C+1%29&compare=steps%283%29&seconds=2.5"+
		"&name=a%26b+%231&size=200px&color=%23c00&style=dots&detail=12&spacing=even&dot-size=6px"+
		"&no-control-points=on&animate=on&no-informations=on&minify=on&construction=0.4")
	want := `shadowplot 'cubic-bezier(0.2, 0, 0, 1)' --name 'a&b #1' --size 200px --color '#c00' --style dots --detail 12 --spacing even ` +
		`--dot-size 6px --construction 0.4 --no-control-points --no-labels --animate --minify`
	if got := b.copied("command"); got != want {
		t.Errorf("the command is\n%s\nwant\n%s", got, want)
	}
	b.waitFor(`more.open`) // the link sets options that are folded away
	if got, want := b.runs(), "2500ms cubic-bezier(0.2, 0, 0, 1); 2500ms steps(3)"; got != want {
		t.Errorf("the balls move by %s, want %s", got, want)
	}
	eval[string](b, `location.hash = "curve=ease-out-back&style=line"`)
	b.waitForLabel("0.34, 1.56, 0.64, 1")
	if got, want := b.copied("command"), "shadowplot ease-out-back --style line"; got != want {
		t.Errorf("the command is %s, want %s", got, want)
	}
}

// runs returns the duration and the easing of each ball of the preview.
func (b tab) runs() string {
	b.t.Helper()
	return eval[string](b, `[...document.querySelectorAll(".track span")].map(ball => {
		const { effect } = ball.getAnimations()[0], [start, end] = effect.getKeyframes();
		return Math.round(end.offset * effect.getTiming().duration) + "ms " + start.easing;
	}).join("; ")`)
}

func TestEditorKeepsTheViewWhileAPointIsDragged(t *testing.T) {
	b := openEditor(t, editor.Handler("", scan.Result{}), 1280, "#curve=bezier(0+0,20+20)&style=line")
	x, y := b.rect(secondHandle).centre()
	b.do(chromedp.MouseEvent(input.DispatchMouseEventTypeMousePressed, x, y, chromedp.ButtonLeft, chromedp.ClickCount(1)))
	x, y = x-150, y+150
	b.do(chromedp.MouseEvent(input.DispatchMouseEventTypeMouseMoved, x, y, chromedp.ButtonLeft))
	b.waitForLabel("bezier(0 0, 10 10)")
	b.wantAt(secondHandle, x, y)
	// The line ends at the pointer. Fitted anew, it would go on to the corner.
	isDrawnAt := func(p picture, x, y float64) bool {
		red, _, _ := p.rgb(x, y)
		return red < 0.9
	}
	if p := b.screenshot(); !isDrawnAt(p, x-75, y+75) || isDrawnAt(p, x+75, y-75) {
		t.Error("the plot does not end under the pointer")
	}
	b.do(chromedp.MouseEvent(input.DispatchMouseEventTypeMouseReleased, x, y, chromedp.ButtonLeft, chromedp.ClickCount(1)))
	b.waitFor(`document.querySelector('` + secondHandle + `').style.left === "100%"`)
}

func TestEditorTunesASpring(t *testing.T) {
	b := openEditor(t, editor.Handler("", scan.Result{}), 375, "")
	b.click(`[aria-label="react-spring wobbly"]`)
	b.typeInto("compare", "ease")
	b.waitFor(`document.querySelector("#spring [aria-label=friction]")?.value === "12"`)
	b.wantReadable()
	b.do(chromedp.Focus(`#spring [aria-label=friction]`), chromedp.KeyEvent(kb.ArrowRight+kb.ArrowRight))
	b.do(chromedp.Focus(`#spring [aria-label=mass]`), chromedp.KeyEvent(kb.ArrowRight))
	const spring = "spring(tension 180, friction 14, mass 1.1)"
	b.waitFor(`new URLSearchParams(location.hash.slice(1)).get("curve") === "` + spring + `"`)

	duration, linear, _ := strings.Cut(strings.TrimSpace(run(t, "to-linear", spring)), " ")
	declarations := "transition-duration: " + duration + ";\ntransition-timing-function: " + linear + ";"
	if got := b.copied("declarations"); got != declarations {
		t.Errorf("the copied CSS is %s, want %s", got, declarations)
	}
	if got := b.runs(); !strings.HasPrefix(got, duration+" linear(") || !strings.Contains(got, "; "+duration+" cubic-bezier(") {
		t.Errorf("the balls move by %s, want %s for both", got, duration)
	}

	b.do(chromedp.Click("[name=velocity]"))
	if got, want := b.copied("css"), run(t, spring, "--velocity"); got != want {
		t.Errorf("the copied CSS is\n%s\nwant\n%s", got, want)
	}
	b.typeInto("curve", "ease")
	b.waitFor(`!document.querySelector("#spring input, #handles button")`)
}

// The spring starts too damped for its clamp to cut anything off.
func TestEditorsSlidersKeepAClamp(t *testing.T) {
	b := openEditor(t, editor.Handler("", scan.Result{}), 1280, "#curve=spring(tension+170,friction+30,clamp)")
	b.do(chromedp.Focus(`#spring [aria-label=friction]`), chromedp.KeyEvent(kb.ArrowLeft))
	b.waitFor(`curve.value === "spring(tension 170, friction 29, clamp)"`)
	b.do(chromedp.KeyEvent(kb.Home))
	b.waitFor(`curve.value === "spring(tension 170, friction 1, clamp)"`)
	b.typeInto("curve", "spring(tension 170, friction 12)")
	b.waitFor(`document.querySelector("#spring [aria-label=friction]").value === "12"`)
	b.do(chromedp.Focus(`#spring [aria-label=friction]`), chromedp.KeyEvent(kb.ArrowLeft))
	b.waitFor(`curve.value === "spring(tension 170, friction 11)"`)
}
