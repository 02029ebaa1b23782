package tailwind

import (
	"cmp"
	"maps"
	"path/filepath"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/lazy"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// unoAnimations are those of presetWind3 and presetWind4, less the ones other than
// bounce whose keyframes have easings of their own.
const unoAnimations = `
	pulse bounce spin ping flash pulse-alt rubber-band shake-x shake-y head-shake swing tada wobble jello
	heart-beat jack-in-the-box light-speed-in-left light-speed-in-right light-speed-out-left
	light-speed-out-right flip-out-x flip-out-y rotate-in rotate-in-down-left rotate-in-down-right
	rotate-in-up-left rotate-in-up-right rotate-out rotate-out-down-left rotate-out-down-right
	rotate-out-up-left rotate-out-up-right roll-in roll-out zoom-in zoom-out zoom-out-left zoom-out-right
	bounce-out bounce-out-down bounce-out-left bounce-out-right bounce-out-up slide-in-down slide-in-left
	slide-in-right slide-in-up slide-out-down slide-out-left slide-out-right slide-out-up fade-in
	fade-in-down fade-in-down-big fade-in-left fade-in-left-big fade-in-right fade-in-right-big fade-in-up
	fade-in-up-big fade-in-top-left fade-in-top-right fade-in-bottom-left fade-in-bottom-right fade-out
	fade-out-down fade-out-down-big fade-out-left fade-out-left-big fade-out-right fade-out-right-big
	fade-out-up fade-out-up-big fade-out-top-left fade-out-top-right fade-out-bottom-left
	fade-out-bottom-right back-in-up back-in-down back-in-right back-in-left back-out-up back-out-down
	back-out-right back-out-left`

// unoProperties may follow "transition-", besides those of the theme.
const unoProperties = `
	color border-color background-color outline-color text-decoration-color flex-grow flex flex-shrink
	caret-color font gap opacity visibility z-index font-weight zoom text-shadow transform box-shadow
	background-position left right top bottom object-position max-height min-height max-width min-width height
	width border-width margin padding outline-width outline-offset font-size line-height text-indent
	vertical-align border-spacing letter-spacing word-spacing stroke filter backdrop-filter fill mask mask-size
	mask-border clip-path clip border-radius`

// configureUno reads a config of UnoCSS. A preset from a package only adds classes,
// unless it is one of the four that have the transitions.
func (t *theme) configureUno(c config) {
	hasWind := false
	for _, c := range slices.Backward(withPresets(nil, c, UnoCSS)) {
		isFromPackage := c[0].Kind == eval.External && c[0].Export.Module != ""
		if !isFromPackage {
			t.configs = slices.Insert(t.configs, 0, c)
			t.addShortcuts(c.get("shortcuts"))
			continue
		}
		name := strings.ToLower(c[0].Export.Module + " " + c[0].Export.Name)
		isWind := containsAny(name, "wind", "presetuno", "preset-uno")
		isMini := strings.Contains(name, "mini")
		if isWind || isMini {
			t.setPrefix(config(c[0].Argument(0)).get("prefix").value())
		}
		hasWind = hasWind || isWind
		t.isMini = (t.isMini || isMini) && !hasWind
		t.isWind4 = t.isWind4 || strings.Contains(name, "wind4")
	}
	if t.configs == nil { // the whole config comes from a package
		t.configs = []config{c}
	}
}

// unoValue returns what the configs have at a path of the theme, or nil.
func (t *theme) unoValue(path ...string) *value {
	for _, c := range t.configs {
		if v := c.get("theme").get(path...).value(); v != nil {
			return v
		}
	}
	return nil
}

// unoLookup is lookup for UnoCSS, whose scales have other names. For its animations, see unoAnimation.
func (t *theme) unoLookup(s scale, key string) *value {
	var path string
	switch {
	case s == keyframes:
		path = "animation keyframes"
	case t.isWind4 && key == defaultKey && s == easings:
		return cmp.Or(t.unoValue("default", "transition", "timingFunction"), t.builtIn(s, key))
	case t.isWind4 && key == defaultKey && s == durations:
		return cmp.Or(t.unoValue("default", "transition", "duration"), t.builtIn(s, key))
	case t.isWind4:
		path = map[scale]string{easings: "ease", properties: "property"}[s]
	default:
		path = map[scale]string{easings: "easing", durations: "duration", properties: "transitionProperty"}[s]
	}
	if path == "" {
		return t.builtIn(s, key)
	}
	return cmp.Or(t.unoValue(append(strings.Fields(path), key)...), t.builtIn(s, key))
}

// unoUtility returns the meaning of the classes that only UnoCSS has, or spells its own way.
func (t *theme) unoUtility(name string) (u utility, ok bool) {
	family, key, _ := strings.Cut(name, "-")
	switch {
	case t.framework != UnoCSS:
		return utility{}, false
	case name == "ease" && t.isWind4:
		return utility{easing: cmp.Or(t.unoValue("ease", defaultKey), t.builtIn(easings, defaultKey))}, true
	case name == "ease":
		return utility{easing: t.lookup(easings, defaultKey)}, true
	case name == "animate": // UnoCSS builds nothing for it, and no plugin is missing
		return utility{}, true
	case family == "animate" && t.isMini:
		return utility{isUnread: true}, true
	case family == "animate" && !isArbitrary(key):
		return t.unoAnimation(key), true
	case family != "transition":
		return utility{}, false
	case key == "ease", strings.HasPrefix(key, "ease-"), strings.HasPrefix(key, "duration-"):
		return t.utility(key), true
	case strings.HasPrefix(key, "delay-"), strings.HasPrefix(key, "property-"):
		return utility{}, true
	default:
		return t.unoTransition(key), true
	}
}

// unoTransition reads what follows "transition-", such as "width,height-300".
func (t *theme) unoTransition(key string) utility {
	names := strings.TrimRight(key, "0123456789")
	time := key[len(names):]
	names = strings.TrimSuffix(names, "-")
	u := t.transition(cmp.Or(names, defaultKey))
	if first, _, _ := strings.Cut(names, ","); isAmong(first, unoProperties) {
		u.startsTransition = true
	}
	if u.startsTransition && time != "" {
		u.ownDuration = t.duration(time)
	}
	return u
}

// unoAnimation reads what follows "animate-".
func (t *theme) unoAnimation(key string) utility {
	option, rest, _ := strings.Cut(key, "-")
	switch {
	case key == "none":
		return utility{animation: &value{text: "none"}}
	case option == "duration":
		return utility{animationDuration: t.duration(rest)}
	case option == "ease":
		u := t.utility(key)
		return utility{animationEasing: u.easing, isUnread: u.isUnread}
	case isAmong(option, "delay name keyframes fill mode direction count iteration play state paused running "+
		"forwards backwards both reverse alternate normal"):
		return utility{}
	case t.lookup(keyframes, key) == nil && !isAmong(key, unoAnimations):
		return utility{isUnread: true}
	}
	ownDuration, ownEasing, _ := strings.Cut(cmp.Or(unoTiming(key), "1s linear"), " ")
	duration := cmp.Or(t.unoValue("animation", "durations", key), &value{text: ownDuration})
	easing := cmp.Or(t.unoValue("animation", "timingFns", key), &value{text: ownEasing})
	return utility{animation: &value{
		text:    key + " " + duration.text + " " + easing.text,
		unknown: cmp.Or(easing.unknown, duration.unknown),
		origin:  easing.origin,
	}}
}

// unoTiming returns that of the animations which have their own, or "".
func unoTiming(animation string) string {
	return map[string]string{
		"pulse": "2s cubic-bezier(0.4, 0, 0.6, 1)", "ping": "1s cubic-bezier(0, 0, 0.2, 1)", "hinge": "2s linear",
		"head-shake": "1s ease-in-out", "pulse-alt": "1s ease-in-out", "heart-beat": "1.3s ease-in-out",
		"bounce-in": "0.75s linear", "bounce-out": "0.75s linear", "flip-out-x": "0.75s linear", "flip-out-y": "0.75s linear",
		"light-speed-in-left": "1s ease-out", "light-speed-in-right": "1s ease-out",
		"light-speed-out-left": "1s ease-in", "light-speed-out-right": "1s ease-in",
	}[animation]
}

// mostShortcuts bounds how deeply shortcuts may nest.
const mostShortcuts = 5

// groupStart matches a word up to its first "(" outside square brackets.
var groupStart = lazy.Regexp(`^(?:[^(\[]|\[(?:[^\[\]]|\[[^\]]*\])*\])*\(`)

// groupsAround returns the openings of the variant groups that a word stands in, such
// as "hover:(". The list may have lost the words that open them, so it asks the file.
func groupsAround(word Class) string {
	const reach = 1 << 10
	if word.At.File == nil || word.At.Offset > len(word.At.File.Text) {
		return ""
	}
	before := word.At.File.Text[max(0, word.At.Offset-reach):word.At.Offset]
	before = before[strings.LastIndexAny(before, "\"'`;{}")+1:]
	var open []string
	start := 0
	for i, c := range before {
		switch {
		case c == '(':
			open = append(open, before[start:i+1])
			start = i + 1
		case c == ')' && len(open) > 0:
			open = open[:len(open)-1]
		case strings.ContainsRune(spaces, c):
			start = i + 1
		}
	}
	return strings.Join(open, "")
}

// ungrouped returns the classes of a text, so "hover:(a b)" gives "hover:a" and
// "hover:b". A group need not be closed, nor opened.
func ungrouped(text string) (classes []string) {
	for _, word := range splitOutside(text, spaces) {
		open := len(groupStart().FindString(word)) - len("(")
		if open < 0 {
			classes = append(classes, strings.TrimRight(word, ")"))
			continue
		}
		for _, inner := range ungrouped(strings.TrimSuffix(word[open+1:], ")")) {
			if inner == "~" { // "transition-(~ 300)" has the class transition
				classes = append(classes, strings.TrimSuffix(word[:open], "-"))
			} else {
				classes = append(classes, word[:open]+inner)
			}
		}
	}
	return classes
}

// withoutShortcuts replaces each shortcut by its classes, under the same variants.
func (t *theme) withoutShortcuts(texts []string, depth int) (classes []string) {
	for _, text := range texts {
		variants := text[:strings.LastIndexByte(text, ':')+1]
		shortcut := t.shortcuts[text[len(variants):]]
		if shortcut == nil || depth == 0 {
			classes = append(classes, text)
			continue
		}
		for _, inner := range t.withoutShortcuts(ungrouped(shortcut.text), depth-1) {
			if MayMove(inner) && !slices.Contains(classes, variants+inner) {
				classes = append(classes, variants+inner)
			}
		}
	}
	return classes
}

// addShortcuts reads an object of them, or an array of such objects and of pairs.
func (t *theme) addShortcuts(shortcuts config) {
	add := func(name string, classes config) {
		if v := classes.value(); v != nil && v.unknown == "" {
			t.shortcuts[name] = v
		}
	}
	for _, item := range shortcuts.items() {
		switch item[0].Kind {
		case eval.Object:
			names, _ := item[0].Keys()
			for _, name := range names {
				add(name, item.get(name))
			}
		case eval.Array:
			if name := item.get("0").value(); name != nil && name.text != "" {
				add(name.text, item.get("1"))
			}
		}
	}
}

// CollectShortcuts adds what the shortcuts in a config of UnoCSS play, where they are defined.
func (run *Run) CollectShortcuts(found *finding.List, path string, file *source.File) {
	if run.configIn(filepath.Dir(path), UnoCSS) != path {
		return
	}
	shortcuts := run.configuredTheme(path, UnoCSS).shortcuts
	for _, name := range slices.Sorted(maps.Keys(shortcuts)) {
		at := file.At(0)
		if origin := shortcuts[name].origin; origin.path == path {
			at = file.At(origin.start)
		}
		classes := []Class{{Text: name, At: at}}
		run.Collect(found, List{Path: path, Name: "shortcuts." + name, Language: finding.Script, Classes: classes})
	}
}
