package generated

import (
	"github.com/shadowplot/shadowplot/internal/base/search"
)

const (
	// movingPart is the rule of a plot's marker or preview, or its style attribute in SVG.
	movingPart = pattern(`\.shadowplot-(marker|preview)\s*\{[^{}]*|style="[^"]*animation-name:shadowplot-[^"]*`)
	animation  = pattern(`animation-[a-z-]+:[^;"}]*`)

	// label is a caption in CSS, or the text alternative in markup.
	label = pattern(`(content:\s*|role="img"\s+aria-label=)"((?:[^"\\\n]|\\.)*)"`)
)

// WithoutPlotCurves returns text with spaces in place of the animations and the
// labels of its plots, which only repeat a curve from elsewhere. Offsets and lines stay.
func WithoutPlotCurves(text string) string {
	if !hasFrame(text) && !search.Contains(text, imageCurve) {
		return text
	}
	text = movingPart.compiled().ReplaceAllStringFunc(text, func(part string) string {
		return animation.compiled().ReplaceAllStringFunc(part, blank)
	})
	return label.compiled().ReplaceAllStringFunc(text, func(part string) string {
		groups := label.compiled().FindStringSubmatch(part)
		return groups[1] + `"` + blank(groups[2]) + `"`
	})
}

func blank(text string) string {
	spaces := []byte(text)
	for i, c := range spaces {
		if c != '\n' {
			spaces[i] = ' '
		}
	}
	return string(spaces)
}
