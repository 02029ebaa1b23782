package sites

import (
	"testing"

	"github.com/shadowplot/shadowplot/internal/tools/testkit"
)

// TestTheAdapters runs tests of testdata against the installed package.
func TestTheAdapters(t *testing.T) {
	for _, name := range []string{"postcss.test.js", "by-name.test.js", "modules.test.js", "watch.test.js"} {
		t.Run(name, func(t *testing.T) {
			p := nodeProject(t, files{name: testkit.Read(t, "testdata/"+name), "docs/tokens.json": tokens})
			p.run("node", "--test", name)
		})
	}
}
