package tokens

import (
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/search"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read"
	"github.com/shadowplot/shadowplot/internal/scan/read/naming"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// A deferredFile is a file in a folder that has no word of easing. Most JSON and YAML
// is like that, so it is not parsed, and its text is not kept. It is read again only if an alias may need it.
type deferredFile struct {
	input
	name     string
	position int  // among the inputs
	hasAlias bool // it may refer to other tokens
}

// Defer returns the document of a file that need not be parsed yet, if it is one.
func (c *Catalog) Defer(file *source.File) (read.Document, bool) {
	if !file.InFolder || naming.HasEasingWord(file.Text) || isAlwaysNeeded(file.Text) {
		return read.Document{}, false
	}
	hasPointer := strings.Contains(file.Text, "$ref") && strings.Contains(file.Text, "$value")
	d := &deferredFile{name: file.Name, hasAlias: hasPointer || hasQuotedAlias(file.Text)}
	return read.Document{
		Declare: func() {
			d.position = c.nextPosition()
			c.deferred = append(c.deferred, d)
		},
		Collect: func(found *finding.List) { c.collect(&d.input, found) }, // nothing, unless d is loaded in time
	}, true
}

// isAlwaysNeeded reports whether a file matters even if it has no word of easing.
func isAlwaysNeeded(text string) bool {
	has := func(word string) bool { return search.Contains(text, word) }
	switch {
	case has("resolutionOrder"), has("tokenSetOrder"): // it may order other files
		return true
	case has(`"--`) && has("value"): // it may define custom properties
		return true
	}
	return has("$value") && (has("transition") || has("animation"))
}

// loadDeferred publishes the wanted files whose text has all the words. One that
// is broken is dropped without a warning, since the user did not name it.
func (c *Catalog) loadDeferred(isWanted func(*deferredFile) bool, words ...string) {
	c.deferred = slices.DeleteFunc(c.deferred, func(d *deferredFile) (isDone bool) {
		if !isWanted(d) {
			return false
		}
		file, err := source.OpenRegular(d.name)
		if err != nil {
			return true
		}
		isMissing := func(word string) bool { return !strings.Contains(file.Text, word) }
		if slices.ContainsFunc(words, isMissing) {
			return false
		}
		file.InFolder = true
		if l, err := c.parse(file); err == nil && !l.isPublished() {
			c.publishFile(l, d.position)
			if !c.isPrepared { // later, its turn to be collected may have passed
				d.list(l)
			}
		}
		return true
	})
}

// loadDeferredAliases lists the deferred files that may have an alias of an easing.
// Such an alias has no word of easing, so there must be an easing whose path has none.
func (c *Catalog) loadDeferredAliases() {
	hasAlias := func(d *deferredFile) bool { return d.hasAlias }
	hasTarget := func(l *layer) bool {
		return slices.ContainsFunc(l.root.writtenChildren(), (*node).hasEasingUnderNeutralName)
	}
	if slices.ContainsFunc(c.deferred, hasAlias) && slices.ContainsFunc(c.layers, hasTarget) {
		c.loadDeferred(hasAlias)
	}
}

// hasEasingUnderNeutralName reports whether n, or a token below it, may be an
// easing though no key on the way there has a word of easing.
func (n *node) hasEasingUnderNeutralName() bool {
	if naming.HasEasingWord(n.key) {
		return false
	}
	if n.isToken() {
		isEasing := n.ownConfidence() == byType || n.mayBeEasing() && hasString(n.value(), naming.HasEasingWord)
		if isEasing {
			return true
		}
	}
	return slices.ContainsFunc(n.writtenChildren(), (*node).hasEasingUnderNeutralName)
}

// loadDeferredTargets publishes the deferred files that may define what a reference names.
func (c *Catalog) loadDeferredTargets(reference string) {
	const mostSearches = 16 // each reads all the deferred files
	if len(c.deferred) == 0 || len(c.searchedGroups) > mostSearches {
		return
	}
	// A JSON Pointer names its file, and no deferred file has a word of easing.
	if !isAlias(reference) || naming.HasEasingWord(reference) {
		return
	}
	name := strings.TrimSuffix(strings.Trim(reference, "{!}"), ".value")
	words := strings.Split(name, ".")
	words = words[:max(1, len(words)-1)] // one search serves a whole group
	group := strings.Join(words, ".")
	if c.searchedGroups[group] {
		return
	}
	c.searchedGroups[group] = true
	if len(c.searchedGroups) > mostSearches {
		words = []string{"value"} // the last search takes all that look like tokens
	}
	c.loadDeferred(func(*deferredFile) bool { return true }, words...)
}

// hasQuotedAlias reports whether the text of a file has a string that is only an alias.
func hasQuotedAlias(text string) bool {
	const longestAlias = 200
	for end := 0; ; {
		brace := strings.IndexByte(text[end:], '}')
		end += brace + 1
		if brace < 0 || end == len(text) {
			return false
		}
		quote := text[end : end+1]
		if (quote == `"` || quote == "'") && endsInAlias(text[max(0, end-longestAlias):end], quote) {
			return true
		}
	}
}

// endsInAlias reports whether a text ends in a quote and a name in braces, which either
// has a dot or follows the key "value". Other such names are placeholders in messages.
func endsInAlias(text, quote string) bool {
	start := strings.LastIndex(text, quote+"{")
	if start < 0 {
		return false
	}
	before, name := text[:start], text[start+len(`"{`):]
	if strings.ContainsAny(name, "{\n\":") {
		return false
	}
	return strings.Contains(name, ".") || strings.HasSuffix(strings.TrimRight(before, `"': `), "value")
}
