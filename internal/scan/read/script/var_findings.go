package script

import (
	"cmp"
	"fmt"
	"strings"
	"time"

	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/csstext"
	"github.com/shadowplot/shadowplot/internal/scan/read/shorthand"
	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
)

// CSS that has a var() is read last, when the custom properties of all files are known.

// addPending lists what CSS with a var() plays, or says why it cannot.
func (c *collector) addPending(r report) {
	f := c.findingOf(r)
	if err := c.whyDropped(r); err != nil {
		line, _ := f.At.Position()
		if c.dropped.IsFirst(textAt{text: r.pending.Declaration, at: line}) {
			c.list.Warn(f.At, f.Curve.Name, finding.Invalid, "dropped", err)
		}
		return
	}
	if r.curve != nil { // the var() is elsewhere in the declaration
		c.addFinding(f, r)
		return
	}
	for _, expanded := range c.expand(r.pending.Word, r) {
		if strings.HasPrefix(r.pending.Word, "var(") {
			c.addVar(f, r, expanded)
		} else {
			c.addFunction(f, r, expanded)
		}
	}
	if r.pending.TakesDefault {
		c.addDefaults(f, r)
	}
}

// whyDropped returns why the browser drops a declaration, whichever values its var()
// have. It returns nil if the browser may keep it.
func (c *collector) whyDropped(r report) error {
	if r.pending.Declaration == "" {
		return nil
	}
	var err error
	for _, expanded := range c.expand(r.pending.Declaration, r) {
		invalid := shorthand.Read(r.pending.Property, expanded.text, nil).Invalid
		if invalid == nil || invalid.Part == "" || expanded.usesFallback {
			return nil
		}
		filled := suggest.Quote(strings.Join(strings.Fields(expanded.text), " "))
		err = fmt.Errorf("with its var() filled in, this is %s, where %w", filled, invalid)
	}
	return err
}

// addDefaults lists ease for each layer that has no easing once its var() are filled in.
func (c *collector) addDefaults(f finding.Finding, r report) {
	f.Role = finding.Default
	f.Curve.Easing = csstext.DefaultEasing()
	for _, expanded := range c.expand(r.pending.Layer, r) {
		value := shorthand.Read(r.pending.Property, expanded.text, nil)
		if value.Invalid != nil {
			continue
		}
		for _, layer := range value.Layers {
			if layer.Easing == "" && !layer.HasUnknown && layer.MayTakeTime() {
				f.Duration = layer.Duration
				c.addFinding(f, r)
			}
		}
	}
}

// addFunction lists a function that has a var() among its arguments, as steps(var(--n)) does.
func (c *collector) addFunction(f finding.Finding, r report, expanded expansion) {
	curve, err := easing.Parse(expanded.text)
	if name := cmp.Or(expanded.missing, expanded.unknown); name != "" {
		err = fmt.Errorf("%s is not known: %s has no known value", suggest.Quote(r.pending.Word), name)
	}
	if err == nil {
		f.Curve.Easing = curve
		c.addFinding(f, r)
	} else if c.isFirstFault(r) {
		c.list.Warn(f.At, f.Curve.Name, finding.Unknown, "property", err)
	}
}

// addVar lists the easings of a var(), which may hold any part of a shorthand, or a list of those.
func (c *collector) addVar(f finding.Finding, r report, expanded expansion) {
	call, _ := findVar(r.pending.Word, 0)
	if hasValue := len(c.valuesOf(call.name, r)) > 0; hasValue {
		f.Via = call.name
		f.Borrowed = true
	} else if spot.HoldsCall(call.fallback) { // which is listed where it is written
		return
	}
	layers := shorthand.Read(shorthand.Animation, expanded.text, nil).Layers
	if len(layers) == 1 && f.Duration == 0 {
		f.Duration = c.layerDuration(r)
	}
	hasEasing := false
	for _, layer := range layers {
		if curve, err := easing.Parse(layer.Easing); err == nil {
			played := f
			played.Curve.Easing = curve
			played.Duration = cmp.Or(f.Duration, layer.Duration)
			c.addFinding(played, r)
			hasEasing = true
		}
	}
	if !hasEasing {
		c.explainVar(f, r, expanded)
	}
}

// layerDuration returns the duration of the layer around a var(), or 0 if it may have several.
func (c *collector) layerDuration(r report) time.Duration {
	layers := c.expand(r.pending.Layer, r)
	if len(layers) != 1 {
		return 0
	}
	return shorthand.Read(shorthand.Animation, layers[0].text, nil).DurationAt(0)
}

// explainVar says why a var() gives no easing, where one may be missed.
func (c *collector) explainVar(f finding.Finding, r report, expanded expansion) {
	isReadByBrowser := r.pending.Declaration != ""
	isWholeLayer := strings.TrimSpace(r.pending.Layer) == r.pending.Word
	shouldHaveEasing := r.pending.MustBeEasing || isReadByBrowser && isWholeLayer
	mayHaveEasing := r.pending.MustBeEasing || isReadByBrowser
	switch {
	case expanded.unknown != "" && mayHaveEasing && c.isFirstFault(r):
		err := fmt.Errorf("this easing is not known: only the page decides which value %s has here", expanded.unknown)
		c.list.Warn(f.At, f.Curve.Name, finding.Unknown, csstext.UnknownTopic, err)
	case expanded.missing != "" && shouldHaveEasing && c.warnedMissing.IsFirst(expanded.missing):
		err := finding.UnsetError{Property: expanded.missing}
		c.list.Warn(f.At, f.Curve.Name, finding.Possible, "undefined property", err)
	}
}
