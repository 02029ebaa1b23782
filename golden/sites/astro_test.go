package sites

import (
	"cmp"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/shadowplot/shadowplot/internal/tools/testkit"
)

// buildAstro builds a site with the config of docs/recipes.md, and the given integration.
func buildAstro(t *testing.T, all files, imports, integration string) project {
	t.Helper()
	packages := filepath.Join(testkit.Root(), "golden", "sites", "astro", "node_modules")
	if _, err := os.Stat(packages); err != nil {
		testkit.Missing(t, "no Astro: run npm ci --prefix golden/sites/astro --ignore-scripts")
	}
	if _, err := output("", astroNode(), "-e", "process.exitCode = +(parseInt(process.versions.node) < 24)"); err != nil {
		testkit.Missing(t, "set SHADOWPLOT_ASTRO_NODE to Node.js 24 or later")
	}
	p := nodeProject(t, all)
	p.run("cp", "-R", packages+"/.", "node_modules") // Astro cannot build from a linked folder

	_, recipe, _ := strings.Cut(testkit.Read(t, filepath.Join(testkit.Root(), "docs", "recipes.md")), "## Astro")
	_, config, _ := strings.Cut(recipe, "```js\n")
	config, _, _ = strings.Cut(config, "```")
	config = strings.Replace(config, "defineConfig({", "defineConfig({ integrations: ["+integration+"],", 1)
	p.write(files{"astro.config.mjs": imports + config, "package.json": testkit.Read(t, "astro/package.json")})
	t.Setenv("ASTRO_TELEMETRY_DISABLED", "1")
	p.rebuildAstro()
	return p
}

func astroNode() string { return cmp.Or(os.Getenv("SHADOWPLOT_ASTRO_NODE"), "node") }

func (p project) rebuildAstro() {
	p.t.Helper()
	p.run(astroNode(), "node_modules/.bin/astro", "build")
}

func TestAstro(t *testing.T) {
	page := newPage(list, quote)
	p := buildAstro(t, files{
		"src/pages/index.md": page.text, "src/pages/mdx.mdx": page.text, "src/pages/tokens.json": tokens,
	}, `import mdx from "@astrojs/mdx";`, "mdx()")
	visit(t, p.path("dist")).shows(page)
	visit(t, p.path("dist/mdx")).shows(page)
}
