package scan

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read/tailwind"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// mostWarnings is how many a folder should print. More would not be read.
const mostWarnings = 10

// Fold returns the warnings to print. Where folders give too many, the commonest
// kinds stand once each, with a count. A file that was named keeps all of its own,
// but the classes that are not read are always one warning.
func Fold(warnings []finding.Warning) []error {
	kinds, inFolders := kindsOf(warnings)
	slices.SortStableFunc(kinds, func(a, b []int) int { return len(b) - len(a) })
	errs := make([]error, len(warnings))
	for i, w := range warnings {
		errs[i] = w.Err
	}
	if foldUnreadClasses(warnings, errs) {
		inFolders++
	}
	for _, kind := range kinds {
		if inFolders <= mostWarnings || len(kind) == 1 {
			break
		}
		first, second := kind[0], kind[1]
		note := fmt.Sprintf("and %d more like it, from %s on", len(kind)-1, warnings[second].At.Source())
		errs[first] = withNote(errs[first], note)
		for _, other := range kind[1:] {
			errs[other] = nil
		}
		inFolders -= len(kind) - 1
	}
	return slices.DeleteFunc(errs, func(err error) bool { return err == nil })
}

// foldUnreadClasses leaves one error for all the classes that no theme has, which
// names them. It reports whether there are any.
func foldUnreadClasses(warnings []finding.Warning, errs []error) bool {
	var places []int
	var names []string
	for i, w := range warnings {
		if class, ok := errors.AsType[tailwind.UnreadClass](w.Err); ok {
			places, names = append(places, i), append(names, string(class))
		}
	}
	if len(places) < 2 {
		return len(places) == 1
	}
	for _, i := range places {
		errs[i] = nil
	}
	slices.Sort(names)
	errs[places[0]] = warnings[places[0]].At.Errorf(
		"%d places have a class that is not in the theme, and the classes of plugins are not read: %s",
		len(places), strings.Join(slices.Compact(names), ", "))
	return true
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
		if w.At.File == nil || !w.At.File.InFolder || w.Topic == tailwind.UnreadTopic {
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
