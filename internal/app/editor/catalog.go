package editor

import (
	"cmp"

	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/generator/easing"
)

// A catalog is the answer of /api/curves.
type catalog struct {
	Input   []choice `json:"input"`
	Presets []choice `json:"presets"`
}

// A choice is a curve to pick.
type choice struct {
	Label     string `json:"label"`
	Curve     string `json:"curve"` // for the field of that name
	Name      string `json:"name"`  // likewise
	Thumbnail string `json:"thumbnail"`
}

func newCatalog(curves []generator.Curve) catalog {
	all := catalog{Input: []choice{}}
	for _, c := range curves {
		all.Input = append(all.Input, choice{cmp.Or(c.Name, c.String()), c.String(), c.Name, thumbnail(c)})
	}
	for _, name := range append(easing.KeywordNames(), easing.PresetNames()...) {
		if c, err := generator.Parse(name); err == nil {
			all.Presets = append(all.Presets, choice{name, name, "", thumbnail(c)})
		}
	}
	return all
}

// thumbnail returns a small snippet, or "" for a curve that is past a limit.
func thumbnail(c generator.Curve) string {
	snippet, _, _ := render(generator.Options{
		Format: "snippet", Size: "44px", Style: "line", Color: "currentColor",
		NoControlPoints: true, NoInformations: true, Minify: true,
	}, c)
	return snippet
}
