package sites

import (
	"flag"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/shadowplot/shadowplot/internal/tools/chromium"
	"github.com/shadowplot/shadowplot/internal/tools/testkit"
)

var screenshot = flag.Bool("screenshot", false, "remake the manual's picture of the Motion page")

const motionPage = "Use these tokens for all that moves.\n\n```shadowplot\nmotion.json --cards --axes\n```\n"

func TestAMotionPageOnVitePress(t *testing.T) {
	motion := testkit.Read(t, "testdata/motion.json")
	p := nodeProject(t, files{
		"docs/.vitepress/config.js": strings.Replace(withMarkdownIt, "{ markdown:", `{ title: "Design system", markdown:`, 1),
		"docs/index.md":             "---\naside: false\n---\n\n# Motion\n\n" + motionPage,
		"docs/motion.json":          motion,
	})
	p.run(tool("vitepress"), "build", "docs")
	b := visit(t, p.path("docs/.vitepress/dist"))
	b.hasMotionCards("120ms")
	if *screenshot {
		p.check(chromium.SetMedia(b.ctx, "prefers-color-scheme", "light"))
		p.check(chromedp.Do(b.ctx, chromedp.EmulateViewport(1360, 1340), chromedp.Reload()))
		const widen = `document.querySelectorAll(".container, .content, .content-container").forEach(e => e.style.maxWidth = "none")`
		eval[bool](b, `new Promise(done => setTimeout(() => (%s, scrollTo(0, 0), done(true)), 1000))`, widen)
		picture, err := chromedp.Run(b.ctx, chromedp.CaptureScreenshot())
		p.check(err)
		p.check(os.WriteFile(filepath.Join(testkit.Root(), "docs", "images", "motion-page.png"), picture, 0o666))
	}

	p.write(files{"docs/motion.json": strings.Replace(motion, "120ms", "90ms", 1)})
	p.run(tool("vitepress"), "build", "docs")
	visit(t, p.path("docs/.vitepress/dist")).hasMotionCards("90ms")
}

func TestAMotionPageOnStarlight(t *testing.T) {
	motion := testkit.Read(t, "testdata/motion.json")
	p := buildAstro(t, files{
		"src/content/docs/index.md":    "---\ntitle: Motion\n---\n\n" + motionPage,
		"src/content/docs/motion.json": motion,
		"src/content.config.js": `
import { defineCollection } from "astro:content";
import { docsLoader } from "@astrojs/starlight/loaders";
import { docsSchema } from "@astrojs/starlight/schema";
export const collections = { docs: defineCollection({ loader: docsLoader(), schema: docsSchema() }) };`,
	}, `import starlight from "@astrojs/starlight";`, `starlight({ title: "Design system", pagefind: false })`)
	visit(t, p.path("dist")).hasMotionCards("120ms")

	p.write(files{"src/content/docs/motion.json": strings.Replace(motion, "120ms", "90ms", 1)})
	p.rebuildAstro()
	visit(t, p.path("dist")).hasMotionCards("90ms")
}

// hasMotionCards checks the cards of testdata/motion.json, whose transition.hover takes the given time.
func (b tab) hasMotionCards(hover string) {
	b.t.Helper()
	check := project{t: b.t}.check
	axe, err := os.ReadFile(filepath.Join(testkit.Root(), ".ci/node_modules/axe-core/axe.min.js"))
	if err != nil {
		testkit.Missing(b.t, "no axe-core: run npm ci --prefix .ci")
	}
	for _, view := range []struct {
		width  int64
		scheme string
	}{{1280, "dark"}, {1280, "light"}, {320, "dark"}, {320, "light"}} {
		width, scheme := view.width, view.scheme
		check(chromium.SetMedia(b.ctx, "prefers-color-scheme", scheme))
		check(chromedp.Do(b.ctx, chromedp.EmulateViewport(width, 900), chromedp.Reload()))
		eval[bool](b, "%s; true", axe)
		faults := eval[[]string](b, `axe.run(".shadowplot").then(r => r.violations.map(v => v.id + ": " + v.nodes[0].html))`)
		if len(faults) > 0 || eval[bool](b, "document.documentElement.scrollWidth > innerWidth") {
			b.t.Errorf("%s at %dpx overflows, or axe finds %q", scheme, width, faults)
		}
	}
	const cards = `[...document.querySelectorAll(".shadowplot-card")]`
	if count := eval[int](b, cards+".length"); count != 13 {
		b.t.Errorf("%d cards, want one for each token", count)
	}

	// The keyboard reaches the card of transition.hover, which then plays for its own time.
	const card = cards + `.find(card => card.ariaLabel.includes("hover"))`
	eval[bool](b, card+`.previousElementSibling.querySelector("input").focus(), true`)
	check(chromedp.Do(b.ctx, chromedp.KeyEvent(kb.Tab)))
	played := eval[string](b, `(card => {
		const { effect } = card.getAnimations({ subtree: true })[0];
		return Math.round(effect.getKeyframes()[1].offset * effect.getTiming().duration) + "ms";
	})(%s)`, card)
	label := eval[string](b, card+`.querySelector(".shadowplot-note").textContent`)
	axis := eval[string](b, `getComputedStyle(%s.querySelector(".shadowplot-axes"), "::after").content`, card)
	if played != hover || label != hover || !strings.Contains(axis, strings.TrimSuffix(hover, "ms")) {
		b.t.Errorf("want %s; the card plays for %s and says %s, and its axis is %s", hover, played, label, axis)
	}
}
