package script

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
)

// takesKeyword reports whether a word such as "linear" would be an easing here.
func (d declaration) takesKeyword(words []word) bool {
	others, timed, opaque := 0, false, false
	for i, w := range words {
		switch {
		case isTime(w.text):
			timed = true
		case isOpaque(w.text):
			opaque = true
		case w.text == "transition", strings.HasPrefix(w.text, "transition-"), strings.HasPrefix(w.text, "duration-"):
			return false // these are Tailwind's classes, whose ease-in is not that of CSS
		case i > 0 && !isKeyword(w.text) && !isAnimationKeyword(w.text):
			others++
		}
	}
	switch {
	case len(words) == 1 && d.slot != shorthand:
		return d.slot == ease || d.slot != anything && !strings.EqualFold(words[0].text, "linear")
	case d.slot == shorthand:
		return others <= 1 && (timed || opaque && len(words) > 1 || d.browser && others == 0)
	}
	return timed && others == 0
}

func isKeyword(word string) bool {
	switch strings.ToLower(word) {
	case "linear", "ease", "ease-in", "ease-out", "ease-in-out", "step-start", "step-end":
		return true
	}
	return false
}

func isAnimationKeyword(word string) bool {
	switch word {
	case "infinite", "normal", "reverse", "alternate", "alternate-reverse", "none", "forwards", "backwards", "both", "running", "paused", "allow-discrete":
		return true
	}
	return strings.Trim(word, "0123456789.") == ""
}

// cssKeyword reads the keyword of an item, or else looks at what may stand for one.
func (r *reading) cssKeyword(d declaration, words []word) {
	if i := slices.IndexFunc(words, func(w word) bool { return isKeyword(w.text) }); i >= 0 {
		s, at, duration := r.sight(d, words[i], words)
		_ = r.reportFor(s, at, duration, words[i].text) // a keyword is always valid
		return
	}
	for i, w := range words {
		switch {
		case d.slot == anything && w.text != hole:
		case w.text == hole:
			d.text.piece(w.start).slot = ease
		case strings.HasPrefix(w.text, "var(--"):
			r.reportLater(d, w, words)
		case d.browser && (d.slot == ease && propertySlot(d.name()) == ease || i > 0 && propertySlot(d.name()) == shorthand && hasOtherName(words, i)):
			r.misspelt(d, w)
		}
	}
}

func (d declaration) name() string {
	if d.property != "" {
		return d.property
	}
	return d.key()
}

// hasOtherName reports whether a shorthand names its property or keyframes
// before word i, which then cannot be that name.
func hasOtherName(words []word, i int) bool {
	return slices.ContainsFunc(words[:i], func(w word) bool { return !isTime(w.text) && !isOpaque(w.text) && !isAnimationKeyword(w.text) })
}

// misspelt reports a word that is nearly an easing of CSS.
func (r *reading) misspelt(d declaration, w word) {
	if isOpaque(w.text) || len(w.text) < len("eas") || !isLetter(w.text[0]) {
		return
	}
	s, at, _ := r.sight(d, w, nil)
	if preset, ok := easing.Preset(w.text); ok { // a PostCSS plugin may replace it
		r.skip(s, at, fmt.Errorf("%s is a preset, which CSS does not know; write %s", w.text, suggest.Shorten(preset.String(), 60)))
	} else if nearest, ok := suggest.Nearest(w.text, easing.KeywordNames()); ok {
		r.warn(finding.Invalid, s, at, notCSS(w.text, nearest))
	}
}

func notCSS(word, nearest string) error {
	return errors.New(suggest.Quote(word) + " is not an easing of CSS; did you mean " + nearest + "?")
}
