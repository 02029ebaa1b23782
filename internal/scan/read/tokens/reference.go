package tokens

import (
	"cmp"
	"net/url"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/scan/read/naming"
)

// An undefinedError is a reference that names nothing.
type undefinedError string

func (e undefinedError) Error() string {
	return suggest.Quote(string(e)) + " is not defined; add the file that defines it"
}

// follow returns the group or token that a reference means, its own layer's if
// that has one. For a value, which a later layer may override, see choose.
func (n *node) follow(reference string) (match, error) {
	n.library.takeUpTargets(reference)
	matches, err := n.lookUp(reference)
	if err != nil {
		return match{}, err
	}
	if i := slices.IndexFunc(matches, func(m match) bool { return m.layer == n.layer }); i >= 0 {
		return matches[i], nil
	}
	return n.choose(matches, &view{}).winner, nil
}

// lookUp returns all that a reference may mean, be it {a.b}, #/a/b or
// file#/a/b, in the order of the layers. None is an error.
func (n *node) lookUp(reference string) (matches []match, err error) {
	if dotted, ok := strings.CutPrefix(reference, "{"); ok {
		if name, isTheo := strings.CutPrefix(dotted, "!"); isTheo {
			dotted = "aliases." + name
		}
		keys := strings.Split(strings.TrimSuffix(dotted, "}"), ".")
		matches, err = n.search(keys)
		if len(matches) == 0 && naming.HasEasingWord(dotted) && n.library.takeUpProse() {
			matches, err = n.search(keys)
		}
	} else {
		matches, err = n.point(reference)
	}
	if len(matches) == 0 {
		return nil, cmp.Or[error](err, undefinedError(reference))
	}
	slices.SortStableFunc(matches, func(a, b match) int { return a.layer.compare(b.layer) })
	return matches, nil
}

// splitPointer returns the file of a reference, if any, and the keys of its JSON Pointer.
func splitPointer(reference string) (file string, keys []string) {
	unescape := func(text string) string {
		plain, _ := url.PathUnescape(text)
		return cmp.Or(plain, text)
	}
	file, fragment, _ := strings.Cut(reference, "#")
	keys = strings.Split(unescape(fragment), "/")[1:]
	for i, key := range keys {
		keys[i] = strings.ReplaceAll(strings.ReplaceAll(key, "~1", "/"), "~0", "~")
	}
	return unescape(file), keys
}

// point follows a JSON Pointer. One without a file means its own, unless a plan
// merges that with others.
func (n *node) point(reference string) ([]match, error) {
	file, keys := splitPointer(reference)
	y := cmp.Or(n.layer.whole, n.layer)
	switch {
	case file != "":
		var err error
		if y, err = n.library.open(n.layer.file, file); err != nil {
			return nil, err
		}
	case len(keys) == 0:
		return nil, nil
	case y.steps != nil:
		return n.search(keys)
	}
	m, err := y.top.descend(keys)
	switch {
	case m.node != nil:
		return []match{m}, nil
	case file != "":
		return nil, err
	}
	return n.search(keys)
}

// search looks for a path in all layers. In Tokens Studio a path leaves out its set.
func (n *node) search(keys []string) ([]match, error) {
	if n.layer.order == 0 { // a file that only a $ref leads to
		if m, _ := n.layer.top.descend(keys); m.node != nil {
			return []match{m}, nil
		}
	}
	setsFirst := n.layer.whole != nil && !n.layer.isDoubted
	var err error
	for _, inSets := range [...]bool{setsFirst, !setsFirst} {
		matches, fault := n.library.indexOf(inSets).find(keys, n.layer)
		if inSets && n.layer.whole == nil {
			matches = slices.DeleteFunc(matches, func(m match) bool { return m.layer.isDoubted })
		}
		if len(matches) > 0 {
			return matches, nil
		}
		err = cmp.Or(err, fault)
	}
	return nil, err
}
