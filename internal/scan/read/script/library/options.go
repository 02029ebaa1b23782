package library

import (
	"slices"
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
func casesOf(object eval.Value, keys ...string) []options {
	lists := make([][]eval.Value, len(keys))
	for i, key := range keys {
		lists[i] = object.Get(key)
	}
	var cases []options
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
	cases := casesOf(object, keys...)
	for _, o := range cases {
		for key, v := range o.values {
			if presetOf(object) != nil {
				v.Spread = &eval.Spread{Source: object}
			}
			for v.Spread != nil && presetOf(v.Spread.Source) != nil {
				if number, ok := presetOf(v.Spread.Source)[key]; ok {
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
	var lists [][]eval.Value
	for _, key := range keys {
		for _, layer := range layers {
			lists = append(lists, valuesUnder(layer, key))
		}
	}
	var cases []options
	for _, combination := range eval.Combine(lists...) {
		o := options{values: make(map[string]eval.Value, len(keys))}
		for i, key := range keys {
			candidates := combination[i*len(layers):][:len(layers)]
			if first := slices.IndexFunc(candidates, eval.Value.IsSet); first >= 0 {
				o.values[key] = candidates[first]
			}
		}
		cases = append(cases, o)
	}
	return cases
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

// writesAll reports whether the code itself sets each of some keys.
func (o options) writesAll(keys ...string) bool {
	return !slices.ContainsFunc(keys, func(key string) bool { return !o.writes(key) })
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
	merged := options{object: o.object, values: make(map[string]eval.Value, len(o.values))}
	for key, v := range o.values {
		if !v.IsSet() {
			v = fallback.get(key)
		}
		merged.values[key] = v
	}
	return merged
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
		if !v.IsSet() {
			continue
		}
		hasKnownHolder := v.Holder != nil && v.Spread == nil
		if !hasKnownHolder || holder != nil && holder.Origin != v.Holder.Origin {
			return o.object
		}
		holder = v.Holder
	}
	if holder == nil {
		return o.object
	}
	return *holder
}
