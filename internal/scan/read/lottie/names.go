package lottie

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/suggest"
)

// propertyName spells out the keys of a transform, a path and a trim.
func (o owner) propertyName(key string) string {
	isTransform := o.key == "ks" || o.kind == "tr"
	isTrim := o.kind == "tm"
	isSplitPosition := o.key == "p" // its x and y are properties of their own
	switch {
	case key == "ks", key == "pt":
		return "shape"
	case isTrim:
		return cmp.Or(map[string]string{"s": "start", "e": "end", "o": "offset"}[key], key)
	case key == "o":
		return "opacity"
	case key == "p":
		return "position"
	case isSplitPosition:
		return "position " + key
	case isTransform && key == "a":
		return "anchor"
	case isTransform && key == "s":
		return "scale"
	case isTransform && key == "r":
		return "rotation"
	}
	return key
}

// joinNames joins the outermost name and the two innermost.
func joinNames(names []string, fallback string) string {
	const longest = 200
	if count := len(names); count > 3 {
		names = []string{names[0], names[count-2], names[count-1]}
	}
	return cmp.Or(suggest.Shorten(strings.Join(names, " / "), longest), fallback)
}

// uniqueName returns a name for a definition, with a number if it has been given before.
func (r *reader) uniqueName(names []string, fallback string) string {
	name := joinNames(names, fallback)
	r.nameCounts[name]++
	if count := r.nameCounts[name]; count > 1 {
		return name + " (" + strconv.Itoa(count) + ")"
	}
	return name
}
