package tailwind

import (
	"cmp"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/lazy"
)

// A theme gives the classes of one application their values.
type theme struct {
	framework Framework
	path      string // of the stylesheet that sets it up, or ""
	isPartial bool   // that stylesheet has a @theme, but does not import Tailwind itself
	prefix    string

	configs []config                 // the one that counts most is first
	entries lazy.Map[string, *value] // what they have been found to give

	// These come from the stylesheets of Tailwind 4.
	variables    map[string]variable // of @theme
	cleared      []string            // the starts of the names that "initial" has removed
	root         map[string]*value   // the custom properties of the root element
	rules        map[string]rule     // by their class
	hasOwnBounce bool                // @keyframes replace the built-in ones
	unread       string              // why any value may be another, or ""
	missing      []string            // the dependencies that are imported and not installed

	// See plugins.go.
	hasAnimatePlugin     bool
	hasAnimateStylesheet bool

	isWind4, isMini bool              // the preset of UnoCSS
	shortcuts       map[string]*value // of UnoCSS
}

// A value is CSS text that a theme or a class gives.
type value struct {
	text    string
	unknown string // why the text cannot be told, or ""
	origin  span   // zero unless the project defines it

	isInClass bool   // as in ease-[linear]
	from      string // animatePlugin or animateStylesheet, for an animation that other classes change
}

// A span is a range of bytes in a file.
type span struct {
	path       string
	start, end int
}

// A variable is a declaration in @theme.
type variable struct {
	*value        // nil for "initial"
	isInline bool // classes have its value, and no var() of it
}

// A scale is a table of a theme, by its name in a config of Tailwind.
type scale string

const (
	easings    scale = "transitionTimingFunction"
	durations  scale = "transitionDuration"
	properties scale = "transitionProperty"
	animations scale = "animation"
	keyframes  scale = "keyframes"
)

// defaultKey is that of the value which a class plays if nothing says otherwise.
const defaultKey = "DEFAULT"

func newTheme(framework Framework) *theme {
	return &theme{
		framework: framework,
		variables: map[string]variable{},
		root:      map[string]*value{},
		rules:     map[string]rule{},
		shortcuts: map[string]*value{},
	}
}

// lookup returns nil if the theme has no such key.
func (t *theme) lookup(s scale, key string) *value {
	if t.unread != "" {
		return &value{unknown: t.unread}
	}
	if t.framework == UnoCSS {
		return t.unoLookup(s, key)
	}
	name := s.variable(key)
	v, isSet := t.variables[name]
	if !isSet {
		v.value = t.entries.Get(string(s)+"."+key, func() *value { return t.configured(s, key) })
		v.isInline = v.value != nil && v.origin != span{} // a config's values become no variables
		// If a config of Tailwind 4 has a DEFAULT, the classes still read the variable, but it is left out of the build.
		if t.framework == Tailwind4 && key == defaultKey && s != properties && (v.value == nil || v.unknown == "") {
			if v.value = t.builtIn(s, key); v.isInline {
				return nil
			}
		}
	}
	// In Tailwind 4 a class reads a variable, which a rule for :root may set anew.
	isReplaceable := t.framework == Tailwind4 && v.value != nil && !v.isInline
	if replacement := t.root[t.prefixed(name)]; isReplaceable && replacement != nil {
		return replacement
	}
	return v.value
}

// prefixed returns the name that Tailwind 4 gives a variable of @theme: --tw-ease-out under prefix(tw).
func (t *theme) prefixed(variable string) string {
	return "--" + strings.Replace(t.prefix, ":", "-", 1) + strings.TrimPrefix(variable, "--")
}

// variable returns the name that a key has in @theme.
func (s scale) variable(key string) string {
	switch {
	case s == easings && key == defaultKey:
		return "--default-transition-timing-function"
	case s == durations && key == defaultKey:
		return "--default-transition-duration"
	case s == easings:
		return "--ease-" + key
	case s == durations:
		return "--transition-duration-" + key
	case s == properties:
		return "--transition-property-" + key
	case s == animations:
		return "--animate-" + key
	}
	return ""
}

// property returns the value that the theme gives to a custom property, if it gives one.
func (t *theme) property(name string) []string {
	if v := cmp.Or(t.root[name], t.variables[name].value); v != nil {
		return []string{v.text}
	}
	for _, s := range []scale{easings, durations, animations} {
		key, isInScale := strings.CutPrefix(name, s.variable(""))
		if name == s.variable(defaultKey) {
			key, isInScale = defaultKey, true
		}
		if v := t.builtIn(s, key); isInScale && t.framework == Tailwind4 && v != nil {
			return []string{v.text}
		}
	}
	return nil
}

// builtIn returns the framework's own value, or nil.
func (t *theme) builtIn(s scale, key string) *value {
	isCleared := slices.ContainsFunc(t.cleared, func(start string) bool { return strings.HasPrefix(s.variable(key), start) })
	if text := builtInText(s, key); text != "" && !isCleared {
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
