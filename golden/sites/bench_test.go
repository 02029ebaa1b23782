package sites

import (
	"fmt"
	"strings"
	"testing"
	"time"
)

// BenchmarkHundredFences builds a page of 100 fences with an adapter and without,
// in turn. Its figure extra-s is the seconds that the adapter adds to a build.
func BenchmarkHundredFences(b *testing.B) {
	var page, css strings.Builder
	var entries []string
	for i := range 100 {
		entries = append(entries, fmt.Sprintf(`"ease-%d": {"$type": "cubicBezier", "$value": [0.%02d, 0, 0.5, 1]}`, i, i))
		fmt.Fprintf(&page, "```shadowplot\ntokens.json --only ease-%d\n```\n\n", i)
		fmt.Fprintf(&css, ".plot-%d { @shadowplot tokens.json --only ease-%d; }\n", i, i)
	}
	site := func(all files) project {
		all["docs/tokens.json"] = "{" + strings.Join(entries, ",\n") + "}"
		return nodeProject(b, all)
	}
	compare := func(name string, without, with func()) {
		b.Run(name, func(b *testing.B) {
			var extra time.Duration
			for b.Loop() {
				start := time.Now()
				without()
				between := time.Now()
				with()
				extra += time.Since(between) - between.Sub(start)
			}
			b.ReportMetric(extra.Seconds()/float64(b.N), "extra-s")
		})
	}

	mdx := site(files{"build.js": buildMDX, "docs/index.mdx": page.String()})
	compare("remark", func() { mdx.run("node", "build.js") }, func() { mdx.run("node", "build.js", "adapter") })

	vitePress := func(config string) func() {
		p := site(vitePressSite(config))
		p.write(files{"docs/index.md": page.String()})
		return func() { p.run(tool("vitepress"), "build", "docs") }
	}
	compare("markdown-it", vitePress("export default {};"), vitePress(withMarkdownIt))

	vite := func(plugins string) func() {
		p := site(files{
			"index.html": `<link rel="stylesheet" href="/docs/main.css">`, "docs/main.css": css.String(),
			"postcss.config.cjs": "module.exports = { plugins: [" + plugins + "] };",
		})
		return func() { p.run(tool("vite"), "build") }
	}
	compare("postcss", vite(""), vite(`require("shadowplot/postcss")`))
}
