// Package playtest holds the curves that shadowplot lists against the motion that
// a real animation library plays.
//
// Each folder beside this one has a library's package.json, a runner for Node.js,
// and a test that writes small programs from a seed.
package playtest

import (
	"bytes"
	"encoding/json"
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/shadowplot/shadowplot/internal/scan"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/tools/testkit"
)

// A Suite is programs that each play one motion.
type Suite struct {
	// Dependencies go in the package.json beside the programs, and so decide the version.
	Dependencies map[string]string
	Extension    string // such as ".jsx"
	Programs     []string

	// Runner is the arguments of node. It gets the programs' folder as one more, and
	// prints a JSON object with the Motion of each program by its file's name.
	Runner []string

	Tolerance float64 // in progress
	// MostWarned is the share of the programs that may get a warning. Without it,
	// a reader that warned of everything would pass.
	MostWarned float64
}

// A Motion is what a program played.
type Motion struct {
	Samples  [][2]float64 // each a time in ms, and the progress from 0 to 1
	Duration float64      // in ms, of a motion that is no spring
	Error    string       // if the library threw, or played nothing
}

// Random returns the same numbers on every run.
func Random() *rand.Rand { return rand.New(rand.NewPCG(1, 2)) }

// Pick returns one of some choices.
func Pick[T any](random *rand.Rand, choices ...T) T { return choices[random.IntN(len(choices))] }

// Hold fails for each program whose motion differs from what is listed for it,
// unless that has a warning. It also fails for a use that is listed and not played.
func Hold(t *testing.T, suite Suite) {
	t.Helper()
	if _, err := os.Stat("node_modules"); err != nil {
		testkit.Missing(t, "the library is not installed: run npm ci --ignore-scripts in this test's folder")
	}
	folder := write(t, suite)
	motions := play(t, suite, folder)
	result, err := scan.Read([]string{folder}, scan.Options{})
	if err != nil {
		t.Fatal(err)
	}
	warned := 0
	for i, program := range suite.Programs {
		name := fileName(i, suite)
		isHere := func(file string) bool { return filepath.Base(file) == name }
		played := slices.DeleteFunc(slices.Clone(result.Findings), func(f finding.Finding) bool {
			return !isHere(f.At.File.Name) || f.Role == finding.Definition
		})
		hasWarning := slices.ContainsFunc(result.Remarks, func(w finding.Warning) bool { return isHere(w.At.File.Name) })
		motion, ran := motions[name]
		switch {
		case !ran:
			t.Errorf("the runner left out:\n%s", program)
		case len(played) == 0 && !hasWarning && motion.Error == "":
			t.Errorf("there is neither a row nor a warning for:\n%s", program)
		case hasWarning:
			warned++
		}
		for _, f := range played {
			if fault := compare(f, motion, suite.Tolerance); fault != "" {
				t.Errorf("%s is listed, but %s:\n%s", f.Curve, fault, program)
			}
		}
	}
	t.Logf("%d programs, %d with a warning", len(suite.Programs), warned)
	if float64(warned) > suite.MostWarned*float64(len(suite.Programs)) {
		t.Errorf("%d of %d programs have a warning", warned, len(suite.Programs))
	}
}

func fileName(i int, suite Suite) string { return fmt.Sprintf("p%04d%s", i, suite.Extension) }

func write(t *testing.T, suite Suite) string {
	t.Helper()
	folder := t.TempDir()
	manifest, _ := json.Marshal(map[string]any{"type": "module", "dependencies": suite.Dependencies})
	files := map[string]string{"package.json": string(manifest)}
	for i, program := range suite.Programs {
		files[fileName(i, suite)] = program
	}
	for name, text := range files {
		if err := os.WriteFile(filepath.Join(folder, name), []byte(text), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	return folder
}

func play(t *testing.T, suite Suite, folder string) map[string]Motion {
	t.Helper()
	var stderr bytes.Buffer
	node := exec.Command("node", append(slices.Clone(suite.Runner), folder)...)
	node.Stderr = &stderr
	output, err := node.Output()
	var motions map[string]Motion
	if err == nil {
		err = json.Unmarshal(output, &motions)
	}
	if err != nil {
		t.Fatalf("node %s: %v\n%s", strings.Join(suite.Runner, " "), err, &stderr)
	}
	return motions
}

// compare says how a finding differs from a motion, or returns "".
func compare(f finding.Finding, motion Motion, tolerance float64) string {
	const leastSamples = 5
	listed := float64(f.Duration.Microseconds()) / 1000
	duration := motion.Duration
	switch isSpring := f.Curve.Easing.Duration() > 0; {
	case motion.Error != "":
		return "the library says: " + motion.Error
	case len(motion.Samples) < leastSamples:
		return fmt.Sprintf("only %d frames were played", len(motion.Samples))
	case isSpring:
		duration = listed
	case duration == 0:
		return "a spring is played"
	case listed != 0 && math.Abs(listed-duration) > 1:
		return fmt.Sprintf("it lasts %vms and not %vms", duration, listed)
	}
	for _, sample := range motion.Samples {
		time, progress := sample[0], sample[1]
		if y := f.Curve.Easing.At(min(time/duration, 1)); !(math.Abs(y-progress) <= tolerance) {
			return fmt.Sprintf("at %vms the progress is %.4f and not %.4f", time, progress, y)
		}
	}
	return ""
}
