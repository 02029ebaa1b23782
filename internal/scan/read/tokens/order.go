package tokens

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
	"github.com/shadowplot/shadowplot/internal/syntax/tree"
)

// A mergeOrder is the order in which a project merges its layers, as a resolver
// document or Tokens Studio gives it. A later step overrides an earlier one.
type mergeOrder struct{ length int }

// A step is one layer's place in a merge order.
type step struct {
	order *mergeOrder
	rank  int // from 1
	condition
}

// A condition says when a step applies. The zero condition always holds.
type condition struct {
	modifier *modifier
	contexts []string // the step applies if the modifier is at one of these
}

// A modifier is a choice among contexts, such as light and dark.
type modifier struct {
	name         string
	contextCount int
	defaults     []string // the contexts that apply unless one is chosen; nil if it does not say
}

// add makes a layer the last step so far, and publishes it.
func (o *mergeOrder) add(l *layer, when condition) {
	catalog := l.root.catalog
	catalog.publish(l, catalog.nextPosition())
	o.length++
	l.steps = append(l.steps, &step{order: o, rank: o.length, condition: when})
}

// mainStep returns the step at which a layer's tokens are listed: the first that
// applies by default, or else its first. It is nil if the layer is in no merge order.
func (l *layer) mainStep() *step {
	if len(l.steps) == 0 {
		return nil
	}
	for _, s := range l.steps {
		if holds, _ := s.holdsGiven(condition{}); holds {
			return s
		}
	}
	return l.steps[0]
}

// rankIn returns the rank of a layer's last step in an order, or 0 if it has none.
func (l *layer) rankIn(order *mergeOrder) int {
	for _, s := range slices.Backward(l.steps) {
		if s.order == order {
			return s.rank
		}
	}
	return 0
}

// holdsGiven tells whether c holds when another does, and all other modifiers are at their
// defaults. It may hold, but not surely, if it depends on a modifier that has no default.
func (c condition) holdsGiven(given condition) (holds, mayHold bool) {
	if c.modifier == nil {
		return true, true
	}
	chosen := c.modifier.defaults
	if c.modifier == given.modifier {
		chosen = given.contexts
	}
	holds = slices.ContainsFunc(c.contexts, func(context string) bool { return slices.Contains(chosen, context) })
	return holds, holds || chosen == nil
}

// applicable returns the matches that may apply together with s, in the order of their steps.
func (s *step) applicable(matches []match) (ranked []match) {
	for _, m := range matches {
		for _, other := range m.layer.steps {
			if _, mayHold := other.holdsGiven(s.condition); mayHold && other.order == s.order {
				m.step = other
				ranked = append(ranked, m)
			}
		}
	}
	slices.SortStableFunc(ranked, func(a, b match) int { return a.step.rank - b.step.rank })
	return ranked
}

// choose picks the match that is merged last, for an alias at s. If that one only
// perhaps applies, the earlier ones are alternatives, back to one that surely does,
// or until each context of the undecided modifier has its match.
func (s *step) choose(matches []match) (c choice) {
	var undecided *modifier      // the last in the order that has no default
	covered := map[string]bool{} // those of its contexts that have a match
	for _, ranked := range slices.Backward(s.applicable(matches)) {
		when := ranked.step.condition
		isSettled, _ := when.holdsGiven(s.condition)
		if !isSettled {
			undecided = cmp.Or(undecided, when.modifier)
			c.advice = "give the modifier " + undecided.name + " a default"
		}
		if !isSettled && when.modifier == undecided {
			context := when.contexts[0] // only a resolver's modifiers lack defaults, and their steps have one context
			if covered[context] {
				continue
			}
			covered[context] = true
			isSettled = len(covered) == undecided.contextCount
		}
		if c.isEmpty() {
			c.best = ranked
		} else {
			c.alternatives = append(c.alternatives, ranked)
		}
		if isSettled {
			break
		}
	}
	return c
}

// A resolver document has sets, which are lists of sources, and modifiers, which
// have such a list for each context. A source is tokens, or a $ref to some. Its
// resolutionOrder says in which order the sets and modifiers are merged.

