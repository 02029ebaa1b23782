package scan

import (
	"errors"
	"fmt"
	"slices"

	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// mostWarnings is how many a folder should print. More would not be read.
const mostWarnings = 10

// Fold returns the warnings to print. Where folders give too many, the commonest
// kinds stand once each, with a count. A file that was named keeps all of its own.
func Fold(warnings []finding.Warning) []error {
	kinds, inFolders := kindsOf(warnings)
	slices.SortStableFunc(kinds, func(a, b []int) int { return len(b) - len(a) })
	errs := make([]error, len(warnings))
	for i, w := range warnings {
		errs[i] = w.Err
	}
	for _, kind := range kinds {
		if inFolders <= mostWarnings || len(kind) == 1 {
			break
		}
		first, second := kind[0], kind[1]
		errs[first] = withNote(errs[first], fmt.Sprintf("and %d more like it, from %s on", len(kind)-1, warnings[second].At.Source()))
		for _, other := range kind[1:] {
			errs[other] = nil
		}
		inFolders -= len(kind) - 1
	}
	return slices.DeleteFunc(errs, func(err error) bool { return err == nil })
}

// withNote adds to the message of an error, which keeps its place.
func withNote(err error, note string) error {
	if placed, ok := errors.AsType[*source.Error](err); ok {
		return &source.Error{Place: placed.Place, At: placed.At, Err: withNote(placed.Err, note)}
	}
	return fmt.Errorf("%w (%s)", err, note)
}

// kindsOf sorts the warnings of folders by kind, as indices, and counts them.
func kindsOf(warnings []finding.Warning) (kinds [][]int, count int) {
	type kind struct {
		severity finding.Severity
		topic    string
	}
	index := map[kind]int{}
	for i, w := range warnings {
		if w.At.File == nil || !w.At.File.InFolder {
			continue
		}
		k := kind{severity: w.Severity, topic: w.Topic}
		if w.Severity == finding.Invalid { // the audit tells them apart
			k.topic = ""
		}
		if _, ok := index[k]; !ok {
			index[k], kinds = len(kinds), append(kinds, nil)
		}
		kinds[index[k]] = append(kinds[index[k]], i)
		count++
	}
	return kinds, count
}
