package mui_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/shadowplot/shadowplot/golden/libraries/playtest"
)

func TestTheTransitionsOfTheTheme(t *testing.T) {
	easings := []string{`"cubic-bezier(.3, 0, .1, 1)"`}
	for name := range strings.FieldsSeq("easeInOut easeOut easeIn sharp") {
		easings = append(easings, "theme.transitions.easing."+name)
	}
	durations := []string{"120"}
	for name := range strings.FieldsSeq("shortest shorter short standard complex enteringScreen leavingScreen") {
		durations = append(durations, "theme.transitions.duration."+name)
	}
	values := []string{
		`theme.transitions.create()`,
		`theme.transitions.create("top", { duration: "0.4s", delay: 50 })`,
		"`${theme.transitions.create([\"top\", \"left\"])}`",
		`[theme.transitions.create("top"), theme.transitions.create("left")].join(",")`,
	}
	for _, duration := range durations {
		values = append(values, fmt.Sprintf(`theme.transitions.create("top", { duration: %s })`, duration))
		for _, easing := range easings {
			values = append(values,
				fmt.Sprintf(`theme.transitions.create(["top"], { easing: %s, duration: %s })`, easing, duration),
				fmt.Sprintf("`top ${%s}ms ${%s}`", duration, easing))
		}
	}
	var programs []string
	for _, value := range values {
		programs = append(programs,
			"export const styles = (theme) => ({ transition: "+value+" })",
			"export const styles = ({ transitions }) => ({ transition: "+strings.ReplaceAll(value, "theme.", "")+" })")
	}
	playtest.Hold(t, playtest.Suite{
		Dependencies: map[string]string{"@mui/system": "9.6.0"},
		Extension:    ".js",
		Programs:     programs,
		Runner:       []string{"run.mjs"},
		Tolerance:    0.0001,
	})
}
