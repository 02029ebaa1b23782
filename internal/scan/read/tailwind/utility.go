package tailwind

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"sync"
)

// A utility is what a class sets. What it leaves alone is nil.
type utility struct {
	startsTransition bool   // as transition-colors does, with the theme's easing and duration
	stopsTransition  bool   // as transition-none does
	ownDuration      *value // in place of the theme's, as in UnoCSS's transition-300

	transition       *value // the shorthand
	easing, duration *value // its longhands

	animation                          *value // the shorthand
	animationEasing, animationDuration *value // its longhands

	isUnread bool // it looks like a class of motion, but the theme does not have it
}

func (u utility) isEmpty() bool { return u == utility{} }

// utility looks up a class that has neither variants nor a prefix.
func (t *theme) utility(name string) utility {
	if isArbitrary(name) {
		return arbitraryProperty(name)
	}
	if _, key, _ := strings.Cut(name, "-"); strings.Contains(name, Hole) && !isArbitrary(key) {
		return t.incompleteUtility(name)
	}
	if t.framework == UnoCSS {
		if u, ok := t.unoUtility(name); ok {
			return u
		}
	}
	if key, ok := strings.CutPrefix(name, "animation-duration-"); ok && t.hasAnimateStylesheet {
		return utility{animationDuration: animationDuration(key)}
	}
	family, key, _ := strings.Cut(name, "-")
	if family == "transition" {
		return t.transition(cmp.Or(key, defaultKey))
	}
	u := t.keyedUtility(family, key)
	if t.hasAnimatePlugin {
		t.extendToAnimations(name, &u)
	}
	return u
}

// incompleteUtility is utility for a class with a Hole. Its start tells what it sets, but not to what.
func (t *theme) incompleteUtility(name string) (u utility) {
	startsWith := func(starts ...string) bool {
		return slices.ContainsFunc(starts, func(start string) bool { return strings.HasPrefix(name, start) })
	}
	switch {
	case startsWith("animate-delay-", "animate-count-", "animate-iteration-", "transition-delay-"):
		return utility{} // these are UnoCSS's
	case startsWith("animate-duration-", "animation-duration-"):
		u.animationDuration = incomplete()
	case startsWith("animate-ease-"):
		u.animationEasing = incomplete()
	case startsWith("animate-"):
		u.animation = incomplete()
	case startsWith("duration-", "transition-duration-"):
		u.duration = incomplete()
	case startsWith("ease-", "transition-ease-"):
		u.easing = incomplete()
	case startsWith("transition-"):
		u.startsTransition = true
	}
	if t.hasAnimatePlugin && startsWith("ease-", "duration-") {
		t.extendToAnimations(name, &u)
	}
	return u
}

// incomplete returns the value of a class with a Hole.
func incomplete() *value { return &value{unknown: "the class is completed when the code runs"} }

// arbitraryProperty reads a class such as [transition-duration:1s].
func arbitraryProperty(name string) (u utility) {
	property, _, _ := strings.Cut(name[1:], ":")
	v := arbitrary(name)
	v.text = strings.TrimPrefix(v.text, property+":")
	u.set(property, v)
	return u
}

// keyedUtility looks up a class of the family duration, ease or animate.
func (t *theme) keyedUtility(family, key string) utility {
	// The plugin has a rule for duration-[2s] too, and then Tailwind builds neither.
	isAmbiguous := t.hasAnimatePlugin && t.framework == Tailwind3 && family != "animate" && isArbitrary(key)
	isReset := family == "ease" && key == "initial" && t.framework == Tailwind4
	switch {
	case key == "", key == defaultKey, isAmbiguous, isReset:
		return utility{}
	case family == "duration":
		return utility{duration: t.duration(key)}
	case family == "ease":
		easing := t.valueFor(easings, key)
		return utility{easing: easing, isUnread: easing == nil}
	case family == "animate":
		animation := cmp.Or(t.valueFor(animations, key), t.pluginAnimation(key))
		return utility{animation: animation, isUnread: animation == nil}
	}
	return utility{}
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

// transition looks up what follows "transition-", such as "colors".
func (t *theme) transition(key string) utility {
	if isAmong(key, "discrete normal") {
		return utility{}
	}
	v := t.valueFor(properties, key)
	isAlwaysThere := key == "none" || t.framework == Tailwind4 && isAmong(key, builtInProperties)
	if isAlwaysThere {
		v = &value{text: key}
	}
	if v == nil {
		return utility{}
	}
	return utility{startsTransition: v.text != "none", stopsTransition: v.text == "none"}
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
	if _, err := strconv.ParseFloat(number, 64); err != nil {
		return nil
	}
	if number == key { // it has no unit
		return &value{text: key + "ms"}
	}
	return &value{text: key}
}

// isArbitrary reports whether a key is a value itself: [2s], (--a), or UnoCSS's $a.
func isArbitrary(key string) bool {
	return len(key) > 2 && strings.IndexByte("[($", key[0]) >= 0 && !strings.HasPrefix(key, Hole)
}

// arbitrary returns the value of a key for which isArbitrary holds.
func arbitrary(key string) *value {
	if key[0] == '$' {
		return &value{text: "var(--" + key[1:] + ")"}
	}
	text := arbitrarySpelling().Replace(key[1 : len(key)-1])
	if strings.HasPrefix(text, "--") && !strings.Contains(text, ":") {
		text = "var(" + text + ")"
	}
	return &value{text: text, isInClass: true}
}

// arbitrarySpelling turns a value in a class into CSS. Tailwind's theme() may take the name of a custom property.
var arbitrarySpelling = sync.OnceValue(func() *strings.Replacer {
	return strings.NewReplacer("_", " ", Hole, "$", "--theme(--", "var(--", "theme(--", "var(--")
})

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
