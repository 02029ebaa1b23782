package editor

import (
	"cmp"
	"strings"

	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/internal/app/flags"
	"github.com/shadowplot/shadowplot/internal/base/decimal"
	"github.com/shadowplot/shadowplot/internal/base/lazy"
)

// An answer is what /api/plot returns for the state of the page.
type answer struct {
	Stage     string            `json:"stage"` // a snippet with the class grid
	View      generator.View    `json:"view"`  // the part of the curve's plane that fills the frame
	Kind      string            `json:"kind"`  // the function that Points belong to, or ""
	Points    [][2]float64      `json:"points"`
	Spring    []parameter       `json:"spring"`    // empty for any other curve
	Clamp     bool              `json:"clamp"`     // the spring was given with one
	Timings   [2]string         `json:"timings"`   // CSS for the curve and the one to compare, or ""
	Durations [2]float64        `json:"durations"` // their own, in ms, or 0
	Exports   map[string]string `json:"exports"`
	Notes     map[string]string `json:"notes"` // how to use an export, or why it is missing
	Warnings  []string          `json:"warnings"`
}

type parameter struct {
	Key   string  `json:"key"`
	Value float64 `json:"value"`
}

// newAnswer starts with lists that are empty in JSON, not null.
func newAnswer() *answer {
	return &answer{
		Points: [][2]float64{}, Spring: []parameter{}, Warnings: []string{},
		Exports: map[string]string{}, Notes: map[string]string{},
	}
}

// draw fills in all that the generator prints. A pinned view holds for the stage
// only, so that the exports stay what the command prints.
func (a *answer) draw(options generator.Options, curve generator.Curve, pinned *generator.View) error {
	for _, options.Format = range []string{"css", "scss", "snippet"} {
		text, _, err := render(options, curve)
		if err != nil {
			return err
		}
		a.Exports[options.Format] = text
	}
	a.Notes["snippet"] = "Paste it in any HTML."
	a.Notes["css"] = "It needs the markup in its first line."
	a.Notes["scss"] = a.Notes["css"]
	a.Notes["command"] = "It prints the plot's CSS. Add -o plot.svg for an image."
	options.Selector = ".grid"
	if curve.Easing == nil {
		options.View = pinned
	}
	stage, warnings, stageErr := render(options, curve)
	for _, w := range warnings {
		a.Warnings = append(a.Warnings, w.Text)
	}
	view, viewErr := generator.ViewOf(options, curve)
	a.Stage, a.View = stage, view
	return cmp.Or(stageErr, viewErr)
}

func (a *answer) setHandles(c generator.Curve) {
	if cubic, ok := c.Easing.(easing.CubicBezier); ok {
		a.Kind = "cubic-bezier"
		a.Points = [][2]float64{{cubic.X1, cubic.Y1}, {cubic.X2, cubic.Y2}}
	}
	for _, p := range c.Bezier {
		a.Kind, a.Points = "bezier", append(a.Points, [2]float64{p.X, p.Y})
	}
}

// setSliders looks for a clamp in the text too. The curve drops one that cuts
// nothing off, though it will once a slider makes the spring overshoot.
func (a *answer) setSliders(c generator.Curve, text string) {
	for _, p := range easing.SpringParameters(c.Easing) {
		a.Spring = append(a.Spring, parameter(p))
	}
	a.Clamp = len(a.Spring) > 0 && (hasClamp(c.String()) || hasClamp(text))
}

// clampWord has a submatch where the word is CSS's clamp(), or a key that is false.
var clampWord = lazy.Regexp(`(?i)[\s,({"']clamp\b["']?(\(|\s*:\s*false)?`)

func hasClamp(spring string) bool {
	for _, match := range clampWord().FindAllStringSubmatch(spring, -1) {
		if match[1] == "" {
			return true
		}
	}
	return false
}

// setMotion fills in how the curve is played. A shape that turns back cannot be.
func (a *answer) setMotion(c generator.Curve) {
	if linear, err := c.ToLinear(flags.DefaultTolerance); err == nil {
		a.Exports["linear"] = linear.String()
		a.Timings[0] = linear.String()
	}
	if c.Easing == nil {
		return
	}
	if a.setTiming(0, c.Easing); a.Durations[0] > 0 {
		a.Exports["transition"] = decimal.Exact(a.Durations[0]) + "ms " + a.Timings[0]
	}
}

func (a *answer) setTiming(ball int, f easing.Function) {
	a.Timings[ball] = f.CSS()
	a.Durations[ball] = decimal.InMilliseconds(f.Duration())
}

func render(options generator.Options, curve generator.Curve) (string, []generator.Warning, error) {
	var text strings.Builder
	warnings, err := generator.Render(&text, options, curve)
	return text.String(), warnings, err
}
