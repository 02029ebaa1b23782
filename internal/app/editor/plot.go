package editor

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"strings"

	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/internal/app/flags"
	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/scan"
)

// An answer is what /api/plot returns for the state of the page.
type answer struct {
	Stage    string            `json:"stage"` // a snippet with the class grid
	View     json.RawMessage   `json:"view"`  // the part of the curve's plane that fills the frame
	Kind     string            `json:"kind"`  // the function that Points belong to, or ""
	Points   [][2]float64      `json:"points"`
	Timings  [2]string         `json:"timings"` // of the curve and the one to compare, or ""
	Exports  map[string]string `json:"exports"`
	Warnings []string          `json:"warnings"`
}

// A fault is an error in one field of the page.
type fault struct {
	Field   string `json:"field"`
	Message string `json:"error"`
}

func newFault(field string, err error) *fault {
	if usageErr, ok := errors.AsType[*flags.UsageError](flags.Explain(err)); ok {
		return &fault{usageErr.Flag, strings.TrimPrefix(usageErr.Message, "--")}
	}
	return &fault{field, err.Error()}
}

// servePlot takes the fields of the page as a form, just as the link has them.
func servePlot(w http.ResponseWriter, r *http.Request) {
	r.Body = http.MaxBytesReader(w, r.Body, limit.ValueBytes)
	if err := r.ParseForm(); err != nil {
		if _, tooLarge := errors.AsType[*http.MaxBytesError](err); tooLarge {
			writeJSON(w, http.StatusRequestEntityTooLarge, fault{"curve", "past the limit of 1 MiB for a request"})
		} else {
			writeJSON(w, http.StatusBadRequest, fault{"curve", err.Error()})
		}
		return
	}
	if a, f := plot(r.PostForm); f != nil {
		writeJSON(w, http.StatusOK, f) // a slip in typing is no failure of the request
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
	for _, name := range []string{"no-control-points", "no-informations", "animate", "minify"} {
		if fields.Has(name) {
			args = append(args, "--"+name)
		}
	}
	return args
}

func plot(fields url.Values) (*answer, *fault) {
	text := strings.TrimSpace(fields.Get("curve"))
	curve, err := readCurve(text)
	if err != nil {
		return nil, newFault("curve", err)
	}
	set, args := flags.NewSet(), flagsOf(fields)
	plotFlags := flags.Declare(set)
	if _, err := set.Read(args); err != nil {
		return nil, newFault("curve", err)
	}
	options, curves := plotFlags.Apply([]generator.Curve{curve})
	a := &answer{Points: [][2]float64{}, Warnings: []string{}, Exports: map[string]string{
		"easing":  curve.String(),
		"command": flags.CommandLine(append([]string{text}, args...)),
	}}
	if err := a.draw(options, curves[0]); err != nil {
		return nil, newFault("curve", err)
	}
	a.setHandles(curve)
	if linear, err := curve.ToLinear(flags.DefaultTolerance); err == nil {
		a.Exports["linear"] = linear.String()
	}
	if a.Timings[0] = a.Exports["linear"]; curve.Easing != nil { // a shape may have none
		a.Timings[0] = curve.String()
	}
	if text := strings.TrimSpace(fields.Get("compare")); text != "" {
		if a.Timings[1], err = readTiming(text); err != nil {
			return nil, newFault("compare", err)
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

// readTiming returns a curve as a CSS easing.
func readTiming(text string) (string, error) {
	c, err := readCurve(text)
	if err != nil {
		return "", err
	}
	f, err := flags.AsEasing(c)
	if err != nil {
		return "", err
	}
	return f.String(), nil
}

// draw fills in all that the generator prints.
func (a *answer) draw(options generator.Options, curve generator.Curve) error {
	for _, options.Format = range []string{"css", "scss", "snippet"} {
		text, _, err := render(options, curve)
		if err != nil {
			return err
		}
		a.Exports[options.Format] = text
	}
	options.Selector = ".grid"
	stage, warnings, stageErr := render(options, curve)
	for _, w := range warnings {
		a.Warnings = append(a.Warnings, w.Text)
	}
	options.Template = `{{json (index .Plots 0).View}}`
	view, _, viewErr := render(options, curve)
	a.Stage, a.View = stage, json.RawMessage(view)
	return cmp.Or(stageErr, viewErr)
}

func (a *answer) setHandles(c generator.Curve) {
	if cubic, ok := c.Easing.(easing.CubicBezier); ok {
		a.Kind, a.Points = "cubic-bezier", [][2]float64{{cubic.X1, cubic.Y1}, {cubic.X2, cubic.Y2}}
	}
	for _, p := range c.Bezier {
		a.Kind, a.Points = "bezier", append(a.Points, [2]float64{p.X, p.Y})
	}
}

func render(options generator.Options, curve generator.Curve) (string, []generator.Warning, error) {
	var text strings.Builder
	warnings, err := generator.Render(&text, options, curve)
	return text.String(), warnings, err
}
