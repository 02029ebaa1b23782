package library

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
)

// This file has the questions that all libraries ask of values. An expression may
// have several values, as flag ? 1 : 2 does, so most of them take a list.

func hasKind(values []eval.Value, kind eval.Kind) bool {
	return slices.ContainsFunc(values, func(v eval.Value) bool { return v.Kind == kind })
}

// anySet reports whether any value is something other than null, undefined or missing.
func anySet(values []eval.Value) bool { return slices.ContainsFunc(values, eval.Value.IsSet) }

// anyWritten is anySet, less the values that only an unknown ...spread may bring.
func anyWritten(values []eval.Value) bool { return slices.ContainsFunc(values, eval.Value.IsWritten) }

// isFalse reports whether a value is the Boolean false, and not merely falsy.
func isFalse(v eval.Value) bool { return v.Kind == eval.Boolean && v.IsFalsy() }

// isZero reports whether a value is the number 0.
func isZero(v eval.Value) bool { return v.Kind == eval.Number && v.Number == 0 }

// isKnownString reports whether a value is a string of which every part is known.
func isKnownString(v eval.Value) bool { return v.Kind == eval.String && v.IsKnown() }

// allItems returns every value that any item of an array may have.
func allItems(array eval.Value) []eval.Value { return slices.Concat(array.Items()...) }

// valuesUnder returns the values of a key in each of some objects.
func valuesUnder(objects []eval.Value, key string) []eval.Value {
	var values []eval.Value
	for _, object := range objects {
		values = append(values, object.Get(key)...)
	}
	return values
}

// hasKey reports whether an object literal has any of some keys, whatever their values.
func hasKey(object eval.Value, wanted ...string) bool {
	keys, _ := object.Keys()
	return slices.ContainsFunc(keys, func(key string) bool { return slices.Contains(wanted, key) })
}

// beforeSpread returns the 1 of { a: 1, ...rest }: what a key is if rest does not replace it.
func beforeSpread(v eval.Value) eval.Value {
	for v.Spread != nil {
		v = v.Spread.Before
	}
	return v
}

// firstOf returns the start of a chain of calls: timeline() of timeline().to().to().
func firstOf(v eval.Value) eval.Value {
	for v.Export.Receiver != nil {
		v = *v.Export.Receiver
	}
	return v
}

// numberValue returns a number that is written nowhere, such as a library's default.
func numberValue(n float64) eval.Value { return eval.Value{Kind: eval.Number, Number: n} }

// timeOf returns a number of some unit as a time. It is zero if v is no known number.
func timeOf(v eval.Value, unit time.Duration) time.Duration {
	const longest = 1000 * time.Hour
	if v.Kind != eval.Number {
		return 0
	}
	return time.Duration(math.Round(max(0, min(v.Number*float64(unit), float64(longest)))))
}

func isOneOf(name string, names ...string) bool { return slices.Contains(names, name) }

// soleArguments returns the one value of each argument of a call that makes an ease.
func soleArguments(call eval.Value) ([]eval.Value, error) {
	cases := eval.Combine(call.Arguments()...)
	if len(cases) != 1 {
		return nil, notKnown("this easing", call.Opaque("its arguments have several values"))
	}
	return cases[0], nil
}

// spellArguments returns the arguments of such a call as they would stand in a text.
func spellArguments(call eval.Value) (words []string, err error) {
	arguments, err := soleArguments(call)
	for _, v := range arguments {
		word, ok := spellConstant(v)
		if !ok {
			return nil, notKnown("this easing", v)
		}
		words = append(words, word)
	}
	return words, err
}

// spellConstant spells a number, a Boolean or a known string.
func spellConstant(v eval.Value) (word string, ok bool) {
	switch v.Kind {
	case eval.Number:
		return eval.FormatNumber(v.Number), true
	case eval.Boolean:
		return strconv.FormatBool(v.IsTruthy()), true
	}
	return v.Text.String, isKnownString(v)
}

// spellSteps spells a call of steps(count, direction), as Motion and react-spring have it.
func spellSteps(call eval.Value) (string, error) {
	words, err := spellArguments(call)
	if err != nil {
		return "", err
	}
	if len(words) > 1 && words[1] != "end" {
		words[1] = "start"
	}
	return "steps(" + strings.Join(words, ", ") + ")", nil
}
