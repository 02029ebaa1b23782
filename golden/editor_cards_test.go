package golden

import (
	"net/http"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/shadowplot/shadowplot/internal/app/editor"
	"github.com/shadowplot/shadowplot/internal/scan"
	"github.com/shadowplot/shadowplot/internal/tools/testkit"
)

func editorOf(t *testing.T, input string) http.Handler {
	t.Helper()
	inputs, err := scan.Load([]string{input}, scan.Options{Page: true})
	if err != nil {
		t.Fatal(err)
	}
	return editor.Handler("", inputs)
}

func TestEditorShowsThePagesCardsWithinSight(t *testing.T) {
	b := openEditor(t, editorOf(t, "inputs/project"), 1280, "")
	b.do(chromedp.EmulateViewport(1280, 720))
	const cards = `[...document.querySelectorAll("#cards label")]`
	headings := eval[[]string](b, cards+`.map(card => card.querySelector("b").textContent)`)
	uses := eval[[]int](b, cards+`.map(card => parseInt(card.lastChild.textContent) || 0)`)
	if !slices.IsSortedFunc(uses, func(a, b int) int { return b - a }) || uses[0] == 0 {
		t.Errorf("the cards have %v uses", uses)
	}
	if bottom := eval[float64](b, cards+`[9].getBoundingClientRect().bottom`); bottom > 720 {
		t.Errorf("the tenth card ends at %vpx", bottom)
	}
	isOn := func(index string) string {
		return `(radio => radio.checked && radio.value === curve.value)(` + cards + `[` + index + `].control)`
	}
	b.waitFor(isOn("0"))
	b.do(chromedp.KeyEvent(kb.Tab), chromedp.KeyEvent(kb.ArrowDown))
	b.waitFor(isOn("1"))
	b.do(chromedp.KeyEvent(kb.Tab))
	b.waitFor(`document.activeElement === curve`)
	b.typeInto("curve", "steps(77)")
	b.waitFor(`!document.querySelector("#cards :checked")`)

	b.open(run(t, "inputs/project", "-f", "html"))
	onPage := eval[[]string](b, `[...document.querySelectorAll("article :is(h2, h3)")].map(h => h.textContent.trim())`)
	for _, title := range onPage { // which may drop the prefix of its group
		if !slices.ContainsFunc(headings, func(heading string) bool { return strings.HasSuffix(heading, title) }) {
			t.Errorf("the editor has no card %q", title)
		}
	}
	if len(onPage) != len(headings) {
		t.Errorf("the editor has %q, and the page %q", headings, onPage)
	}
}

func TestAxeFindsNothingInTheEditor(t *testing.T) {
	axe, err := os.ReadFile(filepath.Join(testkit.Root(), ".ci/node_modules/axe-core/axe.min.js"))
	if err != nil {
		testkit.Missing(t, "no axe-core: run npm ci --prefix .ci")
	}
	const violations = `axe.run({rules: {"target-size": {enabled: true}}})
		.then(r => r.violations.map(v => v.id + ": " + v.nodes[0].html))`
	handler := editorOf(t, "inputs/project")
	for width, link := range map[int64]string{1280: "", 375: "#curve=spring(wobbly)&animate=on"} {
		b := openEditor(t, handler, width, link)
		b.wantReadable()
		eval[bool](b, "%s; true", axe)
		for _, scheme := range []string{"light", "dark"} {
			b.media("prefers-color-scheme", scheme)
			if found := eval[[]string](b, violations); len(found) > 0 {
				t.Errorf("%s, %dpx: %v", scheme, width, found)
			}
		}
	}
}
