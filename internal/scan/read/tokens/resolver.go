package tokens

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
	"github.com/shadowplot/shadowplot/internal/syntax/tree"
)

// A resolver document has sets, which are lists of sources, and modifiers, which
// have such a list for each context. A source is tokens, or a $ref to some. Its
// resolutionOrder says in which order the sets and modifiers are merged.

// publishInlineSources publishes the tokens that a resolver document itself holds.
func (c *Catalog) publishInlineSources(file *source.File, document *tree.Node) (layers []*layer) {
	publish := func(sources *tree.Node) {
		for item := range sources.All {
			if item.Get("$ref") == nil {
				l := c.layerOf(file, item)
				c.publish(l, c.nextPosition())
				layers = append(layers, l)
			}
		}
	}
	for _, section := range []string{"sets", "modifiers", "resolutionOrder"} {
		for item := range document.Get(section).All {
			publish(item.Get("sources"))
			for sources := range item.Get("contexts").All {
				publish(sources)
			}
		}
	}
	return layers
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
	for item := range document.Get("resolutionOrder").All {
		r.add(item, condition{})
	}
}

// add takes a set, a modifier or a source, or a reference to one. What stands
// beside a $ref overrides what it refers to.
func (r *orderReader) add(item *tree.Node, when condition) {
	r.visits++
	file, target, err := r.dereference(item)
	if err != nil {
		r.warnOnce(item, err)
		return
	}
	if slices.Contains(r.stack, item) || len(r.stack) > limit.Depth || r.visits > limit.Tokens {
		r.warnOnce(item, errors.New("the sets refer to each other without end"))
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
			r.addLayer(r.catalog.layerOf(r.file, withoutRef(item)), when)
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
	if !slices.ContainsFunc(r.warnings, func(w warning) bool { return w.at == at }) {
		r.warnings = append(r.warnings, warning{at: at, err: err})
	}
}

// withoutRef returns a copy of an item that has all its members but $ref.
func withoutRef(item *tree.Node) *tree.Node {
	rest := *item
	rest.Children = slices.DeleteFunc(slices.Clone(item.Children), func(n tree.Node) bool { return n.Key == "$ref" })
	return &rest
}
