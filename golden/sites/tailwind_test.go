package sites

import (
	"strings"
	"testing"
)

// tailwindSetups are Tailwind's two ways into Vite, as docs/recipes.md gives them.
var tailwindSetups = map[string]files{
	"vite": {
		"vite.config.js":     `import tailwind from "@tailwindcss/vite"; export default { plugins: [tailwind()] };`,
		"postcss.config.mjs": `export default { plugins: { "shadowplot/postcss": {} } };`,
	},
	"postcss": {
		"postcss.config.mjs": `export default { plugins: { "@tailwindcss/postcss": {}, "shadowplot/postcss": {} } };`,
	},
}

// tailwindSite asks for two plots in the same words, in two folders. A build merges the two rules.
var tailwindSite = files{
	"index.html": `<!DOCTYPE html><link rel="stylesheet" href="/main.css">
<div class="pl-20"><div class="a"><div></div></div><div class="b"><div></div></div></div>`,
	"main.css":      "@import \"tailwindcss\";\n@import \"./a/a.css\";\n@import \"./b/b.css\";\n",
	"a/a.css":       "/* not @shadowplot ease; */\n.a {\n  --shadowplot: \"tokens.json " + inked + "\";\n}\n",
	"b/b.css":       ".b {\n  --shadowplot: 'tokens.json " + inked + "';\n}\n.c { content: '@shadowplot ease;' }\n",
	"a/tokens.json": tokens,
	"b/tokens.json": strings.Replace(tokens, "0.25, 0.1, 0.25, 1", "0.42, 0, 1, 1", 1),
}

func TestViteWithTailwind(t *testing.T) {
	for name, setup := range tailwindSetups {
		t.Run(name, func(t *testing.T) {
			p := nodeProject(t, tailwindSite)
			p.write(setup)
			if said := p.run(tool("vite"), "build"); strings.Contains(said, "@shadowplot") {
				t.Errorf("a false alarm:\n%s", said)
			}
			b := visit(t, p.path("dist"))
			for selector, progress := range map[string]float64{".a": easeAtHalf, ".b": easeInAtHalf} {
				f := b.frames(selector)[0]
				if isPadded := f.X >= 80; !isPadded || f.Label != "enter" || !b.drawn()(f, progress) {
					t.Errorf("%s is not drawn, or not placed by Tailwind's class: %+v", selector, f)
				}
			}

			p.write(files{"b/b.css": ".b {\n  --shadowplot: 'ease --sise 3';\n}\n"})
			p.fails(`b/b.css:2:23: unknown flag "--sise"; did you mean --size?`, tool("vite"), "build")

			p.write(files{"b/b.css": ".b {\n  @shadowplot ease --size 3;\n}\n"})
			said := p.run(tool("vite"), "build")
			for _, want := range []string{"b/b.css:2:3: this @shadowplot never", `write --shadowplot: "ease --size 3";`} {
				if !strings.Contains(said, want) {
					t.Errorf("want a warning with %q, got:\n%s", want, said)
				}
			}
		})
	}
}
