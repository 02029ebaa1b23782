package script

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/csstext"
	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
	"github.com/shadowplot/shadowplot/internal/scan/read/shorthand"
	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
	"github.com/shadowplot/shadowplot/internal/syntax/js"
)

// A customProperty is one value that a script gives to a custom property.
type customProperty struct {
	name  string
	value string // may be read.UnknownValue
}

func isCustomPropertyName(name string) bool { return strings.HasPrefix(name, "--") }

// noteCustomProperty keeps the values of a node if it sets a custom property, as the 1
// does in { "--a": 1 } and in setProperty("--a", 1).
func (w *walker) noteCustomProperty(node *js.Node, s site) {
	if !isCustomPropertyName(s.key()) {
		return
	}
	parent := node.Parent
	isWholeValue := (parent.Kind == js.Property || parent.Kind == js.Call) && s.path.at == parent.At
	if !isWholeValue {
		return
	}
	for _, value := range w.customPropertyValues(node) {
		w.found.customProperties = append(w.found.customProperties, customProperty{name: s.key(), value: value})
	}
}

// customPropertyValues returns the values of a node as CSS.
func (w *walker) customPropertyValues(node *js.Node) (texts []string) {
	for _, v := range w.acrossFiles.Values(node) {
		switch {
		case v.Kind == eval.Number:
			texts = append(texts, eval.FormatNumber(v.Number))
		case v.Kind == eval.String && v.IsKnown():
			texts = append(texts, strings.TrimSpace(v.Text.String))
		case v.IsSet():
			texts = append(texts, read.UnknownValue)
		}
	}
	return texts
}

// addPending lists what CSS with a var() plays, or says why it cannot. That is done
// last, when the custom properties of all files are known.
func (c *collector) addPending(r report) {
	f, p := c.findingOf(r), r.pending
	whole := c.readCSS(p.Declaration, r)
	mayBeKept := func(v read.Reading) bool { return v.Invalid == nil || v.Invalid.Part == "" }
	if len(whole) > 0 && !slices.ContainsFunc(whole, mayBeKept) {
		if line, _ := f.At.Position(); c.dropped.IsFirst(textAt{text: p.Declaration, at: line}) {
			err := fmt.Errorf("the browser drops this once its var() are filled in: %w", whole[0].Invalid)
			c.list.Warn(f.At, f.Curve.Name, finding.Invalid, "dropped", err)
		}
		return
	}
	for _, v := range c.readCSS(p.Layer, r) {
		for i, layer := range v.Layers {
			played := f
			played.Duration = cmp.Or(f.Duration, layer.Duration)
			curve, err := easing.Parse(layer.Easing)
			isWrittenCall := v.Via[i] == "" && spot.HoldsCall(layer.Easing) && strings.Contains(p.Layer, layer.Easing)
			switch {
			case r.Curve != nil: // the var() is elsewhere in the declaration
				c.addFinding(played, r)
			case err == nil && isWrittenCall: // a fallback, which is listed where it stands
			case err == nil:
				played.Curve.Easing = curve
				played.Via = v.Via[i]
				played.Borrowed = played.Borrowed || played.Via != ""
				c.addFinding(played, r)
			case p.TakesDefault && v.Invalid == nil && layer.PlaysDefault():
				played.Role = finding.Default
				played.Curve.Easing = shorthand.Default()
				c.addFinding(played, r)
			case p.IsPlayed && (layer.Easing != "" || layer.Hidden != nil):
				c.explainVar(f, r, layer, v.Unknown)
			}
		}
	}
}

// explainVar says why a layer with a var() has no known easing. A property that nothing sets is named once.
func (c *collector) explainVar(f finding.Finding, r report, layer shorthand.Layer, why error) {
	unset, isUnset := errors.AsType[finding.UnsetError](why)
	switch {
	case isUnset && layer.Easing == "":
		if c.warnedMissing.IsFirst(unset.Property) {
			c.list.Warn(f.At, f.Curve.Name, finding.Possible, "undefined property", unset)
		}
	case c.faults.IsFirst(r.shownAt().at):
		why = cmp.Or(why, fmt.Errorf("%s is no plain CSS", suggest.Quote(r.pending.Layer)))
		c.list.Warn(f.At, f.Curve.Name, finding.Unknown, csstext.UnknownTopic, fmt.Errorf("this easing is not known: %w", why))
	}
}

// readCSS returns each value that some CSS of a report may become.
func (c *collector) readCSS(text string, r report) []read.Reading {
	own := func(name string) []string { return c.valuesOf(name, r.pending) }
	values, err := c.project.Properties.Read(r.pending.Property, text, own)
	if err != nil {
		c.list.Skip(c.findingOf(r).At, "", err)
	}
	return values
}

// valuesOf returns each value that a custom property may have in some CSS.
// The same rule or object decides alone. Else the same text or file counts, together
// with the stylesheets. The other scripts come last.
func (c *collector) valuesOf(name string, p *csstext.Pending) []string {
	if p.InRule[name] != nil {
		return p.InRule[name]
	}
	values := p.InText[name]
	if values == nil {
		values = unknownIfSeveral(c.input.customProperties[name])
	}
	fromStylesheets, _ := c.project.Properties.Values(name)
	switch {
	case values == nil && fromStylesheets == nil:
		return unknownIfSeveral(c.customProperties[name])
	case values == nil:
		return nil
	}
	for _, value := range fromStylesheets {
		if value != read.UnknownValue || p.InText[name] == nil { // what the text itself sets is known
			values = csstext.AddValue(values, strings.TrimSpace(value))
		}
	}
	return values
}

// unknownIfSeveral trusts only a single value, since several may well be meant for
// different components.
func unknownIfSeveral(values []string) []string {
	if len(values) > 1 {
		return []string{read.UnknownValue}
	}
	return values
}
