package scan_test

import (
	"fmt"
	"testing"
	"time"

	"github.com/shadowplot/shadowplot/internal/scan"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/tools/scantest"
)

func TestTimingFunctionHasTheDurationOfTheShorthandItAmends(t *testing.T) {
	const linear = "transition-timing-function: linear"
	for _, c := range [][3]string{ // the file, its text, and the durations of its uses
		{"a.css", "a { transition: top 120ms; " + linear + " }", "[120ms]"},
		{"a.css", "a { animation: x 2s 1s; animation-timing-function: linear }", "[2s]"},
		{"a.css", "a { transition: top 1s, left 2s; " + linear + ", steps(2) }", "[1s 2s]"},
		{"a.css", "a { --t: 3s; transition: top var(--t); " + linear + " }", "[3s]"},
		{"a.css", "a { transition-duration: 2s; transition: top 1s; " + linear + " }", "[1s]"},
		{"a.css", "a { transition: top 1s; transition-duration: 2s; " + linear + " }", "[2s]"},
		{"a.css", "a { " + linear + "; transition: top 1s }", "[0s]"},
		{"a.css", "a { animation: x 1s; " + linear + " }", "[0s]"},
		{"a.scss", "@mixin m { transition: top 1s } a { @include m; " + linear + " }", "[1s]"},
		{"a.js", "css`transition: top 120ms; " + linear + ";`", "[120ms]"},
		{"a.js", "css`transition: top ${x} 1s; " + linear + ";`", "[0s]"},
		{"a.js", "css`" + linear + "; transition: top 1s;`", "[0s]"},
		{"a.jsx", "<a style={{ transition: 'top 1s', transitionTimingFunction: 'linear' }} />", "[1s]"},
	} {
		result, err := scan.Read(scantest.Write(t, c[0], c[1]), scan.Options{})
		var durations []time.Duration
		for _, f := range result.Findings {
			if f.Role == finding.Use {
				durations = append(durations, f.Duration)
			}
		}
		if err != nil || fmt.Sprint(durations) != c[2] {
			t.Errorf("%s: got %v, %v; want %s", c[1], durations, err, c[2])
		}
	}
}
