package tokens

import (
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/lazy"
	"github.com/shadowplot/shadowplot/internal/base/search"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read"
	"github.com/shadowplot/shadowplot/internal/scan/read/naming"
	"github.com/shadowplot/shadowplot/internal/scan/read/spot"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
	"github.com/shadowplot/shadowplot/internal/syntax/tree"
)

// A deferredFile is a file in a folder that has no word of easing outside sentences. Most
// JSON and YAML is like that, so neither its text nor its tree is kept. It is read again only if an alias may need it.
type deferredFile struct {
	input
	name     string
	position int // among the inputs
}

// Defer returns the document of a file that need not be parsed yet, if it is one.
func (c *Catalog) Defer(file *source.File) (read.Document, bool) {
	if !file.InFolder || naming.HasEasingWord(file.Text) || isAlwaysNeeded(file.Text) {
		return read.Document{}, false
	}
	return c.deferFile(file), true
}

func (c *Catalog) deferFile(file *source.File) read.Document {
	d := &deferredFile{name: file.Name}
	return read.Document{
		Declare: func() {
			d.position = c.nextPosition()
			c.deferred = append(c.deferred, d)
		},
		Collect: func(found *finding.List) { c.collect(&d.input, found) }, // nothing, unless d is loaded in time
	}
}

// mayHoldEasing reports whether a tree has more than text for people, such as the "Connect to
// Linear" of a translation. isUnderEasingKey says that a key above it has a word of easing.
func mayHoldEasing(raw *tree.Node, isUnderEasingKey bool) bool {
	isType := strings.HasSuffix(raw.Key, "type") && (naming.HasEasingWord(raw.Text) || isTransitionType(strings.ToLower(raw.Text)))
	if raw.Key == "$value" || isType {
		return true
	}
	isUnderEasingKey = isUnderEasingKey || naming.HasEasingWord(raw.Key)
	for member := range raw.All {
		if mayHoldEasing(member, isUnderEasingKey) {
			return true
		}
	}
	mayBeEasing := isUnderEasingKey || naming.HasEasingWord(raw.Text) && (spot.MayHoldEasing(raw.Text) || strings.ContainsAny(raw.Text, "({/"))
	return raw.Text != "" && mayBeEasing && notProse().MatchString(raw.Text)
}

// notProse matches one word, only numbers, a time, a call, an alias, or a keyword in a list.
var notProse = lazy.Regexp(`^[!-~]+$|^[-\d.,\s[\]]+$|\dm?s\b|\w\(|(^|[^{%])\{[^{}]+\}($|[^}])|(^|, )(ease|linear)[-\w]*($|,)`)

// isAlwaysNeeded reports whether a file matters even if it has no word of easing.
func isAlwaysNeeded(text string) bool {
	has := func(word string) bool { return search.Contains(text, word) }
	return has("resolutionOrder") || has("tokenSetOrder") || // it may order other files
		has(`"--`) && has("value") || // it may define custom properties
		has("$value") && (has("transition") || has("animation"))
}

// loadDeferred publishes the files whose text passes a test. One that
// is broken is dropped without a warning, since the user did not name it.
func (c *Catalog) loadDeferred(isWanted func(text string) bool) {
	c.deferred = slices.DeleteFunc(c.deferred, func(d *deferredFile) (isDone bool) {
		file, err := source.OpenRegular(d.name)
		if err != nil {
			return true
		}
		if !isWanted(file.Text) {
			return false
		}
		file.InFolder = true
		if l, err := c.parse(file); err == nil && !l.isPublished() {
			c.publishWithSets(l, d.position)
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
	hasTarget := func(l *layer) bool {
		return slices.ContainsFunc(l.root.writtenChildren(), (*node).hasEasingUnderNeutralName)
	}
	if len(c.deferred) > 0 && slices.ContainsFunc(c.layers, hasTarget) {
		c.loadDeferred(func(text string) bool {
			hasPointer := strings.Contains(text, "$ref") && strings.Contains(text, "$value")
			return hasPointer || aliasInValue().MatchString(text) || dottedAlias().MatchString(text)
		})
	}
}

// These match a string that is only an alias. Any other name in braces is a placeholder in a message.
var (
	aliasInValue = lazy.Regexp(`value["']?: *["']\{[^{}\n":]+\}["']`)
	dottedAlias  = lazy.Regexp(`\{[^{}\n":.]+\.[^{}\n":]+\}["']`)
)

// hasEasingUnderNeutralName reports whether n, or a token below it, may be an
// easing though no key on the way there has a word of easing.
func (n *node) hasEasingUnderNeutralName() bool {
	if naming.HasEasingWord(n.key) {
		return false
	}
	isEasing := n.isToken() && (n.ownConfidence() == byType || n.mayBeEasing() && hasString(n.value(), naming.HasEasingWord))
	return isEasing || slices.ContainsFunc(n.writtenChildren(), (*node).hasEasingUnderNeutralName)
}

// loadDeferredTargets publishes the deferred files that may define what a reference names.
func (c *Catalog) loadDeferredTargets(reference string) {
	const mostSearches = 16 // each reads all the deferred files
	if len(c.deferred) == 0 || len(c.searchedGroups) > mostSearches {
		return
	}
	// A JSON Pointer names its file, and a deferred file has only prose under a word of easing.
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
	c.loadDeferred(func(text string) bool {
		return !slices.ContainsFunc(words, func(word string) bool { return !strings.Contains(text, word) })
	})
}
