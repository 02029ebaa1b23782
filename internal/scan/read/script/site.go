package script

import (
	"slices"
	"strings"
	"unicode"

	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
)

// A site is what the code around a value says about it.
type site struct {
	scope *scope
	path  *path
	slot  slot

	defines bool // the path names the value itself
	theme   bool // keys alone lead here from a constant
	shared  bool // that constant is exported
	played  bool // it is handed to an element or an animation
	browser bool // it reaches the browser as it is, with no tokens of a theme to look up

	library  library // of the call or element that it is handed to
	sprung   bool    // it is handed over as the options of a spring
	hooked   bool    // it is handed to a function with the name of one of react-spring's hooks
	millis   bool    // it is handed to something that counts in milliseconds
	siblings value   // the object that it is a property of, or the chain of calls that it is in
	web      bool    // it is handed to the browser's own animate()
	markup   bool    // it is the text of an attribute

	form    finding.Form // set only once the value itself is reached
	through *reference   // if the value is written elsewhere
}

// aside returns the site of code that stands here, but is not the value itself.
func (s site) aside() site { return site{scope: s.scope, path: s.path} }

// key returns the last name of the path.
func (s site) key() string {
	if s.path == nil {
		return ""
	}
	return s.path.name
}

// under returns the site of a property.
func (s site) under(key string, nameAt, begin int) site {
	s.defines, s.sprung = !s.played, false
	if (key == "value" || key == "$value") && s.path != nil { // a design token is named by its group
		return s
	}
	if key == "children" { // of compiled JSX, where it says nothing
		return s.aside()
	}
	s.path, s.slot = s.path.child(key, nameAt, begin), slotOf(key, s.slot)
	s.browser = s.browser || key == "style" && s.played
	return s
}

// A path is a constant or a function, and the keys below it.
type path struct {
	parent *path
	name   string
	at     int // of the name
	begin  int // of its declaration, which a doc comment precedes
	depth  int
}

// child returns the path of a name below p, which may be nil. Past a dozen names,
// each takes the place of the last.
func (p *path) child(name string, at, begin int) *path {
	const most = 12
	switch {
	case p == nil:
		return &path{nil, name, at, begin, 1}
	case p.depth == most:
		p = p.parent
	}
	return &path{p, name, at, begin, p.depth + 1}
}

// root returns the path of a name by itself.
func root(name string, at, begin int) *path { return (*path)(nil).child(name, at, begin) }

func (p *path) String() string {
	var names []string
	for ; p != nil; p = p.parent {
		if p.name != "" {
			names = append(names, suggest.Shorten(p.name, 60))
		}
	}
	slices.Reverse(names)
	return strings.Join(names, ".")
}

// within reports whether p or the key above it is one of the names.
func (p *path) within(names ...string) bool {
	return p != nil && (slices.Contains(names, p.name) || p.parent != nil && slices.Contains(names, p.parent.name))
}

// A slot is what a name says about its value. A whole cubic-bezier() needs none.
type slot uint8

const (
	anything  slot = iota
	shorthand      // such as "opacity .2s ease"
	timing         // maybe an easing: "ease" is one, but not "linear" or four numbers
	curve          // maybe an easing, or else a chart's line: "linear" is not one
	ease           // an easing, however it is spelt
)

// slotOf returns the slot of a name that stands below another.
func slotOf(name string, above slot) slot {
	if above == anything && !MayHoldEasing(name) {
		return anything
	}
	words := strings.FieldsFunc(suggest.SplitCamel(name), func(r rune) bool { return !unicode.IsLetter(r) })
	last := ""
	if len(words) > 0 {
		last = words[len(words)-1]
	}
	if last == "class" || last == "classes" {
		return anything
	}
	switch strings.TrimSuffix(last, "s") {
	case "transition", "animation":
		return shorthand
	case "duration", "delay", "time", "offset", "stop", "range", "color", "opacity", "size", "weight",
		"name", "label", "title", "text", "description", "id", "key", "option":
		return anything
	case "type", "mode", "kind":
		if len(words) == 1 {
			return anything
		}
	}
	hasCurve := slices.Contains(words, "curve") || slices.Contains(words, "curves")
	switch {
	case above != anything && (hasCurve || last == "timing"):
		return ease
	case hasCurve && !strings.Contains(strings.ToLower(name), "eas"), last == "bezier" && above == anything:
		return curve
	case spot.SuggestsEasing(name):
		return ease
	case last == "timing", last == "timings":
		return timing
	}
	return above
}

// plays reports whether a curve is played here, though a key names it.
func (s site) plays() bool {
	switch key := strings.ToLower(strings.ReplaceAll(s.key(), "-", "")); {
	case s.path == nil || s.path.parent == nil && s.siblings.Empty():
		return false
	case key == "ease", key == "easing", key == "timingfunction":
		return !s.theme || key == "ease" && s.path.within("transition") || s.hasSibling("duration")
	default:
		return strings.HasSuffix(key, "ontimingfunction") || key == "transition" || key == "animation"
	}
}
