package tailwind

import (
	"cmp"
	"slices"
	"strings"
	"sync"

	"github.com/shadowplot/shadowplot/internal/scan/read/shorthand"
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
func (t *theme) utility(name string) (u utility) {
	family, key, _ := strings.Cut(name, "-")
	if isArbitrary(name) { // as in [transition-duration:1s]
		property, _, _ := strings.Cut(name[1:], ":")
		v := arbitrary(name)
		v.text = strings.TrimPrefix(v.text, property+":")
		u.set(property, v)
		return u
	}
	if strings.Contains(name, Hole) && !isArbitrary(key) {
		return t.incompleteUtility(name)
	}
	if u, ok := t.unoUtility(name); ok {
		return u
	}
	// The plugin has a rule for duration-[2s] too, and then Tailwind builds neither.
	isAmbiguous := t.hasAnimatePlugin && t.framework == Tailwind3 && family != "animate" && isArbitrary(key)
	isReset := name == "ease-initial" && t.framework == Tailwind4
	switch time, isTime := strings.CutPrefix(name, "animation-duration-"); {
	case isTime && t.hasAnimateStylesheet:
		return utility{animationDuration: t.writtenTime(time)}
	case family == "transition":
		return t.transition(cmp.Or(key, defaultKey))
	case key == "", key == defaultKey, isAmbiguous, isReset:
	case family == "duration":
		u.duration = t.duration(key)
	case family == "ease":
		u.easing = t.valueFor(easings, key)
		u.isUnread = u.easing == nil
	case family == "animate":
		if u.animation = t.valueFor(animations, key); u.animation == nil && t.hasAnimatePlugin && isAmong(key, "in out") {
			u.animation = &value{text: "enter", from: animatePlugin} // its time is the theme's
		}
		u.isUnread = u.animation == nil
	}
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
	v := t.valueFor(properties, key)
	if isAlwaysThere := key == "none" || t.framework == Tailwind4 && isAmong(key, builtInProperties); isAlwaysThere {
		v = &value{text: key}
	}
	if v == nil || isAmong(key, "discrete normal") {
		return utility{}
	}
	return utility{startsTransition: v.text != "none", stopsTransition: v.text == "none"}
}

// duration returns nil for a key that makes no class.
func (t *theme) duration(key string) *value {
	if v := t.valueFor(durations, key); v != nil || t.framework == Tailwind3 {
		return v
	}
	return t.writtenTime(key)
}

// writtenTime returns that of a key which needs no theme, such as 250, or nil. In UnoCSS it may have a unit.
func (t *theme) writtenTime(key string) *value {
	if isArbitrary(key) {
		return arbitrary(key)
	}
	if _, isTime := shorthand.ParseTime(key + "ms"); isTime {
		return &value{text: key + "ms"}
	}
	if _, isTime := shorthand.ParseTime(key); isTime && t.framework == UnoCSS {
		return &value{text: key}
	}
	return nil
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
