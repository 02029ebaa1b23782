package script

import (
	"strings"
	"time"

	"github.com/shadowplot/shadowplot/internal/scan/finding"
)

// A declaration is a stretch of a text that may be the value of a CSS property.
// Texts are read so loosely because they may be anything: a value, a stylesheet
// with holes, markup, a list of classes, or prose.
type declaration struct {
	site
	text     *text
	source   string // all of the text
	start    int
	end      int
	property string // "" if none precedes it
}

// css reads the easings in a text.
func (r *reading) css(t *text, s site) {
	blankComments(t.bytes)
	spaceClasses(t.bytes)
	maskPlaceholders(t.bytes)
	source := string(t.bytes)
	d, depth := declaration{site: s, text: t, source: source}, 0
	inClass := false // within Tailwind's […]
	for i := range len(source) + 1 {
		c := byte(';')
		if i < len(source) {
			c = source[i]
		}
		switch c {
		case '(':
			depth++
			if strings.HasSuffix(source[:i], "ease-") && strings.HasPrefix(source[i+1:], "--") { // Tailwind's ease-(--name)
				class := declaration{site: s.aside(), text: t, source: source, start: i + 1, property: "ease-"}
				w := word{i + 1, "var(" + propertyAt(source[i+1:]) + ")"}
				class.slot = ease
				r.reportLater(class, w, []word{w})
			}
		case ')':
			depth = max(depth-1, 0)
		case ':', ';', '{', '}', '[', ']', '"', '\'':
			if d.end = i; d.start == 0 && i < len(source) && strings.Trim(source[i:], "; \n") != "" {
				d.site = s.aside() // the site's name speaks of the whole text only
			}
			if !inClass && !s.markup {
				d.form = finding.AsText
			}
			inClass = c == '[' || inClass && c != ']'
			if r.fatal == nil && (d.slot != anything || MayHoldEasing(source[d.start:i])) {
				r.declaration(d)
			}
			d, depth = declaration{site: s.aside(), text: t, source: source, start: i + 1}, 0
			d.precede(source[:i], c)
		}
	}
}

// precede takes note of what stands before the declaration, up to a mark.
func (d *declaration) precede(before string, mark byte) {
	if mark != ':' && mark != '[' {
		return
	}
	before = strings.TrimRight(before, " ")
	name := before[len(strings.TrimRightFunc(before, func(r rune) bool {
		return r < 0x80 && (isLetter(byte(r)) || '0' <= r && r <= '9' || r == '-' || r == '_')
	})):]
	switch {
	case mark == '[' && name == "ease-":
		d.property, d.slot = name, ease
	case mark == '[' && name == "animate-":
		d.property, d.slot = name, shorthand
	case mark == '[':
	case strings.HasPrefix(name, "--"):
		start := len(before) - len(name)
		p := d.text.piece(start)
		at := p.at + start - p.start
		d.property, d.slot, d.defines, d.path = name, slotOf(name, anything), true, root(name, at, at)
	default:
		d.property, d.slot = name, propertySlot(name)
		d.browser = d.slot != anything
	}
}

// propertySlot is slotOf for the properties of CSS, in either spelling.
func propertySlot(name string) slot {
	if len(name) > 40 || !MayHoldEasing(name) {
		return anything
	}
	name = strings.ToLower(strings.ReplaceAll(name, "-", ""))
	for _, vendor := range [...]string{"webkit", "moz", "ms", "o"} {
		name = strings.TrimPrefix(name, vendor)
	}
	switch name {
	case "transition", "animation":
		return shorthand
	case "transitiontimingfunction", "animationtimingfunction":
		return ease
	}
	return anything
}

// around returns the declarations of the same rule, or the classes of the same
// list, that are near d.
func (d declaration) around() string {
	const reach = 1 << 10
	before, after := d.source[max(0, d.start-reach):d.start], d.source[d.start:min(len(d.source), d.start+reach)]
	if end := strings.IndexAny(after, `{}"`); end >= 0 {
		after = after[:end]
	}
	return " " + before[strings.LastIndexAny(before, `{}"`)+1:] + after
}

// durationNearby returns the time that a longhand or a class gives to a timing function.
func (d declaration) durationNearby() time.Duration {
	around := d.around()
	if d.property == "ease-" {
		_, class, _ := strings.Cut(around, " duration-")
		class, _, _ = strings.Cut(class, " ")
		if strings.HasPrefix(class, "[") {
			return parseTime(strings.Trim(class, "[]"))
		}
		return parseTime(class + "ms")
	}
	_, value, _ := strings.Cut(around, strings.TrimSuffix(d.property, "timing-function")+"duration:")
	value, _, _ = strings.Cut(value, ";")
	return parseTime(strings.TrimSpace(value))
}

// parseTime returns the value of 200ms or .2s, and 0 for anything else.
func parseTime(word string) time.Duration {
	if !isTime(word) {
		return 0
	}
	duration, _ := time.ParseDuration(word)
	return max(duration, 0)
}

// isTime is also true of a time with a hole for its number.
func isTime(word string) bool {
	unit := strings.TrimLeft(word, "0123456789.+-"+hole)
	return len(unit) < len(word) && (unit == "s" || unit == "ms")
}
