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
	twins := near.Twins(easings, p.Tolerance, true)
	for i, twin := range twins {
		if twin.Index < 0 || twin.Distance <= near.Same || slices.ContainsFunc(families[i].Definitions, isIgnored) {
			continue
		}
		less, more := families[i], families[twin.Index]
		fix := "use that in its place"
		switch {
		case p.doomed[more]:
			fix = "that one is near a third, so settle on one of them"
		case nameOfFamily(more) == "" && nameOfFamily(less) != "":
			fix = "use " + nameOfFamily(less) + " for both"
		default:
			p.doomed[less] = true
		}
		report(home(less).At, "%s is within %s of %s; %s", describe(less, ""), near.Format(twin.Distance), describe(more, home(more).At.Source()), fix)
	}
}

func nameOfFamily(f *finding.Family) string {
	if f.Head != nil {
		return f.Head.Curve.Name
	}
	return f.Keyword()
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

// home returns where a curve is defined, or else first written. Sources come
// before what may have been built from them. It is nil for a curve in no file.
func home(f *finding.Family) *finding.Finding {
	if f.Head != nil || f.Uses == nil {
		return f.Head
	}
	doubt := func(use *finding.Finding) (points int) {
		if folders := strings.Split(folderOf(use), "/"); slices.Contains(folders, "dist") || slices.Contains(folders, "build") {
			points += 4
		} else if !slices.Contains(folders, "src") {
			points += 2
		}
		if use.Language == finding.CSS {
			points++
		}
		return points
	}
	return slices.MinFunc(f.Uses, func(a, b *finding.Finding) int { return doubt(a) - doubt(b) })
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
