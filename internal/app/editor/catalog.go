package editor

import (
	"cmp"

	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/internal/base/printable"
	"github.com/shadowplot/shadowplot/internal/scan"
)

// A catalog is the answer of /api/curves.
type catalog struct {
	Cards   []card   `json:"cards"`
	Input   []choice `json:"input"` // one for each name; the page shows the cards
	Presets []choice `json:"presets"`
}

// A choice is a curve to pick.
type choice struct {
	Label     string `json:"label"`
	Curve     string `json:"curve"` // for the field of that name
	Name      string `json:"name"`  // likewise
	Thumbnail string `json:"thumbnail"`
	Group     string `json:"group,omitempty"` // of a preset: "css", "spring", "library" or "shape"
}

// A card is one motion of the inputs, as their reference page has it.
type card struct {
	choice
	Qualifier string `json:"qualifier"` // tells it from another card with that label
	Uses      int    `json:"uses"`
}

func newChoice(label string, c generator.Curve) choice {
	return choice{
		Label:     cmp.Or(printable.Line(label), c.String()),
		Curve:     timePrefix(c) + c.String(),
		Name:      printable.Line(c.Name),
		Thumbnail: thumbnail(c),
	}
}

func newCatalog(inputs scan.Result) catalog {
	all := catalog{Cards: []card{}, Input: []choice{}}
	for _, m := range inputs.Motions {
		if inputs.Project == nil && !m.IsWritten() { // a lone curve has no page for the defaults beside it
			continue
		}
		curve := m.Spellings[0]
		if m.Head != nil {
			curve = m.Head.TimedCurve()
		}
		qualifier := printable.Line(m.Qualifier)
		all.Cards = append(all.Cards, card{choice: newChoice(m.Heading, curve), Qualifier: qualifier, Uses: len(m.Uses)})
	}
	for _, c := range inputs.Curves {
		all.Input = append(all.Input, newChoice(c.Name, c))
	}
	offer := func(group, label, text string) {
		if c, err := generator.Parse(text); err == nil {
			preset := choice{Label: cmp.Or(label, c.Name), Curve: text, Thumbnail: thumbnail(c), Group: group}
			all.Presets = append(all.Presets, preset)
		}
	}
	for _, name := range append(easing.KeywordNames(), easing.PresetNames()...) {
		offer("css", name, name)
	}
	offer("spring", "Motion default", "spring(stiffness 100, damping 10)")
	offer("spring", "Motion by duration", "spring(duration 0.8s, bounce 0.3)")
	offer("spring", "react-spring default", "spring(tension 170, friction 26)")
	offer("spring", "react-spring gentle", "spring(gentle)")
	offer("spring", "react-spring wobbly", "spring(wobbly)")
	offer("spring", "react-spring stiff", "spring(stiff)")
	offer("spring", "react-spring molasses", "spring(molasses)")
	offer("spring", "SwiftUI smooth", "spring(response 0.5s, bounce 0)")
	offer("spring", "SwiftUI snappy", "spring(response 0.5s, bounce 0.15)")
	offer("spring", "SwiftUI bouncy", "spring(response 0.5s, bounce 0.3)")
	for _, name := range []string{
		"power1.out", "power2.out", "power3.out", "power4.out", "power2.in", "power2.inOut", "sine.inOut",
		"expo.out", "expo.inOut", "circ.out", "back.out(1.7)", "back.inOut(1.7)", "elastic.out(1, 0.3)", "bounce.out",
	} {
		offer("library", "", "gsap("+name+")")
	}
	for _, name := range []string{"circOut", "circInOut", "backIn", "backOut", "backInOut", "anticipate"} {
		offer("library", "", "motion("+name+")")
	}
	offer("shape", "quadratic", "bezier(0 0, 0.5 1, 1 0)")
	offer("shape", "cubic", "bezier(0 0, 0.1 1, 0.9 1, 1 0)")
	offer("shape", "quintic", "bezier(0 0, 0 0.8, 0.4 1, 0.6 0, 1 0.2, 1 1)")
	return all
}

// thumbnail returns a small snippet, or "" for a curve that is past a limit.
func thumbnail(c generator.Curve) string {
	snippet, _, _ := render(generator.Options{
		Format: "snippet", Size: "44px", Style: "line", Color: "currentColor",
		NoControlPoints: true, NoInformations: true, Minify: true,
	}, c)
	return snippet
}
