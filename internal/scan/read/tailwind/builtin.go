package tailwind

import "strings"

// builtIn returns the framework's own value, or nil.
func (t *theme) builtIn(s scale, key string) *value {
	for _, start := range t.cleared {
		if strings.HasPrefix(s.variable(key), start) {
			return nil
		}
	}
	if text := builtInText(s, key); text != "" {
		return &value{text: text}
	}
	return nil
}

// builtInText has what the three frameworks agree on.
func builtInText(s scale, key string) string {
	switch s {
	case easings:
		return map[string]string{
			defaultKey: "cubic-bezier(0.4, 0, 0.2, 1)",
			"linear":   "linear",
			"in":       "cubic-bezier(0.4, 0, 1, 1)",
			"out":      "cubic-bezier(0, 0, 0.2, 1)",
			"in-out":   "cubic-bezier(0.4, 0, 0.2, 1)",
		}[key]
	case durations:
		if key == defaultKey {
			return "150ms"
		}
		if isAmong(key, "0 75 100 150 200 300 500 700 1000") {
			return key + "ms"
		}
	case properties:
		if isAmong(key, builtInProperties) {
			return key // only "none" makes a difference
		}
	case animations:
		return map[string]string{
			"none":   "none",
			"spin":   "spin 1s linear infinite",
			"ping":   "ping 1s cubic-bezier(0, 0, 0.2, 1) infinite",
			"pulse":  "pulse 2s cubic-bezier(0.4, 0, 0.6, 1) infinite",
			"bounce": "bounce 1s infinite",
		}[key]
	}
	return ""
}

const builtInProperties = defaultKey + " none all colors opacity shadow transform"

// bounceEasings are those of the built-in keyframes "bounce", each of which has its own,
// so that the easing of the animation is never played.
const bounceEasings = "cubic-bezier(0.8, 0, 1, 1), cubic-bezier(0, 0, 0.2, 1)"
