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
	isInNoFile := func(f *finding.Family) bool { return placeToEdit(f) == nil }
	families := slices.DeleteFunc(slices.Clone(p.families), isInNoFile)
	slices.SortStableFunc(families, func(a, b *finding.Family) int { return popularity(b) - popularity(a) })
	easings := make([]near.Easing, len(families))
	for i, family := range families {
		if f := placeToEdit(family).Curve.Easing; f != nil {
			easings[i] = f
		}
	}
	for i, twin := range near.Twins(easings, p.Tolerance, true) {
		rare := families[i]
		isNearButNotSame := twin.Index >= 0 && twin.Distance > near.Same
		if !isNearButNotSame || slices.ContainsFunc(rare.Definitions, isIgnored) {
			continue
		}
		common := families[twin.Index]
		offered := p.names.usableAt(common, placeToEdit(rare))
		fix := p.fixForNear(rare, common, offered)
		if fix == "" {
			continue
		}
		p.replaced[rare] = fix == useTheOther || fix == writeTheOther
		commonAt := cmp.Or(offered, placeToEdit(common)).At.Source()
		report(placeToEdit(rare).At, "%s is within %s of %s; %s",
			describe(rare, rare.Head, ""), near.Format(twin.Distance), describe(common, offered, commonAt), fix)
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
	isRareUnnamed := isUnnamed(rare)
	switch {
	case (offered != nil || isRareUnnamed) && p.replaced[common]:
		return "that one is near a third, so settle on one of them"
	case offered != nil:
		return useTheOther
	case isRareUnnamed && common.Keyword() != "" && takesKeyword(placeToEdit(rare)):
		return useTheOther
	case isRareUnnamed && isUnnamed(common):
		return useTheOther
	case isRareUnnamed:
		return writeTheOther
	case !isUnnamed(common):
		return ""
	}
	if name := p.names.usableAt(rare, placeToEdit(common)); name != nil {
		return "use " + name.Curve.Name + " for both"
	}
	if rare.Head == nil && takesKeyword(placeToEdit(common)) {
		return "use " + rare.Keyword() + " for both"
	}
	return ""
}

// isUnnamed reports whether neither the project nor CSS has a name for a curve.
func isUnnamed(f *finding.Family) bool { return f.Head == nil && f.Keyword() == "" }

// usableAt returns a name of a curve that a place can use, or nil.
func (n *names) usableAt(family *finding.Family, place *finding.Finding) *finding.Finding {
	for _, definition := range n.mostUsedFirst(family.Definitions) {
		if n.isUsableAt(definition, place) {
			return definition
		}
	}
	return nil
}

func (n *names) isUsableAt(definition, place *finding.Finding) bool {
	if !canReferTo(definition, place) || !n.isMeantFor(definition, place) {
		return false
	}
	isSibling := place.Role == finding.Definition && groupOf(place) == groupOf(definition)
	isPrivateConstant := definition.Language == finding.Script && !definition.Shared
	belongsToOneRule := !definition.Shared && !isPrivateConstant
	switch {
	case isSibling:
		return true
	case belongsToOneRule, comesTooLate(definition, place):
		return false
	}
	return n.hasOneValue(definition) || isPrivateConstant && !hasDuration(definition)
}

// popularity ranks a curve by its uses, and then by whether it has a name.
func popularity(f *finding.Family) int {
	points := 3 * len(f.Uses)
	if f.Head != nil {
		return points + 2
	}
	if f.Keyword() != "" {
		return points + 1
	}
	return points
}

// placeToEdit returns where a curve is defined, or else the use that is best to edit.
// It is nil for a curve in no file.
func placeToEdit(f *finding.Family) *finding.Finding {
	if f.Head != nil || f.Uses == nil {
		return f.Head
	}
	return slices.MinFunc(f.Uses, func(a, b *finding.Finding) int { return editCost(a) - editCost(b) })
}

// editCost is least for a use that writes its curve, in a file that is not built from another.
func editCost(use *finding.Finding) (points int) {
	// Each weight outranks the sum of those after it.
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
