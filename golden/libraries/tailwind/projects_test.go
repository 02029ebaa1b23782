package tailwind_test

import (
	"fmt"
	"math/rand/v2"
	"strings"

	"github.com/shadowplot/shadowplot/golden/libraries/playtest"
)

// A project is a theme, and lists of classes to build with it.
type project struct {
	files map[string]string
	lists []string
}

// A maker draws the parts of projects.
type maker struct{ *rand.Rand }

func (m maker) pick(choices ...string) string { return playtest.Pick(m.Rand, choices...) }

// maybe returns the text one time in n.
func (m maker) maybe(n int, text string) string {
	if m.IntN(n) == 0 {
		return text
	}
	return ""
}

func (m maker) easing() string {
	bezier := fmt.Sprintf("cubic-bezier(0.%d, 0.%d, 0.%d, 1)", 1+m.IntN(9), 1+m.IntN(9), 1+m.IntN(9))
	return m.pick(bezier, bezier, bezier, "ease-out", "linear", "steps(4)")
}

func (m maker) time() string { return m.pick(fmt.Sprintf("%dms", 10+m.IntN(900)), "1.5s") }

func (m maker) animation() string {
	return "own " + m.time() + " " + m.pick(m.easing(), m.easing(), "") + m.maybe(2, " infinite")
}

// table returns an object with some of the keys.
func (m maker) table(value func() string, keys ...string) string {
	var entries string
	for _, key := range keys {
		entries += m.maybe(2, fmt.Sprintf("%q: %q, ", key, value()))
	}
	return "{ " + entries + "}"
}

// scales returns some tables of a Tailwind theme, each one time in n.
func (m maker) scales(n int) string {
	const asFunction = "() => (%s)"
	wrap := func(table string) string { return fmt.Sprintf(m.pick("%s", "%s", asFunction), table) }
	return m.maybe(n, "transitionTimingFunction: "+wrap(m.table(m.easing, "DEFAULT", "out", "snappy"))+", ") +
		m.maybe(n, "transitionDuration: "+wrap(m.table(m.time, "DEFAULT", "300", "slow"))+", ") +
		m.maybe(n, "animation: "+wrap(m.table(m.animation, "pulse", "rise"))+", ")
}

func (m maker) theme() string {
	return "theme: { " + m.scales(6) + "extend: { " + m.scales(2) + "} }, "
}

func (m maker) config(rest string) string {
	presets := m.pick("", "presets: [preset], ", "presets: [{ "+m.theme()+"}, preset], ")
	return "import preset from './preset.js';\nimport animate from 'tailwindcss-animate';\n" +
		"export default { " + m.theme() + presets + rest + "};"
}

func manifest(name, version string) string {
	return fmt.Sprintf(`{"type": "module", "devDependencies": {%q: %q}}`, name, version)
}

func (m maker) tailwind3() project {
	prefix := m.maybe(4, "tw-")
	rest, words := "", vocabulary()
	if m.IntN(2) == 0 {
		rest, words.adjustable = "plugins: [animate], ", []string{"animate-in", "animate-out"}
	}
	if prefix != "" {
		rest += "prefix: 'tw-', "
	}
	spell := func(variant, important, name string) string { return variant + important + prefix + name }
	return project{
		files: map[string]string{
			"package.json":       manifest("tailwindcss", "^3.4.0"),
			"tailwind.config.js": m.config(rest),
			"preset.js":          "export default { " + m.theme() + "};",
		},
		lists: m.lists(spell, words),
	}
}

func (m maker) themeBlock() string {
	declare := func(n int, name, value string) string { return m.maybe(n, name+": "+value+";\n") }
	return "@theme " + m.maybe(3, "inline ") + "{\n" +
		declare(8, m.pick("--ease-*", "--animate-*", "--ease-in"), "initial") +
		declare(3, "--ease-out", m.easing()) +
		declare(2, "--ease-snappy", m.pick(m.easing(), "var(--brand)", "var(--unset, ease-in)")) +
		declare(3, "--default-transition-timing-function", m.pick(m.easing(), "var(--brand)")) +
		declare(3, "--default-transition-duration", m.time()) +
		declare(3, "--transition-duration-slow", m.time()) +
		declare(3, "--animate-pulse", m.animation()) +
		declare(2, "--animate-rise", m.pick(m.animation(), "own 2s var(--brand)")) + "}\n"
}

