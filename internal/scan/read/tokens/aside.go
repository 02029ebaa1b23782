package tokens

import (
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/search"
	"github.com/shadowplot/shadowplot/internal/scan/read"
	"github.com/shadowplot/shadowplot/internal/scan/read/naming"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// An aside is a file in a folder that has no word of easing, or has them only in
// prose. Most JSON and YAML is such, so it is read only if an alias may need it.
type aside struct {
	manifest
	name     string
	order    int
	hasAlias bool
	isProse  bool // it has words of easing
}

// SetAside returns the document of a file that need not be parsed yet, if it is one.
func (l *Library) SetAside(file *source.File) (read.Document, bool) {
	if !file.InFolder || naming.HasEasingWord(file.Text) || isNeededAnyway(file.Text) {
		return read.Document{}, false
	}
	return l.setAside(file, false), true
}

// isNeededAnyway reports whether a file may order others, define custom
// properties, or have a transition.
func isNeededAnyway(text string) bool {
	has := func(word string) bool { return search.Contains(text, word) }
	return has("resolutionOrder") || has("tokenSetOrder") ||
		has(`"--`) && has("value") || has("$value") && (has("transition") || has("animation"))
}

func (l *Library) setAside(file *source.File, isProse bool) read.Document {
	hasPointer := strings.Contains(file.Text, "$ref") && strings.Contains(file.Text, "$value")
	a := &aside{name: file.Name, hasAlias: hasPointer || hasAlias(file.Text), isProse: isProse}
	return read.Document{
		Declare: func() { a.order, l.aside = l.nextOrder(), append(l.aside, a) },
		Collect: l.collector(&a.manifest),
	}
}

// takeUp parses the wanted files whose text has all the keys. One
// that is broken is still nobody's concern.
func (l *Library) takeUp(wanted func(*aside) bool, keys ...string) {
	l.aside = slices.DeleteFunc(l.aside, func(a *aside) bool {
		if !wanted(a) {
			return false
		}
		file, err := source.OpenRegular(a.name)
		if err != nil || slices.ContainsFunc(keys, func(key string) bool { return !strings.Contains(file.Text, key) }) {
			return err != nil
		}
		file.InFolder = true
		if y, err := l.parse(file); err == nil && y.order == 0 {
			l.publishFile(y, a.order)
			if !l.loaded {
				a.show(y)
			}
		}
		return true
	})
}

// takeUpAliases lists the files set aside that may have an alias of an easing.
// They can only if the name of one has no word of easing either.
func (l *Library) takeUpAliases() {
	var hasPlainName func(*node) bool
	hasPlainName = func(n *node) bool {
		if naming.HasEasingWord(n.key) {
			return false
		}
		return n.isToken() && (n.ownClaim() == byType || n.mayBeEasing() && hasString(n.value(), naming.HasEasingWord)) ||
			slices.ContainsFunc(n.own(), hasPlainName)
	}
	hasAlias := func(a *aside) bool { return a.hasAlias }
	if slices.ContainsFunc(l.aside, hasAlias) && slices.ContainsFunc(l.layers, func(y *layer) bool { return slices.ContainsFunc(y.top.own(), hasPlainName) }) {
		l.takeUp(hasAlias)
	}
}

// takeUpTargets publishes the files set aside that may define an alias.
func (l *Library) takeUpTargets(alias string) {
	const mostSearches = 16 // each reads all the files
	if len(l.aside) == 0 || len(l.sought) > mostSearches || !strings.HasPrefix(alias, "{") || naming.HasEasingWord(alias) {
		return
	}
	keys := strings.Split(strings.TrimSuffix(strings.Trim(alias, "{!}"), ".value"), ".")
	keys = keys[:max(1, len(keys)-1)] // one search serves a whole group
	if group := strings.Join(keys, "."); !l.sought[group] {
		if l.sought[group] = true; len(l.sought) > mostSearches {
			keys = []string{"value"} // the last takes all that look like tokens
		}
		l.takeUp(func(*aside) bool { return true }, keys...)
	}
}

// takeUpProse publishes the files of prose. It reports whether there were any.
func (l *Library) takeUpProse() bool {
	before := len(l.aside)
	l.takeUp(func(a *aside) bool { return a.isProse })
	return len(l.aside) < before
}

// hasAlias reports whether a whole string is a name in braces, and either has a
// dot or follows the key "value". Other such strings are placeholders in messages.
func hasAlias(text string) bool {
	for at := 0; ; {
		i := strings.IndexByte(text[at:], '}')
		if at += i + 1; i < 0 || at == len(text) {
			return false
		}
		if text[at] != '"' && text[at] != '\'' {
			continue
		}
		line := text[max(0, at-200):at]
		if start := strings.LastIndex(line, text[at:at+1]+"{"); start >= 0 && !strings.ContainsAny(line[start+2:], "{\n\":") &&
			(strings.Contains(line[start:], ".") || strings.HasSuffix(strings.TrimRight(line[:start], `"': `), "value")) {
			return true
		}
	}
}
