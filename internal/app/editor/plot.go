package editor

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/internal/app/flags"
	"github.com/shadowplot/shadowplot/internal/base/decimal"
	"github.com/shadowplot/shadowplot/internal/base/lazy"
	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/scan"
)

// An answer is what /api/plot returns for the state of the page.
type answer struct {
	Stage     string            `json:"stage"` // a snippet with the class grid
	View      generator.View    `json:"view"`  // the part of the curve's plane that fills the frame
	Kind      string            `json:"kind"`  // the function that Points belong to, or ""
	Points    [][2]float64      `json:"points"`
	Spring    []parameter       `json:"spring"`    // empty for any other curve
	Clamp     bool              `json:"clamp"`     // the spring was given with one
	Prefix    string            `json:"prefix"`    // the name and the duration, which handles and sliders keep
	Timings   [2]string         `json:"timings"`   // CSS for the curve and the one to compare, or ""
	Durations [2]float64        `json:"durations"` // their own, in ms, or 0
	Exports   map[string]string `json:"exports"`
	Notes     map[string]string `json:"notes"` // how to use an export, or why it is missing
	Warnings  []string          `json:"warnings"`

	*fault // in the curve to compare, which the rest does not need
}

type parameter struct {
	Key   string  `json:"key"`
	Value float64 `json:"value"`
}

// A fault is an error in one field of the page.
type fault struct {
	Field   string `json:"field"`
	Message string `json:"error"`
}

func newFault(field string, err error) *fault {
	if usageErr, ok := errors.AsType[*flags.UsageError](flags.Explain(err)); ok {
		return &fault{Field: usageErr.Flag, Message: strings.TrimPrefix(usageErr.Message, "--")}
	}
	return &fault{Field: field, Message: err.Error()}
}

// servePlot takes the fields of the page as a form, just as the link has them.
func servePlot(w http.ResponseWriter, r *http.Request) {
	r.Body = http.MaxBytesReader(w, r.Body, limit.ValueBytes)
	err := r.ParseForm()
	if _, isTooLarge := errors.AsType[*http.MaxBytesError](err); isTooLarge {
		writeJSON(w, http.StatusRequestEntityTooLarge, fault{Field: "curve", Message: "past the limit of 1 MiB for a request"})
	} else if err != nil {
		writeJSON(w, http.StatusBadRequest, newFault("curve", err))
	} else if a, err := plot(r.PostForm); err != nil {
		writeJSON(w, http.StatusOK, newFault("curve", err)) // a slip in typing is no failure of the request
	} else {
		writeJSON(w, http.StatusOK, a)
	}
}

// flagsOf returns the command's flags for the fields of the page.
func flagsOf(fields url.Values) []string {
	var args []string
	for _, name := range []string{"name", "size", "color", "style", "detail", "spacing", "dot-size", "construction"} {
		if value := fields.Get(name); value != "" {
			args = append(args, "--"+name, value)
		}
	}
	for _, name := range []string{"no-control-points", "no-informations", "animate", "minify", "velocity", "axes"} {
		if fields.Has(name) {
			flag := strings.Replace(name, "informations", "labels", 1) // stored links have the former name
			args = append(args, "--"+flag)
		}
	}
	return args
}

func plot(fields url.Values) (*answer, error) {
	text := strings.TrimSpace(fields.Get("curve"))
	curve, err := readCurve(text)
	if err != nil {
		return nil, err
	}
	set, args := flags.NewSet(), flagsOf(fields)
	plotFlags := flags.Declare(set)
	if _, err := set.Read(args); err != nil {
		return nil, err
	}
	options, curves := plotFlags.Apply([]generator.Curve{curve})
	var pinned *generator.View
	if fields.Has("view") && json.Unmarshal([]byte(fields.Get("view")), &pinned) != nil {
		return nil, &flags.UsageError{Flag: "view", Message: "not a view; give that of an earlier answer"}
	}
	a := &answer{ // its lists are empty in JSON, not null
		Points: [][2]float64{}, Spring: []parameter{}, Warnings: []string{},
		Exports: map[string]string{"easing": curve.String(), "command": flags.CommandLine(append([]string{text}, args...))},
		Notes:   map[string]string{},
	}
	if err := a.draw(options, curves[0], pinned); err != nil {
		return nil, err
	}
	a.setControls(curve, text, options)
	a.setCode(curve)
	a.Exports["mixin"], a.Notes["mixin"] = forMixin(options, curves[0])
	_ = a.setTiming(0, curve) // a shape that turns back cannot be played, as the notes say
	if text := strings.TrimSpace(fields.Get("compare")); text != "" {
		other, err := readCurve(text)
		if err == nil {
			err = a.setTiming(1, other)
		}
		if err != nil {
			a.fault = newFault("compare", err)
		}
	}
	return a, nil
}

