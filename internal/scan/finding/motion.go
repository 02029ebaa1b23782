package finding

import (
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/internal/base/near"
)

// A Motion is all the findings that move alike, however they are spelt, and
// whether or not the project writes the curve. It is one card of a reference page.
type Motion struct {
	// Heading and Qualifier together are those of no other motion. The qualifier
	// is "" unless the heading is a class, or several have it.
	Heading, Qualifier string
	Group              string // may be ""

	// Head is the definition whose name is the heading, or nil.
	Head *Finding

	// Spellings has a curve, with no name, for each printed value. The most used is first.
	Spellings   []generator.Curve
	Findings    []*Finding // all of them, in order
	Definitions []*Finding
	Uses        []*Finding // those that write the curve come first
}

// Motions sorts findings into motions, the most used first. Of those that are used
// equally, the one that is named or played earlier comes first.
func Motions(findings []Finding) []*Motion {
	motions := joinSpellings(findings)
	for _, m := range motions {
		m.chooseHeading()
	}
	slices.SortStableFunc(motions, func(a, b *Motion) int { return len(b.Uses) - len(a.Uses) })
	qualify(motions)
	group(motions, findings)
	return motions
}

// A spelling is one printed value of a motion.
type spelling struct {
	curve  generator.Curve
	uses   int
	motion *Motion
}

func joinSpellings(findings []Finding) []*Motion {
	spellings, spellingOf := spellingsOf(findings)
	easings := make([]near.Easing, len(spellings))
	for i, s := range spellings {
		easings[i] = s.curve.Easing
	}
	var motions []*Motion
	for i, original := range near.Originals(easings) {
		if original == i {
			spellings[i].motion = &Motion{}
			motions = append(motions, spellings[i].motion)
		}
		spellings[i].motion = spellings[original].motion
	}
	slices.SortStableFunc(spellings, func(a, b *spelling) int { return b.uses - a.uses })
	for _, s := range spellings {
		s.motion.Spellings = append(s.motion.Spellings, s.curve)
	}
	for i, s := range spellingOf {
		if s != nil {
			s.motion.add(&findings[i])
		}
	}
	for _, m := range motions {
		m.Uses = writtenFirst(m.Uses)
	}
	return motions
}

// spellingsOf returns the distinct values, and that of each finding, or nil for
// one that is only quoted.
func spellingsOf(findings []Finding) (spellings, of []*spelling) {
	byValue := map[string]*spelling{}
	of = make([]*spelling, len(findings))
	for i := range findings {
		f := &findings[i]
		if f.Quoted {
			continue
		}
		value := f.Curve.String()
		if byValue[value] == nil {
			bare := generator.Curve{Easing: f.Curve.Easing, Bezier: f.Curve.Bezier, Path: f.Curve.Path}
			byValue[value] = &spelling{curve: bare}
			spellings = append(spellings, byValue[value])
		}
		of[i] = byValue[value]
		if f.isPlayed() {
			of[i].uses++
		}
	}
	return spellings, of
}

func (m *Motion) add(f *Finding) {
	m.Findings = append(m.Findings, f)
	if f.Role == Definition && f.WritesCurve() {
		m.Definitions = append(m.Definitions, f)
	}
	if f.isPlayed() {
		m.Uses = append(m.Uses, f)
	}
}

func (f *Finding) isPlayed() bool {
	return !f.PlayedByClass && (f.Role == Use || f.Role == Default || f.isTransition())
}

func writtenFirst(uses []*Finding) []*Finding {
	var written, implied []*Finding
	for _, use := range uses {
		if use.WritesCurve() {
			written = append(written, use)
		} else {
			implied = append(implied, use)
		}
	}
	return append(written, implied...)
}

// IsWritten reports whether the project has the curve anywhere, and does not
// only play it as a default or through a framework's class.
func (m *Motion) IsWritten() bool { return slices.ContainsFunc(m.Findings, (*Finding).WritesCurve) }

// Usage returns what the motion's card says of it.
func (m *Motion) Usage() generator.Usage {
	usage := generator.Usage{Name: m.Heading, Qualifier: m.Qualifier, Group: m.Group}
	for _, f := range m.Uses {
		usage.Uses = append(usage.Uses, generator.Use{Name: f.label(), Source: f.At.Source(), Duration: f.Duration})
	}
	return usage
}

// label returns what a use is called among those of a card.
func (f *Finding) label() string {
	label := f.Curve.Name
	if f.Class != "" {
		label = strings.TrimSuffix(f.Class+" in "+strings.TrimSuffix(label, ".className"), " in ")
	}
	if f.Role == Default {
		label += " (default)"
	}
	return label
}