// publishInlineSources publishes and lists the tokens that a resolver document itself holds.
func (c *Catalog) publishInlineSources(in *input, document *tree.Node) {
	var sources []*tree.Node
	for _, section := range []string{"sets", "modifiers", "resolutionOrder"} {
		for item := range document.Get(section).All {
			sources = slices.AppendSeq(sources, item.Get("sources").All)
			for context := range item.Get("contexts").All {
				sources = slices.AppendSeq(sources, context.All)
			}
		}
	}
	for _, item := range sources {
		if !item.Has("$ref") {
			l := c.layerOf(in.file, item)
			c.publish(l, c.nextPosition())
			in.list(l)
			l.root.defineProperties()
		}
	}
}

// An orderReader turns the resolutionOrder of a document into a mergeOrder.
type orderReader struct {
	*input
	catalog  *Catalog
	document *tree.Node
	order    mergeOrder
	stack    []*tree.Node // the items that are being added, to detect a cycle
	visits   int          // of items so far, which sets that refer to sets can multiply
}

func (c *Catalog) readResolutionOrder(in *input, document *tree.Node) {
	r := orderReader{input: in, catalog: c, document: document}
	r.addAll(document.Get("resolutionOrder"), condition{})
}

// add takes a set, a modifier or a source, or a reference to one. What stands
// beside a $ref overrides what it refers to.
func (r *orderReader) add(item *tree.Node, when condition) {
	r.visits++
	file, target, err := r.dereference(item)
	if slices.Contains(r.stack, item) || len(r.stack) > limit.Depth || r.visits > limit.Tokens {
		err = cmp.Or(err, errors.New("the sets refer to each other without end"))
	}
	if err != nil {
		r.warnOnce(item, err)
		return
	}
	isTopLevel := len(r.stack) == 0
	r.stack = append(r.stack, item)
	defer func() { r.stack = r.stack[:len(r.stack)-1] }()

	get := func(key string) *tree.Node { return cmp.Or(item.Get(key), target.Get(key)) }
	sources, contexts := get("sources"), get("contexts")
	switch {
	case file == r.file && sources.Is(tree.Array):
		r.addAll(sources, when)
	case file == r.file && contexts.Is(tree.Object) && isTopLevel:
		r.addModifier(cmp.Or(get("name").Scalar(), target.Key), contexts, get("default"))
	default:
		r.addLayer(r.catalog.layerOf(file, target), when)
		if item != target && len(item.Children) > 1 {
			rest := *item
			rest.Children = slices.DeleteFunc(slices.Clone(item.Children), func(n tree.Node) bool { return n.Key == "$ref" })
			r.addLayer(r.catalog.layerOf(r.file, &rest), when)
		}
	}
}

func (r *orderReader) addAll(sources *tree.Node, when condition) {
	for item := range sources.All {
		r.add(item, when)
	}
}

// addModifier adds the sources of each context. defaultContext may be nil.
func (r *orderReader) addModifier(name string, contexts, defaultContext *tree.Node) {
	m := &modifier{name: name, contextCount: len(contexts.Children)}
	if defaultContext != nil {
		m.defaults = []string{defaultContext.Text}
	}
	for sources := range contexts.All {
		r.addAll(sources, condition{modifier: m, contexts: []string{sources.Key}})
	}
}

// addLayer adds a step. It lists the tokens of another file too, if the user named
// the document but not that file. A folder lists its own files, less those left out.
func (r *orderReader) addLayer(l *layer, when condition) {
	r.order.add(l, when)
	isInline := l.file == r.file
	if isInline || !r.file.InFolder && !r.catalog.files[absolutePath(l.file)].isListed {
		r.list(l)
	}
}

// dereference returns what an item's $ref leads to, or else the item.
func (r *orderReader) dereference(item *tree.Node) (*source.File, *tree.Node, error) {
	link := item.Get("$ref")
	if link == nil {
		return r.file, item, nil
	}
	file, document := r.file, r.document
	name, keys := splitPointer(link.Text)
	if name != "" {
		l, err := r.catalog.open(r.file, name)
		if err != nil {
			return nil, nil, err
		}
		file, document = l.file, l.root.raw
	}
	target := valueAt(document, keys)
	if target == nil || target == r.document {
		return nil, nil, fmt.Errorf("%s leads to no set, modifier or tokens", suggest.Quote(link.Text))
	}
	return file, target, nil
}

