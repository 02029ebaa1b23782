package library

import (
	"slices"

	"github.com/shadowplot/shadowplot/internal/scan/read/script/eval"
)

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

// valuesUnder returns the values of a key in each of some objects.
func valuesUnder(objects []eval.Value, key string) []eval.Value {
	var values []eval.Value
	for _, object := range objects {
		values = append(values, object.Get(key)...)
	}
	return values
}
