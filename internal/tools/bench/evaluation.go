package main

import (
	"fmt"
	"os/exec"
	"strings"
	"testing"

	"github.com/shadowplot/shadowplot/generator/easing"
)

// nodeLoop is the loop of evaluation, for npm's bezier-easing.
const nodeLoop = `
import bezier from "bezier-easing";
const at = bezier(0.32, 1, 0.53, 0.8);
const time = (calls) => {
  let sum = 0;
  const start = performance.now();
  for (let i = 0; i < calls; i++) sum += at((i % 1000) / 1000);
  return sum > 0 ? ((performance.now() - start) * 1e6) / calls : NaN;
};
time(1e6);
console.log(time(2e7).toFixed(0));
`

// evaluation times y at x, over 1,000 values of x.
func (b *bench) evaluation() {
	var f easing.Function = easing.CubicBezier{X1: 0.32, Y1: 1, X2: 0.53, Y2: 0.8}
	result := testing.Benchmark(func(b *testing.B) {
		for i := 0; b.Loop(); i++ {
			f.At(float64(i%1000) / 1000)
		}
	})
	node := exec.Command("node", "--input-type=module", "--eval", nodeLoop)
	node.Dir = ".ci"
	ns, err := node.Output()
	if err != nil {
		b.fail(fmt.Errorf("bezier-easing: %w; install it with npm ci --prefix .ci", err))
	}
	b.printf("y at x: %d ns and %d allocations; bezier-easing %s ns", result.NsPerOp(), result.AllocsPerOp(), strings.TrimSpace(string(ns)))
}
