package finding_test

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// A project makes findings, in files that it keeps by name.
type project struct {
	t        *testing.T
	files    map[string]*source.File
	findings []finding.Finding
}

func newProject(t *testing.T) *project { return &project{t: t, files: map[string]*source.File{}} }

func (p *project) add(f finding.Finding, file, name, value string) {
	p.t.Helper()
	curve, err := generator.Parse(value)
	if err != nil {
		p.t.Fatal(err)
	}
	if p.files[file] == nil {
		p.files[file] = source.NewFile(file, nil)
	}
	curve.Name = name
	f.Curve, f.At, f.Language = curve, p.files[file].At(0), finding.Script
	p.findings = append(p.findings, f)
}

func (p *project) play(f finding.Finding, times int, values ...string) {
	p.t.Helper()
	for _, value := range values {
		for range times {
			p.add(f, "Button.tsx", "Button", value)
		}
	}
}

// want compares each motion's group, heading, qualifier and count of uses.
func (p *project) want(lines ...string) {
	p.t.Helper()
	var got []string
	for _, m := range finding.Motions(p.findings) {
		got = append(got, fmt.Sprintf("%s|%s|%s|%d", m.Group, m.Heading, m.Qualifier, len(m.Uses)))
	}
	if got, want := strings.Join(got, "\n"), strings.Join(lines, "\n"); got != want {
		p.t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}

var (
	use      = finding.Finding{Role: finding.Use}
	local    = finding.Finding{Role: finding.Definition}
	exported = finding.Finding{Role: finding.Definition, Shared: true}
)

func TestOneMotionHoweverItIsSpelt(t *testing.T) {
	p := newProject(t)
	p.play(use, 1, "cubic-bezier(0, 0, 1, 1)", "linear", "linear(0, 1)", "cubic-bezier(0.3, 0.3, 0.7, 0.7)")
	p.play(use, 1, "svelte(quintOut)", "gsap(power4.out)", "gsap(power4.out)")
	p.play(use, 1, "spring(stiffness 300, damping 30)", "spring(stiffness 600, damping 60, mass 2)")
	p.play(use, 1, "spring(tension 300, friction 30)")
	p.play(use, 1, "cubic-bezier(0, 0.001, 1, 1)", "steps(4)", "steps(4, jump-start)")
	p.want("|linear||4", "|gsap(power4.out)||3", "|Spring, 506ms||3",
		"|Bézier, eases out||1", "|4 steps||1", "|4 steps|2|1")
}

func TestAHeadingIsANameThatPeopleKnow(t *testing.T) {
	p := newProject(t)
	p.play(finding.Finding{Role: finding.Default, Class: "transition-colors"}, 5, "0.4 0 0.2 1")
	p.play(finding.Finding{Role: finding.Use, Class: "ease-out"}, 4, "0 0 0.2 1")
	p.play(finding.Finding{Role: finding.Default}, 3, "ease-out")
	p.add(local, "Menu.tsx", "slowly", "ease-out")
	p.play(use, 2, "0.16 1 0.3 1")
	p.play(finding.Finding{Role: finding.Use, Class: "ease-[cubic-bezier(0.3,2,0.6,1)]"}, 1, "0.3 2 0.6 1")
	p.add(exported, "theme.ts", "standard", "ease-in-sine")
	p.play(use, 6, "ease-in-sine")
	p.add(exported, "props.ts", "line.default", "ease-out")
	p.want("|standard||6", "|transition|class|5", "|ease-out|class|4", "|ease-out||3",
		"|ease-out-expo||2", "|Bézier, overshoots||1")
}

func TestEqualNamesAreToldApart(t *testing.T) {
	p := newProject(t)
	p.add(local, "a/Toast.tsx", "config", "spring(stiffness 100)")
	p.add(local, "a/Card.tsx", "config", "spring(stiffness 200)")
	p.add(local, "b/Card.tsx", "config", "spring(stiffness 300)")
	p.want("|config|Toast.tsx|0", "|config|Card.tsx|0", "|config|Card.tsx, 2|0")
}

func TestLocalConstantsMakeNoGroup(t *testing.T) {
	p := newProject(t)
	p.add(local, "Menu.tsx", "OPEN", "ease-in")
	p.add(local, "Menu.tsx", "CLOSE", "ease-out")
	p.add(exported, "theme.ts", "easing.enter", "ease")
	p.add(exported, "theme.ts", "easing.exit", "linear")
	p.want("|OPEN||0", "|CLOSE||0", "easing|easing.enter||0", "easing|easing.exit||0")
}

func TestTheNameOfOneTransitionNeedsHalfOfTheUses(t *testing.T) {
	for others, want := range map[int]string{1: "|fade||2", 2: "|ease-out-expo||3"} {
		p := newProject(t)
		transition := finding.Finding{Role: finding.Definition, Shared: true, Duration: time.Second}
		p.add(transition, "theme.ts", "fade", "0.16 1 0.3 1")
		p.play(finding.Finding{Role: finding.Use, Via: "fade", Borrowed: true}, 1, "0.16 1 0.3 1")
		p.play(use, others, "0.16 1 0.3 1")
		p.want(want)
	}
}

func TestADefaultIsHeadedByItsLibrary(t *testing.T) {
	p := newProject(t)
	p.play(finding.Finding{Role: finding.Default, Library: "Motion"}, 2, "spring(stiffness 300, damping 30)", "0.25 0.1 0.35 1")
	p.play(finding.Finding{Role: finding.Default, Library: "Motion"}, 1, "ease-out")
	p.want("|Motion's default|Spring, 506ms|2", "|Motion's default|Bézier, eases in-out|2", "|ease-out||1")
}
