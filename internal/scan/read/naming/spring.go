package naming

import "slices"

// These tell from its keys whether an object is a spring, where no library is seen
// to play it. What a library makes of the keys is in that library's file.

// SpringKey returns the usual spelling of a spring's key, however its words are
// joined, and "" for any other key. The damping ratio is "ratio".
func SpringKey(key string) string {
	switch plain := Plain(key); plain {
	case "stiffness", "damping", "mass", "tension", "friction", "velocity", "bounce", "duration", "response":
		return plain
	case "visualduration":
		return "visualDuration"
	case "initialvelocity":
		return "velocity"
	case "dampingratio", "dampingfraction":
		return "ratio"
	}
	return ""
}

// IsSpringTime reports whether a key, as SpringKey spells it, holds a time.
func IsSpringTime(key string) bool {
	return key == "duration" || key == "visualDuration" || key == "response"
}

// HasSpringPair reports whether two of the keys, as SpringKey spells them, go
// together. Data needs two, since a lone mass or friction may be that of anything.
func HasSpringPair(keys []string) bool {
	has := func(key string) bool { return slices.Contains(keys, key) }
	switch {
	case has("stiffness") && has("damping"), has("tension") && has("friction"):
		return true
	case has("ratio"):
		return len(keys) > 1
	}
	return has("bounce") && slices.ContainsFunc(keys, IsSpringTime)
}

// SuggestsSpring is true of a key that is rare in code outside springs. Only the
// spelling that libraries accept counts.
func SuggestsSpring(key string) bool {
	return slices.Contains([]string{"stiffness", "damping", "dampingRatio", "tension", "friction", "mass", "frequency"}, key)
}

// TunesSpring is true of a key in code that may adjust a spring whose other keys
// come from elsewhere, as in { ...gentle, bounce: 0 }.
func TunesSpring(key string) bool { return key == "bounce" || key == "visualDuration" }