// warnOnce warns of an item, which the order may reach many times.
func (r *orderReader) warnOnce(item *tree.Node, err error) {
	at := r.file.At(int(cmp.Or(item.Get("$ref"), item).Offset))
	if !slices.ContainsFunc(r.warnings, func(w finding.Warning) bool { return w.At == at }) {
		r.warnings = append(r.warnings, finding.Warning{At: at, Err: err})
	}
}

// Tokens Studio keeps its tokens in sets: the groups at the top of one file, or a
// file for each. $metadata gives their order, and $themes says which go together.

// publishWithSets publishes the layer of a file, and one for each set in it.
func (c *Catalog) publishWithSets(fileLayer *layer, position int) {
	c.publish(fileLayer, position)
	document, groups := fileLayer.root.raw, fileLayer.root.writtenChildren()
	order, themes := document.Get("$metadata").Get("tokenSetOrder"), document.Get("$themes")
	isGuessed := order == nil && themes == nil
	// An old export does not say that it has sets. It has only groups at its top, and either
	// no $value or the default set, "global".
	mayBeOld := document.Has("global") || !strings.Contains(fileLayer.file.Text, "$value")
	if isGuessed && (!mayBeOld || slices.ContainsFunc(groups, (*node).isToken)) {
		return
	}
	sets := map[string]*layer{}
	var names []string
	for _, group := range groups {
		group.layer = &layer{
			file:      fileLayer.file,
			root:      group,
			fileLayer: fileLayer,
			isGuessed: isGuessed,
			isSchema:  fileLayer.isSchema,
		}
		c.publish(group.layer, fileLayer.position)
		sets[group.key] = group.layer
		names = append(names, group.key)
	}
	if order != nil {
		names = order.Texts()
	}
	if !isGuessed {
		orderSets(names, themes, func(name string) *layer { return sets[name] })
	}
}

// orderSetFiles reads a $metadata.json, beside which each set is a file.
func (c *Catalog) orderSetFiles(in *input, document *tree.Node) {
	var themes *tree.Node
	if l, err := c.open(in.file, "$themes.json"); err == nil {
		themes = l.root.raw
	}
	order := document.Get("tokenSetOrder")
	orderSets(order.Texts(), themes, func(name string) *layer {
		l, err := c.open(in.file, name+".json")
		if err != nil {
			in.warnings = append(in.warnings, finding.Warning{At: in.file.At(int(order.Offset)), Err: err})
			return nil
		}
		if !in.file.InFolder { // a folder lists its own files
			in.list(l)
		}
		return l
	})
}

// orderSets makes a merge order of the named sets. find returns nil for one that is missing.
func orderSets(names []string, themes *tree.Node, find func(name string) *layer) {
	conditions := themeConditions(themes)
	// The sets that no theme turns on, which without themes is all, see each other.
	// They share a context that is never the default.
	disabled := condition{modifier: &modifier{defaults: []string{}}, contexts: []string{"disabled"}}
	order := &mergeOrder{}
	for _, name := range names {
		when, isEnabled := conditions[name]
		if !isEnabled {
			when = disabled
		}
		if l := find(name); l != nil {
			l.isDisabled = !isEnabled
			order.add(l, when)
		}
	}
}

// themeConditions returns, by the name of each set that a theme turns on, when it applies.
//
// The themes of one group exclude each other, so a group is a modifier and its themes
// are the contexts. All of them are defaults, since other groups go with any. A set that
// several groups turn on belongs to the first.
func themeConditions(themes *tree.Node) map[string]condition {
	groups := map[string]*modifier{}
	conditions := map[string]condition{}
	for theme := range themes.All {
		groupName := theme.Get("group").Scalar()
		if groups[groupName] == nil {
			groups[groupName] = &modifier{name: groupName}
		}
		group := groups[groupName]
		context := strconv.Itoa(int(theme.Offset)) // a theme need not have a name
		group.defaults = append(group.defaults, context)
		for set := range theme.Get("selectedTokenSets").All {
			known := conditions[set.Key]
			isOfOtherGroup := known.modifier != nil && known.modifier != group
			if set.Text != "disabled" && !isOfOtherGroup {
				conditions[set.Key] = condition{modifier: group, contexts: append(known.contexts, context)}
			}
		}
	}
	return conditions
}
