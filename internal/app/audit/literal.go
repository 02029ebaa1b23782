package audit

import (
	"cmp"
	"slices"

	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
)

// checkLiteral reports each written-out function for which there is a name.
func checkLiteral(p *project, report report) {
	for _, family := range p.families {
		if p.replaced[family] {
			continue
		}
		offered := p.names.sharedDefinitions(family)
		for _, literal := range slices.Concat(family.Definitions, family.Uses) {
			if !literal.Literal || literal.Curve.Easing == nil || isIgnored(literal) {
				continue
			}
			i := slices.IndexFunc(offered, func(d *finding.Finding) bool { return p.names.canReplace(d, literal) })
			if i < 0 {
				continue
			}
			definedAt := cmp.Or(offered[i].NameAt, offered[i].At)
			report(literal.At, "%s has a name; use %s from %s",
				suggest.Shorten(family.Value, 60), reference(offered[i], literal), definedAt.Source())
		}
	}
}

// sharedDefinitions returns the names of a curve that other files can rely on, the most used first.
func (n *names) sharedDefinitions(family *finding.Family) []*finding.Finding {
	var shared []*finding.Finding
	for _, definition := range family.Definitions {
		if definition.Shared && fileOf(definition) != "" && n.hasOneValue(definition) {
			shared = append(shared, definition)
		}
	}
	return n.mostUsedFirst(shared)
}

// canReplace reports whether a name can, and should, stand in place of a literal.
func (n *names) canReplace(definition, literal *finding.Finding) bool {
	// What a call or an object gives is of use only to its own library, which a spring's keys tell.
	isSameSpring := definition.SpringKeys != "" && definition.SpringKeys == literal.SpringKeys
	isLibraryValue := definition.Language == finding.Script && definition.Form == finding.AsOther && !isSameSpring
	switch {
	case definition == literal, isLibraryValue:
		return false
	case !canReferTo(definition, literal), comesTooLate(definition, literal):
		return false
	case literal.Role == finding.Definition && !hasDuration(literal) && !n.isCopyOf(definition, literal):
		return false
	}
	return n.isMeantFor(definition, literal)
}

// isCopyOf reports whether a local name repeats the curve of a project-wide one.
// Two names of equal rank may share a curve, since they can mean different things.
func (n *names) isCopyOf(original, local *finding.Finding) bool {
	if fileOf(original) == fileOf(local) || nameOf(original) == nameOf(local) {
		return false
	}
	return n.isProjectWide(original) && !n.isProjectWide(local)
}
