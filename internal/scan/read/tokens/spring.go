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
// or by one if the object's type or the token's says so.
func isSpring(raw *tree.Node, typeName string) bool {
	if !raw.Is(tree.Object) || len(raw.Children) > manyMembers {
		return false
	}
	var keys []string
	for member := range raw.All {
		// The value must be a quantity, or a group would be a spring for having a curve called bounce.
		key := naming.SpringKey(member.Key)
		if key != "" && mayBeQuantity(cmp.Or(valueIn(member), member)) {
			keys = append(keys, key)
		}
	}
	saysSpring := raw.Get("type").Scalar() == "spring"
	if len(keys) == 0 { // it may be the default spring
		return saysSpring && (len(raw.Children) == 1 || raw.Get("delay") != nil)
	}
	return saysSpring || isSpringType(typeName) || naming.HasSpringPair(keys)
}

// mayBeQuantity reports whether raw is a number or a time, or may refer to one.
func mayBeQuantity(raw *tree.Node) bool {
	if raw.Is(tree.Number) || raw.Get("unit") != nil || raw.Get("$ref") != nil {
		return true
	}
	text := raw.Scalar()
	startsAsNumber := strings.IndexAny(text, "-.0123456789") == 0
	return (startsAsNumber || isAlias(text) || strings.HasPrefix(text, "var(")) && !strings.Contains(text, ",")
}

// springNumbers are a spring's numbers, by their keys as naming.SpringKey spells them.
// Times are in seconds.
type springNumbers map[string]float64

// springText returns the spring(…) that an object describes. It writes the object as
// a script would, and lets generator.ParseValue apply the libraries' rules and defaults.
func (e *evaluation) springText(raw *tree.Node) (string, error) {
	numbers := springNumbers{}
	entries := []string{`type: "spring"`}
	for member := range raw.All {
		var err error
		if key := naming.SpringKey(member.Key); key != "" {
			numbers[key], err = e.springNumber(key, member)
		} else if member.Is(tree.Number) || member.Key == "clamp" { // these go along, so that a misspelt key is reported
			entries = append(entries, strconv.Quote(member.Key)+": "+scalarText(member))
		}
		if err != nil {
			return "", err
		}
	}
	e.guessDampingRatio(numbers)
	if err := numbers.replaceDampingRatio(); err != nil {
		return "", err
	}
	for _, key := range slices.Sorted(maps.Keys(numbers)) {
		entries = append(entries, key+": "+decimal.Exact(numbers[key]))
	}
	curve, err := generator.ParseValue("{" + strings.Join(entries, ", ") + "}")
	if err != nil {
		return "", cmp.Or(errors.Unwrap(err), err) // without the text, which is not the user's
	}
	return curve.String(), nil
}

// springNumber resolves the value of a spring's key: a number, or a time as seconds.
func (e *evaluation) springNumber(key string, raw *tree.Node) (float64, error) {
	const longest = 10 // seconds; a larger number was most likely meant as milliseconds
	text, err := e.partText(raw)
	if err != nil {
		return 0, err
	}
	isTime := naming.IsSpringTime(key)
	if duration := firstTime(csstoken.All(text, csstoken.CSS)); isTime && duration > 0 {
		return float64(duration) / float64(time.Second), nil
	}
	number, err := strconv.ParseFloat(text, 64)
	if err != nil || !limit.InRange(number) {
		return 0, fmt.Errorf("a spring's %s must be a number, not %s", key, suggest.Quote(text))
	}
	if isTime && number > longest {
		return 0, fmt.Errorf(`a spring's %s is in seconds; for milliseconds, write "%sms"`, key, text)
	}
	return number, nil
}

// guessDampingRatio takes a damping of at most 1 for a ratio, as Material's tokens mean
// it. Under other names it does so only if the spring would else swing for many seconds.
func (e *evaluation) guessDampingRatio(numbers springNumbers) {
	const stiff = 200
	_, hasRatio := numbers["ratio"]
	stiffness, damping := numbers["stiffness"], numbers["damping"]
	mayBeRatio := stiffness > 0 && 0 < damping && damping <= 1
	switch {
	case hasRatio, !mayBeRatio:
		return
	case naming.IsMaterial(e.String()):
		numbers["ratio"] = damping
	case stiffness >= stiff:
		numbers["ratio"] = damping
		e.note = fmt.Errorf("a damping of %s is read as a ratio; write dampingRatio, or else tension and friction",
			decimal.Exact(damping))
	}
}

// replaceDampingRatio turns the damping ratio of Android and SwiftUI into a key that
// spring(…) has: a damping beside a stiffness, or a bounce beside a response.
func (numbers springNumbers) replaceDampingRatio() error {
	ratio, hasRatio := numbers["ratio"]
	if !hasRatio {
		return nil
	}
	delete(numbers, "ratio")
	stiffness, mass := numbers["stiffness"], cmp.Or(numbers["mass"], 1)
	switch {
	case stiffness > 0 && mass > 0:
		numbers["damping"] = decimal.Round(2*ratio*math.Sqrt(stiffness*mass), 6)
	case numbers["response"] <= 0:
		return errors.New("a damping ratio needs a stiffness or a response above 0")
	case ratio > 1: // overdamped, which SwiftUI writes as a negative bounce
		numbers["bounce"] = decimal.Round(1/ratio-1, 6)
	default:
		numbers["bounce"] = decimal.Sum(1, -ratio)
	}
	return nil
}
