package sites

import (
	"strings"
	"testing"
)

func TestHugo(t *testing.T) {
	need(t, "hugo", "install it (apt-get install hugo)")
	page := newPage(list, quote, definition)
	p := newProject(t, files{
		"page.md": page.text, "tokens.json": tokens,
		"hugo.toml":          "[markup.goldmark.renderer]\nunsafe = true\n",
		"layouts/index.html": `<!DOCTYPE html><meta charset="utf-8">{{ .Content }}`,
	})
	p.markdown("page.md", "content/_index.md")
	p.run("hugo", "--minify")
	visit(t, p.path("public")).shows(page)
}

func TestMkDocs(t *testing.T) {
	need(t, "mkdocs", "install it (apt-get install mkdocs python3-pymdownx)")
	page := newPage(list, quote, admonition, details, tabbed, deep, definition)
	p := newProject(t, files{
		"page.md": page.text, "tokens.json": tokens,
		"theme/main.html": `<!DOCTYPE html><meta charset="utf-8">{{ page.content }}`,
		"mkdocs.yml": `
site_name: Motion
theme: {name: null, custom_dir: theme}
plugins: []
markdown_extensions: [admonition, attr_list, def_list, footnotes, md_in_html, smarty, pymdownx.arithmatex,
  pymdownx.details, pymdownx.emoji, pymdownx.inlinehilite, pymdownx.magiclink, pymdownx.superfences, pymdownx.tabbed]
`,
	})
	p.markdown("page.md", "docs/index.md")
	p.run("mkdocs", "build", "--strict")
	visit(t, p.path("site")).shows(page)
}

// vitePressSite has a theme that is only the page, which builds in half the time.
func vitePressSite(config string) files {
	return files{
		"docs/.vitepress/config.js": config,
		"docs/.vitepress/theme/index.js": `
import { Content } from "vitepress";
export default { Layout: Content };`,
	}
}

const withMarkdownIt = `
import shadowplot from "shadowplot/markdown-it";
export default { markdown: { config: (md) => md.use(shadowplot) } };`

func TestVitePress(t *testing.T) {
	page := newPage(list, quote, tip)
	t.Run("command", func(t *testing.T) {
		p := nodeProject(t, vitePressSite("export default {};"))
		p.write(files{"page.md": page.text, "tokens.json": tokens})
		p.markdown("page.md", "docs/index.md")
		p.run(tool("vitepress"), "build", "docs")
		visit(t, p.path("docs/.vitepress/dist")).shows(page)
	})
	t.Run("adapter", func(t *testing.T) {
		p := nodeProject(t, vitePressSite(withMarkdownIt))
		p.write(files{"docs/index.md": page.text, "docs/tokens.json": tokens})
		p.run(tool("vitepress"), "build", "docs")
		visit(t, p.path("docs/.vitepress/dist")).shows(page)

		p.write(files{"docs/index.md": "---\ntitle: a\n---\n\n- ```shadowplot\n  ease --size 0\n  ```\n"})
		p.fails(`docs/index.md:6:8: --size "0": must be more than zero`, tool("vitepress"), "build", "docs")
	})
}

// buildMDX compiles docs/index.mdx, with the adapter if it has an argument.
const buildMDX = `
import { readFileSync, writeFileSync } from "node:fs";
import { evaluate } from "@mdx-js/mdx";
import { renderToStaticMarkup } from "react-dom/server";
import * as runtime from "react/jsx-runtime";
import shadowplot from "shadowplot/remark";

const path = "docs/index.mdx";
const page = await evaluate({ path, value: readFileSync(path) }, { ...runtime, remarkPlugins: process.argv[2] ? [shadowplot] : [] });
const body = renderToStaticMarkup(runtime.jsx(page.default, { components: { Note: "aside" } }));
writeFileSync("index.html", '<!DOCTYPE html><meta charset="utf-8">' + body);
`

func TestMDX(t *testing.T) {
	page := newPage(list, quote, jsx, deepJSX)
	page.text = strings.TrimPrefix(page.text, frontMatter) // MDX alone knows no front matter
	t.Run("command", func(t *testing.T) {
		p := nodeProject(t, files{"build.js": buildMDX, "page.mdx": page.text, "tokens.json": tokens})
		p.markdown("page.mdx", "docs/index.mdx")
		page := page
		page.liveRules = 2 // the command cannot tell which fences a component may leave out
		if said := p.run("node", "build.js"); said != "" {
			t.Errorf("React complains: %s", said)
		}
		visit(t, p.dir).shows(page)
	})
	t.Run("adapter", func(t *testing.T) {
		p := nodeProject(t, files{"build.js": buildMDX, "docs/index.mdx": page.text, "docs/tokens.json": tokens})
		if said := p.run("node", "build.js", "adapter"); said != "" {
			t.Errorf("React complains: %s", said)
		}
		visit(t, p.dir).shows(page)

		p.write(files{"docs/index.mdx": "# a\n\n<Note>\n    ```shadowplot\n    --name é ease eas-in\n    ```\n</Note>\n"})
		p.fails("docs/index.mdx:5:19: ", "node", "build.js", "adapter")
	})
}

// buildSvelte renders index.svx with mdsvex, and with the adapter if it has an argument.
const buildSvelte = `
import { readFileSync, writeFileSync } from "node:fs";
import { mdsvex } from "mdsvex";
import shadowplot from "shadowplot/remark";
import { compile, preprocess } from "svelte/compiler";
import { render } from "svelte/server";

const filename = "docs/index.svx";
const markdown = mdsvex({ remarkPlugins: process.argv[2] ? [shadowplot] : [] });
const { code } = await preprocess(readFileSync(filename, "utf8"), markdown, { filename });
writeFileSync("page.js", compile(code, { generate: "server" }).js.code);
const { body } = render((await import("./page.js")).default);
writeFileSync("index.html", '<!DOCTYPE html><meta charset="utf-8">' + body);
`

func TestMdsvex(t *testing.T) {
	page := newPage(quote)
	t.Run("command", func(t *testing.T) {
		p := nodeProject(t, files{"build.js": buildSvelte, "page.md": page.text, "tokens.json": tokens})
		p.markdown("page.md", "docs/index.svx")
		p.run("node", "build.js")
		visit(t, p.dir).shows(page)
	})
	t.Run("adapter", func(t *testing.T) {
		p := nodeProject(t, files{"build.js": buildSvelte, "docs/index.svx": page.text, "docs/tokens.json": tokens})
		p.run("node", "build.js", "adapter")
		visit(t, p.dir).shows(page)
	})
}