func readCurve(text string) (generator.Curve, error) {
	loaded, err := scan.Load([]string{text}, scan.Options{NoFiles: true})
	if err != nil {
		return generator.Curve{}, err
	}
	if len(loaded.Curves) > 1 {
		return generator.Curve{}, fmt.Errorf("that has %d curves; keep one", len(loaded.Curves))
	}
	return loaded.Curves[0], nil
}

// draw fills in all that the generator prints. A pinned view holds for the stage
// only, so that the exports stay what the command prints.
func (a *answer) draw(options generator.Options, curve generator.Curve, pinned *generator.View) (err error) {
	for _, options.Format = range []string{"css", "scss", "snippet"} {
		if a.Exports[options.Format], _, err = render(options, curve); err != nil {
			return err
		}
		a.Notes[options.Format] = "It needs the markup in its first line."
	}
	a.Notes["snippet"] = "Paste it in any HTML."
	a.Notes["command"] = "It prints the plot's CSS. Add -o plot.svg for an image."
	options.Selector = ".grid"
	if curve.Easing == nil {
		options.View = pinned
	}
	stage, warnings, stageErr := render(options, curve)
	for _, w := range warnings {
		a.Warnings = append(a.Warnings, w.Text)
	}
	a.Stage = stage
	a.View, err = generator.ViewOf(options, curve)
	return cmp.Or(stageErr, err)
}

func render(options generator.Options, curve generator.Curve) (string, []generator.Warning, error) {
	var text strings.Builder
	warnings, err := generator.Render(&text, options, curve)
	return text.String(), warnings, err
}

// setControls fills in the handles and the sliders. It looks for a clamp in the text too.
// The curve drops one that cuts nothing off, though it will once the spring overshoots.
func (a *answer) setControls(c generator.Curve, text string, options generator.Options) {
	if cubic, ok := c.Easing.(easing.CubicBezier); ok && !options.Velocity {
		a.Kind, a.Points = "cubic-bezier", [][2]float64{{cubic.X1, cubic.Y1}, {cubic.X2, cubic.Y2}}
	}
	for _, p := range c.Bezier {
		a.Kind, a.Points = "bezier", append(a.Points, [2]float64{p.X, p.Y})
	}
	for _, p := range easing.SpringParameters(c.Easing) {
		a.Spring = append(a.Spring, parameter(p))
	}
	a.Clamp = len(a.Spring) > 0 && (hasClamp(c.String()) || hasClamp(text))
	a.Prefix = timePrefix(c)
	if typed, err := generator.Parse(text); err == nil && strings.HasPrefix(text, typed.Name+":") {
		a.Prefix = typed.Name + ": " + a.Prefix
	}
}

// timePrefix returns what gives a curve its duration again, as in 200ms ease-out.
func timePrefix(c generator.Curve) string {
	if c.Duration == 0 || c.Easing == nil || c.Easing.Duration() > 0 {
		return ""
	}
	return decimal.Milliseconds(c.Duration) + " "
}

// clampWord has a submatch where the word is CSS's clamp(), or a key that is false.
var clampWord = lazy.Regexp(`(?i)[\s,({"']clamp\b["']?(\(|\s*:\s*false)?`)

func hasClamp(spring string) bool {
	isOn := func(match []string) bool { return match[1] == "" }
	return slices.ContainsFunc(clampWord().FindAllStringSubmatch(spring, -1), isOn)
}

// setTiming fills in how a ball of the preview plays a curve.
func (a *answer) setTiming(ball int, c generator.Curve) error {
	f, err := flags.AsEasing(c)
	if err == nil {
		a.Timings[ball], a.Durations[ball] = f.CSS(), decimal.InMilliseconds(cmp.Or(f.Duration(), c.Duration))
	}
	return err
}
