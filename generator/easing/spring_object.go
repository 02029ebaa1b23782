package easing

import (
	"errors"
	"fmt"
	"maps"
	"slices"

	"github.com/tdewolff/parse/v2/css"

	"github.com/shadowplot/shadowplot/internal/base/decimal"
	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

var errNotASpring = errors.New(`only a spring can be given as an object, as in { type: "spring", stiffness: 300 }`)

// An object holds the numbers of a spring in JavaScript, by their keys in spring(…).
type object map[string]float64

func (o object) has(keys ...string) bool {
	return slices.ContainsFunc(keys, func(key string) bool { _, ok := o[key]; return ok })
}

func (o object) drop(keys ...string) {
	maps.DeleteFunc(o, func(key string, _ float64) bool { return slices.Contains(keys, key) })
}

// parseObject reads a transition of Motion or a config of react-spring, with
// that library's units and rules. Keys that do not shape the curve are passed over.
func parseObject(tokens []csstoken.Token) (Function, error) {
	inside, ok := csstoken.Inside(tokens)
	if !ok {
		return nil, errors.New(`an object must end with its closing "}"`)
	}
	if inner, ok := csstoken.Inside(inside); ok && inside[0].Type == css.LeftBraceToken { // the two braces of JSX
		inside = inner
	}
	o, saysSpring := object{}, false
	for _, entry := range csstoken.Split(inside) {
		if len(entry) == 0 {
			continue
		}
		if len(entry) < 3 || entry[1].Type != css.ColonToken {
			written := suggest.Quote(csstoken.Join(entry))
			return nil, fmt.Errorf("the value of %s is not known; write it out, as in stiffness: 300", written)
		}
		key, value := entry[0].Unquoted(), entry[2:]
		if key != "type" {
			if err := o.set(key, value); err != nil {
				return nil, err
			}
			continue
		}
		saysSpring = value[0].Unquoted() == "spring"
		if !saysSpring {
			return nil, errNotASpring
		}
	}
	switch {
	case o.has("tension", "friction"):
		o["velocity"] = decimal.Tidy(1000*o["velocity"], 1000*o["velocity"]) // it counts in milliseconds
	case o.has(clampKey):
		return nil, errors.New("clamp is react-spring's; give tension or friction beside it, or leave it out")
	case saysSpring || o.has("stiffness", "damping", "mass", "bounce", "visual-duration", "response"):
		o.resolveAsMotion()
	default:
		return nil, errNotASpring
	}
	return springOf(o, o.has(clampKey))
}

func (o object) set(typed string, value []csstoken.Token) (err error) {
	if key := springKey(typed); key != "" {
		if o[key], err = parseNumber(value); err != nil {
			return fmt.Errorf("%s: %w", typed, err)
		}
		return nil
	}
	switch text := csstoken.Join(value); {
	case typed == "frequency":
		return errors.New("react-spring's frequency is not read; leave it out, and give tension and friction")
	case typed == clampKey && text == "true":
		o[clampKey] = 1
		return nil
	case typed == clampKey && text != "false":
		return fmt.Errorf("clamp: %s is neither true nor false", suggest.Quote(text))
	}
	if nearest, ok := suggest.Nearest(typed, springKeys()); ok {
		return fmt.Errorf("a spring has no %s; did you mean %s?", suggest.Quote(typed), nearest)
	}
	return nil
}

// resolveAsMotion drops the keys that Motion ignores, and applies its bounds.
func (o object) resolveAsMotion() {
	switch {
	case o.has("response"):
		return
	case o.has("stiffness", "damping", "mass") || !o.has("duration", "bounce"):
		o.drop("duration", "visual-duration", "bounce")
		return
	case o["visual-duration"] != 0:
		o.drop("duration")
	default:
		if o.drop("visual-duration"); o.has("duration") {
			o["duration"] = max(0.01, min(o["duration"], 10))
		}
	}
	if o.has("bounce") {
		o["bounce"] = max(-1, min(o["bounce"], 1))
	}
}
