package finding

import (
	"slices"
	"strings"
	"time"

	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/internal/base/near"
	"github.com/shadowplot/shadowplot/internal/base/once"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// A Motion is all the findings that move alike, however they are spelt, and
// whether or not the project writes the curve. It is one card of a reference page.
type Motion struct {
	// Heading and Qualifier together are those of no other motion. The qualifier
	// is "" unless the heading is a class or a default, or several have it.
	Heading, Qualifier string
	Group              string // may be ""

	// Head is the definition whose name is the heading, or nil.
	Head *Finding

	// Spellings has a curve, with no name, for each printed value. The most used is first.
	Spellings   []generator.Curve
	Findings    []*Finding // all of them, in order
	Definitions []*Finding // and the variables that hold whole transitions
	Uses        []*Finding // those that write the curve come first

	rules once.Set[rule] // of the uses
}

// Motions sorts findings into motions, the most used first. Of those that are used
// equally, the one that is named or played earlier comes first.
func Motions(findings []Finding) []*Motion {
	motions := joinSpellings(findings)
	for _, m := range motions {
		slices.SortStableFunc(m.Uses, func(a, b *Finding) int { return compareBools(b.WritesCurve(), a.WritesCurve()) })
		m.chooseHeading()
	}
	slices.SortStableFunc(motions, func(a, b *Motion) int { return len(b.Uses) - len(a.Uses) })
	qualify(motions)
	group(motions)
	return motions
}

// A spelling is one printed value of a motion.
type spelling struct {
	curve  generator.Curve
	uses   int
	motion *Motion
}

func joinSpellings(findings []Finding) (motions []*Motion) {
	var spellings []*spelling
	var easings []near.Easing
	byValue, spellingOf := map[string]*spelling{}, make([]*spelling, len(findings))
	for i, f := range findings {
		if f.Quoted {
			continue
		}
		value := f.Curve.String()
		if byValue[value] == nil {
			bare := generator.Curve{Easing: f.Curve.Easing, Bezier: f.Curve.Bezier, Path: f.Curve.Path, Live: f.Curve.Live}
			byValue[value] = &spelling{curve: bare}
			spellings, easings = append(spellings, byValue[value]), append(easings, f.Curve.Easing)
		}
		spellingOf[i] = byValue[value]
	}
	for i, original := range near.Originals(easings) {
		if original == i {
			spellings[i].motion = &Motion{}
			motions = append(motions, spellings[i].motion)
		}
		spellings[i].motion = spellings[original].motion
	}
	for i, s := range spellingOf {
		if s != nil && s.motion.add(&findings[i]) {
			s.uses++
		}
	}
	slices.SortStableFunc(spellings, func(a, b *spelling) int { return b.uses - a.uses })
	for _, s := range spellings {
		s.motion.Spellings = append(s.motion.Spellings, s.curve)
	}
	return motions
}

// A rule is one of a stylesheet, with a duration in which it plays a motion.
type rule struct {
	file     *source.File
	selector string
	duration time.Duration
}

// add takes a finding, and reports whether that is one more use. A rule is one use
// however often it repeats itself, as it does with -webkit- and -moz-.
func (m *Motion) add(f *Finding) (isUse bool) {
	m.Findings = append(m.Findings, f)
	if f.IsName() && f.WritesCurve() && f.Curve.Name != "" {
		m.Definitions = append(m.Definitions, f)
	}
	if f.Role != Use && f.Role != Default || f.Held || f.PlayedByClass {
		return false
	}
	isInRule := f.Class == "" && f.Language != Script && f.Language != Data
	if isInRule && !m.rules.IsFirst(rule{file: f.At.File, selector: f.Curve.Name, duration: f.Duration}) {
		return false
	}
	m.Uses = append(m.Uses, f)
	return true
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
