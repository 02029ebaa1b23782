package library

import (
	"cmp"
	"fmt"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
)

// options are one case of an object: one value for each of some of its keys.
// So { duration: fast ? 1 : 2 } has two cases.
type options struct {
	object eval.Value
	values map[string]eval.Value
}

// casesOf returns each set of values that some keys of an object may have together.
func casesOf(object eval.Value, keys ...string) []options { return combine(object, keys, object.Get) }

// casesOfEach is casesOf for each of the values that an expression may have.
func casesOfEach(objects []eval.Value, keys ...string) (cases []options) {
	for _, object := range objects {
		cases = append(cases, casesOf(object, keys...)...)
	}
	return cases
}

// combine is casesOf, given a function for the values that each key may have by itself.
func combine(object eval.Value, keys []string, valuesOf func(key string) []eval.Value) (cases []options) {
	lists := make([][]eval.Value, len(keys))
	for i, key := range keys {
		lists[i] = valuesOf(key)
	}
	for _, combination := range eval.Combine(lists...) {
		o := options{object: object, values: make(map[string]eval.Value, len(keys))}
		for i, key := range keys {
			o.values[key] = combination[i]
		}
		cases = append(cases, o)
	}
	return cases
}

// casesWithPresets is casesOf for an object that may be one of a library's presets, or have
// some spread into it. presetOf returns the keys of a preset, and nil for any other value.
func casesWithPresets(object eval.Value, presetOf func(eval.Value) map[string]float64, keys ...string) []options {
	cases, isPreset := casesOf(object, keys...), presetOf(object) != nil
	for _, o := range cases {
		for key, v := range o.values {
			if isPreset { // it is as if spread into an empty object
				v.Spread = &eval.Spread{Source: object}
			}
			for v.Spread != nil {
				preset := presetOf(v.Spread.Source)
				if preset == nil {
					break
				}
				if number, ok := preset[key]; ok {
					v = eval.Value{Kind: eval.Number, Number: number, Origin: v.Origin, Reference: v.Reference}
				} else {
					v = v.Spread.Before
				}
			}
			o.values[key] = v
		}
	}
	return cases
}

// layeredCases is casesOf for options that fall back on others, as those of a tween
// do on its timeline's. The first layer that sets a key decides it.
func layeredCases(layers [][]eval.Value, keys ...string) []options {
	return combine(eval.Value{}, keys, func(key string) (values []eval.Value) {
		var lists [][]eval.Value
		for _, layer := range layers {
			lists = append(lists, valuesUnder(layer, key))
		}
		for _, candidates := range eval.Combine(lists...) {
			values = append(values, candidates[max(0, slices.IndexFunc(candidates, eval.Value.IsSet))])
		}
		return values
	})
}

// get returns the value of one of the keys that casesOf was given.
func (o options) get(key string) eval.Value { return o.values[key] }

// has reports whether any of some keys may be set, if only by an unknown ...spread.
func (o options) has(keys ...string) bool {
	return slices.ContainsFunc(keys, func(key string) bool { return o.get(key).IsSet() })
}

// writes reports whether the code itself sets any of some keys.
func (o options) writes(keys ...string) bool {
	return slices.ContainsFunc(keys, func(key string) bool { return o.get(key).IsWritten() })
}

// number returns the value of a key, or another number if it is missing.
func (o options) number(key string, otherwise float64) float64 {
	if v := o.get(key); v.Kind == eval.Number {
		return v.Number
	}
	return otherwise
}

// checkNumbers returns an error for the first of a spring's keys that is set, but
// to no known number.
func (o options) checkNumbers(keys ...string) error {
	for _, key := range keys {
		if v := o.get(key); v.IsSet() && v.Kind != eval.Number {
			return notKnown("this spring's "+key, v)
		}
	}
	return nil
}

// duration returns the key duration, which is in some unit, or a default if it is
// missing. It is zero if it is set, but not known.
func (o options) duration(unit, otherwise time.Duration) time.Duration {
	if !o.has("duration") {
		return otherwise
	}
	return timeOf(o.get("duration"), unit)
}

// over returns the options with each key that is not set taken from others.
func (o options) over(fallback options) options {
	merged := options{object: o.object, values: maps.Clone(o.values)}
	for key, v := range fallback.values {
		if !o.has(key) {
			merged.values[key] = v
		}
	}
	return merged
}

// orAt returns the options with another value to report them at, if their object is missing.
func (o options) orAt(v eval.Value) options {
	if !o.object.IsSet() {
		o.object = v
	}
	return o
}

// remove makes some keys missing.
func (o options) remove(keys ...string) {
	for _, key := range keys {
		delete(o.values, key)
	}
}

// source returns the object to report for a curve that some keys make. If they all
// come from one that is spread in, as in { ...snappy, delay: 1 }, it is that one.
func (o options) source(keys ...string) eval.Value {
	var holder *eval.Value
	for _, key := range keys {
		v := o.get(key)
		switch {
		case !v.IsSet():
			continue
		case v.Holder == nil, v.Spread != nil, holder != nil && holder.Origin != v.Holder.Origin:
			return o.object
		}
		holder = v.Holder
	}
	return *cmp.Or(holder, &o.object)
}

// These are the questions that all libraries ask of values. An expression may
// have several values, as flag ? 1 : 2 does, so most of them take a list.

func hasKind(values []eval.Value, kind eval.Kind) bool {
	return slices.ContainsFunc(values, func(v eval.Value) bool { return v.Kind == kind })
}

// ofKind returns those of some values that have a kind.
func ofKind(values []eval.Value, kind eval.Kind) []eval.Value {
	return slices.DeleteFunc(slices.Clone(values), func(v eval.Value) bool { return v.Kind != kind })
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
func valuesUnder(objects []eval.Value, key string) (values []eval.Value) {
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

// spellCall spells name(a, b), or the name alone.
func spellCall[T string | float64](name string, arguments ...T) string {
	if len(arguments) == 0 {
		return name
	}
	words := make([]string, len(arguments))
	for i, argument := range arguments {
		words[i] = fmt.Sprint(argument)
	}
	return name + "(" + strings.Join(words, ", ") + ")"
}
