package golden

import (
	"io"
	"maps"
	"math"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"

	"github.com/shadowplot/shadowplot/internal/app/editor"
	"github.com/shadowplot/shadowplot/internal/scan"
)

// until waits for an expression to be true.
func (b tab) until(condition string) {
	b.t.Helper()
	if !eval[bool](b, `(async () => {
		for (const deadline = Date.now() + 60_000; !(%[1]s) && Date.now() < deadline;) await new Promise(requestAnimationFrame);
		return Boolean(%[1]s);
	})()`, condition) {
		b.t.Fatalf("never true: %s", condition)
	}
}

// wantLine scrolls to the element that carries a line, and looks for ink along an
// easing. It keeps away from the ends, where the frame has ink of its own.
func (b tab) wantLine(element, easing string) {
	b.t.Helper()
	frame := eval[rect](b, `(e => (e.scrollIntoView({block: "center", behavior: "instant"}), e.getBoundingClientRect().toJSON()))(%s)`, element)
	shot, times := b.screenshot(), steps(40)[6:30]
	paper, _, _ := shot.rgb(frame.at(0.9, 0.13))
	for i, progress := range b.progress(easing, times) {
		if x, y := frame.at(times[i], progress); math.Abs(paper-shot.darkest(x, y, 1)) < 0.15 {
			b.t.Errorf("%s: no ink at time %v", easing, times[i])
			return
		}
	}
}

func (b tab) wantNoSidewaysScroll() {
	b.t.Helper()
	if extra := eval[int](b, `document.documentElement.scrollWidth - document.documentElement.clientWidth`); extra > 0 {
		b.t.Errorf("the page scrolls sideways by %dpx", extra)
	}
}

// carriers lists the elements that have a curve: its shadows are on their ::after.
const carriers = `[...document.querySelectorAll("div")].filter(e => getComputedStyle(e, "::after").boxShadow.split("rgb").length > 20)`

// atTwoWidths runs a test in each browser, in a narrow window and a wide one.
func atTwoWidths(t *testing.T, test func(t *testing.T, b tab)) {
	t.Run("narrow", func(t *testing.T) { inEachBrowser(t, 500, 900, test) })
	t.Run("wide", func(t *testing.T) { inEachBrowser(t, 1280, 900, test) })
}

func TestTheReferencePageShowsInEachBrowser(t *testing.T) {
	easings := []string{"cubic-bezier(.2, .7, .6, .9)", "linear(0, .8 40%, .6 70%, 1)", "cubic-bezier(.7, .2, .3, .8)"}
	page := run(t, with(easings, "inputs/motion.tokens.json", "inputs/motion.scss", swinging, heart, "--style", "line", "--no-control-points", "-f", "html")...)
	atTwoWidths(t, func(_ *testing.T, b tab) {
		b.open(page)
		b.wantNoSidewaysScroll()
		for _, easing := range easings {
			value := strings.Split(run(t, "list", easing), "\t")[1]
			b.wantLine(carriers+`.findLast(e => e.closest("article [role=img]")?.getAttribute("aria-label").includes("`+value+`"))`, easing)
		}
	})
}

// watchingForErrors makes the editor's page list what goes wrong in window.errors.
func watchingForErrors(editor http.Handler) http.Handler {
	mux := http.NewServeMux()
	mux.Handle("/", editor)
	mux.HandleFunc("/errors.js", func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Content-Type", "text/javascript")
		_, _ = io.WriteString(w, `window.errors = [];
			for (const type of ["error", "unhandledrejection", "securitypolicyviolation"])
				addEventListener(type, e => errors.push(type + ": " + (e.message ?? e.reason ?? e.blockedURI ?? e.target.outerHTML)), true);`)
	})
	mux.HandleFunc("/{$}", func(w http.ResponseWriter, r *http.Request) {
		page := httptest.NewRecorder()
		editor.ServeHTTP(page, r)
		maps.Copy(w.Header(), page.Header())
		w.Header().Del("Content-Length")
		_, _ = io.WriteString(w, strings.Replace(page.Body.String(), "<head>", `<head><script src="errors.js"></script>`, 1))
	})
	return mux
}

func TestTheEditorWorksInEachBrowser(t *testing.T) {
	server := httptest.NewServer(watchingForErrors(editor.Handler("", scan.Result{})))
	defer server.Close()
	atTwoWidths(t, func(t *testing.T, b tab) {
		shows := func(text string) {
			t.Helper()
			b.until(`["::before", "::after"].some(label => getComputedStyle(document.querySelector(".grid") ?? document.body, label).content.includes("` + text + `"))`)
			b.wantNoSidewaysScroll()
		}
		edit := func(curve string) {
			eval[bool](b, `(field => (field.value = %q, field.dispatchEvent(new Event("input", {bubbles: true}))))(document.querySelector("[name=curve]"))`, curve)
		}
		const plot = `document.querySelector(".grid > *")`

		b.check(b.engine.Navigate(server.URL + "/#curve=.2,.7,.6,.9&style=line&no-control-points=true"))
		shows("0.2, 0.7, 0.6, 0.9")
		b.wantLine(plot, "cubic-bezier(.2, .7, .6, .9)")
		edit(swinging)
		shows("stiffness 500")
		edit(".7 .2 .3 .8")
		shows("0.7, 0.2, 0.3, 0.8")
		b.wantLine(plot, "cubic-bezier(.7, .2, .3, .8)")
		if errors := eval[[]string](b, `errors`); len(errors) > 0 {
			t.Errorf("the page's scripts failed: %q", errors)
		}
		b.check(b.engine.Navigate("about:blank")) // the preview would keep a processor busy
	})
}