func (m maker) tailwind4() project {
	prefix, option := "", ""
	if m.IntN(3) == 0 {
		prefix, option = "tw:", " prefix(tw)"
	}
	spell := func(variant, important, name string) string { return prefix + variant + name + important }
	animate := m.pick("", "@import 'tw-animate-css';\n", "@plugin 'tailwindcss-animate';\n")
	override := m.maybe(3, m.pick("--ease-out: ", "--tw-ease-out: ")+m.easing())
	config := m.maybe(2, "@config './tailwind.config.js';\n")
	if strings.HasPrefix(animate, "@plugin") { // what it sees of a config is not listed
		config = ""
	}
	css := `@import "tailwindcss"` + option + ";\n" + m.maybe(2, "@import './theme.css';\n") + animate +
		config + m.themeBlock() +
		":root { --brand: " + m.easing() + "; " + override + " }\n" +
		"@utility animate-own { animation: " + m.animation() + "; }\n"
	words := vocabulary()
	words.durations = append(words.durations, "duration-120")
	words.animations = append(words.animations, "animate-own")
	if strings.HasPrefix(animate, "@plugin") {
		words.adjustable = []string{"animate-in", "animate-out"}
	} else if animate != "" {
		words.adjustable = strings.Fields("animate-in animate-out animate-accordion-up animate-accordion-down " +
			"animate-collapsible-up animate-collapsible-down animate-caret-blink")
		words.options = append(words.options, "animation-duration-300", "animation-duration-[2s]")
	}
	return project{
		files: map[string]string{
			"package.json":       manifest("tailwindcss", "^4.1.0"),
			"app.css":            css,
			"theme.css":          m.themeBlock(),
			"tailwind.config.js": m.config(""),
			"preset.js":          "export default { " + m.theme() + "};",
		},
		lists: m.lists(spell, words),
	}
}

func (m maker) uno() project {
	preset := m.pick("wind3", "wind3", "wind4", "wind4", "mini")
	theme := "easing: " + m.table(m.easing, "DEFAULT", "out", "snappy") +
		", duration: " + m.table(m.time, "DEFAULT", "300", "slow")
	if preset == "wind4" {
		theme = "ease: " + m.table(m.easing, "DEFAULT", "out", "snappy") +
			", default: { transition: " + m.table(m.easing, "timingFunction") + " }"
	}
	theme += ", animation: { keyframes: { rise: '{to{opacity:0}}' }, durations: " + m.table(m.time, "rise", "spin") +
		", timingFns: " + m.table(m.easing, "rise", "pulse") + " }"
	config := fmt.Sprintf("import preset from '@unocss/preset-%s';\n"+
		"export default { presets: [preset()], theme: { %s } };", preset, theme)
	words := vocabulary()
	words.transitions = append(words.transitions, "transition-250", "transition-width", "transition-colors-400")
	words.easings = append(words.easings, "ease", "transition-ease-in")
	words.durations = append(words.durations, "duration-120", "duration-0.4s")
	words.animations = append(words.animations, "animate-fade-in", "animate-head-shake")
	words.options = []string{"animate-duration-700", "animate-ease-out", "animate-delay-100"}
	spell := func(variant, important, name string) string { return variant + important + name }
	return project{
		files: map[string]string{"package.json": manifest("unocss", "^66.0.0"), "uno.config.js": config},
		lists: m.lists(spell, words),
	}
}

// words are the classes to draw from.
type words struct {
	transitions, easings, durations, animations []string

	options    []string // of an animation
	adjustable []string // the animations of tailwindcss-animate and tw-animate-css
}

func vocabulary() words {
	return words{
		transitions: strings.Fields("transition transition-all transition-colors transition-[width] transition-none"),
		easings:     strings.Fields("ease-linear ease-in ease-out ease-out ease-in-out ease-snappy"),
		durations:   strings.Fields("duration-0 duration-75 duration-300 duration-slow duration-[220ms]"),
		animations: strings.Fields("animate-spin animate-ping animate-pulse animate-bounce animate-rise " +
			"animate-none animate-[own_3s_infinite]"),
		options: strings.Fields("duration-75 ease-in"),
	}
}

// lists draws lists of classes.
func (m maker) lists(spell func(variant, important, name string) string, w words) (lists []string) {
	for range 40 {
		class := func(names []string) string {
			return spell(m.maybe(4, "sm:"), m.maybe(8, "!"), m.pick(names...)) + " "
		}
		timing := m.maybe(2, class(w.easings)) + m.maybe(2, class(w.durations))
		noTransition := spell("", "!", "transition-none") + " "
		list := class(w.transitions) + timing
		switch {
		case m.IntN(3) == 0:
			list = class(w.animations) + m.maybe(3, class(w.options)+noTransition)
		case w.adjustable != nil && m.IntN(2) == 0:
			list = class(w.adjustable) + m.pick(list, timing+noTransition, class(w.options)+noTransition)
		}
		classes := strings.Fields(list + "flex")
		m.Shuffle(len(classes), func(i, j int) { classes[i], classes[j] = classes[j], classes[i] })
		lists = append(lists, strings.Join(classes, " "))
	}
	return lists
}
