package generated

import (
	"github.com/shadowplot/shadowplot/internal/base/lazy"
	"github.com/shadowplot/shadowplot/internal/base/search"
)

var (
	// movingPart is the rule of a plot's marker or preview, or its style attribute in SVG.
	movingPart = lazy.Regexp(`\.shadowplot-(marker|preview)\s*\{[^{}]*|style="[^"]*animation-name:shadowplot-[^"]*`)
	animation  = lazy.Regexp(`animation-[a-z-]+:[^;"}]*`)

	// label is a caption in CSS, or the text alternative in markup.
	label = lazy.Regexp(`(content:\s*|role="img"\s+aria-label=)"((?:[^"\\\n]|\\.)*)"`)
)

// WithoutPlotCurves returns text with spaces in place of the animations and the
// labels of its plots, which only repeat a curve from elsewhere. Offsets and lines stay.
func WithoutPlotCurves(text string) string {
	if !hasFrame(text) && !search.Contains(text, imageCurve) {
		return text
	}
	text = movingPart().ReplaceAllStringFunc(text, func(part string) string {
		return animation().ReplaceAllStringFunc(part, blank)
	})
	return label().ReplaceAllStringFunc(text, func(part string) string {
		groups := label().FindStringSubmatch(part)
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
