package sites

import (
	"fmt"
	"os/exec"
	"strings"
	"testing"
	"time"
)

// BenchmarkHundredFences builds a page of 100 fences with an adapter and without,
// in turn. Its figures are the seconds that the adapter adds to a build, by the
// clock and in processor time.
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
	builder := func(p project, program string, args ...string) func() *exec.Cmd {
		return func() *exec.Cmd { return command(p.dir, program, args...) }
	}
	compare := func(name string, without, with func() *exec.Cmd) {
		b.Run(name, func(b *testing.B) {
			var clock, processor time.Duration
			build := func(cmd *exec.Cmd, sign time.Duration) {
				start := time.Now()
				if said, err := cmd.CombinedOutput(); err != nil {
					b.Fatalf("%v: %s", err, said)
				}
				clock += sign * time.Since(start)
				processor += sign * (cmd.ProcessState.UserTime() + cmd.ProcessState.SystemTime())
			}
			for b.Loop() {
				build(without(), -1)
				build(with(), +1)
			}
			b.ReportMetric(clock.Seconds()/float64(b.N), "extra-s")
			b.ReportMetric(processor.Seconds()/float64(b.N), "extra-cpu-s")
		})
	}

	mdx := site(files{"build.js": buildMDX, "docs/index.mdx": page.String()})
	compare("remark", builder(mdx, "node", "build.js"), builder(mdx, "node", "build.js", "adapter"))

	vitePress := func(config string) func() *exec.Cmd {
		p := site(vitePressSite(config))
		p.write(files{"docs/index.md": page.String()})
		return builder(p, tool("vitepress"), "build", "docs")
	}
	compare("markdown-it", vitePress("export default {};"), vitePress(withMarkdownIt))

	vite := func(plugins string) func() *exec.Cmd {
		p := site(files{
			"index.html": `<link rel="stylesheet" href="/docs/main.css">`, "docs/main.css": css.String(),
			"postcss.config.cjs": "module.exports = { plugins: [" + plugins + "] };",
		})
		return builder(p, tool("vite"), "build")
	}
	compare("postcss", vite(""), vite(`require("shadowplot/postcss")`))
}
