package motion_test

import (
	"fmt"
	"testing"

	"github.com/shadowplot/shadowplot/golden/libraries/playtest"
)

// This is Motion's own frame loop. A test in golden has what it hands to the browser.
func TestWhatTheEditorCopiesPlaysItsCurve(t *testing.T) {
	const program = `import { motion, animate, useMotionValue } from "framer-motion"
export default function Moving({ watch }) {
  const value = watch(useMotionValue(0))
  %s
}`
	const (
		inElement = `return <motion.div style={{ width: value }} animate={{ width: 1000 }} transition={%s} />`
		inCall    = `React.useEffect(() => { animate(value, 1000, %s) }, [])`
	)
	copies := playtest.Copies(t, "motion")
	for _, run := range []struct{ name, installed, place string }{
		{name: "11", installed: "framer-motion-11", place: inElement},
		{name: "12", installed: "framer-motion-12", place: inElement},
		{name: "15", installed: "motion/react", place: inElement},
		{name: "15 animate", installed: "motion/react", place: inCall},
	} {
		t.Run(run.name, func(t *testing.T) {
			t.Parallel()
			suite := playtest.Suite{Extension: ".jsx", Runner: []string{"run.mjs", run.installed}, Tolerance: 0.005}
			for _, c := range copies {
				suite.Programs = append(suite.Programs, fmt.Sprintf(program, fmt.Sprintf(run.place, c.Text)))
			}
			playtest.HoldCopies(t, suite, copies)
		})
	}
}
