package editor

import (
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
	if err := r.ParseForm(); err != nil {
		if _, isTooLarge := errors.AsType[*http.MaxBytesError](err); isTooLarge {
			tooLarge := fault{Field: "curve", Message: "past the limit of 1 MiB for a request"}
			writeJSON(w, http.StatusRequestEntityTooLarge, tooLarge)
		} else {
			writeJSON(w, http.StatusBadRequest, fault{Field: "curve", Message: err.Error()})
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
	for _, name := range []string{"no-control-points", "no-informations", "animate", "minify", "velocity"} {
		if fields.Has(name) {
			flag := strings.Replace(name, "informations", "labels", 1) // stored links have the former name
			args = append(args, "--"+flag)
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
	var pinned *generator.View
	if fields.Has("view") && json.Unmarshal([]byte(fields.Get("view")), &pinned) != nil {
		return nil, &fault{Field: "view", Message: "not a view; give that of an earlier answer"}
	}
	a := newAnswer()
	if err := a.draw(options, curves[0], pinned); err != nil {
		return nil, newFault("curve", err)
	}
	a.Exports["easing"], a.Exports["command"] = curve.String(), flags.CommandLine(append([]string{text}, args...))
	if !options.Velocity || curve.Easing == nil { // a velocity plot has no control points
		a.setHandles(curve)
	}
	a.setSliders(curve, text)
	a.setCode(curve)
	a.setMotion(curve)
	if text := strings.TrimSpace(fields.Get("compare")); text != "" {
		other, err := readEasing(text)
		if err != nil {
			return nil, newFault("compare", err)
		}
		a.setTiming(1, other)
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

func readEasing(text string) (easing.Function, error) {
	c, err := readCurve(text)
	if err != nil {
		return nil, err
	}
	return flags.AsEasing(c)
}
