package tailwind

import (
	"cmp"
	"strconv"
	"strings"
)

// A utility is what a class sets. What it leaves alone is nil.
type utility struct {
	starts, stops    bool   // a transition, with the theme's easing and duration
	ownDuration      *value // in place of the theme's, as in UnoCSS's transition-300
	easing, duration *value
	transition       *value // the shorthand

	animation                          *value // the shorthand
	animationEasing, animationDuration *value

	isUnread bool // it looks like a class of motion, but the theme does not have it
}

// utility looks up a class that has neither variants nor a prefix.
func (t *theme) utility(name string) utility {
	if isArbitrary(name) { // as in [transition-duration:1s]
		property, _, _ := strings.Cut(name[1:], ":")
		v := arbitrary(name)
		v.text = strings.TrimPrefix(v.text, property+":")
		var u utility
		u.set(property, v)
		return u
	}
	if t.framework == UnoCSS {
		if u, ok := t.unoUtility(name); ok {
			return u
		}
	}
	if key, ok := strings.CutPrefix(name, "animation-duration-"); ok && t.hasAnimateStylesheet {
		return utility{animationDuration: animationDuration(key)}
	}
	var u utility
	switch family, key, _ := strings.Cut(name, "-"); {
	case family == "transition":
		return t.transition(cmp.Or(key, defaultKey))
	case key == "" || key == defaultKey:
	case t.timesAnimations && t.framework == Tailwind3 && family != "animate" && isArbitrary(key):
		// The plugin has a rule for duration-[2s] too, and Tailwind builds neither.
	case family == "duration":
		u.duration = t.duration(key)
	case name == "ease-initial" && t.framework == Tailwind4:
	case family == "ease":
		u.easing = t.valueFor(easings, key)
		u.isUnread = u.easing == nil
	case family == "animate":
		u.animation = cmp.Or(t.valueFor(animations, key), t.pluginAnimation(key))
		u.isUnread = u.animation == nil
	}
	if t.timesAnimations && (t.framework == Tailwind4 || !strings.Contains(name, "[")) {
		u.animationEasing, u.animationDuration = u.easing, u.duration
	}
	if t.timesAnimations && name == "duration-0" { // the plugin has it even if the theme does not
		u.animationDuration = cmp.Or(u.duration, &value{text: "0s"})
	}
	return u
}

// valueFor returns that of the key in a class, or nil.
func (t *theme) valueFor(s scale, key string) *value {
	if isArbitrary(key) {
		return arbitrary(key)
	}
	v := t.lookup(s, key)
	isAlwaysThere := s == easings && key == "linear" || s == animations && key == "none"
	if v == nil && isAlwaysThere && t.framework == Tailwind4 {
		return &value{text: key}
	}
	return v
}

func (t *theme) transition(key string) utility {
	if isAmong(key, "discrete normal") {
		return utility{}
	}
	v := t.valueFor(properties, key)
	if t.framework == Tailwind4 && isAmong(key, builtInProperties) || key == "none" {
		v = &value{text: key}
	}
	if v == nil {
		return utility{}
	}
	return utility{starts: v.text != "none", stops: v.text == "none"}
}

// duration returns nil for a key that makes no class.
func (t *theme) duration(key string) *value {
	if v := t.valueFor(durations, key); v != nil || t.framework == Tailwind3 {
		return v
	}
	number := key
	if t.framework == UnoCSS {
		number = strings.TrimSuffix(strings.TrimSuffix(key, "ms"), "s")
	}
	switch _, err := strconv.ParseFloat(number, 64); {
	case err != nil:
		return nil
	case number == key:
		return &value{text: key + "ms"}
	}
	return &value{text: key}
}

// isArbitrary reports whether a key is a value itself: [2s], (--a), or UnoCSS's $a.
func isArbitrary(key string) bool {
	return len(key) > 2 && strings.IndexByte("[($", key[0]) >= 0
}

func arbitrary(key string) *value {
	if key[0] == '$' {
		return &value{text: "var(--" + key[1:] + ")"}
	}
	text := strings.ReplaceAll(key[1:len(key)-1], "_", " ")
	if strings.HasPrefix(text, "--") && !strings.Contains(text, ":") {
		text = "var(" + text + ")"
	}
	return &value{text: text, isInClass: true}
}

// set applies a declaration.
func (u *utility) set(property string, v *value) {
	switch property {
	case "transition":
		u.transition = v
	case "transition-timing-function":
		u.easing = v
	case "transition-duration":
		u.duration = v
	case "animation":
		u.animation = v
	case "animation-timing-function":
		u.animationEasing = v
	case "animation-duration":
		u.animationDuration = v
	}
}

// utility returns what the plain declarations of a rule set.
func (r rule) utility() (u utility) {
	for i := range r.body {
		u.set(r.body[i].Name, valueAt(r.path, &r.body[i]))
	}
	return u
}
