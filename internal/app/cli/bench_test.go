package cli

import (
	"fmt"
	"io"
	"os"
	"strings"
	"testing"
)

// These benchmarks are for profiling. internal/tools/bench times whole processes.

func benchmark(b *testing.B, stdin string, args ...string) {
	b.ReportAllocs()
	for b.Loop() {
		if code := Run(args, strings.NewReader(stdin), io.Discard, os.Stderr); code != 0 {
			b.Fatalf("exit code %d", code)
		}
	}
}

func BenchmarkOnePlot(b *testing.B) { benchmark(b, "", ".32 1 .53 .8") }

func BenchmarkThousandPlots(b *testing.B) {
	sheet := ":root {\n"
	for i := range 1000 {
		sheet += fmt.Sprintf("--ease-%d: cubic-bezier(0.%03[1]d, -0.3, 0.53, 1.%03[1]d);\n", i)
	}
	benchmark(b, sheet+"}", "-", "--detail", "64", "--no-control-points")
}
