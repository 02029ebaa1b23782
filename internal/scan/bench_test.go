package scan_test

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/shadowplot/shadowplot/internal/scan"
	"github.com/shadowplot/shadowplot/internal/tools/scantest"
)

// BenchmarkFolder reads the folder in SHADOWPLOT_PROJECT, or else one of its own.
func BenchmarkFolder(b *testing.B) {
	folder := os.Getenv("SHADOWPLOT_PROJECT")
	if folder == "" {
		folder = "."
		files := []string{".gitignore", "dist\n*.log\n"}
		for i := range 200 {
			files = append(files,
				fmt.Sprintf("p%d/a.css", i), strings.Repeat("a { color: red }\n", 200)+"b { transition: top 1s ease }",
				fmt.Sprintf("p%d/tokens.json", i), `{"in": {"$value": "steps(2)"}, "use": {"$value": "{in}"}}`,
				fmt.Sprintf("p%d/data.json", i), "["+strings.Repeat(`{"id": 1}, `, 500)+"]")
		}
		scantest.Write(b, files...)
	}
	for b.Loop() {
		if _, err := scan.Load([]string{folder}, scan.Options{}); err != nil {
			b.Fatal(err)
		}
	}
}
