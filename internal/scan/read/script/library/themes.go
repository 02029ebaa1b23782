package library

import (
	"path/filepath"
	"sync"

	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
	"github.com/shadowplot/shadowplot/internal/syntax/js"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// Two libraries of components keep their easings in a theme, which a provider hands
// down while the code runs.

// The keys of the facts that some file gives MUI's theme its own easings, or durations.
const (
	muiHasEasings   = "mui has easings"
	muiHasDurations = "mui has durations"
)

// MUI is the library that was Material-UI. It is not among All, since its theme is not imported:
// theme.transitions is known by that name, and read as muiTransitions.
var MUI = &Library{Name: "MUI", Modules: []string{"@mui/material", "@mui/system", "@material-ui/core"}}

// muiTransitions gives the results that MUI's default theme does, less the properties and the delay.
const muiTransitions = `
export const easing = {
	easeInOut: "cubic-bezier(0.4, 0, 0.2, 1)",
	easeOut: "cubic-bezier(0, 0, 0.2, 1)",
	easeIn: "cubic-bezier(0.4, 0, 1, 1)",
	sharp: "cubic-bezier(0.4, 0, 0.6, 1)",
}
export const duration = {
	shortest: 150, shorter: 200, short: 250, standard: 300, complex: 375, enteringScreen: 225, leavingScreen: 195,
}
const withUnit = (time) => (time + 0 === time ? time + "ms" : time)
export const create = (properties, { duration: time = duration.standard, easing: curve = easing.easeInOut } = {}) =>
	"all " + withUnit(time) + " " + curve
`

// muiThemeName is that of the file of MUITheme.
const muiThemeName = "theme.transitions"

// MUITheme returns the program of muiTransitions.
var MUITheme = sync.OnceValue(func() *js.Program {
	program, _ := js.Parse(source.NewFile(muiThemeName, []byte(muiTransitions)), js.Dialect{})
	return program
})

// NoteMUITheme tells the other files if an object may be the transitions of a theme.
func (p *Pass) NoteMUITheme(transitions eval.Value) {
	if hasKey(transitions, "easing", "create") {
		p.Share(muiHasEasings, 0, nil)
	}
	if hasKey(transitions, "duration") {
		p.Share(muiHasDurations, 0, nil)
	}
}

// UnderMUITheme takes from a report what it has from MUITheme, if the project's theme may replace that.
func (p Pass) UnderMUITheme(r Report) Report {
	if r.Value.Origin.Program.File.Name != muiThemeName {
		return r
	}
	if themes := p.Shared(muiHasEasings); themes != nil {
		p.Lacks(r.Value, "this easing is not known: "+filepath.Base(themes[0].File)+" may give MUI's theme other easings")
		return *p.lastReport()
	}
	if p.Shared(muiHasDurations) != nil {
		r.Duration = 0
	}
	return r
}

// chakra is Chakra UI. Before version 3, its theme gives three keywords of CSS other curves.
func chakra() *Library {
	return &Library{
		Name:    "Chakra UI",
		Modules: []string{"@chakra-ui/react"},
		Guess: func(p *Pass, v eval.Value, where Context) Fit {
			isToken := where.Key == "transitionTimingFunction" && isOneOf(v.Text.String, "ease-in", "ease-out", "ease-in-out")
			if !isToken || !p.Version("@chakra-ui/react").Before(3, 0) {
				return NoFit
			}
			p.Lacks(v, "Chakra UI looks this name up in its theme, which is not read")
			return Possible
		},
	}
}
