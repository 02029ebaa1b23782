package script

import (
	"cmp"
	"slices"
	"strings"
)

// A library is a set of animation libraries.
type library uint8

const (
	motion library = 1 << iota
	reactSpring
	gsap
	native       // React Native's Animated, and Reanimated
	svelte       // its springs have keys like Motion's, but no mass, and count in frames
	bezierEasing // exports just that function
	rival        // any other that gives the names of these its own meaning
)

func libraryOf(module string) library {
	if _, rest, isLink := strings.Cut(module, "//"); isLink { // https://host/npm/gsap@3/+esm
		_, module, _ = strings.Cut(rest, "/")
		module = strings.TrimPrefix(module, "npm/")
	}
	name, _, _ := strings.Cut(strings.TrimPrefix(module, "@"), "/")
	name, _, _ = strings.Cut(name, "@")
	switch name {
	case "motion", "framer-motion", "motion-v", "motion-dom", "motion-utils", "motion-plus", "svelte-motion", "framer":
		return motion
	case "react-spring":
		return reactSpring
	case "gsap":
		return gsap
	case "react-native", "react-native-reanimated", "moti":
		return native
	case "bezier-easing":
		return bezierEasing
	case "animejs", "popmotion", "react-motion", "react-pose", "phaser", "rebound":
		return rival
	}
	switch module {
	case "svelte/motion":
		return svelte
	case "@vueuse/motion":
		return rival
	}
	return 0
}

func (r *reading) importedLibraries() (all library) {
	for _, b := range r.top.names() {
		all |= libraryOf(b.module)
	}
	text := r.file.Text // GSAP is often a global, and gsap.com just a link
	if n := strings.Count(text, "gsap."); n > 0 && n > strings.Count(text, "gsap.com") || strings.Contains(text, "TweenMax.") || strings.Contains(text, "TweenLite.") {
		all |= gsap
	}
	return all
}

// origin returns the library that a name such as m.config.slow is from, and what
// the library calls it.
func (r *reading) origin(names []string, in *scope) (library, []string) {
	if len(names) == 0 || r.libraries == 0 {
		return 0, names
	}
	b := in.lookUp(names[0])
	switch {
	case b == nil && slices.Contains([]string{"gsap", "TweenMax", "TweenLite"}, names[0]):
		return gsap, names[1:]
	case b == nil || b.module == "":
		return 0, names
	case b.member == "":
		return libraryOf(b.module), names[1:]
	}
	return libraryOf(b.module), append([]string{b.member}, names[1:]...)
}

// libraryAt returns the libraries that may be meant at a site. Without imports,
// transition: { ease } is a shape that only Motion has.
func (r *reading) libraryAt(s site) library {
	switch imported := r.libraries &^ bezierEasing; {
	case s.library != 0:
		return s.library
	case imported&(rival|native) == 0 && s.key() == "ease" && strings.Contains(strings.ToLower(s.path.String()), "transition"):
		return cmp.Or(imported&(gsap|motion), motion)
	default:
		return imported
	}
}
