package naming

import "strings"

// These know whole keys, which hold the easing of an object that has a duration too.

// IsEaseKey is true of the two keys that libraries of scripts use.
func IsEaseKey(key string) bool { return key == "ease" || key == "easing" }

// IsSetter is true of a method that takes an easing, such as .easing(…).
func IsSetter(method string) bool {
	return IsEaseKey(method) || method == "setEase" || method == "setEasing" || method == "timingFunction"
}

// Freezes is true of Object.freeze and its deep kin, which return the object that they are given.
func Freezes(function string) bool {
	plain := Plain(function)
	return plain == "freeze" || plain == "deepfreeze" || plain == "freezedeep"
}

// IsTimingKey is true of the keys that files of tokens use, however their words are joined.
func IsTimingKey(key string) bool {
	switch Plain(key) {
	case "ease", "easing", "easingfunction", "timingfunction", "transitiontimingfunction", "animationtimingfunction",
		"bezier", "cubicbezier", "curve", "controlpoints", "spring",
		"easingfunctioncubicbezier", "easingfunctionspring":
		return true
	}
	return false
}

// MakesEasing reports whether a function of this name makes an easing of four control
// points. A plain bezier() may draw a path, and counts only where an easing is expected.
func MakesEasing(function string, isExpected bool) bool {
	switch Plain(function) {
	case "cubicbezier", "beziereasing", "cubicbeziereasing", "unitbezier":
		return true
	case "bezier", "bezierfn":
		return isExpected
	}
	return false
}

// Plain makes one of timingFunction, timing-function and TIMING_FUNCTION.
func Plain(key string) string {
	return strings.ToLower(strings.ReplaceAll(strings.ReplaceAll(key, "-", ""), "_", ""))
}
