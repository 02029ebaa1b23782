package sites

import (
	"bufio"
	"os"
	"os/exec"
	"strings"
	"testing"
	"time"
)

// viteSite has a CommonJS config, and a stylesheet whose plot is in a file that it imports.
func viteSite(input string) files {
	return files{
		"index.html":         `<!DOCTYPE html><link rel="stylesheet" href="/main.css"><div class="demo"><div></div></div>`,
		"main.css":           `@import "./styles/demo.css";`,
		"styles/demo.css":    ".demo {\n  @shadowplot " + input + " " + inked + ";\n}\n",
		"motion/tokens.json": tokens,
		"postcss.config.cjs": `module.exports = { plugins: [require("shadowplot/postcss")] };`,
	}
}

func TestViteBuild(t *testing.T) {
	p := nodeProject(t, viteSite("../motion/tokens.json"))
	p.run(tool("vite"), "build")
	b := visit(t, p.path("dist"))
	if f := b.frames(".demo")[0]; f.Label != "enter" || !b.drawn()(f, easeAtHalf) {
		t.Errorf("not drawn: %+v", f)
	}

	p.write(viteSite("ease --sise 3"))
	p.fails(`styles/demo.css:2:20: unknown flag "--sise"; did you mean --size?`, tool("vite"), "build")
}

func TestViteBuildsLivePlots(t *testing.T) {
	p := nodeProject(t, viteSite("ease"))
	p.write(files{
		"index.html": `<!DOCTYPE html><link rel="stylesheet" href="/main.css"><div class="a"><div></div></div><div class="b"><div></div></div>`,
		"main.css":   `:root { --a: ease; --b: ease-in } .a { --shadowplot: "var(--a) ` + dotted + `" } .b { --shadowplot: "var(--b) ` + dotted + `" }`,
	})
	p.run(tool("vite"), "build")
	b := visit(t, p.path("dist"))
	if frames, isDrawn := b.frames(".a, .b"), b.drawn(); !isDrawn(frames[0], easeAtHalf) || !isDrawn(frames[1], easeInAtHalf) {
		t.Errorf("not drawn: %+v", frames)
	}
	b.hasLiveRules(1)
}

// serve starts a dev server with a script that prints its address, and stops it
// at the end of the test.
func (p project) serve(script string) (url string) {
	p.t.Helper()
	p.write(files{"serve.js": script + "\nconsole.log(server.resolvedUrls.local[0]);"})
	cmd := exec.Command("node", "serve.js")
	cmd.Dir, cmd.Stderr = p.dir, os.Stderr
	said, err := cmd.StdoutPipe()
	p.check(err)
	p.check(cmd.Start())
	p.t.Cleanup(func() {
		_ = cmd.Process.Kill()
		_ = cmd.Wait()
	})
	url, err = bufio.NewReader(said).ReadString('\n')
	p.check(err)
	return strings.TrimSpace(url)
}

// await waits until the page's one plot has the given progress halfway. Each
// time round it calls change, since a server tells no one when it starts to watch.
func (b tab) await(progress float64, change func()) {
	b.t.Helper()
	for deadline := time.Now().Add(time.Minute); time.Now().Before(deadline); time.Sleep(500 * time.Millisecond) {
		if frames := b.frames(".demo"); len(frames) == 1 && b.drawn()(frames[0], progress) {
			return
		}
		change()
	}
	b.t.Fatalf("the plot never came to %v", progress)
}

const vite = `
import { createServer } from "vite";
const server = await (await createServer({ logLevel: "silent", server: { host: "127.0.0.1", port: 0 } })).listen();`

func TestViteDrawsOnceABrokenOrMissingFileIsMended(t *testing.T) {
	for name, index := range map[string]string{
		"linked":   `<link rel="stylesheet" href="/main.css">`,
		"imported": `<script type="module">import "/main.css"</script>`,
	} {
		t.Run(name, func(t *testing.T) {
			p := nodeProject(t, viteSite("../motion/tokens.json"))
			p.write(files{"index.html": "<!DOCTYPE html>" + index + `<div class="demo"><div></div></div>`, "motion/tokens.json": "{"})
			b := open(t, p.serve(vite))
			mend := func() { p.write(files{"motion/tokens.json": tokens}) }
			b.awaitNotice()
			b.await(easeAtHalf, mend)
			p.check(os.Remove(p.path("motion/tokens.json")))
			b.awaitNotice()
			b.await(easeAtHalf, mend)
		})
	}
}

// awaitNotice waits until an error stands in the place of the page's one plot.
func (b tab) awaitNotice() {
	b.t.Helper()
	const text = "no plot; see the terminal"
	for deadline := time.Now().Add(time.Minute); time.Now().Before(deadline); time.Sleep(200 * time.Millisecond) {
		if frames := b.frames(".demo"); len(frames) == 1 && strings.Contains(frames[0].Label, text) {
			return
		}
	}
	b.t.Fatalf("the page never said %q", text)
}

func TestADevServerRedrawsWhenATokenChanges(t *testing.T) {
	const vitePress = `
import { createServer } from "vitepress";
const server = await (await createServer("docs", { host: "127.0.0.1", port: 0 })).listen();`
	docs := vitePressSite(strings.Replace(withMarkdownIt, "{ markdown:", `{ vite: { logLevel: "silent" }, markdown:`, 1))
	docs["docs/index.md"], docs["motion/tokens.json"] = "```shadowplot\n../motion/tokens.json --selector .demo "+inked+"\n```\n", tokens

	for name, c := range map[string]struct {
		site   files
		server string
	}{
		"PostCSS with a file":   {viteSite("../motion/tokens.json"), vite},
		"PostCSS with a folder": {viteSite("../motion"), vite},
		"markdown-it":           {docs, vitePress},
	} {
		t.Run(name, func(t *testing.T) {
			p := nodeProject(t, c.site)
			b := open(t, p.serve(c.server))
			b.await(easeAtHalf, func() {})
			p.write(files{"motion/tokens.json": "{"}) // a broken save, which the next must mend
			time.Sleep(time.Second)
			b.await(easeInAtHalf, func() {
				p.write(files{"motion/tokens.json": strings.Replace(tokens, "0.25, 0.1, 0.25, 1", "0.42, 0, 1, 1", 1)})
			})
		})
	}
}
