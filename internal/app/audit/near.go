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
	for i, twin := range near.Twins(easings, p.Tolerance, true) {
		if twin.Index < 0 || twin.Distance <= near.Same || slices.ContainsFunc(families[i].Definitions, isIgnored) {
			continue
		}
		rare, common := families[i], families[twin.Index]
		offered := p.names.usableAt(common, home(rare))
		fix := p.fixForNear(rare, common, offered)
		if fix == "" {
			continue
		}
		p.replaced[rare] = fix == useTheOther || fix == writeTheOther
		report(home(rare).At, "%s is within %s of %s; %s",
			describe(rare, rare.Head, ""), near.Format(twin.Distance),
			describe(common, offered, cmp.Or(offered, home(common)).At.Source()), fix)
	}
}

const (
	useTheOther   = "use that in its place"
	writeTheOther = "write that curve in its place"
)

// fixForNear says how two curves can become one. offered is the name of the common
// curve that the rare one's place can use, or nil. The fix is "" if it would take
// a name that a place cannot use, or turn a name into a keyword or into numbers.
func (p *project) fixForNear(rare, common *finding.Family, offered *finding.Finding) string {
	isBare := rare.Head == nil && rare.Keyword() == ""
	switch {
	case (offered != nil || isBare) && p.replaced[common]:
		return "that one is near a third, so settle on one of them"
	case offered != nil:
		return useTheOther
	case isBare && common.Keyword() != "" && takesKeyword(home(rare)):
		return useTheOther
	case isBare && common.Keyword() == "" && common.Head == nil:
		return useTheOther
	case isBare:
		return writeTheOther
	case common.Head != nil, common.Keyword() != "":
		return ""
	}
	if name := p.names.usableAt(rare, home(common)); name != nil {
		return "use " + name.Curve.Name + " for both"
	}
	if rare.Head == nil && takesKeyword(home(common)) {
		return "use " + rare.Keyword() + " for both"
	}
	return ""
}

// usableAt returns a name of a curve that a place can use, or nil.
func (n *names) usableAt(family *finding.Family, place *finding.Finding) *finding.Finding {
	for _, definition := range n.mostUsedFirst(family.Definitions) {
		isSibling := place.Role == finding.Definition && groupOf(place) == groupOf(definition)
		isPrivateConstant := definition.Language == finding.Script && !definition.Shared
		switch {
		case !speaksLanguageOf(definition, place), !n.isMeantFor(definition, place):
		case isSibling:
			return definition
		case !definition.Shared && !isPrivateConstant: // it belongs to one rule
		case comesTooLate(definition, place):
		case isPrivateConstant && !hasDuration(definition), n.hasOneValue(definition):
			return definition
		}
	}
	return nil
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

// home returns where a curve is defined, or else the use that is best to edit.
// It is nil for a curve in no file.
func home(f *finding.Family) *finding.Finding {
	if f.Head != nil || f.Uses == nil {
		return f.Head
	}
	return slices.MinFunc(f.Uses, func(a, b *finding.Finding) int { return remoteness(a) - remoteness(b) })
}

// remoteness is least for a use that writes its curve, in a file that is not built from another.
func remoteness(use *finding.Finding) (points int) {
	folders := strings.Split(folderOf(use), "/")
	if use.Borrowed {
		points += 8
	}
	if slices.Contains(folders, "dist") || slices.Contains(folders, "build") {
		points += 4
	} else if !slices.Contains(folders, "src") {
		points += 2
	}
	if use.Language == finding.CSS {
		points++
	}
	return points
}

// describe words a curve as "$ease (cubic-bezier(…), 3 uses, a.scss:1)". The
// definition that names it may be nil, and the place "".
func describe(f *finding.Family, definition *finding.Finding, place string) string {
	name := cmp.Or(f.Keyword(), suggest.Shorten(f.Value, 60))
	var facts []string
	if definition != nil {
		facts = append(facts, name)
		name = definition.Curve.Name
	}
	facts = append(facts, suggest.Count(len(f.Uses), "use"))
	if place != "" {
		facts = append(facts, place)
	}
	return name + " (" + strings.Join(facts, ", ") + ")"
}
