package audit

import "github.com/shadowplot/shadowplot/internal/scan/finding"

// canReferTo reports whether the language of a place can refer to a definition.
func canReferTo(definition, place *finding.Finding) bool {
	switch definition.Language {
	case finding.CSS:
		return takesVar(place)
	case finding.Script:
		return place.Language == finding.Script && place.Form == definition.Form && place.Class == ""
	}
	return place.Language == definition.Language
}

// takesVar reports whether var() works at a place.
func takesVar(place *finding.Finding) bool {
	switch place.Language {
	case finding.CSS:
		return !place.NoProperties
	case finding.Sass, finding.Less: // a variable may end up in a keyframe
		return !place.NoProperties && place.Role != finding.Definition
	}
	return false
}

// comesTooLate reports whether a definition stands below a place, in a language that minds the order.
func comesTooLate(definition, place *finding.Finding) bool {
	mindsOrder := definition.Language == finding.Sass || definition.Language == finding.Script
	return mindsOrder && fileOf(definition) == fileOf(place) && definition.At.Offset > place.At.Offset
}

// takesKeyword reports whether a keyword of CSS, such as ease-in, works at a place.
func takesKeyword(place *finding.Finding) bool {
	if place.Language == finding.Script {
		return place.Form == finding.AsText
	}
	return place.Language != finding.Data
}
