package easing

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/tdewolff/parse/v2/css"

	"github.com/shadowplot/shadowplot/internal/base/decimal"
	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// parseSpring reads keys with their values, WebKit's four numbers, an object, or
// a preset of react-spring.
func parseSpring(args [][]csstoken.Token) (Function, error) {
	// Commas and colons are only for the eye.
	isColon := func(word []csstoken.Token) bool { return word[0].Type == css.ColonToken }
	words := slices.DeleteFunc(csstoken.Groups(slices.Concat(args...)), isColon)
	isClamp := func(word []csstoken.Token) bool { return strings.EqualFold(word[0].Text, clampKey) }
	at := slices.IndexFunc(words, isClamp)
	clamp := at >= 0
	if clamp {
		if at+1 < len(words) && slices.Contains([]string{"true", "false", "0", "1"}, words[at+1][0].Text) {
			return nil, errors.New("clamp takes no value; write it alone, as in spring(tension 200, clamp)")
		}
		words = slices.Delete(words, at, at+1)
	}
	switch {
	case len(args) == 1 && !clamp && len(words) == 1 && words[0][0].Type == css.LeftBraceToken:
		return parseObject(words[0])
	case len(words) > 0 && words[0][0].Type != css.IdentToken:
		return parseWebKitSpring(words, clamp)
	case len(words) == 1:
		if p, ok := reactSpringPresets()[strings.ToLower(words[0][0].Text)]; ok {
			return springOf(map[string]float64{"tension": p[0], "friction": p[1]}, clamp)
		}
	}
	given := map[string]float64{}
	for pair := range slices.Chunk(words, 2) {
		typed := csstoken.Join(pair[0])
		key := springKey(typed)
		if isClamp(pair[0]) {
			return nil, errors.New("the clamp is given twice; keep one")
		}
		if key == "" {
			known := append(springKeys(), clampKey)
			if len(words) == 1 {
				known = append(known, slices.Sorted(maps.Keys(reactSpringPresets()))...)
			}
			fix := suggest.Fix(typed, known, suggest.OneOf(known))
			return nil, fmt.Errorf("a spring has no %s; %s", suggest.Quote(typed), fix)
		}
		if _, twice := given[key]; twice {
			return nil, fmt.Errorf("the %s is given twice; keep one", key)
		}
		if len(pair) < 2 {
			return nil, fmt.Errorf("the %s needs a value, as in spring(stiffness 300, damping 20)", key)
		}
		parse := parseNumber
		if (Parameter{Key: key}).isTime() {
			parse = parseSeconds
		}
		var err error
		if given[key], err = parse(pair[1]); err != nil {
			return nil, fmt.Errorf("%s: %w", key, err)
		}
	}
	return springOf(given, clamp)
}

func parseWebKitSpring(words [][]csstoken.Token, clamp bool) (Function, error) {
	if len(words) != 4 {
		return nil, errors.New("give keys, as in spring(stiffness 300, damping 20), " +
			"or 4 numbers: mass, stiffness, damping and velocity")
	}
	given := map[string]float64{}
	for i, key := range []string{"mass", "stiffness", "damping", "velocity"} {
		var err error
		if given[key], err = parseNumber(words[i]); err != nil {
			return nil, fmt.Errorf("%s: %w", key, err)
		}
	}
	return springOf(given, clamp)
}

func parseSeconds(tokens []csstoken.Token) (float64, error) {
	text := csstoken.Join(tokens)
	digits, hasUnit := strings.CutSuffix(strings.ToLower(text), "s")
	digits, isMilli := strings.CutSuffix(digits, "m")
	v, err := csstoken.ParseNumber(digits)
	if err != nil || !hasUnit || tokens[0].Type != css.DimensionToken {
		return 0, fmt.Errorf("%s is not a time; write it with its unit, as .5s or 500ms", suggest.Quote(text))
	}
	if isMilli {
		return decimal.Tidy(v/1000, v/1000), nil
	}
	return v, nil
}

// springKeys lists the keys of all spellings.
func springKeys() []string {
	var keys []string
	for _, sp := range spellings() {
		for _, p := range sp.defaults {
			if !slices.Contains(keys, p.Key) {
				keys = append(keys, p.Key)
			}
		}
	}
	return keys
}

// springKey returns the key that was typed, perhaps in camel case, or "".
func springKey(typed string) string {
	for _, key := range springKeys() {
		if bare(key) == bare(typed) {
			return key
		}
	}
	return ""
}

// takes reports whether a key may be given. Every spelling takes a velocity,
// though Motion starts a spring with a set duration from rest.
func (sp spelling) takes(key string) bool {
	return key == "velocity" || slices.ContainsFunc(sp.defaults, func(p Parameter) bool { return p.Key == key })
}

// springOf fills in the defaults of the spelling that the keys belong to.
func springOf(given map[string]float64, clamp bool) (Function, error) {
	candidates := spellings()
	var seen []string
	for _, key := range springKeys() {
		if _, ok := given[key]; !ok || key == "velocity" {
			continue
		}
		candidates = slices.DeleteFunc(candidates, func(sp spelling) bool { return !sp.takes(key) })
		if len(candidates) == 0 {
			return nil, fmt.Errorf("%s and %s belong to different ways to write a spring; use stiffness and damping, "+
				"tension and friction, or one time and a bounce", seen[0], key)
		}
		seen = append(seen, key)
		if seen[0] == "mass" || seen[0] == "bounce" { // keys that spellings share make a poor example
			slices.Reverse(seen)
		}
	}
	parameters := candidates[0].defaults
	for i, p := range parameters {
		if value, ok := given[p.Key]; ok {
			parameters[i].Value = value
		}
	}
	return newSpring(candidates[0], parameters, clamp)
}
