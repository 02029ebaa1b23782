package library

import (
	"math"
	"slices"
	"time"

	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
)

// options are one value for each of some keys of an object.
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

// get returns the value of one of the keys that casesOf was given.
func (o options) get(key string) eval.Value { return o.values[key] }

// has reports whether any of some keys may be set.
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

// source returns the object to report for a curve that some keys make. If they all
// come from one that is spread in, as in { ...snappy, delay: 1 }, it is that one.
func (o options) source(keys ...string) eval.Value {
	var holder *eval.Value
	for _, key := range keys {
		switch v := o.get(key); {
		case !v.IsSet():
		case v.Holder == nil, v.Spread != nil, holder != nil && holder.Origin != v.Holder.Origin:
			return o.object
		default:
			holder = v.Holder
		}
	}
	if holder == nil {
		return o.object
	}
	return *holder
}

// timeOf returns a number of some unit as a time. It is zero if v is no known number.
func timeOf(v eval.Value, unit time.Duration) time.Duration {
	const longest = 1000 * time.Hour
	if v.Kind != eval.Number {
		return 0
	}
	return time.Duration(math.Round(max(0, min(v.Number*float64(unit), float64(longest)))))
}
