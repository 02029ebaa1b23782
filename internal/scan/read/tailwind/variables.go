package tailwind

import (
	"cmp"
	"errors"
	"fmt"
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/finding"
)

// mostReferences bounds the var() that one value may lead through, which may be a circle.
const mostReferences = 32

// expand returns the text of a value, with each var() replaced. After an error,
// those that remain are not known.
func (run *Run) expand(t *theme, v *value) (string, error) {
	if v.unknown != "" {
		return "", errors.New(v.unknown)
	}
	text := v.text
	done := 0 // the offset up to which no var() is left to replace
	var firstErr error
	for range mostReferences {
		start := strings.Index(text[done:], "var(")
		if start < 0 {
			return text, firstErr
		}
		start += done
		end := start + closing(text[start:])
		name, fallback, _ := strings.Cut(text[start+len("var("):end], ",")
		replacement, err := run.property(t, strings.TrimSpace(name), fallback)
		if err != nil {
			firstErr = cmp.Or(firstErr, err)
			done = end
			continue
		}
		text = text[:start] + replacement + " " + text[min(end+1, len(text)):]
	}
	return "", errors.New("its var() lead on without end")
}

// property returns the value of a custom property.
func (run *Run) property(t *theme, name, fallback string) (string, error) {
	ofTheme := cmp.Or(t.root[name], t.variables[name].value)
	if ofTheme != nil {
		return ofTheme.text, nil
	}
	for _, s := range []scale{easings, durations, animations} {
		key, isInScale := strings.CutPrefix(name, s.variable(""))
		if name == s.variable(defaultKey) {
			key, isInScale = defaultKey, true
		}
		if isInScale && t.framework == Tailwind4 && t.builtIn(s, key) != nil {
			return t.builtIn(s, key).text, nil
		}
	}
	values, err := run.project.Properties.Values(name)
	switch {
	case err != nil:
		return "", err
	case len(values) == 0 && fallback != "":
		return fallback, nil
	case len(values) == 0:
		return "", finding.UnsetError{Property: name}
	case len(values) > 1 || values[0] == "":
		return "", fmt.Errorf("%s depends on the element", name)
	}
	return values[0], nil
}
