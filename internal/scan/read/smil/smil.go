// Package smil finds the easings in the keySplines of SVG's animation elements.
// It reads one element at a time, whatever language the element is written in.
//
// Collect, in smil.go, checks an element as a browser does. values.go parses its attributes.
package smil

import (
	"cmp"
	"errors"
	"fmt"
	"strings"

	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// An Attribute is one attribute of an element.
type Attribute struct {
	Value   string
	At      source.Place
	Unknown bool // code computes it, so it has no Value
}

// Attributes are those of one element, by their names in lower case.
type Attributes map[string]Attribute

func (a Attributes) has(name string) bool {
	_, ok := a[name]
	return ok
}

// IsAnimation reports whether an element of this name can have keySplines.
func IsAnimation(element string) bool {
	return strings.EqualFold(element, "animate") ||
		strings.EqualFold(element, "animateTransform") ||
		strings.EqualFold(element, "animateMotion")
}

// Collect adds a use for each of an element's keySplines, or a warning if the
// browser would not play them.
func Collect(found *finding.List, element string, attributes Attributes) {
	keySplines, given := attributes["keysplines"]
	if !given || !IsAnimation(element) {
		return
	}
	name := cmp.Or(attributes["id"].Value, strings.TrimSpace(element+" "+attributes["attributename"].Value))
	at, mode := keySplines.At, attributes["calcmode"]
	switch {
	case !mode.Unknown && mode.Value != "spline":
		found.Reject(at, name, errors.New(`keySplines are ignored without calcMode="spline"; add it`))
		return
	case mode.Unknown, keySplines.Unknown:
		found.Skip(at, name, errors.New("its keySplines or calcMode are computed, so the easing is not known"))
		return
	}
	splines, shares, err := parseIntervals(attributes)
	if err != nil {
		found.Reject(at, name, err)
		return
	}
	if !attributes.has("values") && !attributes.has("keytimes") {
		found.Note(at, `%s: without values or keyTimes, Chromium ignores keySplines; add keyTimes="0;1"`, name)
	}
	seconds := clockSeconds(attributes["dur"].Value)
	for i, spline := range splines {
		found.Add(finding.Finding{
			Curve:    generator.Curve{Name: name, Easing: spline},
			Role:     finding.Use,
			At:       at,
			Duration: read.Seconds(seconds * shares[i]),
			// It is not marked Literal, since no name could take its place.
		})
	}
}

// parseIntervals returns the easing of each interval, and its share of the duration.
func parseIntervals(attributes Attributes) (splines []easing.CubicBezier, shares []float64, err error) {
	splines, err = parseSplines(attributes["keysplines"].Value)
	if err != nil {
		return nil, nil, err
	}
	if err := checkCounts(attributes, len(splines)); err != nil {
		return nil, nil, err
	}
	shares, err = timeShares(attributes, len(splines))
	return splines, shares, err
}

// checkCounts requires a spline for each interval, in every list that is known.
func checkCounts(attributes Attributes, splines int) error {
	hasList := false
	for _, name := range []string{"keyPoints", "values", "keyTimes"} {
		list, given := attributes[strings.ToLower(name)]
		isReplaced := name == "values" && attributes.has("keypoints") // which then give the intervals
		if !given || isReplaced {
			continue
		}
		hasList = true
		if count := len(splitList(list.Value)); !list.Unknown && count != splines+1 {
			return fmt.Errorf("keySplines needs one curve fewer than %s has entries, but has %d for %d",
				name, splines, count)
		}
	}
	if !hasList && splines != 1 {
		return fmt.Errorf("%d keySplines need %d values or keyTimes", splines, splines+1)
	}
	return nil
}
