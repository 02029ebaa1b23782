package tokens

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/shadowplot/shadowplot/generator"
	"github.com/shadowplot/shadowplot/internal/base/decimal"
	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/scan/read/naming"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
	"github.com/shadowplot/shadowplot/internal/syntax/tree"
)

// isSpring reports whether an object is a spring: by two keys that go together,
// or by one if it, or the token's kind, says so.
func isSpring(raw *tree.Node, kind string) bool {
	if !raw.Is(tree.Object) || len(raw.Children) > 16 {
		return false
	}
	var keys []string
	for member := range raw.All {
		// A token called bounce is no key of its group.
		if value := cmp.Or(valueIn(member), member); naming.SpringKey(member.Key) != "" && isQuantity(value) {
			keys = append(keys, naming.SpringKey(member.Key))
		}
	}
	saysSo := raw.Get("type").Scalar() == "spring" && (len(keys) > 0 || len(raw.Children) == 1 || raw.Get("delay") != nil)
	return saysSo || len(keys) > 0 && strings.Contains(strings.ToLower(kind), "spring") || naming.HasSpringPair(keys)
}

// isQuantity reports whether raw is a number or a time, or may refer to one.
func isQuantity(raw *tree.Node) bool {
	text := raw.Scalar()
	return raw.Is(tree.Number) || raw.Get("unit") != nil || raw.Get("$ref") != nil ||
		text != "" && (strings.ContainsAny(text[:1], "{-.0123456789") || strings.HasPrefix(text, "var(")) && !strings.Contains(text, ",")
}

// spring returns the spring(…) that an object describes.
func (r *reading) spring(raw *tree.Node) (string, error) {
	numbers := map[string]float64{}
	entries := []string{`type: "spring"`}
	for member := range raw.All {
		key := naming.SpringKey(member.Key)
		if key == "" {
			if member.Is(tree.Number) || member.Key == "clamp" {
				entries = append(entries, strconv.Quote(member.Key)+": "+scalar(member)) // it may be misspelt
			}
			continue
		}
		text, err := r.text(member, false)
		if err != nil {
			return "", err
		}
		if numbers[key], err = springNumber(key, text); err != nil {
			return "", err
		}
	}
	r.findRatio(numbers)
	if err := settleRatio(numbers); err != nil {
		return "", err
	}
	for _, key := range slices.Sorted(maps.Keys(numbers)) {
		entries = append(entries, key+": "+decimal.Exact(numbers[key]))
	}
	c, err := generator.Parse("{" + strings.Join(entries, ", ") + "}")
	if err != nil {
		return "", cmp.Or(errors.Unwrap(err), err) // without the text, which is not the user's
	}
	return c.String(), nil
}

// springNumber reads a number, or a time as seconds.
func springNumber(key, text string) (float64, error) {
	isTime := naming.IsSpringTime(key)
	if duration := timeIn(csstoken.All(text, csstoken.CSS)); isTime && duration > 0 {
		return float64(duration) / float64(time.Second), nil
	}
	switch v, err := strconv.ParseFloat(text, 64); {
	case err != nil || !limit.InRange(v):
		return 0, fmt.Errorf("a spring's %s must be a number, not %s", key, suggest.Quote(text))
	case isTime && v > 10:
		return 0, fmt.Errorf(`a spring's %s is in seconds; for milliseconds, write "%sms"`, key, text)
	default:
		return v, nil
	}
}

// findRatio tells whether a spring's damping is a ratio, as in Material's tokens.
// Under other names it is one only if the spring would else swing for many seconds.
func (r *reading) findRatio(numbers map[string]float64) {
	_, hasRatio := numbers["ratio"]
	stiffness, damping := numbers["stiffness"], numbers["damping"]
	if hasRatio || stiffness <= 0 || damping <= 0 || damping > 1 {
		return
	}
	if !naming.IsMaterial(r.String()) {
		if stiffness < 200 {
			return
		}
		r.doubt = fmt.Errorf("a damping of %s is read as a ratio; write dampingRatio, or else tension and friction",
			decimal.Exact(damping))
	}
	numbers["ratio"] = damping
}

// settleRatio replaces the damping ratio of Android and SwiftUI.
func settleRatio(numbers map[string]float64) error {
	ratio, hasRatio := numbers["ratio"]
	delete(numbers, "ratio")
	switch stiffness := numbers["stiffness"]; {
	case !hasRatio:
	case stiffness > 0 && cmp.Or(numbers["mass"], 1) > 0:
		numbers["damping"] = decimal.Round(2*ratio*math.Sqrt(stiffness*cmp.Or(numbers["mass"], 1)), 6)
	case numbers["response"] > 0 && ratio > 1:
		numbers["bounce"] = decimal.Round(1/ratio-1, 6)
	case numbers["response"] > 0:
		numbers["bounce"] = decimal.Sum(1, -ratio)
	default:
		return errors.New("a damping ratio needs a stiffness or a response above 0")
	}
	return nil
}
