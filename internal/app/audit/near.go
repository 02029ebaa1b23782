package audit

import (
	"cmp"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/near"
	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
)

// checkNear reports each curve that is nearly another, which is used more.
func checkNear(p *project, report report) {
	families := slices.DeleteFunc(slices.Clone(p.families), func(f *finding.Family) bool { return home(f) == nil })
	slices.SortStableFunc(families, func(a, b *finding.Family) int { return standing(b) - standing(a) })
	easings := make([]near.Easing, len(families))
	for i, family := range families {
		if f := home(family).Curve.Easing; f != nil {
			easings[i] = f
		}
	}
	twins := near.Twins(easings, p.Tolerance, func(i int, twin near.Twin) bool { return twin.Index < i && twin.Distance > near.Same })
	for i, twin := range twins {
		if twin.Index < 0 || slices.ContainsFunc(families[i].Definitions, isIgnored) {
			continue
		}
		kept := families[twin.Index]
		report(home(families[i]).At, "%s is within %s of %s; use that in its place",
			describe(families[i], ""), near.Format(twin.Distance), describe(kept, home(kept).At.Source()))
	}
}

// isIgnored also looks at a definition's name, where a long one has its comment.
func isIgnored(f *finding.Finding) bool { return IsIgnored(f.At) || IsIgnored(f.NameAt) }

// standing ranks a curve by its uses, and then by whether it has a name.
func standing(f *finding.Family) int {
	points := 3 * len(f.Uses)
	if f.Head != nil {
		return points + 2
	}
	if f.Keyword() != "" {
		return points + 1
	}
	return points
}

// home returns where a curve is defined, or else first used. It is nil for one
// that is in no file.
func home(f *finding.Family) *finding.Finding {
	if f.Head == nil && f.Uses != nil {
		return f.Uses[0]
	}
	return f.Head
}

// describe words a curve as "$ease (cubic-bezier(…), 3 uses, a.scss:1)".
func describe(f *finding.Family, place string) string {
	name, facts := cmp.Or(f.Keyword(), suggest.Shorten(f.Value, 60)), []string{}
	if f.Head != nil {
		name, facts = f.Head.Curve.Name, append(facts, name)
	}
	if facts = append(facts, suggest.Count(len(f.Uses), "use")); place != "" {
		facts = append(facts, place)
	}
	return name + " (" + strings.Join(facts, ", ") + ")"
}
