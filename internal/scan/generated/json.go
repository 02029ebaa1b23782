package generated

import (
	"encoding/json"
	"strings"
)

func startsAsJSON(text string) bool { return startsWithKey(text, "plots") }

func isJSON(text string) bool {
	var output struct {
		Plots []struct {
			Name, Value, Selector string
			Dots                  json.RawMessage
		}
	}
	return decodesWhole(text, &output) && len(output.Plots) > 0 && output.Plots[0].Dots != nil
}

// isListing reports whether text is what list -f json prints. Its names and values
// would pass for design tokens.
func isListing(text string) bool {
	if !startsWithKey(text, "curves") {
		return false
	}
	var listing struct {
		Curves []struct {
			Name, Value, Role            string
			File, Line, Column, Duration json.RawMessage
		}
		Warnings []json.RawMessage
	}
	return decodesWhole(text, &listing) && listing.Warnings != nil
}

func startsWithKey(text, key string) bool {
	members, isObject := strings.CutPrefix(text, "{")
	return isObject && strings.HasPrefix(strings.TrimSpace(members), `"`+key+`":`)
}

// decodesWhole reports whether text is one JSON value, with no field that into lacks.
func decodesWhole(text string, into any) bool {
	decoder := json.NewDecoder(strings.NewReader(text))
	decoder.DisallowUnknownFields()
	return decoder.Decode(into) == nil && decoder.InputOffset() == int64(len(text))
}
