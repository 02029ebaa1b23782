package finding_test

import (
	"fmt"
	"slices"
	"testing"
	"time"

	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
)

func TestAWholeTransitionIsARowWithItsDuration(t *testing.T) {
	p := newProject(t)
	for _, duration := range []time.Duration{time.Second, time.Minute, time.Second} {
		p.add(finding.Finding{Role: finding.Definition, Duration: duration}, "tokens.json", "fade", "steps(2)")
		p.add(finding.Finding{Role: finding.Use, Duration: duration}, "a.scss", ".a", "steps(3)")
		p.add(finding.Finding{Role: finding.Use, Duration: duration, Held: true}, "a.scss", "$fade", "steps(3)")
		p.add(finding.Finding{Role: finding.Use, Duration: duration}, "", "pasted", "steps(4)")
		p.add(finding.Finding{Role: finding.Use, Duration: duration}, "a.scss", ".b", "steps(5)")
	}
	var got []string
	for _, row := range finding.Rows(p.findings) {
		if !row.Repeat {
			got = append(got, fmt.Sprint(row.Curve.Name, " ", row.Curve.Duration))
		}
	}
	want := []string{"fade 1s", "$fade 1s", "pasted 1s", ".b 0s", "fade 1m0s", "$fade 1m0s", "pasted 1m0s"}
	if !slices.Equal(got, want) {
		t.Errorf("got  %q\nwant %q", got, want)
	}
}

// A token such as { duration, timingFunction } is a whole transition. A spring
// has its duration whether or not anything plays it.
func TestADefinitionIsAUseOnlyIfItGivesADuration(t *testing.T) {
	spring, err := generator.Parse("spring(stiffness 300)")
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range []struct {
		value    string
		duration time.Duration
		uses     int
	}{
		{value: "ease", duration: 0, uses: 0},
		{value: "ease", duration: time.Second, uses: 1},
		{value: spring.String(), duration: spring.Easing.Duration(), uses: 0},
		{value: spring.String(), duration: time.Minute, uses: 1},
	} {
		p := newProject(t)
		p.add(finding.Finding{Role: finding.Definition, Duration: c.duration}, "tokens.json", "fade", c.value)
		families, _ := finding.Families(p.findings)
		if got := len(families[0].Uses); got != c.uses {
			t.Errorf("%s in %v has %d uses, want %d", c.value, c.duration, got, c.uses)
		}
	}
}

// A key path needs two names, and a series three. What is left is grouped by its file.
func TestTooFewNamesOfAKindAreGroupedByTheirFile(t *testing.T) {
	p := newProject(t)
	for i, name := range []string{"lone.key", "out-1", "out-2", "in-1", "in-2", "in-3", "pair.a", "pair.b"} {
		p.add(exported, "theme.ts", name, fmt.Sprintf("steps(%d)", i+2))
	}
	p.add(exported, "other.ts", "alone", "ease")
	var got []string
	for _, m := range finding.Motions(p.findings) {
		got = append(got, m.Group)
	}
	want := []string{"theme.ts", "theme.ts", "theme.ts", "in", "in", "in", "pair", "pair", ""}
	if !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestEqualNamesWithNoFileAreNumbered(t *testing.T) {
	p := newProject(t)
	p.add(exported, "", "fade", "steps(2)")
	p.add(exported, "", "fade", "steps(3)")
	p.findings[1].At.File = nil
	p.want("|fade||0", "|fade|2|0")
}
