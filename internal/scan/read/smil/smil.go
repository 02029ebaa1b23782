// Package smil finds the easings in the keySplines of SVG's animation elements.
// It reads one element at a time, whatever language the element is written in.
// Collect checks an element as a browser does.
package smil

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/tdewolff/parse/v2"

	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/generator/easing"
	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/base/suggest"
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
	return slices.Contains([]string{"animate", "animatetransform", "animatemotion"}, strings.ToLower(element))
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
	var shares []float64
	splines, err := parseSplines(keySplines.Value)
	if err == nil {
		shares, err = timeShares(attributes, len(splines))
	}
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

const space = " \t\n\r\f"

// splitList splits a list at its semicolons. One may also end it.
func splitList(list string) []string {
	return strings.Split(strings.TrimSuffix(strings.Trim(list, space), ";"), ";")
}

// parseSplines reads keySplines. As in the browser, one error spoils them all.
func parseSplines(list string) ([]easing.CubicBezier, error) {
	if len(list) > limit.ValueBytes {
		return nil, limit.ErrValueBytes
	}
	var splines []easing.CubicBezier
	for _, item := range splitList(list) {
		numbers, ok := ParseNumbers(item)
		quoted := suggest.Quote(strings.Trim(item, space))
		if !ok || len(numbers)%4 != 0 {
			return nil, fmt.Errorf("each of keySplines needs four numbers, not %s", quoted)
		}
		if slices.Min(numbers) < 0 || slices.Max(numbers) > 1 {
			return nil, fmt.Errorf("each number of keySplines must be from 0 to 1, unlike in %s", quoted)
		}
		for n := range slices.Chunk(numbers, 4) { // Chromium needs no semicolon between two
			splines = append(splines, easing.CubicBezier{X1: n[0], Y1: n[1], X2: n[2], Y2: n[3]})
		}
	}
	return splines, nil
}

// ParseNumbers reads one number or more, with spaces, a comma or nothing between two.
func ParseNumbers(text string) (numbers []float64, ok bool) {
	rest := []byte(strings.Trim(text, space))
	for {
		length := parse.Number(rest)
		number, err := strconv.ParseFloat(string(rest[:length]), 64)
		if err != nil {
			return nil, false
		}
		numbers = append(numbers, number)
		if length == len(rest) {
			return numbers, true
		}
		rest = bytes.TrimLeft(rest[length:], space)
		rest = bytes.TrimLeft(bytes.TrimPrefix(rest, []byte(",")), space)
	}
}

// timeShares returns the part of the duration that each interval takes, or zeros
// if that is not known.
func timeShares(attributes Attributes, intervals int) ([]float64, error) {
	if err := checkCounts(attributes, intervals); err != nil {
		return nil, err
	}
	keyTimes, given := attributes["keytimes"]
	if !given {
		return slices.Repeat([]float64{1 / float64(intervals)}, intervals), nil
	}
	shares := make([]float64, intervals)
	if keyTimes.Unknown {
		return shares, nil
	}
	errTimes := errors.New("keyTimes must be numbers that rise from 0 to 1")
	var times []float64
	for _, item := range splitList(keyTimes.Value) {
		numbers, ok := ParseNumbers(item)
		if !ok || len(numbers) > 1 {
			return nil, errTimes
		}
		times = append(times, numbers[0])
	}
	if times[0] != 0 || times[intervals] != 1 || !slices.IsSorted(times) {
		return nil, errTimes
	}
	for i := range shares {
		shares[i] = times[i+1] - times[i]
	}
	return shares, nil
}

// clockSeconds reads a clock value such as 2, 300ms, 1.5min or 01:30. It returns
// zero for any other text, such as "indefinite".
func clockSeconds(text string) float64 {
	text = strings.Trim(text, space)
	digits := strings.TrimRight(text, "hmins")
	unit := text[len(digits):]
	secondsPerUnit := map[string]float64{"": 1, "s": 1, "ms": 0.001, "min": 60, "h": 3600}
	seconds := 0.0
	for part := range strings.SplitSeq(digits, ":") {
		number, err := strconv.ParseFloat(part, 64)
		if err != nil {
			return 0
		}
		seconds = float64(seconds*60) + number
	}
	return seconds * secondsPerUnit[unit]
}
